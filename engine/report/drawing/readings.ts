import { ascending, group } from "d3-array";
import { exactly, formatEstimate, formatNumber, inOneLine, lookUpDigits, type Ranged, type Unit } from "../format.ts";
import { type Table, words } from "../options-table.ts";
import { INK } from "../palette.ts";
import { mapColors } from "./map-colors.ts";
import type { Axis, LinesPlot, Plot } from "./plot.ts";

export interface Entry extends Ranged {
  label: string;
  color: string;
  unit: Unit;
}

/** What a chart says at one place. The tooltip, the table, the CSV and the text alternative are all made of these. */
export interface ChartReading {
  heading: string;
  /** The heading unrounded, where it is a number. */
  x?: number;
  entries: Entry[];
}

const xInWords = (x: number, axis: Axis): string => (axis.years ? String(x) : formatNumber(x, axis.unit, 3));

function lineReadings({ lines, unit, x: axis }: LinesPlot): ChartReading[] {
  const entries = lines.flatMap(({ label, color, points }) =>
    points.map((point) => ({ ...point, label, color, unit })),
  );
  return [...group(entries, (entry) => entry.x)]
    .sort(([a], [b]) => ascending(a, b))
    .map(([x, here]) => ({ heading: xInWords(x, axis), x, entries: here }));
}

export function readingsOf(plot: Plot): ChartReading[] {
  switch (plot.type) {
    case "lines":
      return lineReadings(plot);
    case "bars":
      return plot.rows.map(({ label, bars }) => ({
        heading: label,
        entries: bars.map((bar) => ({ ...bar, unit: plot.unit })),
      }));
    case "scatter":
      return plot.points.map((point) => ({
        heading: point.label,
        entries: (["x", "y"] as const).map((key) => ({ ...exactly(point[key]), ...plot[key], color: point.color })),
      }));
    case "grid":
      return plot.cells.flatMap((cells, row) =>
        cells.map((figure, column) => ({
          heading: `${plot.x.values[column]} · ${plot.y.values[row]}`,
          entries: figure ? [{ ...figure, label: "Value", color: INK, unit: plot.unit }] : [],
        })),
      );
    case "map": {
      const colors = mapColors(plot);
      return plot.places.map(({ name, figure }) => ({
        heading: name,
        entries: figure ? [{ ...figure, label: plot.label, color: colors.of(figure.mean).fill, unit: plot.unit }] : [],
      }));
    }
  }
}

/** What the readings' headings are. */
export function headingOf(plot: Plot): string {
  if (plot.type === "bars") return plot.heading;
  if (plot.type === "map") return "Place";
  if (plot.type === "grid") return `${plot.x.label} · ${plot.y.label}`;
  return plot.type === "lines" ? plot.x.label : "Option";
}

export const writeEntry = (entry: Entry): string =>
  inOneLine(formatEstimate(entry, entry.unit, lookUpDigits(entry, entry.unit)));

export function tableOf(plot: Plot, caption: string): Table {
  const readings = readingsOf(plot);
  const labels = [...new Set(readings.flatMap(({ entries }) => entries.map((entry) => entry.label)))];
  const rows = readings.map(({ heading, entries }) => ({
    label: heading,
    cells: labels.map((label) => {
      const here = entries.filter((entry) => entry.label === label);
      return here.length === 1
        ? formatEstimate(here[0], here[0].unit, lookUpDigits(here[0], here[0].unit))
        : words(here.map(writeEntry).join("; ") || "–");
    }),
  }));
  return { caption, columns: [headingOf(plot), ...labels], rows };
}

export function readingInWords({ heading, entries }: ChartReading): string {
  return `${heading}: ${entries.map((entry) => `${entry.label} ${writeEntry(entry)}`).join(", ") || "undefined"}.`;
}

const KINDS = { lines: "Line chart", bars: "Bar chart", scatter: "Scatter plot", grid: "Heat map", map: "Map" };
const MOST_READ_OUT = 13;

/** A text alternative: every reading of a short list, or else the two ends. */
export function plotInWords(plot: Plot): string {
  const readings = readingsOf(plot);
  if (plot.type === "map") readings.sort((a, b) => ascending(a.entries[0]?.mean, b.entries[0]?.mean));
  const whole = readings.length <= (plot.type === "lines" ? 2 : MOST_READ_OUT);
  const described = whole ? readings : [readings[0], readings[readings.length - 1]];
  const opening = whole
    ? ""
    : ` The ${plot.type === "map" ? "lowest and highest" : "first and last"} of ${readings.length} values:`;
  const periods = plot.type === "lines" ? (plot.periods ?? []).map(({ label }) => ` ${label}.`).join("") : "";
  return `${KINDS[plot.type]}.${periods}${opening} ${described.map(readingInWords).join(" ")}`;
}
