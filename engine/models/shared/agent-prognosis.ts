import {
  DEPARTED_COLUMNS,
  OUTLOOK_AGES,
  OUTLOOK_CARE,
  OUTLOOK_COLUMNS,
  OUTLOOK_STAGES,
  type OutlookCare,
  outlookAt,
} from "../../agents/outlook.ts";
import type { Costing } from "../../economics/costing.ts";
import { discountForce } from "../../economics/discounting.ts";
import { burdenOf, type HealthState, oncePerValues, type Prognosis, prognoses } from "../../economics/prognosis.ts";
import { type CareValues, yearIn } from "./spending.ts";

/** A network model's course of HIV under usual care, with its fixed waits taken as yearly rates. */
export interface UsualCourse {
  exitAge: number;
  lifeExpectancy: number;
  /** Without ART: from infection to AIDS, the part of that with symptoms, and from AIDS to death. */
  yearsToAids: number;
  symptomaticYears: number;
  aidsYears: number;
  diagnosisRate: number;
  startRate: number;
  stopRate: number;
  restartRate: number;
  /** Of those who start ART. */
  suppressedShare: number;
  /** How fast HIV advances toward AIDS, against its pace without ART. */
  paceWhileWaiting: number;
  pacePartlySuppressed: number;
  artInAids: "not-started" | "too-late" | "reverses-it";
}

const AIDS = OUTLOOK_STAGES.length - 1;
/** A wait of less than a week is a week, so that every rate is finite. */
const FASTEST_RATE = 52;

function stateOf(course: UsualCourse, care: OutlookCare, stage: number): Pick<HealthState, "deathRate" | "moves"> {
  const to = (next: OutlookCare, rate: number, inStage = stage): [number, number] => [
    outlookAt(next, inStage),
    Math.min(FASTEST_RATE, rate),
  ];
  const start = (rate: number): [number, number][] => {
    if (stage === AIDS && course.artInAids === "not-started") return [];
    const inStage = stage === AIDS && course.artInAids === "reverses-it" ? stage - 1 : stage;
    const starts = Math.min(FASTEST_RATE, rate);
    return [
      to("suppressed", starts * course.suppressedShare, inStage),
      to("partlySuppressed", starts * (1 - course.suppressedShare), inStage),
    ];
  };
  const stop = [to("lapsed", course.stopRate)];
  const { moves, pace } = {
    neverTreated: { moves: [], pace: 1 },
    undiagnosed: { moves: [to("waiting", course.diagnosisRate)], pace: 1 },
    waiting: { moves: start(course.startRate), pace: course.paceWhileWaiting },
    lapsed: { moves: start(course.restartRate), pace: 1 },
    partlySuppressed: { moves: stop, pace: course.pacePartlySuppressed },
    suppressed: { moves: stop, pace: 0 },
  }[care];
  if (stage === AIDS) return { deathRate: Math.min(FASTEST_RATE, 1 / course.aidsYears), moves };
  const symptomaticYears = Math.min(course.symptomaticYears, course.yearsToAids);
  const years = Math.max(1 / FASTEST_RATE, stage === 0 ? course.yearsToAids - symptomaticYears : symptomaticYears);
  return { deathRate: 0, moves: [...moves, to(care, pace / years, stage + 1)] };
}

/** The prognosis at any age. Without HIV everyone would reach the life expectancy, as the model's deaths assume. */
function prognosisAt(course: UsualCourse, values: CareValues): (age: number) => Prognosis {
  const states = OUTLOOK_STAGES.flatMap((health, stage) =>
    OUTLOOK_CARE.map((care) => ({
      ...yearIn(care === "suppressed" || care === "partlySuppressed" ? "onArt" : health, values),
      ...stateOf(course, care, stage),
    })),
  );
  const year = { years: 1, deathRate: 0, states };
  const youngest = OUTLOOK_AGES[0];
  const years = Array.from({ length: Math.round(course.lifeExpectancy) - youngest }, () => year);
  const byAge = prognoses([...years, { ...year, years: 0 }], discountForce(values["economics.discountRate"]));
  return (age) => byAge[Math.min(age - youngest, years.length)];
}

/** What is to come for people with HIV in a model whose rows end with the columns of `Outlook`. */
export function agentPrognosis<V extends CareValues>(
  courseOf: (values: V) => UsualCourse,
): Required<Pick<Costing<V>, "remaining" | "departed">> {
  const tables = oncePerValues((values: V) => {
    const course = courseOf(values);
    const at = prognosisAt(course, values);
    return { remaining: OUTLOOK_AGES.map(at), departed: [at(course.exitAge)] };
  });
  return {
    remaining: (row, values) => burdenOf(row.subarray(-OUTLOOK_COLUMNS), tables(values).remaining),
    departed: (row, values) => burdenOf(row.subarray(-DEPARTED_COLUMNS), tables(values).departed),
  };
}
