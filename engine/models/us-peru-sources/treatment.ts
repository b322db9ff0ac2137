import { type Calendar, NOBODY } from "../../agents/calendar.ts";
import type { Census } from "../../agents/census.ts";
import type { Trait } from "../../agents/dice.ts";
import type { Infections } from "../../agents/infections.ts";
import { PARTLY_SUPPRESSED, type People, UNTREATED } from "../../agents/people.ts";
import { HIV_RECORD } from "../../agents/record-widths.ts";
import type { PersonSet } from "../../network/person-set.ts";
import { canonicalJson } from "../../parameters/canonical-json.ts";
import { COUNT } from "../../simulation/counts.ts";
import { raceShares } from "./demography.ts";
import { DAYS_PER_YEAR, ofRaces } from "./parameters/declaring.ts";
import type { SourcesValues } from "./parameters/index.ts";

/** By race: the share of men starting treatment who are fully suppressed without adherence support. */
const unaidedSuppression = (values: SourcesValues): number[] =>
  ofRaces(values, "art.suppressedShare").map((share) => {
    const weighted = share * values["art.suppressionOddsRatio"];
    return weighted / (weighted + 1 - share);
  });

/** The share of all men on treatment who should be fully suppressed, with the races as they enter. */
export const suppressionTarget = (values: SourcesValues): number =>
  ofRaces(values, "art.suppressedShare").reduce((total, share, race) => total + share * raceShares(values)[race], 0);

interface TreatmentOptions {
  neverShare: number;
  /** By race, as is the next. */
  delayDays: readonly number[];
  unaidedShares: readonly number[];
  supportedShare: number;
  escapeDays: number;
  suppressionDays: number;
}

export const treatmentOf = (values: SourcesValues): TreatmentOptions => ({
  neverShare: values["art.neverShare"],
  delayDays: ofRaces(values, "art.delayYears").map((years) => years * values["art.delayMultiplier"] * DAYS_PER_YEAR),
  unaidedShares: unaidedSuppression(values),
  supportedShare: values["art.supportedShare"],
  escapeDays: values["art.escapeYears"] * DAYS_PER_YEAR,
  suppressionDays: values["art.suppressionDays"],
});

/** The three trajectories: never treated, partly suppressed until the virus escapes, or fully suppressed for life. */
export class Treatment {
  private options: TreatmentOptions;
  private readonly people: People;
  private readonly census: Census;
  private readonly infections: Infections;
  /** The men who are fully suppressed only because of adherence support. */
  private readonly supported: PersonSet;
  /** For those men: how long the virus had left to escape when support began. */
  private readonly daysToEscape: Int32Array;
  private readonly starts: Calendar;
  private readonly access: Trait;
  private readonly adherence: Trait;

  constructor(people: People, census: Census, infections: Infections, options: TreatmentOptions) {
    this.options = options;
    this.people = people;
    this.census = census;
    this.infections = infections;
    this.supported = people.set();
    this.daysToEscape = people.integers();
    this.starts = people.calendar();
    this.access = people.trait("ever treated");
    this.adherence = people.trait("ART adherence");
  }

  /** Sets the day on which a diagnosed man starts, `soonest` days from now or later. */
  plan(man: number, soonest = 0): void {
    const { options, people, infections, starts } = this;
    // A fall over months would keep a man in the acute stage infectious for longer than no treatment does.
    const acuteDays = infections.course.riseSteps + infections.course.fallSteps;
    const dueAt =
      infections.infectedAt[man * HIV_RECORD] + Math.ceil(Math.max(acuteDays, options.delayDays[people.kinds[man]]));
    if (this.neverReaches(man)) starts.cancel(man);
    else starts.schedule(man, Math.max(soonest, dueAt - people.now));
  }

  neverReaches(man: number): boolean {
    return this.access.of(man) < this.options.neverShare;
  }

  /** Puts new options in force. Nobody loses his treatment, and a man loses full suppression only with his support. */
  configure(options: TreatmentOptions): void {
    const { care, present } = this.people;
    if (canonicalJson(options) === canonicalJson(this.options)) return;
    this.options = options;
    for (const man of present.list()) {
      if (care[man] === UNTREATED) this.plan(man, 1);
      else if (care[man] === PARTLY_SUPPRESSED && this.suppressesFully(man)) this.start(man);
      else if (this.supported.has(man) && this.suppressesUnaided(man)) this.supported.set(man, false);
      else if (this.supported.has(man) && !this.suppressesFully(man)) this.withdrawSupport(man);
    }
  }

  advance(): void {
    for (let man = this.starts.take(); man !== NOBODY; man = this.starts.take()) this.start(man);
    this.census.count(COUNT.yearsSupported, this.supported.size / DAYS_PER_YEAR);
  }

  private suppressesUnaided(man: number): boolean {
    return this.adherence.of(man) < this.options.unaidedShares[this.people.kinds[man]];
  }

  private suppressesFully(man: number): boolean {
    const unaided = this.options.unaidedShares[this.people.kinds[man]];
    return this.adherence.of(man) < unaided + (1 - unaided) * this.options.supportedShare;
  }

  private start(man: number): void {
    const { options, people, infections } = this;
    const isFull = this.suppressesFully(man);
    const untilEscape = Math.max(
      options.suppressionDays,
      infections.infectedAt[man * HIV_RECORD] + options.escapeDays - people.now,
    );
    this.supported.set(man, isFull && !this.suppressesUnaided(man));
    this.daysToEscape[man] = untilEscape;
    infections.startArt(man, isFull);
    infections.postponeAids(man, isFull ? Number.POSITIVE_INFINITY : untilEscape);
  }

  private withdrawSupport(man: number): void {
    this.supported.set(man, false);
    this.infections.startArt(man, false);
    this.infections.postponeAids(man, this.daysToEscape[man]);
  }
}
