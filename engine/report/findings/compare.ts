import { greatest, least } from "d3-array";
import type { ScenarioResult } from "../../contract/result.ts";
import { listOf } from "../../messages/grammar.ts";
import { withCoverage } from "../drug-price.ts";
import { whereAndWhen, would } from "../era.ts";
import { capitalized, counted, formatNumber, money } from "../format.ts";
import { changesInWords, named } from "../labels.ts";
import { avertedBy, isLoss, ranked, type StudyOf } from "../study.ts";
import { baselineFindings, baselineInWords } from "./baseline.ts";
import { gapInWords, movesGap } from "./equity.ts";
import { armEffect, leadersOf } from "./evidence.ts";
import { cannotRank, publishedInWords, unrankedInWords } from "./paper.ts";
import {
  armFigures,
  effectInWords,
  type Findings,
  NO_RANKING,
  type RunSummary,
  sentences,
  shareOfInfections,
  thresholdOf,
  valueInSentence,
} from "./phrases.ts";
import { priceFindings } from "./price.ts";
import { addedDeathsInWords, budgetInWords } from "./spending.ts";

type Comparison = StudyOf<"compare">;

const SAME_MONEY = 0.1;
const WORTH_A_RATIO = 1.5;
const VISIBLE_SHARE = 0.12;
const MOST_NAMED = 3;

const programCostOf = (arm: ScenarioResult): number => arm.economics.programCost?.mean ?? 0;

/** The weakest scenario that costs what the leader does, if the leader is well ahead of it. */
function sameMoneyRival(
  study: Comparison,
  leader: ScenarioResult,
  others: ScenarioResult[],
): ScenarioResult | undefined {
  const cost = programCostOf(leader);
  const alike = others.filter(
    (arm) =>
      armEffect(study, arm) === "benefit" &&
      !cannotRank(study, leader.changes, arm.changes) &&
      Math.abs(programCostOf(arm) - cost) < SAME_MONEY * cost,
  );
  const weakest = least(alike, avertedBy);
  return weakest && avertedBy(leader) >= WORTH_A_RATIO * avertedBy(weakest) ? weakest : undefined;
}

function headlineOf(study: Comparison, [leader, ...others]: ScenarioResult[]): string {
  const { place } = study.result.setting;
  const name = named(leader.name);
  const effect = armEffect(study, leader);
  if (effect === "benefit") {
    const rival = sameMoneyRival(study, leader, others);
    if (!rival)
      return `${name} ${would(study, "prevent")} about ${shareOfInfections(leader)} of new HIV infections ${whereAndWhen(study)}`;
    const times = formatNumber(avertedBy(leader) / avertedBy(rival));
    return `For about the same money, ${name} ${would(study, "prevent")} ${times} times as many HIV infections as ${named(rival.name)} ${whereAndWhen(study)}`;
  }
  if (effect === "unclear") return `${name} makes no clear difference to HIV infections in ${place}`;
  if (effect === "harm")
    return `${name} ${would(study, "cause")} about ${shareOfInfections(leader)} more HIV infections ${whereAndWhen(study)}`;
  if (others.length > 0)
    return `${others.length > 1 ? `None of the ${others.length + 1} scenarios` : "Neither scenario"} ${would(study, "prevent")} HIV infections in ${place}`;
  return `${name} makes no difference to HIV infections in ${place}`;
}

const someOf = (arms: ScenarioResult[]): string =>
  arms.length > MOST_NAMED ? counted(arms.length, "other scenario") : listOf(arms.map(({ name }) => named(name)));

/** The leader is called the strongest only if no other comes close. */
function leaderInWords(study: Comparison, [leader, ...others]: ScenarioResult[]): string {
  const effect = effectInWords(study, leader);
  if (others.length === 0 || armEffect(study, leader) !== "benefit") return `${named(leader.name)} ${effect}.`;
  // Shares, because uncertainty about the epidemic's size widens every count's range and favors no option.
  const close = leadersOf(study, [leader, ...others], ({ outcomes }) => outcomes.shareAverted);
  const level = others.filter((arm) => close.includes(arm) || cannotRank(study, leader.changes, arm.changes));
  return level.length === 0
    ? `The strongest option, ${named(leader.name)}, ${effect}.`
    : `${named(leader.name)} ${effect}, which is not clearly more than ${someOf(level)} would.`;
}

function harmInWords(study: Comparison, others: ScenarioResult[]): string {
  const harmful = others.filter((arm) => armEffect(study, arm) === "harm");
  return harmful.length > 0 ? `${someOf(harmful)} would add infections.` : "";
}

function bestValueOf({ result }: Comparison): ScenarioResult | undefined {
  const benefit = (arm: ScenarioResult): number => arm.economics.netMonetaryBenefit?.mean ?? 0;
  const best = greatest(result.scenarios.slice(1), benefit);
  return best && benefit(best) > 0 ? best : undefined;
}

