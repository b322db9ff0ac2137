import type { Measure, Observation } from "../../contract/observation.ts";
import type { Notice } from "../../messages/declare.ts";
import { caveatNotices, type PopulationAdvice, proxyNotices } from "../../messages/notices/calibration.ts";
import type { Model } from "../../models/model.ts";
import { mean } from "../../numerics/statistics.ts";
import type { Comparison } from "./comparison.ts";
import type { Prediction } from "./sampler.ts";

/**
 * Counts as a share of the population, beyond which the two more often cover different people than the same: all
 * residents' cases over the modeled men, or the modeled men's cases over all men.
 */
const LIKELY_SHARES: Partial<Record<Measure, { min: number; max: number }>> = {
  peopleWithHiv: { min: 0.02, max: 0.45 },
  peopleDiagnosed: { min: 0.02, max: 0.45 },
  diagnoses: { min: 0.0005, max: 0.1 },
};
/** Under this many diagnoses a year, chance moves the count by more than a tenth. */
const FEW_DIAGNOSES = 100;
const RECENT_YEARS = 5;
/** Each lever's effect rests on one of these. */
const KEY_MEASURES: readonly Measure[] = ["diagnoses", "suppressedShare", "prepUsers"];

function doubtfulCounts(observations: readonly Observation[], population: number, advice: PopulationAdvice): Notice[] {
  for (const [measure, { min, max }] of Object.entries(LIKELY_SHARES)) {
    const counts = observations.filter((each) => each.measure === measure && !each.group).map(({ value }) => value);
    const count = Math.max(...counts);
    const isLikely = count >= min * population && count <= max * population;
    if (counts.length > 0 && !isLikely)
      return [caveatNotices["population-doubtful"]({ measure, count, population, ...advice })];
  }
  return [];
}

/** Why the population's size is in doubt, if it is. `isOwnPlace`: the fit is not of the setting's own data. */
export function populationCaveats(
  comparison: Comparison,
  best: Prediction,
  { size, isOwnPlace, origin, ...advice }: PopulationAdvice & { size: number; isOwnPlace: boolean; origin: string },
): Notice[] {
  const { sizeSource, borrowedPrevalence, observations } = comparison;
  if (sizeSource === "setting")
    return isOwnPlace ? [caveatNotices["population-borrowed"]({ population: size, origin, ...advice })] : [];
  if (borrowedPrevalence) {
    const found = comparison.prevalenceOf(best, borrowedPrevalence);
    return [
      caveatNotices["population-from-borrowed-prevalence"]({
        origin,
        usual: borrowedPrevalence.value,
        found,
        population: size,
        ...advice,
      }),
    ];
  }
  const stated = observations.findLast(({ measure, group }) => measure === "population" && !group);
  return doubtfulCounts(observations, sizeSource === "request" ? size : (stated?.value ?? size), advice);
}

function fewCases(observations: readonly Observation[], place: string): Notice[] {
  const series = observations.filter(({ measure, group }) => measure === "diagnoses" && !group);
  const latest = Math.max(...series.map(({ year }) => year));
  const diagnoses = mean(series.filter(({ year }) => year > latest - RECENT_YEARS).map(({ value }) => value));
  return diagnoses < FEW_DIAGNOSES ? [caveatNotices["few-cases"]({ place, diagnoses: Math.round(diagnoses) })] : [];
}

/** What a model that follows the years takes from elsewhere, for want of the place's own figures. */
function gapsInData(model: Model, observations: readonly Observation[], place: string): Notice[] {
  const observed = new Set(observations.map(({ group }) => group));
  const covered = model.groups.filter(({ group }) => observed.has(group)).map(({ dimension }) => dimension);
  const dimensions = [...new Set(model.groups.map(({ dimension }) => dimension))].filter(
    (each) => !covered.includes(each),
  );
  const measures = KEY_MEASURES.filter((measure) => !observations.some((each) => each.measure === measure));
  return [
    ...fewCases(observations, place),
    ...(dimensions.length > 0 ? [caveatNotices["no-data-by-group"]({ place, dimensions })] : []),
    ...(measures.length > 0 ? [caveatNotices["measures-borrowed"]({ place, measures })] : []),
  ];
}

/** Where the data are thin, or stand in for the figures that are wanted. */
export function dataCaveats(model: Model, observations: readonly Observation[], place: string): Notice[] {
  const proxies = new Map(
    observations.flatMap(({ measure, proxy }) => (proxy ? [[`${measure} ${proxy}`, { measure, proxy }] as const] : [])),
  );
  return [
    ...(model.calibration.followsYears ? gapsInData(model, observations, place) : []),
    ...(proxies.size > 0 ? [proxyNotices["proxy-data"]({ place, proxies: [...proxies.values()] })] : []),
  ];
}
