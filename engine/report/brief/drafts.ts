import type { Chart } from "../charts/chart.ts";
import { courseInWords } from "../findings/baseline.ts";
import { courseCharts, returnsOfOptions } from "../findings/compare.ts";
import { movesGap, raceTable } from "../findings/equity.ts";
import { armEffect } from "../findings/evidence.ts";
import { summaryOf } from "../findings/findings-of.ts";
import { benefitInWords, riskInWords } from "../findings/groups.ts";
import { mainLimits } from "../findings/main-limits.ts";
import { returnsInWords } from "../findings/optimize.ts";
import { policyOf, spreadInWords } from "../findings/places.ts";
import { spendingCharts, spendingInWords } from "../findings/spending.ts";
import { bestPointInWords } from "../findings/sweep.ts";
import { choiceInWords, rangesInWords } from "../findings/uncertainty.ts";
import { named } from "../labels.ts";
import { isAnalysis, ranked, type Study, type StudyOf } from "../study.ts";
import { abridged, type BriefDraft } from "./length.ts";
import { type Block, chartBlock, paragraphs, pick, points } from "./part.ts";
import { shortTable } from "./short-table.ts";

/** When a brief is too long, blocks with the highest rank are dropped first. */
const RANKS = { limit: 0, finding: 1, table: 2, text: 3, furtherChart: 4, chart: 5, extra: 6 };

/** With more, a chart of lines is too tall for a short brief. */
const MOST_LINES = 7;

const at = (rank: number, blocks: Block[]): BriefDraft["blocks"] => blocks.map((block) => ({ rank, block }));

/** The first of these charts that the run has. */
function firstChart(charts: Chart[], names: string[]): Block[] {
  const small = pick(charts, names).filter(({ plot }) => plot.type !== "lines" || plot.lines.length <= MOST_LINES);
  return small.slice(0, 1).map((chart) => chartBlock(abridged(chart)));
}

type Content = Omit<BriefDraft, "run">;

function comparison(study: StudyOf<"compare">, charts: Chart[]): Content[] {
  const [leader] = ranked(study.result);
  if (!leader) {
    const blocks = [
      ...paragraphs(courseInWords(study)),
      ...firstChart(charts, [...(study.model.hasPlaces ? ["history-diagnoses"] : []), "sources-by-year", "incidence"]),
    ];
    const risk = [
      ...paragraphs(riskInWords(study, study.result.scenarios[0])),
      ...firstChart(charts, ["incidence-by-race"]),
    ];
    return [
      { heading: "The course of the epidemic", blocks: at(RANKS.extra, blocks) },
      ...(study.model.hasPlaces ? [{ heading: "Who is at risk", blocks: at(RANKS.extra, risk) }] : []),
    ];
  }
  const isAboutGap = movesGap(study, leader);
  const byRace = isAboutGap && raceTable(study, leader);
  const hasSeveral = study.result.scenarios.length > 2;
  const spending = spendingInWords(study, named(leader.name), leader, study.result.economics.currency);
  return [
    {
      heading: hasSeveral ? "The options" : "Year by year",
      blocks: [
        ...at(RANKS.table, hasSeveral ? shortTable(study) : []),
        ...at(
          hasSeveral && !isAboutGap ? RANKS.chart : RANKS.extra,
          firstChart(charts, courseCharts(leader).slice(0, 1)),
        ),
      ],
    },
    {
      heading: armEffect(study, leader) === "benefit" ? "Who benefits" : "Who is affected",
      blocks: [
        ...at(RANKS.text, paragraphs(benefitInWords(study, leader, !isAboutGap))),
        ...at(RANKS.text, byRace ? [{ type: "table", ...byRace }] : []),
        ...at(
          RANKS.chart,
          firstChart(charts, isAboutGap ? ["incidence-by-race", "groups-averted"] : ["groups-averted"]),
        ),
      ],
    },
    {
      heading: "What it costs",
      blocks: [...at(RANKS.text, paragraphs(spending)), ...at(RANKS.extra, firstChart(charts, spendingCharts(leader)))],
    },
  ];
}

function optimization(study: StudyOf<"optimize">, charts: Chart[]): Content[] {
  const { best, economics } = study.result;
  const spending = spendingInWords(study, "the best plan", best, economics.currency);
  return [
    {
      heading: "What more or less money would buy",
      blocks: [
        ...at(RANKS.text, paragraphs(returnsInWords(study))),
        ...at(RANKS.chart, firstChart(charts, ["budget-curve"])),
        ...at(RANKS.table, shortTable(study)),
      ],
    },
    {
      heading: "What it costs",
      blocks: [...at(RANKS.text, paragraphs(spending)), ...at(RANKS.extra, firstChart(charts, spendingCharts(best)))],
    },
  ];
}

function byPlace(study: StudyOf<"places">, charts: Chart[]): Content[] {
  const { total, economics } = study.result;
  return [
    {
      heading: "Place by place",
      blocks: [
        ...at(RANKS.text, paragraphs(spreadInWords(study))),
        ...at(RANKS.table, shortTable(study)),
        ...at(RANKS.chart, firstChart(charts, ["map-count"])),
      ],
    },
    {
      heading: "What it costs",
      blocks: at(RANKS.text, paragraphs(spendingInWords(study, policyOf(study), total, economics.currency))),
    },
  ];
}

function contentOf(study: Study, charts: Chart[]): Content[] {
  if (isAnalysis(study, "compare")) return comparison(study, charts);
  if (isAnalysis(study, "optimize")) return optimization(study, charts);
  if (isAnalysis(study, "places")) return byPlace(study, charts);
  const others = charts.map((chart) => chartBlock(abridged(chart)));
  if (isAnalysis(study, "sweep")) {
    return [
      { heading: "The options", blocks: at(RANKS.table, shortTable(study)) },
      { heading: "Value for money", blocks: at(RANKS.text, [...paragraphs(bestPointInWords(study)), ...others]) },
    ];
  }
  const heading = isAnalysis(study, "sensitivity") ? "When all inputs vary at once" : "The fit, measure by measure";
  return [{ heading, blocks: at(RANKS.chart, others) }];
}

/** The parts that follow the first page. `charts` leaves out the first page's chart. */
export const mainDrafts = (study: Study, charts: Chart[]): BriefDraft[] =>
  contentOf(study, charts).map((content) => ({ ...content, run: 0 }));

/** A run after the first: its headline, and if there is room a paragraph and a chart. */
export function furtherContent(study: Study, charts: Chart[], main: Study): Content {
  // After the best use of a budget, options are of interest for what each buys with its money.
  const returns = isAnalysis(main, "optimize") && isAnalysis(study, "compare") && returnsOfOptions(study);
  if (returns) {
    const blocks = at(RANKS.table, [...paragraphs(returns.text), ...shortTable(study)]);
    return { heading: returns.headline, rank: RANKS.finding, blocks };
  }
  const { headline, text, charts: names } = summaryOf(study);
  // A reader looks for their own state, so a map outranks any text.
  const chartRank = isAnalysis(study, "places") ? RANKS.finding : RANKS.furtherChart;
  const blocks = [...at(RANKS.text, paragraphs(text)), ...at(chartRank, firstChart(charts, names))];
  return { heading: headline, rank: RANKS.finding, blocks };
}

export function limitsDraft(study: Study): BriefDraft {
  const choice = isAnalysis(study, "compare") ? choiceInWords(study) : "";
  return {
    heading: "What could change the answer",
    run: 0,
    blocks: [
      ...at(RANKS.limit, points(...mainLimits(study), rangesInWords(study))),
      ...at(RANKS.extra, points(choice)),
    ],
  };
}
