import type { CalibrateRequest } from "../../contract/request.ts";
import { clamp } from "../../numerics/math.ts";
import { mean } from "../../numerics/statistics.ts";
import { abcSmc } from "./abc-smc.ts";
import { standardDeviation } from "./gaussian.ts";
import { leastSquares } from "./least-squares.ts";
import { sequentialMelding } from "./melding.ts";
import { hasNormalPriors, NORMAL_FIT_DRAWS, normalFit } from "./normal-fit.ts";
import {
  type Fit,
  normalLogLikelihood,
  type Point,
  type Prior,
  type Sampler,
  sumOfSquares,
  type Target,
} from "./sampler.ts";

export interface FitProblem {
  priors: readonly Prior[];
  targets: readonly Target[];
  start: Point;
  seed: number;
  /** Keys of random streams, for a fit under normal priors. */
  streams: readonly string[];
  targetStream: string;
  /** Estimated CPU milliseconds for one simulation. */
  costMs: number;
}

interface Method {
  /** About how many it will run. */
  simulations(problem: Pick<FitProblem, "priors" | "costMs">): number;
  sampler(problem: FitProblem): Sampler;
}

/** The CPU milliseconds that each method aims to keep within. Costly simulations still get a least number. */
const MELDING_MS = 12_000;
const ABC_MS = 130_000;
const CHEAP_MS = 20;
const MELDING_DRAWS = 300;

const meldingLimit = (costMs: number): number => clamp(Math.round(MELDING_MS / costMs), 6_000, 15_000);

function abcSimulations({ priors, costMs }: Pick<FitProblem, "priors" | "costMs">): number {
  if (costMs < CHEAP_MS) return 600 + 200 * priors.length;
  return clamp(Math.round(ABC_MS / costMs), 60 + 20 * priors.length, 120 + 60 * priors.length);
}

export const METHODS: Record<CalibrateRequest["method"], Method> = {
  "least-squares": {
    simulations: ({ priors }) =>
      hasNormalPriors(priors) ? 3 * NORMAL_FIT_DRAWS + 9 * priors.length : 600 + 60 * priors.length,
    sampler: (problem) =>
      hasNormalPriors(problem.priors) ? normalFit(problem) : leastSquares({ ...problem, anchor: 1 }),
  },
  melding: {
    simulations: ({ priors, costMs }) => Math.min(meldingLimit(costMs), 4_000 + 800 * priors.length),
    *sampler(problem) {
      const logLikelihood = normalLogLikelihood(problem.targets);
      const size = { priorDraws: 1_500, draws: MELDING_DRAWS, simulations: meldingLimit(problem.costMs) };
      const fit = yield* sequentialMelding({ ...problem, ...size, logLikelihood });
      return { ...fit, ...typicalDraw(fit, fit.predictions.map(logLikelihood)) };
    },
  },
  "abc-smc": {
    simulations: abcSimulations,
    sampler: (problem) => abcSmc({ ...problem, simulations: abcSimulations(problem) }),
  },
};

/** A draw that both fits well and is central. Where many values fit equally, the likeliest draw may be an extreme one. */
function typicalDraw(
  { draws, predictions }: Fit,
  logLikelihoods: readonly number[],
): Pick<Fit, "best" | "bestPrediction"> {
  const columns = draws[0].map((_, axis) => draws.map((draw) => draw[axis]));
  const [centers, spreads] = [columns.map(mean), columns.map(standardDeviation)];
  const scores = draws.map((draw, index) => {
    const offsets = draw.map((value, axis) => (value - centers[axis]) / (spreads[axis] || 1));
    return logLikelihoods[index] - sumOfSquares(offsets) / 4;
  });
  const index = scores.indexOf(Math.max(...scores));
  return { best: draws[index], bestPrediction: predictions[index] };
}
