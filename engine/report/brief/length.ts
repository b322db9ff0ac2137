import { sum } from "d3-array";
import type { Chart } from "../charts/chart.ts";
import type { Plot } from "../drawing/plot.ts";
import type { Block, Part } from "./part.ts";

/** What a brief may hold. Words are counted in its text, its tables, and its charts' captions and labels. */
export const MOST_WORDS = 900;
export const MOST_CHARTS = 3;

/** After the first page. Each is tall for its words and does not break across pages, so more would take a fourth. */
const MOST_TABLES_AND_CHARTS = 3;

const MOST_BARS = 10;
const MOST_LABEL_WORDS = 80;

export const wordsIn = (...texts: (string | null | undefined)[]): number =>
  sum(texts, (text) => text?.match(/\S+/g)?.length ?? 0);

function labelsOf(plot: Plot): string[] {
  if (plot.type === "lines") return [...plot.lines, ...(plot.periods ?? [])].map(({ label }) => label);
  return plot.type === "bars" ? plot.rows.map(({ label }) => label) : [];
}

export function wordsOf(block: Block): number {
  switch (block.type) {
    case "paragraph":
    case "point":
      return wordsIn(block.text);
    case "definitions":
      return sum(block.items, ({ term, text }) => wordsIn(term, text));
    case "table": {
      const { columns, rows } = block.table;
      const cells = rows.flatMap((row) => [row.label, row.detail, ...row.cells.flatMap((c) => [c.value, c.range])]);
      return wordsIn(...columns, ...cells, ...block.key);
    }
    case "chart": {
      const { title, subtitle, note, source, plot } = block.chart;
      return wordsIn(title, subtitle, note, "Source:", source, ...labelsOf(plot));
    }
  }
}

/** A bar chart cut to its first rows, which are its largest wherever it has an order. */
export function abridged(chart: Chart): Chart {
  const { plot } = chart;
  if (plot.type !== "bars") return chart;
  const labels = labelsOf(plot);
  const rows = plot.rows.filter((_, at) => at < MOST_BARS && wordsIn(...labels.slice(0, at)) < MOST_LABEL_WORDS);
  if (rows.length === labels.length) return chart;
  const note = `The first ${rows.length} of ${labels.length} rows; the annex has all. ${chart.note ?? ""}`.trim();
  return { ...chart, note, plot: { ...plot, rows } };
}

/** A part as it would be with no limit on length. A block of a lower rank is kept before one of a higher. */
export interface BriefDraft extends Omit<Part, "blocks"> {
  /** Set where the heading is itself a finding, to keep it even if none of its blocks fit. */
  rank?: number;
  blocks: { rank: number; block: Block }[];
}

/** The parts in their order, with the blocks that there is room for. */
export function cutToLength(drafts: BriefDraft[], room: { words: number; charts: number }): Part[] {
  let { words, charts } = room;
  let tall = MOST_TABLES_AND_CHARTS;
  const [opened, kept] = [new Set<BriefDraft>(), new Set<Block>()];
  const candidates = drafts.flatMap((draft) => [
    ...(draft.rank === undefined ? [] : [{ draft, rank: draft.rank, block: undefined }]),
    ...draft.blocks.map((entry) => ({ draft, ...entry })),
  ]);
  for (const { draft, block } of candidates.sort((a, b) => a.rank - b.rank)) {
    const length = (block ? wordsOf(block) : 0) + (opened.has(draft) ? 0 : wordsIn(draft.heading, draft.topic));
    const drawn = block?.type === "chart" ? 1 : 0;
    const isTall = block?.type === "chart" || block?.type === "table";
    if (length > words || drawn > charts || (isTall && tall === 0)) continue;
    if (isTall) tall--;
    words -= length;
    charts -= drawn;
    opened.add(draft);
    if (block) kept.add(block);
  }
  return drafts
    .filter((draft) => opened.has(draft))
    .map(({ heading, topic, run, blocks }) => ({
      heading,
      topic,
      run,
      blocks: blocks.map(({ block }) => block).filter((block) => kept.has(block)),
    }));
}
