import { log } from "../../numerics/math.ts";
import type { Random } from "../../numerics/random.ts";
import type { Range } from "../../parameters/declare.ts";

/** Normal with a `spread`, which only `normalFit` takes; else triangular with a `mode`; else uniform. */
export interface Prior extends Range {
  mode?: number;
  spread?: number;
}

/** A value for each prior, in their order. */
export type Point = number[];

/** The figures that a model gives at a point. One that is not a number rules the point out. */
export type Prediction = ArrayLike<number>;

/** A figure to fit, with its standard error. */
export interface Target {
  value: number;
  error: number;
  /** The standard error for posterior draws, if it is wider than the one that the best fit uses. */
  posteriorError?: number;
}

/** It yields batches of points, is given their predictions in the same order, and at last returns its result. */
export type Sampler<Result = Fit> = Generator<Point[], Result, Prediction[]>;

export interface Fit {
  best: Point;
  bestPrediction: Prediction;
  /** Under normal priors: how far each best value is from its prior's center, in standard deviations. */
  scores?: readonly number[];
  /** The posterior: equally weighted, in random order. */
  draws: Point[];
  /** What the model gave at the first draws: at all of them, unless simulations are costly. */
  predictions: Prediction[];
  effectiveSampleSize: number | null;
  converged: boolean;
}

/** Runs a sampler to its end. `index` counts the calls, so that a stochastic model can take it as a seed. */
export function solve<Result>(sampler: Sampler<Result>, predict: (point: Point, index: number) => Prediction): Result {
  let index = 0;
  let step = sampler.next([]);
  while (!step.done) step = sampler.next(step.value.map((point) => predict(point, index++)));
  return step.value;
}

export class NothingFits extends Error {
  override readonly name = "NothingFits";

  constructor() {
    super("No draw from the priors gave a usable prediction.");
  }
}

/** Distances from the targets, in standard errors. */
export const residualsOf = (targets: readonly Target[], prediction: Prediction): number[] =>
  targets.map((target, index) => (prediction[index] - target.value) / target.error);

/** Infinite where any term is undefined. */
export function sumOfSquares(terms: readonly number[]): number {
  const total = terms.reduce((sum, term) => sum + term * term, 0);
  return Number.isNaN(total) ? Number.POSITIVE_INFINITY : total;
}

export const normalLogLikelihood =
  (targets: readonly Target[]) =>
  (prediction: Prediction): number =>
    -sumOfSquares(residualsOf(targets, prediction)) / 2;

// Samplers work in the unit cube, where each prior's range runs from 0 to 1.

export const fromUnit = (priors: readonly Prior[], unit: Point): Point =>
  priors.map(({ min, max }, index) => Math.min(max, min + unit[index] * (max - min)));

export const toUnit = (priors: readonly Prior[], point: Point): Point =>
  priors.map(({ min, max }, index) => (point[index] - min) / (max - min));

const unitMode = ({ min, max, mode }: Prior): number | null => (mode === undefined ? null : (mode - min) / (max - min));

/** Up to a constant; minus infinity outside the cube. */
export function logPrior(priors: readonly Prior[], unit: Point): number {
  let density = 1;
  for (const [index, at] of unit.entries()) {
    if (!(at >= 0 && at <= 1)) return Number.NEGATIVE_INFINITY;
    const mode = unitMode(priors[index]);
    if (mode !== null && at !== mode) density *= at < mode ? at / mode : (1 - at) / (1 - mode);
  }
  return log(density);
}

/** The point of the unit interval below which this share of the prior lies. */
export function priorQuantile(prior: Prior, share: number): number {
  const mode = unitMode(prior);
  if (mode === null) return share;
  return share < mode ? Math.sqrt(share * mode) : 1 - Math.sqrt((1 - share) * (1 - mode));
}

/** A Latin hypercube over the priors, in the unit cube. */
export function drawPriors(priors: readonly Prior[], count: number, random: Random): Point[] {
  const strata = Array.from({ length: count }, (_, index) => index);
  const columns = priors.map((prior) =>
    shuffled(strata, random).map((stratum) => priorQuantile(prior, (stratum + random.uniform()) / count)),
  );
  return strata.map((row) => columns.map((column) => column[row]));
}

export function shuffled<T>(items: readonly T[], random: Random): T[] {
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    const other = random.below(index + 1);
    [result[index], result[other]] = [result[other], result[index]];
  }
  return result;
}
