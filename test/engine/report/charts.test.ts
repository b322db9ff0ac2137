import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../../engine/analyses/run.ts";
import { chartsOf } from "../../../engine/report/charts/charts-of.ts";
import { observedPoint } from "../../../engine/report/charts/history.ts";
import { chartNames, chartSvg } from "../../../engine/report/charts/index.ts";
import { standaloneSvg } from "../../../engine/report/charts/standalone.ts";
import { draw } from "../../../engine/report/drawing/draw.ts";
import { readingsOf } from "../../../engine/report/drawing/readings.ts";
import { widthOf, wrap } from "../../../engine/report/drawing/text.ts";
import { provenanceOf } from "../../../engine/report/findings/methods.ts";
import { studyOf } from "../../../engine/report/study-of.ts";
import {
  HARM,
  HOSTILE,
  NO_CHANGE,
  ONE,
  OPTIMIZE,
  PAIR,
  SENSITIVITY,
  SWEEP,
  TWELVE,
  TWO_WAY,
} from "../../site/requests.ts";

const chartsFor = (request) => chartsOf(studyOf(run(request)));

test.each(
  Object.entries({
    "no scenario": { model: "lima-prep" },
    "one year": { ...ONE, years: 1 },
    "no HIV": { ...ONE, parameters: { "population.seedPrevalence": 0 } },
    "one point": { ...SWEEP, vary: { "prep.coverage": [0.1] } },
    "a sweep of choices": { ...SWEEP, changes: { "prep.coverage": 0.1 }, vary: { "prep.adherence": ["low", "high"] } },
    "no budget": { ...OPTIMIZE, budget: 0 },
    ...{ NO_CHANGE, HARM, TWELVE, SWEEP, TWO_WAY, SENSITIVITY },
  }),
)("every chart draws, with a place for each of its readings: %s", (_, request) => {
  const charts = chartsFor(request);
  expect(charts.length).toBeGreaterThan(0);
  for (const chart of charts) {
    expect(standaloneSvg(chart), chart.name).not.toMatch(/NaN|Infinity|\[object|(width|height)="-/);
    expect(draw(chart.plot, 328).spots, chart.name).toHaveLength(readingsOf(chart.plot).length);
  }
});

test("a scenario has one color in every chart, and no other scenario has it", () => {
  const marks = chartsFor(PAIR).flatMap(
    ({ plot }) =>
      plot.lines ??
      plot.points ??
      plot.rows.flatMap(({ label, bars }) => (bars.length > 1 ? bars : [{ label, color: bars[0].color }])),
  );
  const colors = ["Baseline", "Evenly", "Prioritized"].map((name) => [
    ...new Set(marks.filter(({ label }) => label === name).map(({ color }) => color)),
  ]);
  expect(colors.map((set) => set.length)).toEqual([1, 1, 1]);
  expect(new Set(colors.flat()).size).toBe(3);
});

test("a year's infections are shown under the calendar year in which they happen", () => {
  const finished = run(ONE);
  const { startYear, scenarios } = finished.result;
  const { points } = chartsOf(studyOf(finished)).find(({ name }) => name === "infections").plot.lines[0];
  expect(points).toHaveLength(10);
  expect(points[0]).toMatchObject({ x: startYear, mean: scenarios[0].series.infections.mean[1] });
});

test("a share of a sample gets Wilson's interval", () => {
  // Newcombe 1998, Statistics in Medicine 17: 857, gives 0.2553 to 0.3662 for 81 of 263.
  const { low, high } = observedPoint({ year: 2020, measure: "prevalence", value: 81 / 263, sampleSize: 263 });
  expect([low, high].map((end) => end.toFixed(4))).toEqual(["0.2553", "0.3662"]);
});

test("a network's burn-in is not shown as calendar history, and its counts are called a sample's", () => {
  const request = { model: "atlanta-prep", preset: "present-day", years: 1, replicates: 1 };
  const study = studyOf(run({ ...request, parameters: { "simulation.agents": 1000 } }));
  const { points } = chartsOf(study).find(({ name }) => name === "history").plot.lines[0];
  expect([points[0].x, points.at(-1).x]).toEqual([2012, 2022]);
  expect(provenanceOf(study)).toContain("not for everyone in Atlanta");
});

test("acceptability is charted only from parameter draws", () => {
  expect(chartNames(run(PAIR))).toEqual(expect.arrayContaining(["acceptability", "value-of-information"]));
  expect(() => chartSvg("acceptability", run(ONE))).toThrow(/no such chart\. It has: infections-averted/);
});

test("an SVG file holds a name as text, and no character that XML forbids", () => {
  const finished = run(HOSTILE);
  finished.result.scenarios[2].name = "bell\u0007";
  const svg = chartSvg("infections-averted", finished);
  expect(svg).toContain("&lt;script>alert(1)&lt;/script>");
  expect(svg).not.toContain("<script");
  expect(svg).toContain("bell\ufffd");
});

test("wrapped lines fit their width and join up to the text as typed", () => {
  const property = fc.property(
    fc.string({ unit: "grapheme", maxLength: 80 }),
    fc.integer({ min: 40, max: 300 }),
    (text, width) => {
      const lines = wrap(text, width);
      expect(lines.join("")).toBe(text);
      for (const line of lines) expect(widthOf(line.trimEnd())).toBeLessThanOrEqual(width);
    },
  );
  fc.assert(property, { seed: 1 });
});
