import type { Observation } from "../../contract/observation.ts";
import type { InputOf } from "../../contract/request.ts";
import type { FittedSetting } from "../../contract/result.ts";
import type { Values } from "../../parameters/declare.ts";
import type { Setting } from "../setting.ts";

/** After a burn-in with no dates, today's care runs long enough for the care cascade to settle. */
const LEAST_YEARS_OF_CARE = 10;

export interface FitCalendar {
  /** Projections start on the first day of this year. */
  startYear: number;
  /** The earliest start year that the model's history allows. Null if that history is a burn-in with no dates. */
  earliestYear: number | null;
  currentPractice: FittedSetting["currentPractice"];
}

/** The request's observations, else its dataset's, else those that the setting was fitted to. */
export const observationsOf = ({ plan, base }: Setting, given?: readonly Observation[]): readonly Observation[] =>
  given ?? plan.observations ?? base.observations;

/**
 * When the fitted setting starts, and the care that leads up to then. The setting's own inputs hold for the years that
 * they describe, and today's care for any years after. A request's `currentPractice` stands in for today's care.
 */
export function calendarOf(
  setting: Setting,
  request: Pick<InputOf<"calibrate">, "startYear" | "observations">,
): FitCalendar {
  const { model, base, preset, plan } = setting;
  const { currentPractice: given, parameters } = setting.request;
  const own = base.stages.at(0);
  const ownYears = own?.years ?? 0;
  const isDated = preset.startYear !== null;
  const ownStart = base.startYear ?? base.inputYears.last + 1;
  const earliestYear = isDated ? ownStart + (given?.years ?? 0) : null;
  const afterData = Math.max(...observationsOf(setting, request.observations).map(({ year }) => year + 1));
  const hasOwnData = (request.observations ?? plan.observations) !== undefined;
  const unstated = hasOwnData ? afterData : ownStart;
  const wanted = request.startYear ?? (isDated && given ? 0 : unstated);
  const startYear = Math.max(wanted, earliestYear ?? 0);
  const withCare = (changes: Partial<Values>, years: number): FitCalendar => ({
    startYear,
    earliestYear,
    currentPractice: years === 0 ? null : { changes: changes as Values, years },
  });

  if (given) return withCare({ ...own?.changes, ...given.changes }, ownYears + given.years);
  if (!(startYear > ownStart)) return withCare({ ...own?.changes }, ownYears);
  const today = Object.entries(model.calibration.presentCare).filter(([name]) => !(name in parameters));
  const years = ownYears + startYear - ownStart;
  return withCare(
    { ...Object.fromEntries(today), ...own?.changes },
    isDated ? years : Math.max(LEAST_YEARS_OF_CARE, years),
  );
}
