import type { Chart } from "../../../../engine/report/charts/chart.ts";
import type { Line, LinesPlot, Point } from "../../../../engine/report/drawing/plot.ts";
import { plain, type Unit } from "../../../../engine/report/format.ts";
import type { Table } from "../../../../engine/report/options-table.ts";
import type { Outlook, Yearly } from "../outlook.ts";

/** A paragraph, a table, or charts that go side by side where there is room. */
export type Block = string | { note: string } | { table: Table } | { charts: Chart[] };

export interface Section {
  /** Its name in the contents. */
  topic: string;
  /** Its finding. */
  heading: string;
  blocks: Block[];
}

export const PEOPLE = plain("people");
export const SOURCE = "Averted, fitted to CDC’s surveillance data.";

export const wholePercent = (share: number): string => (share < 0.005 ? "under 1%" : `${Math.round(100 * share)}%`);

export const projectedYears = ({ startYear, lastYear }: Outlook): string => `${startYear} to ${lastYear}`;
export const menIn = ({ nameInSentence }: Outlook): string => `Men who have sex with men in ${nameInSentence}`;

export const pointsOf = ({ year, mean, low, high }: Yearly): Point[] =>
  year.map((x, index) => ({ x, mean: mean[index], low: low?.[index] ?? null, high: high?.[index] ?? null }));

export const byYear = (unit: Unit, lines: Line[]): LinesPlot => ({
  type: "lines",
  x: { label: "Year", unit: plain("year"), years: true },
  unit,
  lines,
});
