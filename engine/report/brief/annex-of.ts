import { greatest } from "d3-array";
import { chartsOf } from "../charts/charts-of.ts";
import { findingsOf, summaryOf } from "../findings/findings-of.ts";
import { limitsOf, methodsOf } from "../findings/methods.ts";
import { noticesOf } from "../notices.ts";
import { isAnalysis, type Study } from "../study.ts";
import { type Block, chartBlock, type Part, paragraphs, pick, points } from "./part.ts";
import { type Section, sectionsOf } from "./sections.ts";
import { topicsOf } from "./topics.ts";

const cautionsIn = (study: Study): Block[] => points(...noticesOf(study).map(({ detail }) => detail));

/** Each section, and then every chart that none of them shows. */
function partsOfRun(study: Study): Part[] {
  const charts = chartsOf(study);
  const sections = sectionsOf(study);
  const placed = new Set(sections.flatMap((section) => section.charts ?? []));
  const others = { heading: "Further charts", charts: charts.map(({ name }) => name).filter((n) => !placed.has(n)) };
  return [...sections, others].map((section: Section) => ({
    heading: section.heading,
    run: 0,
    blocks: [
      ...paragraphs(...(section.paragraphs ?? [])),
      ...(section.definitions ? [{ type: "definitions", items: section.definitions } as const] : []),
      ...(section.tables ?? []).map(({ table, key = [] }): Block => ({ type: "table", table, key })),
      ...pick(charts, section.charts).map(chartBlock),
    ],
  }));
}

/** The rest of a further run is in its own annex. */
function furtherPart(study: Study, run: number, topic: string): Part {
  const { summary, charts } = findingsOf(study);
  const isBaselineOnly = isAnalysis(study, "compare") && study.result.scenarios.length === 1;
  const tables = isBaselineOnly ? [] : sectionsOf(study)[0].tables;
  const blocks = [
    ...paragraphs(...summary),
    ...cautionsIn(study),
    ...pick(chartsOf(study), charts).slice(0, 1).map(chartBlock),
    ...(tables ?? []).map(({ table, key = [] }): Block => ({ type: "table", table, key })),
  ];
  return { heading: summaryOf(study).headline, topic, run, blocks };
}

function limitsPart(studies: Study[]): Part {
  const { borrowedFrom } = studies[0].result.setting;
  const origin =
    borrowedFrom === null
      ? ""
      : `These are the limits of the model as it was built for ${borrowedFrom}. The fit changes only the inputs named above.`;
  const blocks = [...paragraphs(origin), ...points(...new Set(studies.flatMap(limitsOf)))];
  return { heading: "What the model leaves out", run: 0, blocks };
}

function methodsPart(studies: Study[]): Part {
  // Only a run with options has the items on money.
  const items = greatest(studies.map(methodsOf), (methods) => methods.length) ?? [];
  const opening = "These are the items of the CHEERS 2022 checklist that apply.";
  return { heading: "Methods", run: 0, blocks: [...paragraphs(opening), { type: "definitions", items }] };
}

/** The full account behind a brief: every notice, table and chart of its first run, the limits and the methods. */
export function annexOf(studies: Study[]): Part[] {
  const [main, ...further] = studies;
  const topics = topicsOf(studies);
  return [
    { heading: "Notes on this result", run: 0, blocks: cautionsIn(main) },
    ...partsOfRun(main),
    ...further.map((study, index) => furtherPart(study, index + 1, topics[index + 1])),
    limitsPart(studies),
    methodsPart(studies),
  ].filter(({ blocks }) => blocks.length > 0);
}
