import { mean, median } from "d3-array";
import { listOf } from "../../../../engine/messages/grammar.ts";
import type { Chart } from "../../../../engine/report/charts/chart.ts";
import { notes } from "../../../../engine/report/charts/parts.ts";
import { sentences } from "../../../../engine/report/findings/phrases.ts";
import { formatInput, formatNumber, SHARE, type Unit } from "../../../../engine/report/format.ts";
import { BLUE, INK } from "../../../../engine/report/palette.ts";
import { MEASURES, type Outlook, type ShownMeasure } from "../outlook.ts";
import { byYear, menIn, PEOPLE, pointsOf, type Section, SOURCE } from "./section.ts";
import { hasFewCases, RECENT_YEARS, recentAverage } from "./support.ts";

const CHARTS: Record<ShownMeasure, { name: string; title: string; unit: Unit }> = {
  diagnoses: { name: "diagnoses", title: "HIV diagnoses each year", unit: PEOPLE },
  peopleDiagnosed: { name: "people-diagnosed", title: "Living with diagnosed HIV", unit: PEOPLE },
  suppressedShare: { name: "suppression", title: "Virally suppressed, of those diagnosed", unit: SHARE },
  prepUsers: { name: "prep-users", title: "Taking PrEP", unit: PEOPLE },
};

function proxyNote({ caveats }: Outlook, measure: ShownMeasure): string {
  const all = caveats.find(({ code }) => code === "proxy-data")?.values?.proxies ?? [];
  const own = (all as { measure: string; proxy: string }[]).filter((each) => each.measure === measure);
  return own.length > 0 ? `Some or all dots rest on data from ${listOf(own.map(({ proxy }) => proxy))}.` : "";
}

function chartOf(outlook: Outlook, measure: ShownMeasure): Chart {
  const { name, title, unit } = CHARTS[measure];
  const { observed, model } = outlook.past[measure];
  return {
    name,
    title,
    subtitle: `${menIn(outlook)}. Dots are data, and the line is the model.`,
    note: notes(
      `The band is the model’s 95% range${measure === "diagnoses" ? ", before the chance of a single year" : ""}.`,
      proxyNote(outlook, measure),
    ),
    source: SOURCE,
    plot: byYear(unit, [
      {
        label: "Model",
        color: BLUE,
        style: "band",
        points: pointsOf(model).filter(({ x }) => x <= outlook.dataThrough),
      },
      { label: "Data", color: INK, style: "dots", unlabeled: true, points: pointsOf(observed) },
    ]),
  };
}

/** A smaller change than this share is not worth a headline, however many the cases. */
const NOTABLE = 0.1;
const Z_95 = 1.96;

/** Compares the first years of the data with the last. Counts vary by chance, by about their square root. */
function trendOf({ past: { diagnoses } }: Outlook): { heading: string; sentence: string } {
  const { year, mean: counts } = diagnoses.observed;
  const [early, recent] = [mean(counts.slice(0, RECENT_YEARS)) ?? 0, recentAverage(diagnoses.observed)];
  // Medians, so that the dip in testing during COVID-19 is not taken for a trend.
  const change = (median(counts.slice(-RECENT_YEARS)) ?? 0) - (median(counts.slice(0, RECENT_YEARS)) ?? 0);
  const isClear =
    Math.min(Math.abs(change), Math.abs(recent - early)) >
    Math.max(NOTABLE * early, Z_95 * Math.sqrt((early + recent) / RECENT_YEARS));
  const [first, last] = [year.slice(0, RECENT_YEARS), year.slice(-RECENT_YEARS)].map(
    (years) => `${years[0]} to ${years.at(-1)}`,
  );
  return {
    heading: isClear
      ? `Diagnoses are ${recent < early ? "lower" : "higher"} than in ${first}`
      : `Diagnoses show no clear change since ${first}`,
    sentence: `Diagnoses averaged ${formatNumber(recent, PEOPLE)} a year from ${last}, when COVID-19 held back testing for a time, against ${formatNumber(early, PEOPLE)} from ${first}.`,
  };
}

export function pastSection(outlook: Outlook): Section {
  const latest = (measure: ShownMeasure): { x: number; mean: number } | undefined =>
    pointsOf(outlook.past[measure].observed).at(-1);
  const [diagnosed, living, suppressed, onPrep] = MEASURES.map(latest);
  const { heading, sentence } = trendOf(outlook);
  const observed = MEASURES.filter(latest);
  return {
    topic: "The epidemic so far",
    heading,
    blocks: [
      sentences(
        diagnosed &&
          !hasFewCases(outlook) &&
          `In ${diagnosed.x}, ${formatInput(diagnosed.mean)} men who have sex with men were diagnosed with HIV in ${outlook.nameInSentence}.`,
        sentence,
        living && `About ${formatNumber(living.mean)} men were living with diagnosed HIV in ${living.x}.`,
        suppressed &&
          `In ${suppressed.x}, ${formatNumber(suppressed.mean, SHARE)} of diagnosed men were virally suppressed, and so could not pass on HIV through sex.`,
        onPrep && `Roughly ${formatNumber(onPrep.mean)} men took PrEP in ${onPrep.x}.`,
      ),
      { charts: observed.map((measure) => chartOf(outlook, measure)) },
    ],
  };
}
