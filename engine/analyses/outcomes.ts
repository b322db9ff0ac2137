import type { Estimate, Outcomes } from "../contract/figures.ts";
import type { ScenarioResult } from "../contract/result.ts";
import { type Account, accountFor } from "../economics/account.ts";
import { appraise } from "../economics/appraise.ts";
import type { AddedSpending } from "../economics/budget-impact.ts";
import type { PairedAccounts } from "../economics/paired.ts";
import { difference, ratio } from "../numerics/math.ts";
import { mean, summarize } from "../numerics/statistics.ts";
import type { Values } from "../parameters/declare.ts";
import type { Simulated } from "./rounds.ts";
import type { Setting } from "./setting.ts";

/** One replicate's figures for everyone or for a group, scaled; NaN where undefined. */
export type Totals = Record<
  "infections" | "deaths" | "incidence" | "prevalence" | "prepYears" | "prepUsersShare",
  number
>;

export interface Reading {
  totals: Totals;
  account: Account;
}

export type ArmSummary = Pick<ScenarioResult, "outcomes" | "numberNeededToTreat" | "economics">;

export function totalsOf({ trajectory, scale }: Simulated, group: number | null = null): Totals {
  const infections = trajectory.total("infections", group);
  return {
    infections: scale * infections,
    deaths: scale * trajectory.total("deaths", group),
    incidence: (100 * infections) / trajectory.total("yearsWithoutHiv", group),
    prevalence: trajectory.indicator("prevalence", trajectory.lastYear, group),
    prepYears: scale * trajectory.total("prepYears", group),
    prepUsersShare: trajectory.indicator("prepUsersShare", trajectory.lastYear, group),
  };
}

/** `earlier` is a reading of another replicate of the same arm, whose yearly sums this one adds to. */
export const readingOf = ({ model }: Setting, replicate: Simulated, earlier?: Reading): Reading => ({
  totals: totalsOf(replicate),
  account: accountFor(model, replicate, earlier?.account.yearlySums),
});

export const estimateIn = (setting: Setting, values: readonly number[]): Estimate | null =>
  summarize(values, { interval: setting.uncertainty !== "none" });

/** By how much each replicate's figure lies below its own baseline's. */
export const averted = (arm: readonly Totals[], baseline: readonly Totals[], name: keyof Totals): number[] =>
  arm.map((totals, replicate) => difference(baseline[replicate][name], totals[name]));

export function outcomesOf(setting: Setting, arm: readonly Totals[], baseline: readonly Totals[]): Outcomes {
  const own = (name: keyof Totals): Estimate | null =>
    estimateIn(
      setting,
      arm.map((totals) => totals[name]),
    );
  const reduction = (name: keyof Totals): Estimate | null =>
    estimateIn(
      setting,
      averted(arm, baseline, name).map((fall, replicate) => fall / baseline[replicate][name]),
    );
  return {
    infections: own("infections"),
    deaths: own("deaths"),
    incidence: own("incidence"),
    prevalence: own("prevalence"),
    infectionsAverted: estimateIn(setting, averted(arm, baseline, "infections")),
    shareAverted: reduction("infections"),
    incidenceReduction: reduction("incidence"),
    prepYears: own("prepYears"),
    prepUsersShare: own("prepUsersShare"),
  };
}

/** An arm's replicates beside the baseline's. */
export interface Pairing {
  arm: readonly Reading[];
  baseline: readonly Reading[];
  changes: Values;
  /** The arm's own, where it differs from the setting's. */
  willingnessToPay?: number;
  /** For a sum of places: each place has already separated program spending from care. */
  programCosts?: AddedSpending;
}

/** Why the model gives no verdict on these changes; or null. */
export const whyNoVerdict = ({ model, inForce }: Setting, changes: Values): string | null =>
  model.costing.noVerdict?.({ ...inForce, ...changes }, inForce) ?? null;

export const accountsOf = (
  setting: Setting,
  { arm, baseline, changes, willingnessToPay }: Pairing,
): PairedAccounts => ({
  arm: arm.map(({ account }) => account),
  baseline: baseline.map(({ account }) => account),
  changes,
  willingnessToPay: willingnessToPay ?? (setting.inForce["economics.willingnessToPay"] as number),
  withholdsVerdict: whyNoVerdict(setting, changes) !== null,
});

export function summarizeArm(setting: Setting, pairing: Pairing): ArmSummary {
  const arm = pairing.arm.map(({ totals }) => totals);
  const baseline = pairing.baseline.map(({ totals }) => totals);
  const infectionsAverted = mean(averted(arm, baseline, "infections"));
  const addedPrepYears = -mean(averted(arm, baseline, "prepYears"));
  return {
    outcomes: outcomesOf(setting, arm, baseline),
    numberNeededToTreat: infectionsAverted > 0 && addedPrepYears > 0 ? ratio(addedPrepYears, infectionsAverted) : null,
    economics: appraise(accountsOf(setting, pairing), (values) => estimateIn(setting, values), pairing.programCosts),
  };
}

/** One of an arm's figures as a single number: an estimate's mean, or the ratio itself. */
export function figureOf({ outcomes, numberNeededToTreat, economics }: ArmSummary, name: string): number | null {
  const figures: Record<string, unknown> = { ...outcomes, ...economics, numberNeededToTreat };
  const figure = figures[name] as Estimate | number | null;
  return typeof figure === "number" ? figure : (figure?.mean ?? null);
}
