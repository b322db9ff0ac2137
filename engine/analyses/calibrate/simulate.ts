import { InvalidInput } from "../../faults.ts";
import { calibrationFaults } from "../../messages/faults/calibration.ts";
import type { Job } from "../job.ts";
import type { Comparison } from "./comparison.ts";
import { type Fit, NothingFits, type Prediction, type Sampler } from "./sampler.ts";
import type { SearchSpace } from "./search-space.ts";

/** Every task of a round carries all the queries, and a round is held in memory. */
const ROUND_QUERIES = 100_000;
const ROUND_TASKS = 1_500;

export interface FitEffort {
  rounds: number;
  simulations: number;
}

/** A sampler as a job. A point whose values do not go together is ruled out without being simulated. */
export function* simulate(sampler: Sampler, space: SearchSpace, comparison: Comparison): Job<FitEffort & { fit: Fit }> {
  const queries = space.queriesFor(comparison.asked);
  const roundSize = Math.min(ROUND_TASKS, Math.ceil(ROUND_QUERIES / queries.length));
  const ruledOut = comparison.predict(queries.map(() => Number.NaN));
  const effort = { rounds: 0, simulations: 0 };
  let lastClash = "";
  try {
    let step = sampler.next([]);
    for (; !step.done; effort.rounds++) {
      const predictions: Prediction[] = [];
      for (let first = 0; first < step.value.length; first += roundSize) {
        const points = step.value.slice(first, first + roundSize);
        const trials = points.map((point, index) => space.taskAt(point, queries, 1 + effort.simulations + index));
        const tasks = trials.filter(({ clash }) => clash === null).map(({ task }) => task);
        const answers = tasks.length > 0 ? yield tasks : [];
        let next = 0;
        for (const { clash } of trials) {
          predictions.push(clash === null ? comparison.predict(answers[next++]) : ruledOut);
          lastClash = clash ?? lastClash;
        }
        effort.simulations += tasks.length;
      }
      step = sampler.next(predictions);
    }
    return { ...effort, fit: step.value };
  } catch (error) {
    if (!(error instanceof NothingFits)) throw error;
    throw new InvalidInput([{ pointer: "/free", ...calibrationFaults["nothing-fits"]({ clash: lastClash }) }]);
  }
}
