import { range } from "d3-array";
import type { Network } from "./network.ts";
import type { Records } from "./records.ts";

/** Ends of ties that the log has room for, for each person. Past that, the oldest are forgotten. */
const ENTRIES_PER_PERSON = 3;
/** A longer tie is logged as if it had lasted so many steps. */
const LONGEST_STEPS = 0xff;
const NONE = -1;
const FLAG_BITS = 5;
const FLAGS = 31;

// A link to an entry is two numbers. It says when that tie ended, so a search stops without fetching an old entry.
const NUMBER = 0;
/** The tie's last step, and in the byte below, its layer and the low five bits of its flags. */
const UNTIL = 1;
// An entry is a link to the same person's earlier entry, and a third number.
/** The partner, and in the byte below, the steps before the last. */
const PARTNER = 2;

/** A spell is four numbers: its partner, its layer and flags, and its first and last steps. */
const SPELL_NUMBERS = 4;

/** Stretches of steps, both ends included, in which a person had one tie with the same flags. */
export class Spells {
  count = 0;
  numbers: Int32Array = new Int32Array(16 * SPELL_NUMBERS);

  partner(spell: number): number {
    return this.numbers[spell << 2];
  }

  layer(spell: number): number {
    return this.numbers[(spell << 2) | 1] >> FLAG_BITS;
  }

  flags(spell: number): number {
    return this.numbers[(spell << 2) | 1] & FLAGS;
  }

  since(spell: number): number {
    return this.numbers[(spell << 2) | 2];
  }

  until(spell: number): number {
    return this.numbers[(spell << 2) | 3];
  }

  covers(spell: number, step: number): boolean {
    return ((step - this.since(spell)) | (this.until(spell) - step)) >= 0;
  }

  grow(): Int32Array {
    const { numbers } = this;
    this.numbers = new Int32Array(2 * numbers.length);
    this.numbers.set(numbers);
    return this.numbers;
  }
}

/** Remembers the ties that ended lately, so that a person's past can be looked up when it is needed. */
export class TieLog {
  private readonly nodes: Network["nodes"];
  private readonly whole: Records;
  /** Each person's record starts with a link to their latest entry. */
  private readonly records: Int32Array;
  private readonly width: number;
  /** Every slot for a tie: its index in a record, and in the byte below, its layer. */
  private readonly slots: Int32Array;
  private readonly room: number;
  /** A ring. Entries are numbered from the first ever written. */
  private readonly entries: Int32Array;
  /** How many were written, and where the next one goes. */
  private readonly cursor = new Int32Array(2);
  /** Working space for `fetch`. */
  private wanted = new Int32Array(0);

  constructor({ nodes, layers, records }: Network) {
    this.nodes = nodes;
    this.whole = records.whole;
    this.records = records.numbers;
    this.width = records.whole.width;
    this.slots = Int32Array.from(
      layers.flatMap(({ spec }, layer) =>
        range(spec.persistence?.maxDegree ?? 0)
          .map((slot) => ((records.starts[layer] + 2 * slot) << 8) | layer)
          .reverse(),
      ),
    );
    this.room = ENTRIES_PER_PERSON * nodes.capacity;
    this.entries = new Int32Array(3 * this.room);
  }

  enter(person: number): void {
    this.records[person * this.width + NUMBER] = NONE;
  }

  /** Logs a tie that held from `since` to the last step completed. */
  add(layer: number, one: number, other: number, flags: number, since: number): void {
    const { step } = this.nodes;
    if (since > step) return;
    const length = Math.min(LONGEST_STEPS, step - since);
    const until = (step << 8) | (layer << 5) | flags;
    this.write(one, (other << 8) | length, until);
    this.write(other, (one << 8) | length, until);
  }

  /** Finds a person's ties, ongoing or ended, that held in any step from `first` on. */
  find(person: number, first: number, spells: Spells): void {
    const { records, slots, entries } = this;
    const step = this.nodes.step | 0;
    const record = (person * this.width) | 0;
    let { numbers } = spells;
    let to = 0;
    for (let index = 0, count = slots.length; index < count; index++) {
      const slot = slots[index];
      const at = (record + (slot >> 8)) | 0;
      const partner = records[at];
      const stamp = records[at + 1];
      numbers[to] = partner;
      numbers[to | 1] = ((slot & 0xff) << FLAG_BITS) | (stamp & FLAGS);
      numbers[to | 2] = stamp >> 8;
      numbers[to | 3] = step;
      // Counted by its sign: a processor cannot predict a branch on whether a slot is taken.
      to += (~partner >>> 31) << 2;
    }
    let ending = records[record + UNTIL];
    let number = records[record + NUMBER];
    for (; ending >> 8 >= first && number >= Math.max(0, this.cursor[0] - this.room); to += SPELL_NUMBERS) {
      if (to === numbers.length) numbers = spells.grow();
      const at = 3 * (number % this.room);
      const partner = entries[at + PARTNER];
      numbers[to] = partner >> 8;
      numbers[to | 1] = ending & 0xff;
      numbers[to | 2] = (ending >> 8) - (partner & LONGEST_STEPS);
      numbers[to | 3] = ending >> 8;
      number = entries[at + NUMBER];
      ending = entries[at + UNTIL];
    }
    spells.count = to >> 2;
  }

  /** Fetches what some people's records lead to: a partner in the first layer, and the latest tie to end from `first` on. */
  fetch(people: Int32Array, from: number, to: number, first: number): void {
    if (to - from > this.wanted.length) this.wanted = new Int32Array(to - from);
    const { records, entries, width, room, wanted } = this;
    const firstSlot = this.slots[0] >> 8;
    let count = 0;
    for (let index = from; index < to; index++) {
      const partner = records[Math.imul(people[index], width) + firstSlot];
      wanted[count] = partner;
      count += ~partner >>> 31;
    }
    this.whole.fetch(wanted, 0, count);

    count = 0;
    for (let index = from; index < to; index++) {
      const record = Math.imul(people[index], width);
      const number = records[record + NUMBER];
      wanted[count] = number;
      count += ~(((records[record + UNTIL] >> 8) - first) | number) >>> 31;
    }
    for (let index = 0; index < count; index++) wanted[index] = entries[3 * (wanted[index] % room)];
  }

  arrays(): ArrayBufferView[] {
    return [this.cursor, this.entries];
  }

  private write(person: number, partner: number, until: number): void {
    const { entries, cursor, records } = this;
    const at = cursor[1];
    const record = Math.imul(person, this.width);
    entries[at + NUMBER] = records[record + NUMBER];
    entries[at + UNTIL] = records[record + UNTIL];
    entries[at + PARTNER] = partner;
    records[record + NUMBER] = cursor[0]++;
    records[record + UNTIL] = until;
    cursor[1] = at + 3 === entries.length ? 0 : at + 3;
  }
}
