import type { Roster } from "../network/person-set.ts";
import { COUNT } from "../simulation/counts.ts";
import { type Calendar, NOBODY } from "./calendar.ts";
import type { Census } from "./census.ts";
import {
  ACUTE,
  AIDS,
  CHRONIC,
  PARTLY_SUPPRESSED,
  type People,
  SUPPRESSED,
  SYMPTOMATIC,
  UNDIAGNOSED,
  UNTREATED,
} from "./people.ts";
import { HIV_RECORD } from "./record-widths.ts";

/** Where ART takes a viral load, and by how much a step. Off ART, the load returns to the set point as fast. */
interface Suppression {
  load: number;
  changePerStep: number;
  /** The longest that the fall may take: from above the set point, it is steeper. */
  withinSteps?: number;
}

/** The course of HIV. Viral loads are in log10 copies a milliliter, and move in straight lines. */
export interface Course {
  riseSteps: number;
  fallSteps: number;
  peakLoad: number;
  setPoint: number;
  /** From infection to AIDS, without ART. */
  stepsToAids: number;
  /** How long before AIDS symptoms begin. */
  symptomaticSteps: number;
  /** The time from the set point to the fatal load. It is longer from a suppressed load. */
  aidsSteps: number;
  /** The longest that AIDS lasts on ART, if death can come before the fatal load. */
  mostTreatedAidsSteps?: number;
  fatalLoad: number;
  partial: Suppression;
  full: Suppression;
  /** The age to which someone who dies of AIDS would otherwise have lived. */
  lifeExpectancy: number;
}

/** What the rest of a simulation does as HIV advances. */
export interface Progression {
  beginAids(person: number): void;
  die(person: number): void;
}

/** Each person's stage, care and viral load. A load is worked out when asked for, from the last change in its slope. */
export class Infections {
  course: Course;
  readonly infectedAt: Int32Array;
  /** Everyone whose load may be above the set point, or who is in the acute stage. */
  readonly highlyInfectious: Roster;
  private readonly people: People;
  private readonly census: Census;
  private readonly progression: Progression;
  private readonly changes: Calendar;
  private readonly aidsAt: Float32Array;
  private readonly slopeChangedAt: Int32Array;
  private readonly loadAtSlopeChange: Float32Array;
  /** The state of care when last on ART; 0 for someone who never was. */
  private readonly regimens: Int32Array;

  constructor(people: People, census: Census, course: Course, progression: Progression) {
    this.course = course;
    this.infectedAt = people.hivRecords.integers();
    this.highlyInfectious = people.roster();
    this.people = people;
    this.census = census;
    this.progression = progression;
    this.changes = people.calendar();
    this.changes.lookahead.include(people.records, people.hivRecords);
    this.aidsAt = people.hivRecords.floats();
    this.slopeChangedAt = people.hivRecords.integers();
    this.loadAtSlopeChange = people.hivRecords.floats();
    this.regimens = people.hivRecords.integers();
  }

  /** `stepsAgo` is for seeding an epidemic, and is less than the time to AIDS. */
  infect(person: number, stepsAgo = 0): void {
    this.infectedAt[person * HIV_RECORD] = this.people.now - stepsAgo;
    this.regimens[person * HIV_RECORD] = 0;
    this.highlyInfectious.set(person, true);
    this.postponeAids(person, this.course.stepsToAids - stepsAgo);
  }

  /** Sets how long from now AIDS begins: `Infinity` for never. It takes anyone who is in the AIDS stage out of it. */
  postponeAids(person: number, steps: number): void {
    if (this.people.stages[person] === AIDS) this.recordLoad(person);
    this.aidsAt[person * HIV_RECORD] = this.people.now + Math.max(1, Math.ceil(steps));
    this.restage(person);
  }

  /** For someone not yet in the AIDS stage; `Infinity` if it is not coming. */
  stepsUntilAids(person: number): number {
    return this.aidsAt[person * HIV_RECORD] - this.people.now;
  }

  diagnose(person: number): void {
    this.setCare(person, UNTREATED);
    this.census.count(COUNT.diagnoses);
    if (this.people.stages[person] === AIDS) this.census.countFor(person, "aidsDiagnoses");
  }

  /** Starts ART or changes how well it works. In the AIDS stage, the load rises regardless. */
  startArt(person: number, fullySuppresses: boolean): void {
    this.recordLoad(person);
    this.regimens[person * HIV_RECORD] = fullySuppresses ? SUPPRESSED : PARTLY_SUPPRESSED;
    this.setCare(person, this.regimens[person * HIV_RECORD]);
  }

