import { type Calendar, NOBODY } from "../../agents/calendar.ts";
import type { Census } from "../../agents/census.ts";
import type { Dice, Trait } from "../../agents/dice.ts";
import type { Infections } from "../../agents/infections.ts";
import { AIDS, PARTLY_SUPPRESSED, type People, SUPPRESSED, UNDIAGNOSED, UNTREATED } from "../../agents/people.ts";
import { HIV_RECORD } from "../../agents/record-widths.ts";
import { probabilityToRate } from "../../numerics/math.ts";
import { COUNT } from "../../simulation/counts.ts";
import { STEP_DAYS } from "./layers.ts";
import type { AtlantaValues } from "./parameters/index.ts";

/** Surveillance counts a man as linked if he reaches care within a month of his diagnosis. */
export const LINKED_WITHIN_WEEKS = 4;

/** Rates are weekly. */
interface TreatmentOptions {
  startRate: number;
  stopRate: number;
  restartRate: number;
  suppressedShare: number;
  startsInAids: boolean;
  untreatedWeeksToAids: number;
  partlySuppressedWeeksToAids: number;
}

const optionsOf = (values: AtlantaValues): TreatmentOptions => ({
  startRate: probabilityToRate(values["art.weeklyStartShare"]),
  stopRate: probabilityToRate(values["art.weeklyStopShare"]),
  restartRate: probabilityToRate(values["art.weeklyRestartShare"]),
  suppressedShare: values["art.suppressedShare"],
  startsInAids: values["art.startsInAids"],
  untreatedWeeksToAids: values["hiv.daysToAids"] / STEP_DAYS,
  partlySuppressedWeeksToAids: values["hiv.daysToAidsPartlySuppressed"] / STEP_DAYS,
});

/** Men start, stop and restart ART, and each state of care uses up their time to AIDS at its own pace. */
export class Treatment {
  private options: TreatmentOptions;
  private readonly people: People;
  private readonly census: Census;
  private readonly infections: Infections;
  private readonly switches: Calendar;
  private readonly dice: Dice;
  private readonly adherence: Trait;
  /** How many waits a man has drawn since his diagnosis. His n-th is the same in every arm, whenever it begins. */
  private readonly waits: Int32Array;
  /** The share of his time to AIDS that a man had left when his care last changed. */
  private readonly timeLeftShares: Float32Array;

  constructor(parts: { people: People; census: Census; infections: Infections }, values: AtlantaValues) {
    const { people } = parts;
    this.options = optionsOf(values);
    this.people = people;
    this.census = parts.census;
    this.infections = parts.infections;
    this.switches = people.calendar();
    this.switches.lookahead.include(people.records, people.hivRecords);
    this.dice = people.dice("ART");
    this.adherence = people.trait("ART adherence");
    this.waits = people.hivRecords.integers();
    this.timeLeftShares = people.hivRecords.floats();
  }

  /** Puts new values in force. Waiting is memoryless, so a man whose rate has changed can draw his wait again. */
  configure(values: AtlantaValues): void {
    const { care, present } = this.people;
    const before = this.options;
    this.options = optionsOf(values);
    for (const man of present.list()) {
      if (care[man] === UNDIAGNOSED) continue;
      if (care[man] !== UNTREATED && care[man] !== this.regimenOf(man)) this.setCare(man, this.regimenOf(man));
      if (this.rateOf(man, this.options) !== this.rateOf(man, before)) this.switches.schedule(man, this.drawWait(man));
    }
  }

  /** For new streams, in which every man counts his waits from 0 again. */
  redraw(): void {
    const { care, present } = this.people;
    for (const man of present.list()) {
      if (care[man] === UNDIAGNOSED) continue;
      this.waits[man * HIV_RECORD] = 0;
      this.switches.schedule(man, this.drawWait(man));
    }
  }

  /** A man can start in the week of his diagnosis. */
  refer(man: number): void {
    this.waits[man * HIV_RECORD] = 0;
    const weeks = this.drawWait(man, this.options.startRate) - 1;
    if (weeks <= LINKED_WITHIN_WEEKS) this.census.count(COUNT.linked);
    this.switches.schedule(man, weeks);
  }

  advance(): void {
    const { people, switches } = this;
    for (let man = switches.take(); man !== NOBODY; man = switches.take()) {
      const starts = people.care[man] === UNTREATED;
      if (starts && people.stages[man] === AIDS && !this.options.startsInAids) continue;
      this.setCare(man, starts ? this.regimenOf(man) : UNTREATED);
      switches.schedule(man, this.drawWait(man));
    }
  }

  private regimenOf(man: number): number {
    return this.adherence.of(man) < this.options.suppressedShare ? SUPPRESSED : PARTLY_SUPPRESSED;
  }

  /** The rate at which a diagnosed man starts or stops. */
  private rateOf(man: number, { startRate, stopRate, restartRate, startsInAids }: TreatmentOptions): number {
    if (this.people.care[man] !== UNTREATED) return stopRate;
    if (this.people.stages[man] === AIDS && !startsInAids) return 0;
    return this.infections.everTreated(man) ? restartRate : startRate;
  }

  private drawWait(man: number, rate: number = this.rateOf(man, this.options)): number {
    return this.dice.waitAtRate(man, rate, this.waits[man * HIV_RECORD]++);
  }

  private setCare(man: number, care: number): void {
    const { people, infections, timeLeftShares } = this;
    const before = people.care[man];
    if (care === UNTREATED) infections.stopArt(man);
    else infections.startArt(man, care === SUPPRESSED);
    if (people.stages[man] === AIDS) return;
    if (before !== SUPPRESSED)
      timeLeftShares[man * HIV_RECORD] = infections.stepsUntilAids(man) / this.weeksToAids(before);
    const weeks =
      care === SUPPRESSED
        ? Number.POSITIVE_INFINITY
        : Math.round(timeLeftShares[man * HIV_RECORD] * this.weeksToAids(care));
    infections.postponeAids(man, weeks);
  }

  private weeksToAids(care: number): number {
    return care === UNTREATED ? this.options.untreatedWeeksToAids : this.options.partlySuppressedWeeksToAids;
  }
}
