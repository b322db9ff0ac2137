import type { Measure, Observation } from "../../contract/observation.ts";
import type { CalibrateRequest } from "../../contract/request.ts";
import type { Setting } from "../setting.ts";
import type { FitCalendar } from "./calendar.ts";
import { isShare } from "./evidence.ts";
import { valueAt } from "./normal-fit.ts";

/**
 * Today's care comes at once and at its full level, so by itself it makes an epidemic fall fast. This lets a fit follow
 * data that hold level or rise.
 */
const TREND: CalibrateRequest["free"] = { "transmission.recentMultiplier": { min: 0.3, max: 3, mode: 1 } };
const LEAST_YEARS_OF_TREND = 3;

/** Only data from these first years of today's care can separate the starting prevalence from the level of transmission. */
const SEED_YEARS = 3;
const SEED = "population.seedPrevalence";

const LEVELS: readonly Measure[] = ["prevalence", "peopleWithHiv", "peopleDiagnosed"];
const NEW_INFECTIONS: readonly Measure[] = ["incidence", "diagnoses"];

/** Not the population, and not a share in care. */
const isOfEpidemic = (measure: Measure): boolean =>
  measure === "prevalence" || (measure !== "population" && !isShare(measure));

/** Whether the data show where the epidemic is heading under current practice: by a series, or a flow beside a level. */
function showsTrend(observations: readonly Observation[], { startYear, currentPractice }: FitCalendar): boolean {
  const [levels, flows] = [LEVELS, NEW_INFECTIONS].map((measures) =>
    observations.filter(({ measure }) => measures.includes(measure)).map(({ year }) => year),
  );
  const [first, last] = [Math.min(...levels, ...flows), Math.max(...levels, ...flows)];
  if (!currentPractice || last <= startYear - currentPractice.years) return false;
  return last - first >= LEAST_YEARS_OF_TREND || (levels.length > 0 && flows.length > 0);
}

/** Triangular priors reach this many standard deviations of the normal ones that they stand in for. */
const TRIANGLE_SPREADS = 3;

/** Priors around the values of the setting that the fit starts from. */
function aroundSetting(
  { model, request, inForce }: Setting,
  method: CalibrateRequest["method"],
): CalibrateRequest["free"] {
  const { free, mainFree = [] } = model.calibration;
  const names = method === "least-squares" ? Object.keys(free) : mainFree;
  const priors = names
    .filter((name) => !(name in request.parameters))
    .map((name) => {
      const { min, max, spread } = free[name];
      const prior = { min, max, mode: inForce[name] as number, spread };
      if (method === "least-squares") return [name, prior];
      return [
        name,
        { min: valueAt(prior, -TRIANGLE_SPREADS), max: valueAt(prior, TRIANGLE_SPREADS), mode: prior.mode },
      ];
    });
  return Object.fromEntries(priors);
}

/** The model's free parameters, less those that the request sets and those on which the observations have no bearing. */
export function defaultFree(
  setting: Setting,
  observations: readonly Observation[],
  calendar: FitCalendar,
  method: CalibrateRequest["method"],
): CalibrateRequest["free"] {
  const { model, request } = setting;
  if (model.calibration.followsYears) return aroundSetting(setting, method);
  const careBegins = calendar.startYear - (calendar.currentPractice?.years ?? 0);
  const hasEarlyData = observations.some(
    ({ measure, year }) => isOfEpidemic(measure) && year < careBegins + SEED_YEARS,
  );
  const informed = Object.entries(model.calibration.free)
    .filter(([name]) => name !== SEED || hasEarlyData)
    .filter(([, { informedBy }]) =>
      observations.some(({ measure }) => informedBy?.includes(measure) ?? isOfEpidemic(measure)),
    )
    .map(([name, { min, max, mode }]) => [name, { min, max, ...(mode !== undefined && { mode }) }] as const);
  const entries = [...informed, ...Object.entries(showsTrend(observations, calendar) ? TREND : {})];
  return Object.fromEntries(
    entries.filter(
      ([name]) =>
        !(name in request.parameters || name in (request.currentPractice?.changes ?? {})) &&
        (calendar.currentPractice !== null || model.parameters[name].usableIn.includes("parameters")),
    ),
  );
}
