import type { NetworkSpec } from "./spec.ts";

/** Ages and their square roots are whole numbers of these units, ticks and grains, so that an age gap is two look-ups. */
const TICKS_PER_YEAR = 64;
export const GRAINS_PER_ROOT_YEAR = 256;

const SIZE = 0;
const STEP = 1;
const YEARS = 2;

const rootOf = (age: number): number => Math.round(GRAINS_PER_ROOT_YEAR * Math.sqrt(Math.max(0, age)));

/** Numbers every combination of the levels of some variables. */
export class Combinations {
  readonly count: number;
  private readonly levels: Readonly<Record<string, number>>;
  private readonly strides = new Map<string, number>();

  constructor(levels: Readonly<Record<string, number>>) {
    this.levels = levels;
    let count = 1;
    for (const name of Object.keys(levels).sort()) {
      this.strides.set(name, count);
      count *= levels[name];
    }
    if (count > 255) throw new Error(`${Object.keys(levels).join(", ")} have more combinations than a byte holds.`);
    this.count = count;
  }

  /** What one more level of a variable adds to the number. */
  stride(name: string): number {
    const stride = this.strides.get(name);
    if (stride === undefined) throw new Error(`The network has no "${name}".`);
    return stride;
  }

  level(combination: number, name: string): number {
    return Math.floor(combination / this.stride(name)) % this.levels[name];
  }
}

/** What the layers know about people. A person is an index below `capacity`. */
export class Nodes {
  readonly capacity: number;
  /** Each attribute's level, by person. Whoever owns the network writes them. */
  readonly attributes: Readonly<Record<string, Uint8Array>>;
  /** A person's degrees in all the persistent layers, as one of `degreeCombinations`. */
  readonly degrees: Uint8Array;
  readonly degreeCombinations: Combinations;
  /** The entry in `degrees` for someone who is gone or has yet to come, and can form no tie. */
  readonly withdrawn: number;
  /** They wrap around, after a thousand years. */
  readonly birthTicks: Uint16Array;
  /** By age in ticks. */
  private readonly rootAges: Int16Array;
  /** Both in grains. */
  readonly oldestRootAge: number;
  readonly widestAgeGap: number;
  size = 0;
  /** The last step that was completed. */
  step = 0;
  private nowTicks = 0;
  /** The last three, for a checkpoint. */
  private readonly saved = new Float64Array(3);

  constructor(spec: NetworkSpec, capacity: number) {
    this.capacity = capacity;
    this.attributes = Object.fromEntries(Object.keys(spec.attributes).map((name) => [name, new Uint8Array(capacity)]));
    this.degreeCombinations = new Combinations(
      Object.fromEntries(
        spec.layers.flatMap(({ name, persistence }) => (persistence ? [[name, persistence.maxDegree + 1]] : [])),
      ),
    );
    this.withdrawn = this.degreeCombinations.count;
    this.degrees = new Uint8Array(capacity).fill(this.withdrawn);
    this.birthTicks = new Uint16Array(capacity);
    this.rootAges = new Int16Array((spec.ages.max + 1) * TICKS_PER_YEAR).map((_, age) => rootOf(age / TICKS_PER_YEAR));
    this.oldestRootAge = rootOf(spec.ages.max + 1);
    this.widestAgeGap = this.oldestRootAge - rootOf(spec.ages.min - 0.1);
  }

  add(person: number, age: number): void {
    this.size = ++this.saved[SIZE] | 0;
    this.degrees[person] = 0;
    this.birthTicks[person] = this.nowTicks - Math.round(age * TICKS_PER_YEAR);
  }

  withdraw(person: number): void {
    this.size = --this.saved[SIZE] | 0;
    this.degrees[person] = this.withdrawn;
  }

  /** Moves the count of steps on, or back, and everyone's age. */
  pass(steps: number, years: number): void {
    this.saved[STEP] += steps;
    this.saved[YEARS] += years;
    this.resume();
  }

  /** To be called once the arrays have been filled from a checkpoint. */
  resume(): void {
    this.size = this.saved[SIZE] | 0;
    this.step = this.saved[STEP] | 0;
    this.nowTicks = (this.saved[YEARS] * TICKS_PER_YEAR) | 0;
  }

  /** In grains. */
  rootAge(person: number): number {
    return this.rootAges[(this.nowTicks - this.birthTicks[person]) & 0xffff];
  }

  /** The difference between the square roots of two people's ages. */
  ageGap(one: number, other: number): number {
    return this.grainsApart(one, other) / GRAINS_PER_ROOT_YEAR;
  }

  grainsApart(one: number, other: number): number {
    const gap = this.rootAge(one) - this.rootAge(other);
    // Its absolute value, without a branch.
    return (gap ^ (gap >> 31)) - (gap >> 31);
  }

  arrays(): ArrayBufferView[] {
    return [this.saved, ...Object.values(this.attributes), this.degrees, this.birthTicks];
  }
}
