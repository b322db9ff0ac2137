import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { clamp, exp } from "../../numerics/math.ts";
import { Random } from "../../numerics/random.ts";
import { dot } from "../../numerics/statistics.ts";
import {
  NothingFits,
  type Point,
  type Prediction,
  type Prior,
  residualsOf,
  type Sampler,
  sumOfSquares,
  type Target,
} from "./sampler.ts";

export interface NormalFitOptions {
  priors: readonly Prior[];
  targets: readonly Target[];
  /** For each prior, the key of its random stream. Fits that give a prior the same key draw it alike. */
  streams: readonly string[];
  /** The key of the stream that perturbs the targets. */
  targetStream: string;
}

/** `scores` are the values' distances from their priors' centers, in standard deviations. */
interface Trial {
  scores: number[];
  prediction: Prediction;
  residuals: number[];
  cost: number;
}

type Evaluate = (points: number[][]) => Sampler<Trial[]>;

export const NORMAL_FIT_DRAWS = 120;
const MOST_ITERATIONS = 40;
const DIFFERENCE = 1e-4;
/** Tried side by side, as multiples of the last that worked. */
const DAMPINGS = [0.03, 0.3, 3, 100];
const MOST_DAMPING = 1e12;
/** A step that lowers the sum of squares by less than this ends the search: 1 would be one standard error. */
const TOLERANCE = 0.1;
/** Data that drive a value this many standard deviations out fit no epidemic, and such values are slow to simulate. */
const FURTHEST = 12;
const CORRECTIONS = 3;
/** A draw is corrected while its residuals are further than this, squared, from what the linear model predicts. */
const MOST_NONLINEARITY = 4;

export const hasNormalPriors = (priors: readonly Prior[]): boolean => priors.some(({ spread }) => spread !== undefined);

/** A prior without a spread is taken as the normal one of the same width. */
export function valueAt({ min, max, mode = (min + max) / 2, spread }: Prior, score: number): number {
  if (spread === undefined) return clamp(mode + (score * (max - min)) / Math.sqrt(12), min, max);
  return clamp(min > 0 ? mode * exp(spread * score) : mode + spread * score, min, max);
}

/**
 * The likeliest values under normal priors, by Levenberg-Marquardt, and a posterior by refitting to perturbed priors
 * and targets (randomized maximum likelihood). It suits many free values, each of which the data move only so far.
 */
export function* normalFit(options: NormalFitOptions): Sampler {
  const { priors, targets } = options;
  const pointOf = (scores: readonly number[]): Point =>
    priors.map((prior, axis) => valueAt(prior, clamp(scores[axis], -FURTHEST, FURTHEST)));
  function* evaluate(points: number[][]): Sampler<Trial[]> {
    const predictions = yield points.map(pointOf);
    return predictions.map((prediction, index) => {
      const residuals = residualsOf(targets, prediction);
      return {
        scores: points[index],
        prediction,
        residuals,
        cost: sumOfSquares(residuals) + sumOfSquares(points[index]),
      };
    });
  }

  const [start] = yield* evaluate([priors.map(() => 0)]);
  if (!Number.isFinite(start.cost)) throw new NothingFits();
  const { best, linear, converged } = yield* descend(evaluate, start);
  const draws = yield* drawAround(evaluate, best, linear, options);
  return {
    best: pointOf(best.scores),
    bestPrediction: best.prediction,
    scores: best.scores,
    draws: draws.map(({ scores }) => pointOf(scores)),
    predictions: draws.map(({ prediction }) => prediction),
    effectiveSampleSize: null,
    converged,
  };
}

/** The model's linear approximation at one point. */
class LinearModel {
  /** The Jacobian: for each parameter, the derivatives of the residuals. */
  private readonly slopes: readonly number[][];
  private readonly curvature: Matrix;

  constructor(slopes: readonly number[][]) {
    this.slopes = slopes;
    this.curvature = new Matrix(slopes.length, slopes.length);
    for (const [row, own] of slopes.entries()) {
      for (let column = 0; column <= row; column++) {
        const entry = dot(own, slopes[column]);
        this.curvature.set(row, column, entry).set(column, row, entry);
      }
    }
  }

  /** For each pair of residuals and scores, the step that best undoes both. */
  steps(pairs: readonly Pick<Trial, "residuals" | "scores">[], damping = 0): number[][] {
    const gradients = pairs.map(({ residuals, scores }) =>
      this.slopes.map((row, axis) => -dot(row, residuals) - scores[axis]),
    );
    const curvature = Matrix.eye(this.slopes.length, this.slopes.length, 1 + damping).add(this.curvature);
    return new CholeskyDecomposition(curvature).solve(new Matrix(gradients).transpose()).transpose().to2DArray();
  }

