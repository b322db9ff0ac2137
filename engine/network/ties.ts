import { scramble } from "../numerics/hash.ts";
import { probabilityToRate } from "../numerics/math.ts";
import { fractionOf, nextState, poissonOf } from "./draws.ts";
import { Lookahead } from "./lookahead.ts";
import type { Nodes } from "./nodes.ts";
import { Pairs } from "./pairs.ts";
import type { PersonList } from "./person-set.ts";
import { NO_PARTNER, type TieRecords } from "./tie-records.ts";

/** What a model does as a layer's ties come and go. */
export interface TieListener {
  /** Gives a new tie its flags. */
  formTie(layer: number, one: number, other: number): number;
  /** A tie has ended, or lost these flags, after the steps from `since` to the last one completed. */
  endTie?(layer: number, one: number, other: number, flags: number, since: number): void;
}

/** Steps over which the loss of ties to departures is averaged. */
const DEPARTURE_MEMORY_STEPS = 50;
/** Keeps the rate of ending finite. */
const HIGHEST_CHANCE = 0.999;

const LOST_THIS_STEP = 0;
const DEPARTURE_HAZARD = 1;
const TIE_STEPS = 2;
const ENDINGS = 3;

/** A persistent layer's ties. Each is held at both ends: a person has a slot for each tie, from 0 to their degree. */
export class Ties {
  listener: TieListener = { formTie: () => 0 };
  /** By person. */
  readonly degrees: Uint8Array;
  /** What one more tie adds to a person's combination of degrees. */
  readonly degreeStride: number;
  /** What is read when a tie forms or ends, the listener's included. */
  readonly lookahead: Lookahead;
  private readonly nodes: Nodes;
  private readonly layer: number;
  private readonly maxDegree: number;
  /** The numbers of the `TieRecords`, a record's length, and where this layer's slots start. */
  private readonly ends: Int32Array;
  private readonly width: number;
  private readonly start: number;
  private readonly size = new Int32Array(1);
  private readonly totals = new Float64Array(4);
  private readonly listed = new Pairs();
  private readonly ending = new Pairs();

  constructor(nodes: Nodes, records: TieRecords, layer: number, name: string, maxDegree: number) {
    this.degrees = new Uint8Array(nodes.capacity);
    this.degreeStride = nodes.degreeCombinations.stride(name);
    this.nodes = nodes;
    this.layer = layer;
    this.maxDegree = maxDegree;
    this.ends = records.numbers;
    this.width = records.whole.width;
    this.start = records.starts[layer];
    this.lookahead = new Lookahead(this.degrees, records.whole);
  }

  get count(): number {
    return this.size[0];
  }

  partnerAt(person: number, slot: number): number {
    return this.ends[this.indexOf(person, slot)];
  }

  flagsAt(person: number, slot: number): number {
    return this.ends[this.indexOf(person, slot) + 1] & 0xff;
  }

  /** The first step in which the tie had its present flags. */
  sinceAt(person: number, slot: number): number {
    return this.ends[this.indexOf(person, slot) + 1] >> 8;
  }

  /** Gives a tie other flags from the next step on. */
  setFlags(person: number, slot: number, flags: number): void {
    if (flags === this.flagsAt(person, slot)) return;
    const partner = this.partnerAt(person, slot);
    this.listener.endTie?.(this.layer, person, partner, this.flagsAt(person, slot), this.sinceAt(person, slot));
    this.ends[this.indexOf(person, slot) + 1] = this.stamp(flags);
    this.ends[this.endOf(partner, person) + 1] = this.stamp(flags);
  }

  /** Joins two people with room for a tie, unless they already have one. */
  add(one: number, other: number): void {
    if (this.endOf(one, other) >= 0) return;
    const stamp = this.stamp(this.listener.formTie(this.layer, one, other));
    this.size[0]++;
    this.attach(one, other, stamp);
    this.attach(other, one, stamp);
  }

  /** Ends the ties of someone who leaves. */
  release(person: number): void {
    this.totals[LOST_THIS_STEP] += this.degrees[person];
    while (this.degrees[person] > 0) this.end(person, this.partnerAt(person, 0));
  }

  /** Chooses the ties that will end in this step, so that ties last `durationSteps`, departures included. */
  chooseEndings(seed: number, durationSteps: number): void {
    const { totals, count } = this;
    const lost = totals[LOST_THIS_STEP];
    if (lost + count > 0) {
      totals[DEPARTURE_HAZARD] += (lost / (lost + count) - totals[DEPARTURE_HAZARD]) / DEPARTURE_MEMORY_STEPS;
    }
    totals[LOST_THIS_STEP] = 0;
    totals[TIE_STEPS] += lost + count;
    const chance = 1 - (1 - 1 / durationSteps) / (1 - totals[DEPARTURE_HAZARD]);
    // Either end can end a tie.
    this.sample(seed, probabilityToRate(Math.min(HIGHEST_CHANCE, chance)) / 2, this.ending);
  }

