import type { PersonSet } from "../network/person-set.ts";
import { scramble } from "../numerics/hash.ts";
import type { Random } from "../numerics/random.ts";
import type { Census } from "./census.ts";
import type { Dice, Trait } from "./dice.ts";
import { NO_HIV, type People, UNDIAGNOSED } from "./people.ts";
import { RECORD } from "./record-widths.ts";
import type { Testing } from "./testing.ts";

export interface PrepOptions {
  coverage: number;
  /**
   * `at-test`: a share of people without HIV who had an indication at their last test, who start at a test.
   * `ever-flagged`: a share of people ever found with one, who are drawn onto PrEP in any step; the flag outlasts
   * infection, and clears only when a user is reviewed and has no indication.
   */
  rule: "at-test" | "ever-flagged";
  /** A user's indication is looked at again at the first test this long after it last was. */
  reviewSteps: number;
  /** Adherence classes: their shares of users, and the share of an act's risk that PrEP removes in each. */
  classShares: readonly number[];
  classEfficacies: readonly number[];
}

/** Who has an indication for PrEP now. */
export interface Indications {
  indicates(person: number): boolean;
}

/** Who is on PrEP, and how well it protects them. */
export class Prep {
  /** The denominator of coverage. Every user is in it. */
  readonly flagged: PersonSet;
  private options: PrepOptions;
  private readonly people: People;
  private readonly census: Census;
  private readonly testing: Testing;
  private readonly guideline: Indications;
  private readonly users: PersonSet;
  private readonly reviewedAt: Int32Array;
  private readonly adherence: Trait;
  private readonly random: Random;
  private readonly startOrder: Dice;
  private readonly cuts: Dice;
  /** Under `at-test`, those who could start in this step. */
  private readonly applicants: number[] = [];
  /** Under `ever-flagged`, working space for those who start in this step. */
  private starters = new Int32Array(0);

  constructor(people: People, census: Census, testing: Testing, guideline: Indications, options: PrepOptions) {
    this.options = options;
    this.flagged = people.set();
    this.people = people;
    this.census = census;
    this.testing = testing;
    this.guideline = guideline;
    this.users = people.prepUsers;
    this.reviewedAt = people.records.integers();
    this.adherence = people.trait("PrEP adherence");
    this.random = people.stream("PrEP");
    this.startOrder = people.dice("PrEP lots");
    this.cuts = people.dice("PrEP cuts");
    testing.lookahead.include(this.flagged.isMember);
  }

  /** The share of an act's risk that is left. */
  relativeRisk(person: number): number {
    const { classShares, classEfficacies } = this.options;
    return this.people.onPrep[person] ? 1 - classEfficacies[this.adherence.classOf(person, classShares)] : 1;
  }

  testNegative(person: number): void {
    const { people, options, flagged } = this;
    if (people.onPrep[person]) {
      if (people.now - this.reviewedAt[person * RECORD] < options.reviewSteps) return;
      this.reviewedAt[person * RECORD] = people.now;
      if (this.guideline.indicates(person)) return;
      this.setUse(person, false);
      flagged.set(person, false);
    } else if (options.rule === "at-test") {
      const indicated = this.qualifies(person);
      flagged.set(person, indicated);
      if (indicated && options.coverage > 0) this.applicants.push(person);
    } else if (options.coverage > 0 && !flagged.has(person) && this.qualifies(person)) {
      flagged.set(person, true);
    }
  }

  /** To be called at infection and at diagnosis. Someone on PrEP takes it until they are diagnosed. */
  acquireOrLearnOfHiv(person: number): void {
    const { onPrep, care } = this.people;
    if (onPrep[person] && care[person] !== UNDIAGNOSED) this.setUse(person, false);
    if (!onPrep[person] && this.options.rule === "at-test") this.flagged.set(person, false);
  }

  /** Starts as many people as coverage is short. To be called after each step's tests. */
  advance(): void {
    const shortfall = this.options.coverage * this.flagged.size - this.users.size;
    const seed = this.random.bits();
    if (this.options.rule === "at-test") this.startApplicants(Math.ceil(shortfall));
    else this.startFlagged(Math.round(shortfall), seed);
  }

  /** Puts new options in force. A cut in coverage takes effect at once. */
  configure(options: PrepOptions): void {
    const { people, flagged, options: before } = this;
    this.options = options;
    if (options.coverage < before.coverage) {
      for (const person of this.users.list()) {
        if (this.cuts.uniform(person) * before.coverage < options.coverage) continue;
        this.setUse(person, false);
        this.testing.reschedule(person);
      }
    }
    // Under `ever-flagged`, flags are those of a program: they begin with it, and end with it.
    if (options.rule === "ever-flagged" && (before.rule === "at-test" || options.coverage === 0)) {
      for (const person of flagged.list()) flagged.set(person, people.onPrep[person] === 1);
    }
    if (options.rule !== before.rule) this.reassess();
  }

  /** Under `at-test`, flags everyone by the guideline now in force, as if they had all just tested. */
  reassess(): void {
    const { people, flagged } = this;
    if (this.options.rule !== "at-test") return;
    for (const person of people.present.list()) {
      flagged.set(person, people.onPrep[person] === 1 || (this.testing.everTests(person) && this.qualifies(person)));
    }
  }

  /** Those with the lowest draws start, so that an arm with more room starts the same people and some more. */
  private startApplicants(room: number): void {
    const { applicants, startOrder } = this;
    if (applicants.length === 0) return;
    if (room > 0) {
      const drawn = new Float64Array(applicants.length);
      for (let index = 0; index < drawn.length; index++) drawn[index] = startOrder.uniform(applicants[index]);
      const highest = room < drawn.length ? drawn.toSorted()[room - 1] : 1;
      for (let index = 0; index < drawn.length; index++) if (drawn[index] <= highest) this.start(applicants[index]);
    }
    applicants.length = 0;
  }

  /** Draws from all the flagged, without replacement. A draw of someone who cannot start is lost. */
  private startFlagged(draws: number, seed: number): void {
    if (draws > this.starters.length) this.starters = new Int32Array(2 * draws);
    const { people, starters } = this;
    const { onPrep, care } = people;
    const { isMember } = this.flagged;
    // An odd stride visits every index below a power of two, once.
    const mask = -1 >>> Math.clz32(people.capacity);
    const stride = (scramble(seed) & mask) | 1;
    let person = seed & mask;
    let count = 0;
    for (let left = draws; left > 0; person = (person + stride) & mask) {
      if (person >= isMember.length) continue;
      left -= isMember[person];
      starters[count] = person;
      count += isMember[person] & ~onPrep[person] & +(care[person] === UNDIAGNOSED);
    }
    people.records.fetch(starters, 0, count);
    for (let index = 0; index < count; index++) this.start(starters[index]);
  }

  private start(person: number): void {
    this.setUse(person, true);
    this.testing.reschedule(person);
  }

  private qualifies(person: number): boolean {
    return this.people.stages[person] === NO_HIV && this.guideline.indicates(person);
  }

  private setUse(person: number, uses: boolean): void {
    this.users.set(person, uses);
    this.reviewedAt[person * RECORD] = this.testing.lastNegativeAt[person * RECORD];
    this.census.update(person);
  }
}
