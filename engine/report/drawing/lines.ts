import { sum } from "d3-array";
import { area as areaPath, line as linePath } from "d3-shape";
import type { VNode } from "preact";
import { GRAY } from "../palette.ts";
import type { Box, Drawing, Line, LinesPlot, PlotPeriod, Point } from "./plot.ts";
import { readingsOf } from "./readings.ts";
import {
  AXIS_COLOR,
  horizontalAxis,
  rule,
  type Scale,
  scaleOver,
  svgElement,
  verticalAxis,
  verticalScale,
} from "./shapes.ts";
import { LINE_HEIGHT, px, text, widest, widthOf, wrap, wrapEvenly } from "./text.ts";

const LABEL_GAP = 5;

interface Label {
  line: Line;
  lines: string[];
  height: number;
}

const isDotted = (line: Line): boolean => line.style === "dots" || line.points.length === 1;
const endOf = (line: Line): Point => line.points[line.points.length - 1];

/** Tops for boxes that would each be centered on its target, moved the least that keeps them apart and in bounds. */
function spread(targets: number[], heights: number[], top: number, bottom: number): number[] {
  const blocks: { top: number; height: number; count: number }[] = [];
  const bounded = (at: number, height: number): number => Math.max(top, Math.min(at, bottom - height));
  targets.forEach((target, index) => {
    let block = { top: bounded(target - heights[index] / 2, heights[index]), height: heights[index], count: 1 };
    for (let last = blocks.at(-1); last && last.top + last.height > block.top; last = blocks.at(-1)) {
      blocks.pop();
      const [count, height] = [last.count + block.count, last.height + block.height];
      const middle = (last.top * last.count + (block.top - last.height) * block.count) / count;
      block = { top: bounded(middle, height), height, count };
    }
    blocks.push(block);
  });
  const tops: number[] = [];
  for (const block of blocks) {
    for (let at = block.top, left = block.count; left > 0; left--) at += heights[tops.push(at) - 1];
  }
  return tops;
}

function directLabels(labels: Label[], x: Scale, y: Scale, area: Box, leaderLength: number): VNode[] {
  const sorted = labels.toSorted((a, b) => endOf(b.line).mean - endOf(a.line).mean);
  const ends = sorted.map(({ line }) => y(endOf(line).mean));
  const heights = sorted.map((label) => label.height);
  const tops = spread(ends, heights, area.y - 8, area.y + area.height + 8);
  const right = area.x + area.width;
  return sorted.flatMap(({ line, lines, height }, index) => {
    const d = `M${Math.round(x(endOf(line).x)) + 4},${Math.round(ends[index])}H${Math.round(right) + 5}L${Math.round(right) + leaderLength - 3},${Math.round(tops[index] + height / 2)}`;
    return [
      svgElement("path", { d, fill: "none", stroke: line.color, "stroke-width": 0.6, opacity: 0.6 }),
      text(lines, right + leaderLength, tops[index] + LABEL_GAP / 2, { color: line.color, bold: true }),
    ];
  });
}

function band({ points, color }: Line, x: Scale, y: Scale): VNode {
  const path = areaPath<Point>()
    .x((point) => x(point.x))
    .y0((point) => y(point.low ?? point.mean))
    .y1((point) => y(point.high ?? point.mean))
    .digits(1);
  return svgElement("path", { d: path(points) ?? "", fill: color, opacity: "0.13" });
}

function stroke(line: Line, x: Scale, y: Scale): VNode[] {
  const { points, color, dash } = line;
  if (isDotted(line)) {
    return points.flatMap(({ x: at, mean, low, high }) => [
      rule(x(at), y(low ?? mean), x(at), y(high ?? mean), color),
      svgElement("circle", {
        cx: x(at),
        cy: y(mean),
        r: 3.5,
        fill: line.style === "dots" ? "#fff" : color,
        stroke: color,
        "stroke-width": 1.6,
      }),
    ]);
  }
  const path = linePath<Point>()
    .x((point) => x(point.x))
    .y((point) => y(point.mean))
    .digits(1);
  const look = { fill: "none", stroke: color, "stroke-width": 2.2, "stroke-linejoin": "round" };
  const dots = (line.marked ? points : []).map((point) =>
    svgElement("circle", { cx: x(point.x), cy: y(point.mean), r: 3, fill: color }),
  );
  return [svgElement("path", { d: path(points) ?? "", ...look, "stroke-dasharray": dash }), ...dots];
}

