import type { About } from "../../../engine/models/model.ts";
import type { Box } from "../../../engine/report/drawing/plot.ts";
import { LINE_HEIGHT, widest, wrap } from "../../../engine/report/drawing/text.ts";

type Structure = About["structure"];

interface Spot {
  x: number;
  y: number;
}

export interface Diagram {
  height: number;
  boxes: (Box & { lines: string[] })[];
  arrows: { path: string; label: (Box & { lines: string[] }) | null }[];
}

export const ARROW_LABEL_SIZE = 11.5;
const MARGIN = 2;
const NARROW = 500;
const LABEL_ROOM = 70;
const ROW_GAP = 58;
const PARALLEL_SHIFT = 9;

const middleOf = ({ x, y, width, height }: Box): Spot => ({ x: x + width / 2, y: y + height / 2 });

/** Where a line from a point in a box toward another leaves the box. */
function exit(box: Box, from: Spot, toward: Spot): Spot {
  const [dx, dy] = [toward.x - from.x, toward.y - from.y];
  const reach = (delta: number, at: number, start: number, size: number): number =>
    delta === 0 ? Infinity : ((delta > 0 ? start + size + 3 : start - 3) - at) / delta;
  const share = Math.min(reach(dx, from.x, box.x, box.width), reach(dy, from.y, box.y, box.height));
  return { x: from.x + dx * share, y: from.y + dy * share };
}

function crosses(box: Box, a: Spot, b: Spot): boolean {
  return Array.from({ length: 40 }, (_, step) => step / 40).some((t) => {
    const [x, y] = [a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t];
    return x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
  });
}

/** Straight where it can be. It bows around a box in its way, and steps aside for an arrow that comes back. */
function route(from: Box, to: Box, others: Box[], twoWay: boolean): { path: string; middle: Spot; side: Spot } {
  const [a, b] = [middleOf(from), middleOf(to)];
  const length = Math.hypot(b.x - a.x, b.y - a.y);
  const side = { x: (b.y - a.y) / length, y: (a.x - b.x) / length };
  const aside = (spot: Spot, by: number): Spot => ({ x: spot.x + side.x * by, y: spot.y + side.y * by });
  const shift = twoWay ? PARALLEL_SHIFT : 0;
  const clearance = Math.abs(side.x) * from.width + Math.abs(side.y) * from.height + 40;
  const bow = others.some((box) => crosses(box, a, b)) ? clearance : shift;
  const control = aside({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }, bow);
  const [start, end] = [exit(from, aside(a, shift), control), exit(to, aside(b, shift), control)];
  const middle = { x: (start.x + end.x + 2 * control.x) / 4, y: (start.y + end.y + 2 * control.y) / 4 };
  const [first, bend, last] = [start, control, end].map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`);
  return { path: `M${first}Q${bend} ${last}`, middle, side };
}

/** Lays a model's boxes out on their grid at this width. */
export function layOut({ boxes, arrows }: Structure, width: number): Diagram {
  const ranks = (key: "column" | "row"): number[] => [...new Set(boxes.map((box) => box[key]))].sort((a, b) => a - b);
  const [columns, rows] = [ranks("column"), ranks("row")];
  const boxWidth = Math.min((width / columns.length) * (width < NARROW ? 0.8 : 0.62), 170);
  const pitch = (width - boxWidth - 2 * MARGIN) / Math.max(1, columns.length - 1);
  const labels = boxes.map((box) => wrap(box.label, boxWidth - 8));
  const boxHeight = Math.max(...labels.map((lines) => lines.length)) * LINE_HEIGHT + 20;
  const placed = boxes.map((box, index) => ({
    x: MARGIN + columns.indexOf(box.column) * pitch,
    y: MARGIN + rows.indexOf(box.row) * (boxHeight + ROW_GAP),
    width: boxWidth,
    height: boxHeight,
    lines: labels[index],
  }));
  const boxOf = (id: string): Box => placed[boxes.findIndex((box) => box.id === id)];
  const routed = arrows.map(({ from, to, label }) => {
    const twoWay = arrows.some((other) => other.from === to && other.to === from);
    const others = placed.filter((box) => box !== boxOf(from) && box !== boxOf(to));
    const { path, middle, side } = route(boxOf(from), boxOf(to), others, twoWay);
    if (!label) return { path, label: null };
    const lines = wrap(label, Math.max(LABEL_ROOM, Math.abs(side.y) > 0.9 ? pitch - boxWidth : pitch / 2), {
      size: ARROW_LABEL_SIZE,
    });
    const [labelWidth, height] = [widest(lines) * 0.85, lines.length * 14];
    const x = middle.x + side.x * (labelWidth / 2 + 4) - labelWidth / 2;
    // A label wider than the gap between two boxes is moved clear of them.
    const lift = Math.abs(side.y) > 0.9 && labelWidth > pitch - boxWidth ? boxHeight / 2 : 0;
    return {
      path,
      label: { x, y: middle.y + side.y * (height / 2 + 4 + lift) - height / 2, width: labelWidth, height, lines },
    };
  });
  return { height: 2 * MARGIN + rows.length * (boxHeight + ROW_GAP) - ROW_GAP, boxes: placed, arrows: routed };
}

/** The same diagram running downward, for a phone. */
export const turned = (structure: Structure): Structure => ({
  ...structure,
  boxes: structure.boxes.map((box) => ({ ...box, column: box.row, row: box.column })),
});