  dissolve(): void {
    const { ones, others, count } = this.ending;
    this.lookahead.fetch(others, 0, count);
    for (let pair = 0; pair < count; pair++) this.end(ones[pair], others[pair]);
  }

  // Each of these two lists is good until the next is asked for.

  /** Every tie, once. */
  list(): Pairs {
    const { degrees } = this;
    const pairs = this.listed.clear(this.count);
    for (let person = 0; person < degrees.length; person++) {
      for (let slot = 0; slot < degrees[person]; slot++) {
        const partner = this.partnerAt(person, slot);
        if (person < partner) pairs.add(person, partner, this.flagsAt(person, slot));
      }
    }
    return pairs;
  }

  /** The ties of a few people, who are the `ones`. */
  listOf({ members, size }: PersonList): Pairs {
    const { degrees, maxDegree } = this;
    const pairs = this.listed.clear(size * maxDegree);
    const { ones, others } = pairs;
    let count = 0;
    for (let slot = 0; slot < maxDegree; slot++) {
      for (let index = 0; index < size; index++) {
        const person = members[index];
        ones[count] = person;
        others[count] = slot;
        count += (slot - degrees[person]) >>> 31;
      }
    }
    return this.fillIn(pairs, count);
  }

  /** Ends of ties, held by the `ones`. Each end comes a Poisson number of times, with the mean `rate`. */
  private sample(seed: number, rate: number, pairs: Pairs): Pairs {
    const { degrees, maxDegree } = this;
    const people = this.nodes.capacity;
    const picks = poissonOf(seed, rate * people * maxDegree) | 0;
    const { ones, others } = pairs.clear(picks);
    let state = scramble(~seed) | 0;
    let count = 0;
    for (let pick = 0; pick < picks; pick++) {
      state = nextState(state);
      const person = (fractionOf(state) * people) | 0;
      state = nextState(state);
      const slot = Math.imul(state >>> 12, maxDegree) >>> 20;
      ones[count] = person;
      others[count] = slot;
      // Counted by the sign of a difference: a processor cannot predict a branch on whether a random slot is taken.
      count += (slot - degrees[person]) >>> 31;
    }
    return this.fillIn(pairs, count);
  }

  /** The mean duration in steps implied by the endings since the last call; NaN if there were none. */
  takeDuration(): number {
    const { totals } = this;
    const duration = totals[ENDINGS] > 0 ? totals[TIE_STEPS] / totals[ENDINGS] : Number.NaN;
    totals[TIE_STEPS] = 0;
    totals[ENDINGS] = 0;
    return duration;
  }

  arrays(): ArrayBufferView[] {
    return [this.size, this.totals, this.degrees];
  }

  /** Completes a list that has slots where its `others` should be. */
  private fillIn(pairs: Pairs, count: number): Pairs {
    const { ones, others, flags } = pairs;
    const { ends } = this;
    this.lookahead.fetch(ones, 0, count);
    for (let pair = 0; pair < count; pair++) {
      const index = this.indexOf(ones[pair], others[pair]);
      others[pair] = ends[index];
      flags[pair] = ends[index + 1];
    }
    pairs.count = count;
    return pairs;
  }

  /** Ends the tie between two people, if they have one. */
  private end(one: number, other: number): void {
    const index = this.endOf(one, other);
    if (index < 0) return;
    const stamp = this.ends[index + 1];
    this.listener.endTie?.(this.layer, one, other, stamp & 0xff, stamp >> 8);
    this.totals[ENDINGS]++;
    this.size[0]--;
    this.detach(one, index);
    this.detach(other, this.endOf(other, one));
  }

  private attach(person: number, partner: number, stamp: number): void {
    const index = this.indexOf(person, this.degrees[person]++);
    this.ends[index] = partner;
    this.ends[index + 1] = stamp;
    this.nodes.degrees[person] += this.degreeStride;
  }

  private detach(person: number, index: number): void {
    const { ends } = this;
    const last = this.indexOf(person, --this.degrees[person]);
    ends[index] = ends[last];
    ends[index + 1] = ends[last + 1];
    ends[last] = NO_PARTNER;
    this.nodes.degrees[person] -= this.degreeStride;
  }

  /** The index of a person's end of a tie, or below 0 if the two have none. It avoids branches, for speed. */
  private endOf(person: number, partner: number): number {
    const { ends } = this;
    let found = -1;
    for (let index = this.indexOf(person, 0), left = this.maxDegree; left > 0; left--, index += 2) {
      found = (found + Math.imul(+(ends[index] === partner), index + 1)) | 0;
    }
    return found;
  }

  private indexOf(person: number, slot: number): number {
    return (Math.imul(person, this.width) + this.start + (slot << 1)) | 0;
  }

  private stamp(flags: number): number {
    return ((this.nodes.step + 1) << 8) | flags;
  }
}
