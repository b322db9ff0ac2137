// What is timed. This file runs as it is in Node and in workerd.

import { fitRecipe } from "../../engine/agents/network-recipe.ts";
import { planRun } from "../../engine/analyses/plan.ts";
import { Setting } from "../../engine/analyses/setting.ts";
import { recipeOf } from "../../engine/models/atlanta-prep/coefficients.ts";
import { atlantaPrep } from "../../engine/models/atlanta-prep/index.ts";
import { STEPS_PER_YEAR } from "../../engine/models/atlanta-prep/layers.ts";
import type { AtlantaValues } from "../../engine/models/atlanta-prep/parameters/index.ts";
import { nextState } from "../../engine/network/draws.ts";
import { Random } from "../../engine/numerics/random.ts";
import type { Values } from "../../engine/parameters/declare.ts";
import type { Context, Simulation } from "../../engine/simulation/dynamics.ts";
import { rowWidth } from "../../engine/simulation/trajectory.ts";
import { MemoryStore } from "../../engine/tasks/memory-store.ts";
import { runTask } from "../../engine/tasks/run-task.ts";
import { BURN_INS } from "../../engine/tasks/timeline.ts";
import { meld } from "../../scripts/fit/lima-prep.ts";
import { ReferenceLoop } from "./reference-loop.ts";

/** Does a round of the work, and says how many units that was. */
type Round = () => number;

const PREP = { "prep.coverage": 0.4 };
const settingOf = (model: string, parameters: Values = {}): Setting => new Setting(planRun({ model, parameters }));
const atlantaOf = (men: number): Setting => settingOf("atlanta-prep", { "simulation.agents": men });

function repeated(times: number, work: () => unknown, unitsEach = 1): Round {
  return () => {
    for (let count = 0; count < times; count++) work();
    return times * unitsEach;
  };
}

/** Whole replicates from a stored burn-in, as a simulator runs them. */
function atlantaWeeks(men: number, replicates: number): Round {
  const setting = atlantaOf(men);
  const store = new MemoryStore();
  let count = 0;
  const replicate = (): unknown => runTask(setting.trial({ changes: PREP }, BURN_INS * count++).task, store);
  replicate();
  return repeated(replicates, replicate, setting.request.years * STEPS_PER_YEAR);
}

/** The history or burn-in and the projection, with nothing kept. */
function fromScratch(model: string, times: number): Round {
  const { task } = settingOf(model).trial({ changes: {} }, 0);
  return repeated(times, () => runTask(task, new MemoryStore()));
}

/** Reads from 16 MB, each at a random place that the one before gives. They take ten times as long from outside the cache. */
function dependentReads(): Round {
  const lines = 1 << 18;
  const numbersALine = 16;
  const next = new Int32Array(lines * numbersALine);
  // A congruential sequence visits every line before it repeats.
  for (let line = 0; line < lines; line++) next[line * numbersALine] = (nextState(line) & (lines - 1)) * numbersALine;
  let at = 0;
  return repeated(2_000_000, () => {
    at = next[at];
  });
}

const WORKLOADS = {
  referenceWeek(): Round {
    const loop = new ReferenceLoop();
    return repeated(20_000, () => loop.advanceWeek());
  },
  dependentRead: dependentReads,
  atlantaWeek: (): Round => atlantaWeeks(10_000, 16),
  atlantaWeekLarge: (): Round => atlantaWeeks(100_000, 2),
  atlantaFit: (): Round => repeated(1, () => fitRecipe(recipeOf(atlantaOf(10_000).inForce as AtlantaValues))),
  usReplicate: (): Round => fromScratch("us-peru-sources", 1),
  newYork: (): Round => fromScratch("nyc-test-and-treat", 500),
  limaMelding: (): Round => repeated(1, meld),
};
export type WorkloadName = keyof typeof WORKLOADS;

/** Runs a round of any workload, which is prepared at its first. */
export function prepareOnce(): (name: WorkloadName) => number {
  const rounds: Partial<Record<WorkloadName, Round>> = {};
  return (name) => {
    rounds[name] ??= WORKLOADS[name]();
    return rounds[name]();
  };
}

/** A simulation ten years into its burn-in and ten into PrEP, to weigh. */
export function atlantaUnderWay(men: number): Simulation<AtlantaValues> {
  const values = { ...atlantaOf(men).inForce, "simulation.burnInYears": 10 } as AtlantaValues;
  const context: Context = { stream: (process) => new Random(process), derive: (_key, compute) => compute() };
  const simulation = atlantaPrep.dynamics.start(values, context);
  for (let year = 0; year < 20; year++) {
    if (year === 10) simulation.apply({ ...values, ...PREP }, context);
    simulation.advanceYear(new Float64Array(rowWidth(atlantaPrep)));
  }
  return simulation;
}
