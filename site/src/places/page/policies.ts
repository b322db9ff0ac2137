import { greatest } from "d3-array";
import { listOf } from "../../../../engine/messages/grammar.ts";
import type { Chart } from "../../../../engine/report/charts/chart.ts";
import { COUNT, sentences } from "../../../../engine/report/findings/phrases.ts";
import {
  formatCell,
  formatInput,
  formatNumber,
  inSentence,
  money,
  negated,
  plain,
  SHARE,
  type Written,
} from "../../../../engine/report/format.ts";
import { type Table, words } from "../../../../engine/report/options-table.ts";
import { GRAY, type Stroke, seriesStroke } from "../../../../engine/report/palette.ts";
import type { Outlook } from "../outlook.ts";
import { POLICIES, RACIAL_GAP } from "../policies.ts";
import { byYear, menIn, pointsOf, projectedYears, type Section, SOURCE, wholePercent } from "./section.ts";
import { estimateInWords, hasFewCases, isAbove, type ShownPolicy, shownPolicies, signOf } from "./support.ts";

export const gainsOf = (outlook: Outlook): ShownPolicy[] =>
  shownPolicies(outlook).filter(({ infectionsAverted }) => infectionsAverted.mean >= 0);
export const lossesOf = (outlook: Outlook): ShownPolicy[] =>
  shownPolicies(outlook).filter(({ infectionsAverted }) => infectionsAverted.mean < 0);

/** A policy has one color on every place's page. */
const strokeOf = ({ name }: ShownPolicy): Stroke => seriesStroke(POLICIES.findIndex((each) => each.name === name));

const namesOf = (policies: ShownPolicy[]): string => listOf(policies.map(({ name }) => inSentence(name)));

/** One policy is called the largest only if its range is clear of every other's. */
export function rankingInWords(outlook: Outlook): string {
  const gains = gainsOf(outlook);
  const first = greatest(gains, ({ shareAverted }) => shareAverted.mean) as ShownPolicy;
  const level = gains.filter((other) => other !== first && !isAbove(first.shareAverted, other.shareAverted));
  return sentences(
    `${first.name} would prevent ${estimateInWords(outlook, first.infectionsAverted, COUNT, "infections")}.`,
    level.length === 0
      ? "No other policy here would prevent as many."
      : `Its range overlaps that of ${namesOf(level)}, so they are not ranked here.`,
  );
}

/** Judged on the range, not the mean: a policy whose range reaches both sides is not called good or bad value. */
function worthOf({ incrementalCost, netMonetaryBenefit }: ShownPolicy): "saves" | "worth" | "unclear" | "costly" {
  if (signOf(incrementalCost) < 0) return "saves";
  return (["costly", "unclear", "worth"] as const)[signOf(netMonetaryBenefit) + 1];
}

const thresholdOf = ({ economics }: Outlook): string =>
  formatInput(economics.willingnessToPay, money(economics.currency));

export function valueInWords(outlook: Outlook): string {
  const kinds = (["saves", "worth", "unclear", "costly"] as const).map((value) =>
    gainsOf(outlook).filter((policy) => worthOf(policy) === value),
  );
  const [saves, worth, unclear, costly] = kinds.map(namesOf);
  const opening = `If a year of healthy life is valued at ${thresholdOf(outlook)},`;
  if (!saves && !worth && !costly) return `${opening} the ranges leave open whether any of them is worth its cost.`;
  const judged = [
    worth && `${worth} would be worth the cost`,
    costly && `${costly} would ${worth ? "not" : "not be worth the cost"}`,
    unclear && `${unclear} may or may not be${worth || costly ? "" : " worth the cost"}`,
  ].filter(Boolean);
  return sentences(
    saves && `${saves} would save more in care than ${kinds[0].length > 1 ? "they cost" : "it costs"}.`,
    judged.length > 0 && `${opening} ${judged.join("; ")}.`,
  );
}

const VALUE_LABELS = { worth: "Worth it", unclear: "Could go either way", costly: "Not worth it" };

function valueCell(outlook: Outlook, policy: ShownPolicy): Written {
  const value = worthOf(policy);
  if (value === "saves") return words("Saves money");
  const ratio = policy.costPerDalyAverted;
  const cost = ratio && formatNumber(ratio, money(outlook.economics.currency), hasFewCases(outlook) ? 1 : 2);
  return { value: cost || "May save money", range: VALUE_LABELS[value] };
}

