import type { Lookahead } from "../network/lookahead.ts";
import { probabilityToRate } from "../numerics/math.ts";
import { COUNT } from "../simulation/counts.ts";
import { type Calendar, NOBODY } from "./calendar.ts";
import type { Census } from "./census.ts";
import type { Dice, Trait } from "./dice.ts";
import type { Infections } from "./infections.ts";
import { NO_HIV, type People, UNDIAGNOSED } from "./people.ts";
import { HIV_RECORD, RECORD } from "./record-widths.ts";

export interface TestingOptions {
  /** Memoryless, or at a fixed interval. On PrEP, tests always come at a fixed interval. */
  memoryless: boolean;
  intervalSteps: number;
  prepIntervalSteps: number;
  /** After infection, how long tests stay negative. */
  windowSteps: number;
  /** Share of people who never test. */
  neverShare: number;
}

/** What the rest of a simulation does with a result. */
export interface Clinic {
  testPositive(person: number): void;
  /** `previousAt` is the step of the negative test before this one, or else of entry. */
  testNegative(person: number, previousAt: number): void;
}

const rateOf = ({ intervalSteps }: TestingOptions): number => probabilityToRate(Math.min(1, 1 / intervalSteps));

/** HIV tests for everyone who is not diagnosed. */
export class Testing {
  /** The step of each person's last negative test, or else of their entry. */
  readonly lastNegativeAt: Int32Array;
  /** What a test reads, the clinic's part included. */
  readonly lookahead: Lookahead;
  private options: TestingOptions;
  private ratePerStep: number;
  private readonly people: People;
  private readonly census: Census;
  private readonly infections: Infections;
  private readonly tests: Calendar;
  private readonly dice: Dice;
  private readonly reluctance: Trait;
  /** 1 for those who ever test. */
  private readonly testers: Uint8Array;

  constructor(people: People, census: Census, infections: Infections, options: TestingOptions) {
    this.options = options;
    this.ratePerStep = rateOf(options);
    this.lastNegativeAt = people.records.integers();
    this.people = people;
    this.census = census;
    this.infections = infections;
    this.tests = people.calendar();
    this.dice = people.dice("testing");
    this.reluctance = people.trait("never tests");
    this.testers = people.bytes();
    this.lookahead = this.tests.lookahead;
    this.lookahead.include(people.records, people.stages, people.care, people.onPrep, this.testers);
  }

  /** Puts new options in force, and plans again the tests of those whom they concern. */
  configure(options: TestingOptions): void {
    const { people, options: before } = this;
    this.options = options;
    this.ratePerStep = rateOf(options);
    const onPrep = options.prepIntervalSteps !== before.prepIntervalSteps;
    const offPrep = options.intervalSteps !== before.intervalSteps || options.memoryless !== before.memoryless;
    if (!onPrep && !offPrep && options.neverShare === before.neverShare) return;
    for (const person of people.present.list()) {
      const tested = this.everTests(person);
      this.decideIfTester(person);
      if (people.onPrep[person] ? onPrep : offPrep || tested !== this.everTests(person)) this.reschedule(person);
    }
  }

  /** Draws every memoryless wait again, so that replicates of one burn-in differ from their first step. */
  redraw(): void {
    if (this.options.memoryless) for (const person of this.people.present.list()) this.reschedule(person);
  }

  everTests(person: number): boolean {
    return this.testers[person] === 1;
  }

  enter(person: number): void {
    const { people } = this;
    this.decideIfTester(person);
    // The first people are taken to have been here since the age of entry, which spreads their tests out.
    const stepsHere = -people.stepsUntil(person, people.demography.entryAge);
    const stepsAgo = this.everTests(person) ? stepsHere % Math.ceil(this.options.intervalSteps) : stepsHere;
    this.lastNegativeAt[person * RECORD] = people.now - stepsAgo;
    this.reschedule(person);
  }

  /**
   * A memoryless wait can be drawn again at any time. Drawn at infection, it is the same in two arms whose tests had
   * drifted apart, but for their rates.
   */
  acquire(person: number): void {
    if (this.options.memoryless && !this.people.onPrep[person]) this.reschedule(person);
  }

  /** Plans the next test under the options in force, keeping the rhythm of the last one. */
  reschedule(person: number): void {
    const { people, options, tests } = this;
    const elapsed = people.now - this.lastNegativeAt[person * RECORD];
    if (people.onPrep[person]) {
      tests.schedule(person, Math.max(1, this.wholeSteps(person, options.prepIntervalSteps) - elapsed));
    } else if (people.care[person] !== UNDIAGNOSED || !this.everTests(person)) {
      tests.cancel(person);
    } else if (options.memoryless) {
      tests.schedule(person, this.dice.waitAtRate(person, this.ratePerStep));
    } else {
      const interval = this.wholeSteps(person, options.intervalSteps);
      tests.schedule(person, interval - (elapsed < interval ? elapsed : elapsed % interval));
    }
  }

  advance(clinic: Clinic): void {
    const { people, tests, infections } = this;
    const { now, stages } = people;
    let count = 0;
    for (let person = tests.take(); person !== NOBODY; person = tests.take()) {
      count++;
      if (stages[person] !== NO_HIV && now - infections.infectedAt[person * HIV_RECORD] >= this.options.windowSteps) {
        infections.diagnose(person);
        clinic.testPositive(person);
      } else {
        const previousAt = this.lastNegativeAt[person * RECORD];
        this.lastNegativeAt[person * RECORD] = now;
        clinic.testNegative(person, previousAt);
      }
      this.reschedule(person);
    }
    this.census.count(COUNT.tests, count);
  }

  private decideIfTester(person: number): void {
    this.testers[person] = Number(this.reluctance.of(person) >= this.options.neverShare);
  }

  /** Rounded at random, so that a mean interval need not be a whole number of steps. */
  private wholeSteps(person: number, mean: number): number {
    const whole = mean | 0;
    return whole === mean ? whole : Math.max(1, (mean + this.dice.uniform(person)) | 0);
  }
}
