import type { SensitivityRequest } from "../contract/request.ts";
import type { SensitivityResult } from "../contract/result.ts";
import { requestFaults } from "../messages/faults/request.ts";
import { analysisNotices } from "../messages/notices/analyses.ts";
import { latinColumn } from "../numerics/latin-hypercube.ts";
import { Random } from "../numerics/random.ts";
import { chanceCorrelation, partialRankCorrelations } from "../numerics/rank-correlation.ts";
import { summarize } from "../numerics/statistics.ts";
import type { Range, Values } from "../parameters/declare.ts";
import type { Analyzer } from "./analysis.ts";
import { aboutScenario, costingNotices, economicsFrame, requestNotices } from "./caveats.ts";
import type { Checker } from "./checker.ts";
import type { Job } from "./job.ts";
import { figureOf, type Reading, readingOf, summarizeArm } from "./outcomes.ts";
import { type Batch, historiesOf, replicatesFrom, runBatches, workOf } from "./rounds.ts";
import { checkScenarios } from "./scenarios.ts";
import type { Setting } from "./setting.ts";
import { policySpanOf, timingNoticesOf } from "./timing.ts";

const DEFAULT_SAMPLES = { compartmental: 200, network: 100 };
const NOTABLE_CORRELATION = 0.3;
const MOST_RANGES = 40;

interface Point {
  values: Record<string, number>;
  replicates: readonly number[];
}

/** A varied value applies to both arms, unless it is a lever or the scenario changes it. */
function batchesOf({ model, request }: Setting<SensitivityRequest>, { values, replicates }: Point): Batch[] {
  const changes = { ...request.scenarios[0].changes };
  const overrides: Record<string, number> = {};
  for (const [name, value] of Object.entries(values)) {
    const inSetting = model.parameters[name].usableIn.includes("parameters") && !(name in changes);
    (inSetting ? overrides : changes)[name] = value;
  }
  return [
    { changes: {}, overrides, replicates },
    { changes, timing: request.scenarios[0].timing, overrides, replicates },
  ];
}

/** The outcome at each point; null where it is undefined or the point's values do not go together. */
function* outcomesAt(setting: Setting<SensitivityRequest>, points: readonly Point[]): Job<(number | null)[]> {
  const { model, request, inForce } = setting;
  const valid = points.filter(
    ({ values }) => model.check({ ...inForce, ...request.scenarios[0].changes, ...values }).length === 0,
  );
  const batches = valid.flatMap((point) => batchesOf(setting, point));
  const figures = new Map<Point, number | null>();
  let baseline: Reading[] = [];
  yield* runBatches(
    setting,
    batches,
    (replicate, earlier?: Reading) => readingOf(setting, replicate, earlier),
    (arm, index) => {
      if (index % 2 === 0) {
        baseline = arm;
        return;
      }
      const point = valid[(index - 1) / 2];
      const willingnessToPay = point.values["economics.willingnessToPay"];
      const summary = summarizeArm(setting, { arm, baseline, changes: batches[index].changes, willingnessToPay });
      figures.set(point, figureOf(summary, request.outcome));
    },
  );
  return points.map((point) => figures.get(point) ?? null);
}

/** Each point has one replicate of its own, so that chance blurs a correlation but cannot bias it. */
function hypercube({ model, request }: Setting<SensitivityRequest>): Point[] {
  const points: Point[] = replicatesFrom(0, request.samples).map((replicate) => ({
    values: {},
    replicates: [replicate],
  }));
  for (const [name, { min, max }] of Object.entries(request.ranges)) {
    for (const [index, position] of latinColumn(
      request.samples,
      new Random(request.seed, "hypercube", name),
    ).entries()) {
      const isWhole = model.parameters[name].kind === "integer";
      points[index].values[name] = isWhole
        ? min + Math.floor(position * (max - min + 1))
        : min + position * (max - min);
    }
  }
  return points;
}