  /** The residuals after a step. */
  predict(residuals: readonly number[], step: readonly number[]): number[] {
    const moved = [...residuals];
    for (const [axis, row] of this.slopes.entries()) {
      for (let index = 0; index < moved.length; index++) moved[index] += step[axis] * row[index];
    }
    return moved;
  }
}

const plus = (a: readonly number[], b: readonly number[], times = 1): number[] =>
  a.map((value, index) => value + times * b[index]);

function* linearize(evaluate: Evaluate, { scores, residuals }: Trial): Sampler<LinearModel> {
  // Toward the prior's center, and so away from any bound.
  const steps = scores.map((score) => (score > 0 ? -DIFFERENCE : DIFFERENCE));
  const nudged = yield* evaluate(scores.map((score, axis) => scores.with(axis, score + steps[axis])));
  return new LinearModel(
    nudged.map((trial, axis) =>
      residuals.map((at, index) => (Number.isFinite(trial.cost) ? (trial.residuals[index] - at) / steps[axis] : 0)),
    ),
  );
}

function* descend(evaluate: Evaluate, start: Trial): Sampler<{ best: Trial; linear: LinearModel; converged: boolean }> {
  let best = start;
  let damping = 1;
  for (let iteration = 1; ; iteration++) {
    const from = best;
    const linear = yield* linearize(evaluate, from);
    while (best === from && damping < MOST_DAMPING) {
      const trials = yield* evaluate(
        DAMPINGS.map((factor) => plus(from.scores, linear.steps([from], damping * factor)[0])),
      );
      const next = trials.reduce((a, b) => (b.cost < a.cost ? b : a));
      if (next.cost < from.cost) best = next;
      damping = best === from ? damping * 1e4 : Math.max(0.1, damping * DAMPINGS[trials.indexOf(next)]);
    }
    const converged = from.cost - best.cost < TOLERANCE;
    const isHopeless = best.scores.some((score) => Math.abs(score) > FURTHEST);
    if (converged || isHopeless || iteration === MOST_ITERATIONS) return { best, linear, converged };
  }
}

/** Draws come in opposite pairs, so that a few of them already center on the best fit. */
function* drawAround(
  evaluate: Evaluate,
  best: Trial,
  linear: LinearModel,
  options: NormalFitOptions,
): Sampler<Trial[]> {
  const streams = options.streams.map((key) => new Random("normal-fit", key));
  const targetStream = new Random("normal-fit targets", options.targetStream);
  const perturbations = Array.from({ length: NORMAL_FIT_DRAWS / 2 }, () => ({
    residuals: options.targets.map(
      ({ error, posteriorError = error }) => (posteriorError / error) * targetStream.normal(),
    ),
    scores: streams.map((stream) => stream.normal()),
  }));
  const steps = linear.steps(perturbations).flatMap((step) => [step, step.map((along) => -along)]);
  const linearResiduals = steps.map((step) => linear.predict(best.residuals, step));
  const trials = yield* evaluate(steps.map((step) => plus(best.scores, step)));
  const gapOf = (trial: Trial, draw: number): number[] => plus(trial.residuals, linearResiduals[draw], -1);
  const unmoved = best.scores.map(() => 0);

  // The real model bends away from the linear one, so each draw is moved until their predictions agree.
  for (let round = 0; round < CORRECTIONS; round++) {
    const offCourse = [...trials.keys()].filter((draw) => sumOfSquares(gapOf(trials[draw], draw)) > MOST_NONLINEARITY);
    if (offCourse.length === 0) break;
    const corrections = linear.steps(
      offCourse.map((draw) => ({ residuals: gapOf(trials[draw], draw), scores: unmoved })),
    );
    const corrected = yield* evaluate(
      offCourse.map((draw, index) =>
        // Values that cannot be simulated together are brought halfway back.
        Number.isFinite(trials[draw].cost)
          ? plus(trials[draw].scores, corrections[index])
          : plus(best.scores, plus(trials[draw].scores, best.scores, -1), 0.5),
      ),
    );
    for (const [index, draw] of offCourse.entries()) {
      if (sumOfSquares(gapOf(corrected[index], draw)) <= sumOfSquares(gapOf(trials[draw], draw)))
        trials[draw] = corrected[index];
    }
  }
  return trials.map((trial) => (Number.isFinite(trial.cost) ? trial : best));
}
