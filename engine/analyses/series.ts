import type { Band, GroupSeries, Series } from "../contract/figures.ts";
import { SOURCES, type SourceName } from "../contract/sources.ts";
import type { Model } from "../models/model.ts";
import { summarizeInPlace } from "../numerics/statistics.ts";
import { canReport, isCount } from "../simulation/trajectory.ts";
import type { Simulated } from "./rounds.ts";
import type { Setting } from "./setting.ts";

const FLOWS = ["infections", "incidence", "deaths", "deathsAmongDiagnosed", "diagnoses", "aidsDiagnoses"] as const;
const STOCKS = [
  "population",
  "prevalence",
  "peopleDiagnosed",
  "prepUsers",
  "diagnosedShare",
  "treatedShare",
  "suppressedShare",
  "prepUsersShare",
] as const;
const ALWAYS: readonly string[] = ["population", "prevalence", "infections", "incidence", "deaths"];

/**
 * Beyond so many years × replicates, lines are kept to seven digits, in half the memory. With that many replicates,
 * chance is still thousands of times larger than the rounding.
 */
const MOST_EXACT_YEARS = 30_000;

/** One replicate's lines, by name, each with a value a year. */
export type Lines = Record<string, number[]>;

export const sourcesOf = (model: Model): SourceName[] => SOURCES.filter((source) => model.counts.includes(source));

export const yearsBetween = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

function lineOf(years: readonly number[], read: (year: number) => number): number[] {
  const line = new Array<number>(years.length);
  for (let index = 0; index < years.length; index++) line[index] = read(years[index]);
  return line;
}

/** A projection's flows are undefined at year 0: that year belongs to the history. */
export function linesOf(
  model: Model,
  { trajectory, scale }: Simulated,
  years: readonly number[],
  group: number | null = null,
): Lines {
  const flow = (read: (year: number) => number): number[] =>
    lineOf(years, (year) => (year === 0 && trajectory.lastYear > 0 ? Number.NaN : read(year)));
  const lines: Lines = {};
  for (const name of [...STOCKS, ...FLOWS]) {
    if (!ALWAYS.includes(name) && !canReport(model, name, group)) continue;
    const factor = isCount(name) ? scale : 1;
    const read = (year: number): number => factor * trajectory.indicator(name, year, group);
    lines[name] = (FLOWS as readonly string[]).includes(name) ? flow(read) : lineOf(years, read);
  }
  for (const source of group === null ? sourcesOf(model) : []) {
    lines[source] = flow((year) => trajectory.count(source, year) / trajectory.count("infections", year));
  }
  return lines;
}

/** Gathers each replicate's lines, to summarize them year by year. */
export class LineSample {
  readonly years: number[];
  private readonly setting: Setting;
  private readonly room: number;
  private names: string[] = [];
  /** By line, year and replicate. */
  private values: Float32Array | Float64Array = new Float64Array(0);
  private count = 0;

  constructor(setting: Setting, years: number[], replicates: number) {
    this.setting = setting;
    this.years = years;
    this.room = replicates;
  }

  add(lines: Lines): this {
    const { years, room } = this;
    if (this.names.length === 0) {
      this.names = Object.keys(lines);
      const Values = years.length * room > MOST_EXACT_YEARS ? Float32Array : Float64Array;
      this.values = new Values(this.names.length * years.length * room);
    }
    let at = this.count++;
    for (const name of this.names) {
      for (let year = 0; year < years.length; year++, at += room) this.values[at] = lines[name][year];
    }
    return this;
  }

  /** Makes way for another arm's replicates, in the same memory. */
  clear(): void {
    this.count = 0;
  }

  band(name: string): Band {
    const { years, room, count } = this;
    const band: Band = { mean: [], median: [], low: [], high: [] };
    const sample = new Float64Array(count);
    for (let year = 0, at = this.names.indexOf(name) * years.length * room; year < years.length; year++, at += room) {
      for (let replicate = 0; replicate < count; replicate++) sample[replicate] = this.values[at + replicate];
      const estimate = summarizeInPlace(sample, this.setting.uncertainty !== "none");
      band.mean.push(estimate?.mean ?? null);
      band.median.push(estimate?.median ?? null);
      band.low.push(estimate?.low ?? null);
      band.high.push(estimate?.high ?? null);
    }
    return band;
  }

  groupSeries(): GroupSeries {
    const { startYear } = this.setting;
    const names = this.names.filter((name) => !(SOURCES as readonly string[]).includes(name));
    const calendarYear = this.years.map((year) => (startYear === null ? null : startYear + year - 1));
    return { year: this.years, calendarYear, ...this.bands(names) } as GroupSeries;
  }

  series(): Series {
    return { ...this.groupSeries(), sources: this.bands(sourcesOf(this.setting.model)) };
  }

  private bands(names: readonly string[]): Record<string, Band> {
    return Object.fromEntries(names.map((name) => [name, this.band(name)]));
  }
}
