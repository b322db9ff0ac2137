import type { VNode } from "preact";
import type { Ranged, Unit } from "../format.ts";
import type { Stroke } from "../palette.ts";

export interface Axis {
  label: string;
  unit: Unit;
  /** Ticks fall on whole numbers and are written bare, as years are. */
  years?: boolean;
}

export interface Point extends Ranged {
  x: number;
}

export interface Line extends Stroke {
  label: string;
  points: Point[];
  /** `band` shades the range; `dots` marks each point, with its range, and joins none. */
  style?: "band" | "dots";
  /** For dots that take their meaning from the line of the same color. */
  unlabeled?: boolean;
  /** A dot on each point, where only those were computed. */
  marked?: boolean;
}

/** A stretch of the horizontal axis. */
export interface PlotPeriod {
  from: number;
  to: number;
  label: string;
}

export interface LinesPlot {
  type: "lines";
  x: Axis;
  unit: Unit;
  lines: Line[];
  marker?: { x: number; label: string };
  periods?: PlotPeriod[];
}

export interface Bar extends Ranged {
  /** What it measures. Where a row has several bars, a key names them. */
  label: string;
  color: string;
}

export interface BarsPlot {
  type: "bars";
  /** What the rows are. */
  heading: string;
  unit: Unit;
  /** Where bars start, if not at 0. */
  origin?: number;
  rows: { label: string; section?: string; bars: Bar[] }[];
}

export interface ScatterPlot {
  type: "scatter";
  x: Axis;
  y: Axis;
  /** The `joined` ones are filled, and a line runs through them in order. */
  points: { label: string; color: string; x: number; y: number; joined: boolean }[];
}

export interface GridPlot {
  type: "grid";
  x: { label: string; values: string[] };
  y: { label: string; values: string[] };
  unit: Unit;
  /** By y, then by x. */
  cells: (Ranged | null)[][];
  /** Blue is for what is wanted, and orange for what is not. */
  moreIsWorse?: boolean;
}

export interface MapPlot {
  type: "map";
  /** What the figures are. */
  label: string;
  unit: Unit;
  /** Each has a tile. */
  places: { id: string; name: string; figure: Ranged | null }[];
  moreIsWorse?: boolean;
  /** Up to five sizes at which the color deepens, for a map whose colors must keep their meaning as its figures move. */
  steps?: number[];
}

/** What a chart draws. Plain data, so that a page can draw it again at its own width. */
export type Plot = LinesPlot | BarsPlot | ScatterPlot | GridPlot | MapPlot;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Drawing {
  nodes: VNode[];
  height: number;
  /** Where each of the plot's readings lies, in their order. */
  spots: Box[];
}
