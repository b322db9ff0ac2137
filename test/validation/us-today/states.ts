// Each state's shipped fit against its data, and a fit to its earlier years against the later ones.
import { readFileSync } from "node:fs";
import { yearlyAllowances } from "../../../engine/analyses/calibrate/allowances.ts";
import { run } from "../../../engine/analyses/run.ts";
import type { Band } from "../../../engine/contract/figures.ts";
import type { Measure } from "../../../engine/contract/observation.ts";
import type { Place } from "../../../engine/contract/place.ts";
import type { FittedSetting, History } from "../../../engine/contract/result.ts";
import { exp, log } from "../../../engine/numerics/math.ts";
import { quantile } from "../../../engine/numerics/statistics.ts";
import { placeOfFile } from "../../../engine/places/settings.ts";
import type { StateCheck } from "../../../engine/report/validation.ts";
import { fitNation, fitState } from "../../../scripts/fit/us-today/fitting.ts";
import { readTables } from "../../../scripts/fit/us-today/tables.ts";

export const LAST_KNOWN_YEAR = 2019;
export const HINDCAST_YEARS = [2021, 2022, 2023];
export const LIVING_YEAR = 2022;
export const LEAST_DIAGNOSES = 100;
const FIRST_JUDGED_YEAR = 2014;
const DIP = "testing.pandemicRatio";

export const readPlace = (id: string): Place =>
  placeOfFile(JSON.parse(readFileSync(new URL(`../../../engine/places/${id}.fitted.json`, import.meta.url), "utf8")));

export const median = (values: readonly number[]): number => quantile(Float64Array.from(values).sort(), 0.5);
export const errorOf = (ours: number, observed: number): number => Math.abs(ours / observed - 1);

export const historyOf = (fitted: FittedSetting, replicates: number): History =>
  run({ model: fitted.model, calibration: "fit", years: 1, replicates }, { calibration: fitted }).result
    .history as History;

/** The absolute relative errors of a place's fit, to those of its own figures that are at least `least`. */
export const fitErrors = ({ fit }: Place, measure: Measure, group: string | null = null, least = 1): number[] =>
  fit.flatMap(({ observation: { year, value, proxy, ...observed }, predicted }) => {
    const isJudged = observed.measure === measure && (observed.group ?? null) === group && !proxy;
    return isJudged && year >= FIRST_JUDGED_YEAR && value >= least ? errorOf(predicted?.median ?? 0, value) : [];
  });

export function observedIn({ id, observations }: Place, measure: Measure, year: number): number {
  const found = observations.find(
    (each) => each.measure === measure && each.year === year && !each.group && !each.proxy,
  );
  if (!found) throw new Error(`${id} has no ${measure} for ${year}.`);
  return found.value;
}

/** The 95% range of one year's count: the fit's uncertainty, with the error that the fit allows an observation. */
function countRange(band: Band, at: number, year: number): { median: number; low: number; high: number } {
  const [middle, low, high] = [band.median[at], band.low[at], band.high[at]] as number[];
  const { own, shared, dispersion } = yearlyAllowances({ year, measure: "diagnoses", value: middle }, 0);
  const ofFit = log(high / low) / 3.92;
  const factor = exp(1.96 * Math.sqrt(ofFit ** 2 + own ** 2 + shared ** 2 + dispersion / middle));
  return { median: Math.round(middle), low: Math.round(middle / factor), high: Math.round(middle * factor) };
}

const rounded = (error: number): number => Number(error.toFixed(4));

/** Fits the nation again with nothing later than 2019 but the dip in testing, and gives the check of one state. */
export function stateChecker(): (state: string) => StateCheck {
  const tables = readTables(LAST_KNOWN_YEAR);
  const nation = fitNation(tables, { [DIP]: readPlace("us").fittedSetting.parameters[DIP] }).fittedSetting;
  return (state) => {
    const place = readPlace(`us-${state.toLowerCase()}`);
    const history = historyOf(fitState(tables, state, nation).fittedSetting, 100);
    const at = (year: number): number => history.calendarYear?.indexOf(year) as number;
    const years = HINDCAST_YEARS.map((year) => ({
      year,
      observed: observedIn(place, "diagnoses", year),
      ...countRange(history.diagnoses as Band, at(year), year),
    }));
    const last = observedIn(place, "diagnoses", LAST_KNOWN_YEAR);
    const living = observedIn(place, "peopleDiagnosed", LIVING_YEAR);
    return {
      id: place.id,
      name: place.name,
      isLarge: last >= LEAST_DIAGNOSES,
      fitError: rounded(median(fitErrors(place, "diagnoses"))),
      hindcast: {
        error: rounded(median(years.map((each) => errorOf(each.median, each.observed)))),
        repeatError: rounded(median(years.map(({ observed }) => errorOf(last, observed)))),
        years,
      },
      living: {
        error: rounded(errorOf(history.peopleDiagnosed?.median[at(LIVING_YEAR)] as number, living)),
        repeatError: rounded(errorOf(observedIn(place, "peopleDiagnosed", LAST_KNOWN_YEAR), living)),
      },
    };
  };
}
