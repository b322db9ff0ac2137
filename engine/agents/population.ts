import { probabilityToRate } from "../numerics/math.ts";
import type { Random } from "../numerics/random.ts";
import { type Calendar, NOBODY } from "./calendar.ts";
import type { LifeTable, People } from "./people.ts";
import { RECORD } from "./record-widths.ts";

/** What the rest of a simulation does as people come and go. */
export interface Turnover {
  /** The person has an identity and an age. This gives them all else, their kind included. */
  enter(person: number): void;
  leave(person: number): void;
  /** The person has reached the exit that was drawn at their entry, though they may have died of HIV before. */
  vacate(person: number): void;
}

/**
 * Entries, and exits by age or by death from causes other than HIV. Newcomers take the indexes in turn, and someone who
 * dies of HIV keeps theirs until the exit that was drawn for them: so everyone has the same index in every arm.
 */
export class Population {
  private readonly people: People;
  private readonly turnover: Turnover;
  private readonly random: Random;
  private readonly exits: Calendar;
  private readonly lastIndex: Int32Array;
  /** By kind. */
  private readonly hazards: readonly (readonly HazardBand[])[];

  constructor(people: People, turnover: Turnover) {
    this.people = people;
    this.turnover = turnover;
    this.random = people.stream("population");
    this.exits = people.lastingCalendar();
    this.lastIndex = people.keep(new Int32Array(1));
    this.hazards = people.demography.lifeTables.map(hazardsOf);
  }

  /** The first people, spread evenly over the ages. */
  found(): void {
    const { size, entryAge, exitAge } = this.people.demography;
    for (let index = 0; index < size; index++) this.add(index, entryAge + ((exitAge - entryAge) * index) / size);
  }

  advance(): void {
    const { entriesPerStep, entryAge } = this.people.demography;
    for (let person = this.exits.take(); person !== NOBODY; person = this.exits.take()) {
      if (this.people.present.has(person)) this.remove(person);
      this.turnover.vacate(person);
    }
    for (let left = this.random.poisson(entriesPerStep); left > 0; left--) {
      // Downward, which is the order in which the first people leave.
      const person = (this.lastIndex[0] || this.people.capacity) - 1;
      if (this.exits.has(person)) return;
      this.lastIndex[0] = person;
      this.add(person, entryAge);
    }
  }

  remove(person: number): void {
    this.turnover.leave(person);
    this.people.remove(person);
  }

  private add(person: number, age: number): void {
    const { people, random } = this;
    const { present, demography } = people;
    present.set(person, true);
    people.identities[person * RECORD] = random.bits();
    people.bornAt[person] = people.now - Math.ceil(age * demography.stepsPerYear);
    this.turnover.enter(person);
    const death = ageAtDeath(this.hazards[people.kinds[person]], age, random.exponential());
    this.exits.schedule(person, Math.max(1, people.stepsUntil(person, Math.min(death, demography.exitAge))));
  }
}

interface HazardBand {
  /** The age at which it ends. */
  end: number;
  rate: number;
}

const hazardsOf = (table: LifeTable): HazardBand[] =>
  table.map(({ annualRisk }, band) => ({
    end: table[band + 1]?.fromAge ?? Number.POSITIVE_INFINITY,
    rate: probabilityToRate(annualRisk),
  }));

/** The age at which someone of this age has been through so much cumulative hazard. */
function ageAtDeath(bands: readonly HazardBand[], age: number, hazard: number): number {
  let reached = age;
  let left = hazard;
  for (const { end, rate } of bands) {
    if (end <= reached) continue;
    if (rate > 0 && reached + left / rate < end) return reached + left / rate;
    left -= rate * (end - reached);
    reached = end;
  }
  return Number.POSITIVE_INFINITY;
}