export function bestValueInWords(study: Comparison): string {
  if (study.result.scenarios.some(({ economics }) => economics.verdictWithheld)) return NO_RANKING;
  const best = bestValueOf(study);
  const tied = study.result.scenarios.filter((arm) => best && cannotRank(study, best.changes, arm.changes));
  const verdict = best
    ? `the best value is ${listOf(
        [best, ...tied].map(({ name }) => named(name)),
        "disjunction",
      )}`
    : "no scenario is better value than the baseline";
  return `If a year of healthy life is worth ${thresholdOf(study.result.economics)}, ${verdict}.`;
}

/** The efficient options in order of cost, each with what its added health costs. No ratio is given where the difference may be chance. */
export function frontierInWords(study: Comparison): string {
  const { economics, scenarios } = study.result;
  const efficient = economics.frontier.filter(({ status }) => status === "frontier");
  if (unrankedInWords(study) || scenarios.length < 3 || efficient.length < 3 || efficient.length > MOST_NAMED + 2)
    return "";
  const nameOf = (name: string): string => (name === scenarios[0].name ? "the baseline" : named(name));
  const healthOf = ({ name }: { name: string }): ScenarioResult["economics"]["dalysAverted"] | undefined =>
    scenarios.find((arm) => arm.name === name)?.economics.dalysAverted;
  const steps = efficient.slice(1).map((step, index) => {
    const opening = `Against ${index === 0 ? nameOf(efficient[0].name) : "that"}, ${nameOf(step.name)} costs`;
    return leadersOf(study, [step, efficient[index]], healthOf).length > 1
      ? `${opening} more for little or no further gain.`
      : `${opening} ${formatNumber(step.icer ?? 0, money(economics.currency))} for each further DALY averted.`;
  });
  return sentences(...steps);
}

function valueAmongOptions(study: Comparison, leader: ScenarioResult): string {
  if (isLoss(study.result) || leader.economics.verdictWithheld) return "";
  if (unrankedInWords(study)) return "";
  const isJudged = study.result.scenarios.every(({ economics }) => !economics.verdictWithheld);
  if (!isJudged || bestValueOf(study) !== leader) return bestValueInWords(study);
  const verdict = `it is the best value of the ${study.result.scenarios.length - 1} options.`;
  return leader.economics.costPerDalyAverted === null
    ? `If a year of healthy life is worth ${thresholdOf(study.result.economics)}, ${verdict}`
    : `At that threshold ${verdict}`;
}

/** A small effect is lost between two nearly equal lines, and shows in the running total. */
export function courseCharts({ outcomes }: ScenarioResult): string[] {
  const small = Math.abs(outcomes.shareAverted?.mean ?? 0) < VISIBLE_SHARE;
  return small ? ["cumulative-averted", "infections"] : ["infections", "cumulative-averted"];
}

/** The options by what they spend for each infection prevented. Null unless several spend money and prevent some. */
export function returnsOfOptions(study: Comparison): RunSummary | null {
  const unit = money(study.result.economics.currency);
  const costs = ranked(study.result)
    .filter((arm) => armEffect(study, arm) === "benefit" && programCostOf(arm) > 0)
    .map((arm) => ({ name: named(arm.name), cost: programCostOf(arm) / avertedBy(arm) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ name, cost }) => ({ name, amount: formatNumber(cost, unit) }));
  if (costs.length < 2) return null;
  const [first, last] = [costs[0], costs[costs.length - 1]];
  return {
    headline: `Each infection prevented would take from ${first.amount} to ${last.amount} in program spending`,
    text: `On average, the low end is ${first.name}, and the high end ${last.name}.`,
  };
}

export function compareFindings(study: Comparison): Findings {
  const arms = ranked(study.result);
  if (arms.length === 0) return baselineFindings(study);
  const [leader, ...others] = arms;
  const { economics } = study.result;
  const price = priceFindings(study, leader);
  return {
    headline: price?.headline ?? capitalized(headlineOf(study, arms)),
    summary: [
      sentences(baselineInWords(study), leaderInWords(study, arms), publishedInWords(study)),
      sentences(
        addedDeathsInWords(study, leader, study.result.scenarios[0].outcomes),
        !price && budgetInWords(study, leader, economics.currency),
        armEffect(study, leader) === "unclear" && "Its value for money is as uncertain as its effect.",
        valueInSentence(leader, economics),
        price ? price.verdict : others.length > 0 && valueAmongOptions(study, leader),
        !isLoss(study.result) && harmInWords(study, others),
      ),
      movesGap(study, leader) ? gapInWords(study, leader) : "",
    ].filter(Boolean),
    asFurtherRun: { text: sentences(leaderInWords(study, arms), valueInSentence(leader, economics), price?.verdict) },
    keyFigures: price?.keyFigures ?? armFigures(study, leader, economics),
    caption: { subject: leader.name, detail: changesInWords(study, withCoverage(study, leader.changes)).join(" · ") },
    charts: price?.charts ?? [...(others.length > 0 ? ["infections-averted"] : []), ...courseCharts(leader)],
  };
}
