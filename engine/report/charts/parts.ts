import type { Band } from "../../contract/figures.ts";
import type { CompareResult, ScenarioResult } from "../../contract/result.ts";
import type { Axis, Point } from "../drawing/plot.ts";
import { negated, plain, type Ranged } from "../format.ts";
import { amongWhom, armLabel, periodOf } from "../labels.ts";
import { type Stroke, scenarioStroke } from "../palette.ts";
import { ranked, type Study } from "../study.ts";

export interface ChartArm extends Stroke {
  label: string;
  result: ScenarioResult;
}

/** More lines than this cannot be followed. */
const MOST_SCENARIOS = 12;

export const armsOf = ({ scenarios }: CompareResult): ChartArm[] =>
  scenarios.map((result, index) => ({ label: armLabel(result.name, index), ...scenarioStroke(index), result }));

/** The baseline and, in their own order, the scenarios that avert the most. */
export function leadingArms(result: CompareResult, count = MOST_SCENARIOS): ChartArm[] {
  const leading = ranked(result).slice(0, count);
  return armsOf(result).filter((arm, index) => index === 0 || leading.includes(arm.result));
}

export function leftOutNote({ scenarios }: CompareResult): string {
  return scenarios.length - 1 > MOST_SCENARIOS
    ? `Only the ${MOST_SCENARIOS} scenarios with the largest effects are shown.`
    : "";
}

export function rangeNote({ request, result }: Study, shapes: "Bands" | "Whiskers"): string {
  const single = result.uncertainty === "none" || (request.replicates === 1 && result.analysis !== "calibrate");
  return single ? "" : `${shapes} span the middle 95% of simulations.`;
}

/** Charts show infections averted or, for harm, infections added. `turn` gives a figure the matching sign. */
export function directionOf(isHarm: boolean): { verb: string; turn<T extends Ranged>(figure: T): T } {
  return isHarm
    ? { verb: "added", turn: (figure) => ({ ...figure, ...negated(figure) }) }
    : { verb: "averted", turn: (figure) => figure };
}

export const harmNote = (figures: Ranged[], verb = "averted"): string =>
  figures.some(({ mean }) => mean < 0)
    ? `A figure below zero means ${verb === "added" ? "fewer" : "more"} infections.`
    : "";

export const notes = (...parts: string[]): string | undefined => parts.filter(Boolean).join(" ") || undefined;

/** A chart can be embedded without its brief, so each says whom it counts. */
export const placeAndPeriod = (study: Study): string =>
  `Among ${amongWhom(study)} in ${study.result.setting.place}, ${periodOf(study)}.`;

export function timeAxis({ result }: Study): Axis {
  return {
    label: result.startYear === null ? "Years from the projection’s start" : "Year",
    unit: plain("year"),
    years: true,
  };
}

/** US surveillance counts people at a year's end, and the papers at its start. */
const countsAtYearEnd = ({ model }: Study): boolean => model.hasPlaces;

export const stocksInWords = (study: Study): string =>
  `At the ${countsAtYearEnd(study) ? "end" : "start"} of each year.`;

/** A flow covers the year that ends at its index, so on a calendar it belongs to the year before. */
export function yearAt(study: Study, index: number, kind: "stock" | "flow"): number {
  const { startYear } = study.result;
  return startYear === null ? index : startYear + index - (kind === "flow" || countsAtYearEnd(study) ? 1 : 0);
}

export function pointsOf(study: Study, years: number[], band: Band | undefined, kind: "stock" | "flow"): Point[] {
  return years.flatMap((year, i) => {
    const mean = kind === "flow" && i === 0 ? null : (band?.mean[i] ?? null);
    return band && mean !== null ? [{ x: yearAt(study, year, kind), mean, low: band.low[i], high: band.high[i] }] : [];
  });
}
