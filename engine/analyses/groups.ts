import type { Equity } from "../contract/figures.ts";
import type { CompareRequest } from "../contract/request.ts";
import type { ScenarioResult } from "../contract/result.ts";
import type { Notice } from "../messages/declare.ts";
import { analysisNotices } from "../messages/notices/analyses.ts";
import { estimateIn, outcomesOf, type Totals, totalsOf } from "./outcomes.ts";
import type { Simulated } from "./rounds.ts";
import type { LineSample } from "./series.ts";
import type { Setting } from "./setting.ts";

/** Groups × years × arms bounds the size of a result, and groups × years × replicates the memory that it takes. */
const MOST_GROUP_YEARS = { ofArms: 3_000, ofReplicates: 100_000 };
/** What a line takes besides its figures, at most, in years. */
const EMPTY_LINE_YEARS = 25;

/** What a comparison reads of one group in one replicate. */
export interface GroupDetail {
  totals: Totals;
  lastIncidence: number;
}

type Replicates = readonly { groups: readonly GroupDetail[] }[];

export function keepsGroupSeries({ model, request, replicates }: Setting<CompareRequest>): boolean {
  const groups = model.groups.length;
  return (
    groups * request.years * (request.scenarios.length + 1) <= MOST_GROUP_YEARS.ofArms &&
    groups * (request.years + EMPTY_LINE_YEARS) * replicates <= MOST_GROUP_YEARS.ofReplicates
  );
}

export const groupNotices = (setting: Setting<CompareRequest>): Notice[] =>
  keepsGroupSeries(setting) ? [] : [analysisNotices["group-series-left-out"]()];

export const groupDetailOf = (replicate: Simulated, group: number): GroupDetail => ({
  totals: totalsOf(replicate, group),
  lastIncidence: replicate.trajectory.indicator("incidence", replicate.trajectory.lastYear, group),
});

function equityOf(setting: Setting, arm: Replicates): Equity | undefined {
  const { groups, equity } = setting.model;
  if (!equity) return undefined;
  const reference = groups.findIndex(({ group }) => group === equity.reference);
  const compared = groups.flatMap(({ dimension, group }, index) => {
    const against = (compare: (own: number, other: number) => number): Equity[string]["ratio"] =>
      estimateIn(
        setting,
        arm.map((each) => compare(each.groups[index].lastIncidence, each.groups[reference].lastIncidence)),
      );
    if (dimension !== equity.dimension) return [];
    return [[group, { ratio: against((own, other) => own / other), difference: against((own, other) => own - other) }]];
  });
  return Object.fromEntries(compared);
}

/** An arm's figures for each group that has anybody in it, and how the groups compare. */
export function groupResults(
  setting: Setting,
  arm: Replicates,
  baseline: Replicates,
  samples: readonly LineSample[],
): Pick<ScenarioResult, "groups" | "equity"> {
  const groups = setting.model.groups.flatMap((group, index) => {
    const [own, usual] = [arm, baseline].map((replicates) => replicates.map(({ groups }) => groups[index].totals));
    const outcomes = outcomesOf(setting, own, usual);
    if (outcomes.prevalence === null) return [];
    return [{ ...group, outcomes, ...(samples.length > 0 && { series: samples[index].groupSeries() }) }];
  });
  const equity = equityOf(setting, arm);
  return { groups, ...(equity && { equity }) };
}
