import { Lookahead } from "../network/lookahead.ts";

export const NOBODY = -1;

export interface Clock {
  readonly now: number;
}

const NEVER = -1;
/** Events further off than this many steps never come. */
const HORIZON = 0x10000000;
/** People who are fetched at a time. */
const AHEAD = 64;

/** The people listed for one step. Some may have been rescheduled since. */
class Page {
  people = new Int32Array(16);
  count = 0;
  taken = 0;

  add(person: number): void {
    if (this.count === this.people.length) this.grow();
    this.people[this.count++] = person;
  }

  private grow(): void {
    const { people } = this;
    this.people = new Int32Array(2 * people.length);
    this.people.set(people);
  }
}

/**
 * When each person's next event of one kind is due. Once a year, those due in that year are written on a page for their
 * step. An entry whose event has since moved is passed over, so a checkpoint between years needs only the dates.
 */
export class Calendar {
  /** What an event reads. */
  readonly lookahead: Lookahead;
  private readonly clock: Clock;
  private readonly dueAt: Int32Array;
  private readonly pages: readonly Page[];
  /** Working space for a batch of those who are due in a new year. */
  private readonly due = new Int32Array(512);
  /** The last step that has a page. */
  private lastStep = NEVER;

  constructor(clock: Clock, capacity: number, stepsPerYear: number) {
    this.clock = clock;
    this.dueAt = new Int32Array(capacity).fill(NEVER);
    this.lookahead = new Lookahead(this.dueAt);
    this.pages = Array.from({ length: stepsPerYear }, () => new Page());
  }

  has(person: number): boolean {
    return this.dueAt[person] !== NEVER;
  }

  /** Replaces the person's event. A `delay` of 0 is only for a calendar that this step has yet to finish reading. */
  schedule(person: number, delay: number): void {
    const step = delay < HORIZON ? (this.clock.now + delay) | 0 : NEVER;
    this.dueAt[person] = step;
    if (step <= this.lastStep && step !== NEVER) this.write(person, step);
  }

  cancel(person: number): void {
    this.dueAt[person] = NEVER;
  }

  /** Takes off the calendar someone whose event is due now; `NOBODY` when there is no one left. Call it in every step. */
  take(): number {
    const { now } = this.clock;
    if (now > this.lastStep) this.turnYear(now);
    const page = this.pages[this.lastStep - now];
    while (page.taken < page.count) {
      if (page.taken % AHEAD === 0) this.readAhead(page);
      const person = page.people[page.taken++];
      if (this.dueAt[person] !== now) continue;
      this.dueAt[person] = NEVER;
      return person;
    }
    return NOBODY;
  }

  arrays(): ArrayBufferView[] {
    return [this.dueAt];
  }

  private readAhead({ people, taken, count }: Page): void {
    const { dueAt, lookahead } = this;
    const to = Math.min(count, taken + AHEAD);
    if (taken === 0) lookahead.scan(count / dueAt.length);
    lookahead.fetch(people, taken, to);
    let seen = 0;
    for (let index = taken; index < to; index++) seen |= dueAt[people[index]];
    // Keeps the compiler from dropping the reads.
    this.due[0] = seen;
  }

  private write(person: number, step: number): void {
    this.pages[this.lastStep - step].add(person);
  }

  private turnYear(now: number): void {
    const { dueAt, pages, due } = this;
    const span = pages.length;
    for (const page of pages) page.count = page.taken = 0;
    this.lastStep = now + span - 1;
    for (let from = 0; from < dueAt.length; from += due.length) {
      let count = 0;
      // Counted without a branch: a processor cannot predict who is due.
      for (let person = from, to = Math.min(dueAt.length, from + due.length); person < to; person++) {
        due[count] = person;
        count = (count + +((dueAt[person] - now) >>> 0 < span)) | 0;
      }
      for (let index = 0; index < count; index++) this.write(due[index], dueAt[due[index]]);
    }
  }
}