function* job(setting: Setting<SensitivityRequest>): Job<SensitivityResult> {
  const { model, request } = setting;
  const ranges = Object.entries(request.ranges).map(([parameter, range]) => ({
    parameter,
    label: model.parameters[parameter].label,
    ...range,
  }));
  const replicates = replicatesFrom(0, setting.replicates);
  const ends = ranges.flatMap(({ parameter, min, max }) => [{ [parameter]: min }, { [parameter]: max }]);
  const samples = hypercube(setting);
  const [base, ...figures] = yield* outcomesAt(setting, [
    ...[{}, ...ends].map((values) => ({ values, replicates })),
    ...samples,
  ]);

  const sampled = samples.flatMap(({ values }, index) => {
    const figure = figures[ends.length + index];
    return figure === null ? [] : [{ values, figure }];
  });
  const coefficients = partialRankCorrelations(
    ranges.map(({ parameter }) => sampled.map(({ values }) => values[parameter])),
    sampled.map(({ figure }) => figure),
  );
  const swing = ({ atMin, atMax }: SensitivityResult["tornado"][number]): number => {
    const known = [atMin, base, atMax].filter((figure) => figure !== null);
    return known.length > 0 ? Math.max(...known) - Math.min(...known) : 0;
  };
  const [scenario] = request.scenarios;
  const about = aboutScenario(scenario.name);
  const notices = [
    ...requestNotices(setting),
    ...timingNoticesOf(setting, scenario, about),
    ...costingNotices(setting, scenario.changes, about),
  ];
  if (sampled.length < samples.length) {
    notices.push(
      analysisNotices["outcome-undefined"]({ undefinedAt: samples.length - sampled.length, samples: samples.length }),
    );
  }
  const chance = chanceCorrelation(sampled.length, ranges.length);
  if (chance > NOTABLE_CORRELATION) {
    notices.push(
      analysisNotices["correlations-may-be-chance"]({ samples: sampled.length, inputs: ranges.length, chance }),
    );
  }
  return {
    analysis: "sensitivity",
    ...setting.frame(notices),
    economics: economicsFrame(setting, [scenario.changes]),
    policySpan: policySpanOf(setting, scenario),
    outcome: request.outcome,
    base,
    tornado: ranges
      .map((range, index) => ({ ...range, atMin: figures[2 * index], atMax: figures[2 * index + 1] }))
      .sort((a, b) => swing(b) - swing(a)),
    correlations: ranges
      .map(({ parameter, label }, index) => ({ parameter, label, coefficient: coefficients[index] }))
      .sort((a, b) => Math.abs(b.coefficient ?? 0) - Math.abs(a.coefficient ?? 0)),
  };
}

/** Leaves out a range that does not hold the setting's value, since it was meant for another setting. */
function plausibleRanges({ model, inForce }: Setting): Record<string, Range> {
  return Object.fromEntries(
    Object.entries(model.parameters).flatMap(([name, { plausible }]) =>
      plausible && plausible.min <= Number(inForce[name]) && Number(inForce[name]) <= plausible.max
        ? [[name, plausible]]
        : [],
    ),
  );
}

/** The posterior's middle 95%, for the fitted inputs that a place's own data say little about. */
function posteriorRanges({ model, posterior }: Setting): Record<string, Range> {
  const rounded = (end: number): number => Number(end.toPrecision(3));
  return Object.fromEntries(
    posterior?.names.flatMap((name, index) => {
      if (!model.calibration.free[name]?.isShared) return [];
      const { low, high } = summarize(posterior.draws.map((draw) => draw[index])) ?? {};
      const [min, max] = [rounded(low ?? 0), rounded(high ?? 0)];
      return min < max ? [[name, { min, max }]] : [];
    }) ?? [],
  );
}

function checkRanges(ranges: Record<string, Range>, inScenario: Values, checker: Checker): void {
  const count = Object.keys(ranges).length;
  if (count < 1 || count > MOST_RANGES)
    checker.refuse(["ranges"], requestFaults["ranges-count"]({ limit: MOST_RANGES, given: count }));
  for (const [name, { min, max }] of Object.entries(ranges)) {
    const path = ["ranges", name];
    if (!checker.accepts(name, min, [...path, "min"]) || !checker.accepts(name, max, [...path, "max"])) continue;
    if (min >= max) checker.refuse(path, requestFaults["range-empty"]({ parameter: name }));
    for (const value of [min, max]) checker.together({ [name]: value }, inScenario, ["ranges"]);
  }
}

const pointCount = ({ ranges }: SensitivityRequest): number => 1 + 2 * Object.keys(ranges).length;

/** How one outcome of one scenario depends on uncertain inputs: one at a time, and all at once. */
export const sensitivity: Analyzer<"sensitivity"> = {
  normalize(input, setting, checker) {
    const scenarios = checkScenarios(input.scenarios, setting, checker);
    if (scenarios.length === 0) checker.refuse(["scenarios"], requestFaults["scenario-required"]());
    const ranges = input.ranges ?? { ...plausibleRanges(setting), ...posteriorRanges(setting) };
    if (input.ranges) checkRanges(ranges, { ...setting.inForce, ...scenarios[0]?.changes }, checker);
    return {
      scenarios,
      outcome: input.outcome ?? "infectionsAverted",
      ranges: Object.fromEntries(
        Object.keys(ranges)
          .sort()
          .map((name) => [name, { min: ranges[name].min, max: ranges[name].max }]),
      ),
      samples: input.samples ?? DEFAULT_SAMPLES[setting.model.kind],
    };
  },
  arms: (request) => 2 * pointCount(request),
  work(setting) {
    const { request, replicates } = setting;
    const ends = Object.entries(request.ranges).map(([name, { max }]) => ({
      changes: { ...request.scenarios[0].changes, [name]: max },
      timing: request.scenarios[0].timing,
    }));
    const histories = pointCount(request) * historiesOf(setting, replicates) + request.samples;
    return workOf(setting, ends, 2 * (pointCount(request) * replicates + request.samples), histories);
  },
  job,
};
