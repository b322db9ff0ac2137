import { PersonSet, Roster } from "../network/person-set.ts";
import { Records } from "../network/records.ts";
import { Random } from "../numerics/random.ts";
import type { Context } from "../simulation/dynamics.ts";
import { Calendar } from "./calendar.ts";
import { Dice, Trait } from "./dice.ts";
import { HIV_RECORD, RECORD } from "./record-widths.ts";

/** Stages of HIV. `SYMPTOMATIC` is the end of the chronic stage, and matters only to costs and DALYs. */
export const NO_HIV = 0;
export const ACUTE = 1;
export const CHRONIC = 2;
export const SYMPTOMATIC = 3;
export const AIDS = 4;

/** States of care. People without HIV are `UNDIAGNOSED`; the last two are on ART. */
export const UNDIAGNOSED = 0;
export const UNTREATED = 1;
export const PARTLY_SUPPRESSED = 2;
export const SUPPRESSED = 3;

/** Yearly chances of death from causes other than HIV, each from its age to the next one's. */
export type LifeTable = readonly { fromAge: number; annualRisk: number }[];

/** It holds for a whole simulation, because it sizes the arrays. */
export interface Demography {
  /** People at the start. */
  size: number;
  stepsPerYear: number;
  entryAge: number;
  exitAge: number;
  entriesPerStep: number;
  /** One for each kind of person, such as a race. */
  lifeTables: readonly LifeTable[];
}

const stayLimit = (demography: Demography): number =>
  Math.round((demography.exitAge - demography.entryAge) * demography.stepsPerYear);

/** The population's size if nobody died. */
export const fullSize = (demography: Demography): number =>
  Math.max(demography.size, demography.entriesPerStep * stayLimit(demography));

/**
 * Eight standard deviations more than the population can be expected to reach, and a year's entries besides: an index
 * stays unused for that long, so a former partner can still be looked up.
 */
export const capacityFor = (demography: Demography): number =>
  (fullSize(demography) +
    8 * Math.sqrt(fullSize(demography)) +
    demography.entriesPerStep * demography.stepsPerYear +
    1) |
  0;

/**
 * The state that every process shares, in typed arrays by person. A process gets its own arrays, calendars and random
 * numbers here, so that checkpoints hold them, new streams reach them and people who leave are removed from them.
 */
export class People {
  readonly demography: Demography;
  readonly capacity: number;
  /** The step under way, or between steps, the last. It is read too often to be kept only in `clock`. */
  now = 0;
  /** What a test or a new tie reads of a person, and what is read only of those with HIV. */
  readonly records: Records;
  readonly hivRecords: Records;
  readonly present: PersonSet;
  /** Random bits that are a person's own: an index is used again after they leave. */
  readonly identities: Int32Array;
  readonly bornAt: Int32Array;
  /** Which life table applies. A model sets it at entry. */
  readonly kinds: Uint8Array;
  readonly stages: Uint8Array;
  readonly care: Uint8Array;
  readonly prepUsers: PersonSet;
  /** By person, 1 for one of `prepUsers`. */
  readonly onPrep: Uint8Array;
  private readonly kept: ArrayBufferView[] = [];
  private readonly clock = this.keep(new Int32Array(1));
  private readonly calendars: Calendar[] = [];
  private readonly sets: PersonSet[] = [];
  private readonly seeds: { process: string; state: Int32Array }[] = [];

  constructor(demography: Demography) {
    this.demography = demography;
    this.capacity = capacityFor(demography);
    this.records = new Records(this.capacity, RECORD);
    this.hivRecords = new Records(this.capacity, HIV_RECORD);
    this.kept.push(this.records.numbers, this.hivRecords.numbers);
    this.present = this.set();
    this.identities = this.records.integers();
    this.bornAt = this.integers();
    this.kinds = this.bytes();
    this.stages = this.bytes();
    this.care = this.bytes();
    this.prepUsers = this.set();
    this.onPrep = this.prepUsers.isMember;
  }

  tick(): void {
    this.now = ++this.clock[0];
  }

  /** To be called once the arrays have been filled from a checkpoint. */
  resume(): void {
    this.now = this.clock[0];
  }

  age(person: number): number {
    return (this.now - this.bornAt[person]) / this.demography.stepsPerYear;
  }

  /** Steps from now until a person reaches an age. */
  stepsUntil(person: number, age: number): number {
    return this.bornAt[person] + Math.round(age * this.demography.stepsPerYear) - this.now;
  }

  /** Removes a person from every calendar and set. */
  remove(person: number): void {
    for (const calendar of this.calendars) calendar.cancel(person);
    for (const set of this.sets) set.set(person, false);
    this.stages[person] = NO_HIV;
    this.care[person] = UNDIAGNOSED;
  }

  keep<T extends ArrayBufferView>(array: T): T {
    this.kept.push(array);
    return array;
  }

  bytes(): Uint8Array {
    return this.keep(new Uint8Array(this.capacity));
  }

  integers(): Int32Array {
    return this.keep(new Int32Array(this.capacity));
  }

  calendar(): Calendar {
    const calendar = this.lastingCalendar();
    this.calendars.push(calendar);
    return calendar;
  }

  /** One whose events come even for those who have left. */
  lastingCalendar(): Calendar {
    const calendar = new Calendar(this, this.capacity, this.demography.stepsPerYear);
    this.kept.push(...calendar.arrays());
    return calendar;
  }

  set(): PersonSet {
    return this.register(new PersonSet(this.capacity));
  }

  roster(): Roster {
    return this.register(new Roster(this.capacity));
  }

  stream(process: string): Random {
    const random = new Random();
    this.seeds.push({ process, state: this.keep(random.state) });
    return random;
  }

  dice(process: string): Dice {
    const dice = new Dice(this, this.identities);
    this.seeds.push({ process, state: this.keep(dice.key) });
    return dice;
  }

  trait(name: string): Trait {
    return new Trait(name, this.identities);
  }

  /** Gives every stream and all dice their start for a replicate. */
  reseed(context: Pick<Context, "stream">): void {
    for (const { process, state } of this.seeds) state.set(context.stream(process).state.subarray(0, state.length));
  }

  arrays(): ArrayBufferView[] {
    return this.kept;
  }

  private register<T extends PersonSet>(set: T): T {
    this.sets.push(set);
    this.kept.push(...set.arrays());
    return set;
  }
}