const rowOf = (policy: ShownPolicy, cells: Written[]): Table["rows"][number] => ({
  label: policy.name,
  detail: policy.assumption,
  color: strokeOf(policy).color,
  cells,
});

function gainsTable(outlook: Outlook): Table {
  const unit = money(outlook.economics.currency);
  return {
    caption: "What each policy would do and cost",
    columns: ["Policy", "Infections prevented", "Share prevented", "Program cost", "Net cost", "Cost per healthy year"],
    rows: gainsOf(outlook).map((policy) =>
      rowOf(policy, [
        formatCell(policy.infectionsAverted, COUNT),
        formatCell(policy.shareAverted, SHARE),
        formatCell(policy.programCost, unit),
        formatCell(policy.incrementalCost, unit),
        valueCell(outlook, policy),
      ]),
    ),
  };
}

function lossInWords(outlook: Outlook, loss: ShownPolicy): string {
  const unit = money(outlook.economics.currency);
  return sentences(
    `${loss.name} would add ${estimateInWords(outlook, negated(loss.infectionsAverted), COUNT, "infections")} and cost ${estimateInWords(outlook, negated(loss.dalysAverted), plain("DALYs"), "years of healthy life")}.`,
    `Treatment not given would save ${estimateInWords(outlook, negated(loss.programCost), unit)} by ${outlook.lastYear}, while lifetime care for the added infections would cost ${estimateInWords(outlook, loss.infectionsLifetimeCost, unit)}.`,
  );
}

export const preventedChart = (outlook: Outlook): Chart => ({
  name: "share-prevented",
  title: "The share of new HIV infections that each policy would prevent",
  subtitle: `${menIn(outlook)}, ${projectedYears(outlook)}.`,
  note: "Whiskers are 95% ranges. The policies differ in size and cost.",
  source: SOURCE,
  plot: {
    type: "bars",
    heading: "Policy",
    unit: SHARE,
    rows: gainsOf(outlook).map((policy) => ({
      label: policy.name,
      bars: [{ ...policy.shareAverted, label: "Share prevented", color: strokeOf(policy).color }],
    })),
  },
});

function yearlyChart(outlook: Outlook): Chart {
  const unchanged = pointsOf(outlook.yearlyInfections).filter(({ x }) => x >= outlook.startYear);
  return {
    name: "infections-by-policy",
    title: "New HIV infections each year under each policy",
    subtitle: `${menIn(outlook)}.`,
    note: "Lines are means. Each is uncertain, as the chart of where the epidemic is heading shows.",
    source: SOURCE,
    plot: byYear(COUNT, [
      { label: "No change", color: GRAY, points: unchanged },
      ...shownPolicies(outlook).map((policy) => ({
        label: policy.name,
        ...strokeOf(policy),
        points: pointsOf(policy.yearlyInfections),
      })),
    ]),
  };
}

export function policiesSection(outlook: Outlook): Section {
  const { startYear, lastYear, economics } = outlook;
  const shares = gainsOf(outlook).map(({ shareAverted }) => shareAverted.mean);
  const [least, most] = [Math.min(...shares), Math.max(...shares)].map(wholePercent);
  const hasGap = shownPolicies(outlook).some(({ name }) => name === RACIAL_GAP.name);
  return {
    topic: "What policies would do",
    heading: `More services would prevent roughly ${least} to ${most} of new infections, depending on the policy`,
    blocks: [
      sentences(
        `Each policy is in full force from ${startYear} to ${lastYear}, and is compared with no change.`,
        !hasGap && `${RACIAL_GAP.name} is left out, as the data here are too thin to compare races.`,
      ),
      { table: gainsTable(outlook) },
      {
        note: `Small figures are 95% ranges. Program cost is the added spending to ${lastYear}, at ${economics.priceYear} prices. Net cost subtracts the care saved over lifetimes, discounted at ${formatInput(economics.discountRate, SHARE)} a year. A healthy year is a disability-adjusted life year (DALY) averted, and “worth it” means under ${thresholdOf(outlook)} across the range.`,
      },
      ...lossesOf(outlook).map((loss) => lossInWords(outlook, loss)),
      // With a handful of infections a year, the lines would differ by fractions of a person.
      ...(hasFewCases(outlook) ? [] : [{ charts: [yearlyChart(outlook)] }]),
    ],
  };
}
