import type { Costing } from "../../economics/costing.ts";
import { probabilityToRate } from "../../numerics/math.ts";
import { agentPrognosis, type UsualCourse } from "../shared/agent-prognosis.ts";
import { chosenDrug, DRUG_PRICES } from "../shared/prep-products.ts";
import { healthSystemCosting, prepSpending } from "../shared/spending.ts";
import { STEP_DAYS, STEPS_PER_YEAR } from "./layers.ts";
import type { AtlantaValues } from "./parameters/index.ts";

const years = (days: number): number => days / STEP_DAYS / STEPS_PER_YEAR;
const yearlyRate = (weeklyShare: number): number => STEPS_PER_YEAR * probabilityToRate(weeklyShare);

const usualCourse = (values: AtlantaValues): UsualCourse => ({
  exitAge: values["population.exitAge"],
  lifeExpectancy: values["mortality.lifeExpectancy"],
  yearsToAids: years(values["hiv.daysToAids"]),
  symptomaticYears: years(values["hiv.symptomaticDays"]),
  aidsYears: years(values["hiv.aidsDays"]),
  // At a fixed interval, the wait for the next test is half of it on average.
  diagnosisRate: (values["testing.pattern"] === "memoryless" ? 1 : 2) / years(values["testing.intervalDays"]),
  startRate: yearlyRate(values["art.weeklyStartShare"]),
  stopRate: yearlyRate(values["art.weeklyStopShare"]),
  restartRate: yearlyRate(values["art.weeklyRestartShare"]),
  suppressedShare: values["art.suppressedShare"],
  paceWhileWaiting: 1,
  pacePartlySuppressed: values["hiv.daysToAids"] / values["hiv.daysToAidsPartlySuppressed"],
  artInAids: values["art.startsInAids"] ? "too-late" : "not-started",
});

const ARCHIVED_RULE =
  'counts coverage as the paper\'s archived runs did, among men ever found with an indication. To budget for a share of the men who are eligible now, use the preset "appendix" or "present-day", or set prep.coverageRule to "at-test".';

export const costing: Costing<AtlantaValues> = {
  ...healthSystemCosting<AtlantaValues>(prepSpending),
  ...agentPrognosis(usualCourse),
  drug: chosenDrug,
  drugPrices: DRUG_PRICES,
  objection: (values) =>
    values["prep.coverageRule"] === "ever-flagged" && values["prep.coverage"] > 0 ? ARCHIVED_RULE : null,
};
