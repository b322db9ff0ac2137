import type { ComponentChildren, JSX, TargetedPointerEvent } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Chart } from "../../../../engine/report/charts/chart.ts";
import { draw } from "../../../../engine/report/drawing/draw.ts";
import type { Box, Drawing } from "../../../../engine/report/drawing/plot.ts";
import {
  type ChartReading,
  plotInWords,
  readingInWords,
  readingsOf,
  writeEntry,
} from "../../../../engine/report/drawing/readings.ts";
import { FONT_SIZE } from "../../../../engine/report/drawing/text.ts";
import { Swatch } from "../swatch.tsx";
import { MapLinks } from "./map-links.tsx";

/** A page without script cannot measure itself, so it carries both and its style sheet shows one. */
const STATIC_WIDTHS = { wide: 720, narrow: 328 };
const NARROWEST = 260;

interface PictureProps {
  chart: Chart;
  drawing: Drawing;
  width: number;
  class?: string;
  children?: ComponentChildren;
}

function Picture({ chart, drawing, width, children, ...rest }: PictureProps): JSX.Element {
  const height = Math.ceil(drawing.height);
  return (
    <svg
      {...rest}
      role="img"
      aria-label={plotInWords(chart.plot)}
      width={width}
      height={height}
      viewBox={`0 0 ${width} ${height}`}
      font-size={FONT_SIZE}
    >
      {drawing.nodes}
      {children}
    </svg>
  );
}

export function StaticCanvas({ chart }: { chart: Chart }): JSX.Element {
  return (
    <div class="canvas">
      {Object.entries(STATIC_WIDTHS).map(([name, width]) => {
        const picture = { class: name, drawing: draw(chart.plot, width), width };
        return (
          <>
            <Picture chart={chart} {...picture} />
            {chart.plot.type === "map" && <MapLinks plot={chart.plot} {...picture} />}
          </>
        );
      })}
    </div>
  );
}

function Tooltip({ reading, spot, width }: { reading: ChartReading; spot: Box; width: number }): JSX.Element {
  const onLeft = spot.x > width / 2;
  const isRow = spot.width > width / 2;
  const side = onLeft ? { right: `${width - spot.x + 10}px` } : { left: `${spot.x + spot.width + 10}px` };
  const place = isRow ? { right: 0, top: `${spot.y + spot.height}px` } : { ...side, top: `${spot.y}px` };
  const room = isRow ? width : Math.max(spot.x, width - spot.x - spot.width) - 10;
  return (
    <div class="tooltip" aria-hidden="true" style={{ ...place, maxWidth: `${room}px` }}>
      <strong>{reading.heading}</strong>
      {reading.entries.map((entry) => (
        <p>
          <span>
            <Swatch color={entry.color} />
            {entry.label}
          </span>
          <b>{writeEntry(entry)}</b>
        </p>
      ))}
    </div>
  );
}

function nearest(spots: Box[], x: number, y: number): number {
  const gap = (at: number, from: number, size: number): number => Math.max(from - at, 0, at - from - size);
  const distances = spots.map((spot) => Math.hypot(gap(x, spot.x, spot.width), gap(y, spot.y, spot.height)));
  return distances.indexOf(Math.min(...distances));
}

/** Drawn at the width that it has. A pointer or the arrow keys pick a reading. */
export function LiveCanvas({ chart }: { chart: Chart }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const [picked, pick] = useState<number | null>(null);
  useLayoutEffect(() => {
    const element = frame.current;
    if (!element) return;
    const measure = (): void => setWidth(Math.max(NARROWEST, element.clientWidth));
    const observer = new ResizeObserver(() => requestAnimationFrame(measure));
    observer.observe(element);
    measure();
    return () => observer.disconnect();
  }, []);
  const drawing = useMemo(() => (width > 0 ? draw(chart.plot, width) : null), [chart, width]);
  const readings = useMemo(() => readingsOf(chart.plot), [chart]);
  const index = Math.min(picked ?? 0, readings.length - 1);
  const spot = picked === null ? undefined : drawing?.spots[index];

  const point = (event: TargetedPointerEvent<HTMLDivElement>): void => {
    const { left, top } = event.currentTarget.getBoundingClientRect();
    if (drawing) pick(nearest(drawing.spots, event.clientX - left, event.clientY - top));
  };
  return (
    <div
      class="canvas"
      ref={frame}
      onPointerMove={point}
      onPointerDown={point}
      onPointerLeave={(event) => event.pointerType !== "touch" && pick(null)}
    >
      {drawing && (
        <Picture chart={chart} drawing={drawing} width={width}>
          <rect class={spot && spot.width < 4 ? "spot thin" : "spot"} {...(spot ?? { width: 0, height: 0 })} />
        </Picture>
      )}
      {chart.plot.type === "map" ? (
        drawing && <MapLinks plot={chart.plot} drawing={drawing} width={width} onPick={pick} />
      ) : (
        <input
          type="range"
          class={chart.plot.type === "bars" ? "cursor downward" : "cursor"}
          aria-label={`Read the values: ${chart.title}`}
          aria-valuetext={readingInWords(readings[index])}
          max={readings.length - 1}
          value={index}
          onInput={(event) => pick(event.currentTarget.valueAsNumber)}
          onFocus={() => pick(index)}
          onBlur={() => pick(null)}
          onKeyDown={(event) => event.key === "Escape" && pick(null)}
        />
      )}
      {spot && <Tooltip reading={readings[index]} spot={spot} width={width} />}
    </div>
  );
}
