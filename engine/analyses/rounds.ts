import { projectionBytes, Trajectory } from "../simulation/trajectory.ts";
import { historyCostMs, taskCostMs } from "../tasks/run-task.ts";
import { BURN_INS } from "../tasks/timeline.ts";
import type { Job, Work } from "./job.ts";
import type { Arm, Setting, Trial } from "./setting.ts";

/** A round's tasks and results are held at once, in a Worker's 128 MB, which many runs may share. */
const ROUND_BYTES = 3_000_000;
/** How far a round may grow to hold several whole arms. In a longer projection, sharing a history saves little. */
const SIDE_BY_SIDE = { bytes: 14_000_000, arms: 8, years: 30 };
/** The memory that a task and its trial's values take. */
export const TASK_BYTES = 14_000;
/** Pricing and summarizing one year of one replicate. */
const SUMMARY_MS = 0.01;

/** An arm, and which of its replicates to run. */
export interface Batch extends Arm {
  replicates: readonly number[];
}

export const replicatesFrom = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index);

/** A finished replicate. `scale` turns its counts into the population's. */
export interface Simulated extends Trial {
  trajectory: Trajectory;
  scale: number;
}

export function simulated({ model }: Setting, trial: Trial, rows: Float64Array): Simulated {
  const trajectory = new Trajectory(model, rows, trial.task.years);
  const population = trajectory.count("population", 0);
  return { ...trial, trajectory, scale: population > 0 ? (trial.values["population.size"] as number) / population : 0 };
}

/** Arms in one round compute each draw's history once, and their provisional outcomes advance together. */
function roundSizeOf({ model, request }: Setting, replicates: number): number {
  const taskBytes = TASK_BYTES + projectionBytes(model, request.years);
  const arms = Math.min(SIDE_BY_SIDE.arms, Math.floor(SIDE_BY_SIDE.bytes / (replicates * taskBytes)));
  const gainsByIt = arms > 1 && (model.kind === "network" || request.years <= SIDE_BY_SIDE.years);
  return Math.max(Math.ceil(ROUND_BYTES / taskBytes), gainsByIt ? arms * replicates : 0);
}

/**
 * Runs batches in order, in rounds of bounded size. Only what `read` takes is kept, and only until `finish` has it.
 * `earlier` is the batch's first reading, once there is one.
 */
export function* runBatches<Reading>(
  setting: Setting,
  batches: readonly Batch[],
  read: (replicate: Simulated, earlier?: Reading) => Reading,
  finish: (readings: Reading[], batch: number) => void,
): Job<void> {
  const roundSize = roundSizeOf(setting, batches[0]?.replicates.length ?? 1);
  const waiting: { batch: number; replicate: number }[] = [];
  let readings: Reading[] = [];
  // A function of its own, or the paused job would hold one round's results all through the next.
  function* runRound(round: typeof waiting): Job<void> {
    const trials = round.map(({ batch, replicate }) => setting.trial(batches[batch], replicate));
    const results = yield trials.map(({ task }) => task);
    for (const [index, { batch }] of round.entries()) {
      readings.push(read(simulated(setting, trials[index], results[index]), readings[0]));
      if (readings.length < batches[batch].replicates.length) continue;
      finish(readings, batch);
      readings = [];
    }
  }
  for (const [batch, { replicates }] of batches.entries()) {
    for (const replicate of replicates) {
      if (waiting.push({ batch, replicate }) === roundSize) yield* runRound(waiting.splice(0));
    }
  }
  if (waiting.length > 0) yield* runRound(waiting);
}

/** How many different histories this many replicates of one setting start from. */
export const historiesOf = (setting: Setting, replicates: number): number =>
  setting.request.drawParameters ? replicates : Math.min(BURN_INS, replicates);

/** The work of so many projections from so many histories. Costs are those of the costliest of `arms`. */
export function workOf(setting: Setting, arms: readonly Arm[], projections: number, histories: number): Work {
  const tasks = [{ changes: {} }, ...arms].map((arm) => setting.trial(arm, 0).task);
  const projectionMs = Math.max(...tasks.map(taskCostMs)) + SUMMARY_MS * setting.request.years;
  return { tasks: projections, costMs: projections * projectionMs + histories * Math.max(...tasks.map(historyCostMs)) };
}