function marker({ x: at, label }: { x: number; label: string }, x: Scale, area: Box, width: number): VNode[] {
  const half = widthOf(label) / 2;
  return [
    rule(x(at), area.y - 6, x(at), area.y + area.height, AXIS_COLOR, { "stroke-dasharray": "3 3" }),
    text(label, Math.max(half, Math.min(x(at), width - half)), 0, { color: GRAY, anchor: "middle" }),
  ];
}

const BRACKET_HEIGHT = 12;

interface LabeledPeriod extends PlotPeriod {
  lines: string[];
  height: number;
}

/** A bracket above the plot for each period. Several would shade each other, so only one alone is shaded. */
function brackets(periods: LabeledPeriod[], x: Scale, area: Box, width: number): VNode[] {
  const within = (at: number): number => Math.max(area.x, Math.min(x(at), area.x + area.width));
  return periods.flatMap(({ from, to, lines, height }, index) => {
    const top = sum(periods.slice(0, index), (earlier) => earlier.height);
    const [left, right, level] = [within(from), within(to), top + height - BRACKET_HEIGHT + 3];
    const shade = { x: left, y: level, width: right - left, height: area.y + area.height - level };
    return [
      text(lines, Math.max(0, Math.min(left, width - widest(lines))), top, { color: GRAY }),
      svgElement("path", { d: `M${px(left)},${level + 5}v-5H${px(right)}v5`, fill: "none", stroke: AXIS_COLOR }),
      ...(periods.length === 1 ? [svgElement("rect", { ...shade, fill: GRAY, opacity: "0.08" })] : []),
    ];
  });
}

/** Lines labeled at their ends. The plot grows taller where the labels need it. */
export function drawLines(plot: LinesPlot, width: number): Drawing {
  const lines = plot.lines.filter((line) => line.points.length > 0);
  const room = Math.min(width * 0.31, 190);
  const labels = lines
    .filter((line) => !line.unlabeled)
    .map((line) => {
      const wrapped = wrapEvenly(line.label, room, 5);
      return { line, lines: wrapped, height: wrapped.length * LINE_HEIGHT + LABEL_GAP };
    });
  const drawn = lines.flatMap((line) =>
    line.points.flatMap(({ mean, low, high }) =>
      line.style || isDotted(line) ? [mean, low ?? mean, high ?? mean] : [mean],
    ),
  );
  const { y, margin } = verticalScale(drawn, plot.unit);
  // Many labels fan out, and their leaders need room between them.
  const leaderLength = Math.min(12 + 2 * labels.length, Math.round(width / 18));
  const right = leaderLength + 2 + widest(labels.flatMap((label) => label.lines.map((line) => line.trimEnd())));
  const height = Math.max(Math.min(width * 0.6, 270), sum(labels.map((label) => label.height)));
  const periods = (plot.periods ?? []).map((period) => {
    const wrapped = wrap(period.label, width);
    return { ...period, lines: wrapped, height: wrapped.length * LINE_HEIGHT + BRACKET_HEIGHT };
  });
  const area = {
    x: margin,
    y: plot.marker ? 28 : Math.max(10, sum(periods, (period) => period.height) + 4),
    width: width - margin - right,
    height,
  };

  const xs = [...lines.flatMap((line) => line.points.map((point) => point.x)), ...(plot.marker ? [plot.marker.x] : [])];
  const alone = xs.every((at) => at === xs[0]);
  const inset = lines.some(isDotted) ? 8 : 0;
  const x = scaleOver(alone ? [xs[0] - 0.5, xs[0] + 0.5] : xs).range([area.x + inset, area.x + area.width - inset]);
  y.range([area.y + area.height, area.y]);
  const axis = horizontalAxis(x, plot.x, area, width);
  return {
    nodes: [
      ...brackets(periods, x, area, width),
      ...verticalAxis(y, plot.unit, area),
      ...axis.nodes,
      ...(plot.marker ? marker(plot.marker, x, area, width) : []),
      ...lines.filter((line) => line.style === "band").map((line) => band(line, x, y)),
      ...lines.flatMap((line) => stroke(line, x, y)),
      ...directLabels(labels, x, y, area, leaderLength),
    ],
    height: axis.bottom,
    spots: readingsOf(plot).map((reading) => ({ x: x(reading.x ?? 0) - 1, y: area.y, width: 2, height })),
  };
}