  stopArt(person: number): void {
    this.recordLoad(person);
    this.setCare(person, UNTREATED);
  }

  everTreated(person: number): boolean {
    return this.regimens[person * HIV_RECORD] !== 0;
  }

  viralLoad(person: number): number {
    const { people, course } = this;
    const from = this.loadAtSlopeChange[person * HIV_RECORD];
    const steps = people.now - this.slopeChangedAt[person * HIV_RECORD];
    if (people.stages[person] === AIDS) return Math.min(course.fatalLoad, from + steps * this.aidsRisePerStep());
    if (!this.everTreated(person)) return this.untreatedLoad(people.now - this.infectedAt[person * HIV_RECORD]);
    const { load, changePerStep, withinSteps } =
      this.regimens[person * HIV_RECORD] === SUPPRESSED ? course.full : course.partial;
    if (people.care[person] === UNTREATED) return Math.min(course.setPoint, from + steps * changePerStep);
    const fallPerStep = withinSteps ? Math.max(changePerStep, (from - load) / withinSteps) : changePerStep;
    return Math.max(load, from - steps * fallPerStep);
  }

  advance(): void {
    const { changes } = this;
    const { stages } = this.people;
    for (let person = changes.take(); person !== NOBODY; person = changes.take()) {
      if (stages[person] === AIDS) this.die(person);
      else if (this.stepsUntilAids(person) <= 0) this.beginAids(person);
      else this.restage(person);
    }
  }

  private untreatedLoad(steps: number): number {
    const { riseSteps, fallSteps, peakLoad, setPoint } = this.course;
    if (steps <= riseSteps) return (peakLoad * steps) / riseSteps;
    return setPoint + (peakLoad - setPoint) * Math.max(0, 1 - (steps - riseSteps) / fallSteps);
  }

  private aidsRisePerStep(): number {
    return (this.course.fatalLoad - this.course.setPoint) / this.course.aidsSteps;
  }

  private recordLoad(person: number): void {
    this.loadAtSlopeChange[person * HIV_RECORD] = this.viralLoad(person);
    this.slopeChangedAt[person * HIV_RECORD] = this.people.now;
  }

  /** Sets a stage before AIDS, and schedules the next. */
  private restage(person: number): void {
    const { riseSteps, fallSteps, symptomaticSteps, setPoint } = this.course;
    const untilChronic = this.infectedAt[person * HIV_RECORD] + Math.floor(riseSteps + fallSteps) + 1 - this.people.now;
    const untilAids = this.stepsUntilAids(person);
    const untilSymptoms = untilAids - Math.round(symptomaticSteps);
    if (untilChronic > 0) this.setStage(person, ACUTE, Math.min(untilChronic, untilAids));
    else if (untilSymptoms > 0) this.setStage(person, CHRONIC, untilSymptoms);
    else this.setStage(person, SYMPTOMATIC, untilAids);
    if (untilChronic > 0 || !this.highlyInfectious.has(person)) return;
    // A load that is still falling to the set point is looked at again in the next step.
    if (this.viralLoad(person) > setPoint) this.changes.schedule(person, 1);
    else this.highlyInfectious.set(person, false);
  }

  private beginAids(person: number): void {
    this.recordLoad(person);
    const { fatalLoad, mostTreatedAidsSteps = Number.POSITIVE_INFINITY } = this.course;
    const untilFatal = (fatalLoad - this.loadAtSlopeChange[person * HIV_RECORD]) / this.aidsRisePerStep();
    const steps = this.people.care[person] > UNTREATED ? Math.min(untilFatal, mostTreatedAidsSteps) : untilFatal;
    this.setStage(person, AIDS, Math.max(1, Math.round(steps)));
    this.highlyInfectious.set(person, true);
    if (this.people.care[person] !== UNDIAGNOSED) this.census.countFor(person, "aidsDiagnoses");
    this.progression.beginAids(person);
  }

  private die(person: number): void {
    this.census.countFor(person, "deaths");
    this.census.count(COUNT.lifeYearsLost, Math.max(0, this.course.lifeExpectancy - this.people.age(person)));
    this.progression.die(person);
  }

  private setStage(person: number, stage: number, steps: number): void {
    this.people.stages[person] = stage;
    this.census.update(person);
    this.changes.schedule(person, steps);
  }

  private setCare(person: number, care: number): void {
    this.people.care[person] = care;
    this.census.update(person);
  }
}
