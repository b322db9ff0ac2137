import type { Model } from "../models/model.ts";
import { Unsolvable } from "../numerics/ode.ts";
import { Random } from "../numerics/random.ts";
import { sum } from "../numerics/statistics.ts";
import { unpackerOf } from "../simulation/checkpoint.ts";
import type { Context, Simulation } from "../simulation/dynamics.ts";
import { canReport, isCount, rowWidth, Trajectory } from "../simulation/trajectory.ts";
import { keepCompiled } from "./keep-compiled.ts";
import { MemoryStore } from "./memory-store.ts";
import type { Budget, Query, Store, Task } from "./task.ts";
import { BURN_INS, historyKey, modelOf, type Period, timelineOf } from "./timeline.ts";
import { refuseUnsolvable } from "./unsolvable.ts";

/** What a task costs besides its years: resolving it, restoring its start and reading its rows. */
const OVERHEAD_MS = 0.15;
/** For finding the values that the solver fails on. When it runs out, more of them are named. */
const DIAGNOSIS_MS = 1000;

const yearsOf = (periods: readonly Period[]): number => periods.reduce((total, period) => total + period.years, 0);
const costOf = ({ dynamics }: Model, periods: readonly Period[]): number =>
  periods.reduce((total, { years, values }) => total + years * dynamics.yearCostMs(values), 0);

/** Estimated CPU milliseconds for a task whose history is already stored. */
export function taskCostMs(task: Task): number {
  const { model, projection } = timelineOf(task);
  return OVERHEAD_MS + costOf(model, projection);
}

/** Estimated CPU milliseconds for a task's history and current practice, and for all that it derives. */
export function historyCostMs(task: Task): number {
  const { model, past, projection } = timelineOf(task);
  const derived = projection.map(({ values }) => model.dynamics.deriveCostMs?.(values) ?? 0);
  return sum(derived) + (model.dynamics.startCostMs?.(past[0].values) ?? 0) + costOf(model, past);
}

/** Names the burn-in that a task starts from, as `<history>/<number>`. Null if it has none that is worth keeping. */
export function burnInShardOf(task: Task): string | null {
  return modelOf(task).kind === "network" && typeof task.output === "string"
    ? `${historyKey(task)}/${task.replicate % BURN_INS}`
    : null;
}

function contextOf(model: Model, period: Period, store: Store, budget: Budget): Context {
  return {
    stream: (process) => new Random(...period.streamKeys, process),
    isSurveyed: period.isSurveyed,
    derive<T>(name: string, compute: () => T): T {
      const key = `derived ${model.id} ${name}`;
      let bytes = store.get(key);
      if (!bytes) {
        bytes = new TextEncoder().encode(JSON.stringify(compute()));
        store.set(key, [bytes]);
        budget.leftMs -= model.dynamics.deriveCostMs?.(period.values) ?? 0;
      }
      // Parsed from the stored text even when just computed, so that a cached value equals a fresh one.
      return JSON.parse(new TextDecoder().decode(bytes));
    },
  };
}

function piecesOf(store: Store, key: string): Iterable<Uint8Array> | undefined {
  if (store.getPieces) return store.getPieces(key);
  const whole = store.get(key);
  return whole && [whole];
}

/**
 * Fills in every year's row, starting from the latest state in the store. It stores the state at the end of the first
 * `keep` periods, and where the budget runs out, in which case it returns null.
 */
function simulate(model: Model, periods: Period[], keep: number, store: Store, budget: Budget): Float64Array | null {
  const width = rowWidth(model);
  const rows = new Float64Array(yearsOf(periods) * width);
  const yearsDone = new Int32Array(1);
  let simulation: Simulation<Period["values"]> | undefined;
  let index = periods.length;

  while (index > 0 && !simulation) {
    const period = periods[--index];
    const saved = piecesOf(store, period.key);
    if (!saved) continue;
    const unpack = unpackerOf(saved);
    unpack([yearsDone]);
    unpack([rows.subarray(0, yearsDone[0] * width)]);
    if (yearsDone[0] * width === rows.length) return rows;
    simulation = model.dynamics.restore(unpack, period.values, contextOf(model, period, store, budget));
  }

  for (; index < periods.length; index++) {
    const period = periods[index];
    const start = yearsOf(periods.slice(0, index));
    const end = start + period.years;
    const context = contextOf(model, period, store, budget);
    if (!simulation) {
      simulation = model.dynamics.start(period.values, context);
      budget.leftMs -= model.dynamics.startCostMs?.(period.values) ?? 0;
    } else if (yearsDone[0] === start) {
      if (period.moment && simulation.change) simulation.change(period.values, context, period.moment);
      else simulation.apply(period.values, context);
    }

    const yearCostMs = model.dynamics.yearCostMs(period.values);
    while (yearsDone[0] < end) {
      simulation.advanceYear(rows.subarray(yearsDone[0] * width, ++yearsDone[0] * width));
      budget.leftMs -= Math.max(yearCostMs, simulation.lastYearCostMs?.() ?? 0);
      const mustStop = budget.leftMs <= 0 && yearsDone[0] * width < rows.length;
      if (mustStop || (yearsDone[0] === end && index < keep)) {
        store.set(period.key, [yearsDone, rows.subarray(0, yearsDone[0] * width), ...simulation.checkpoint()]);
        for (const earlier of periods.slice(keep, index)) store.delete(earlier.key);
      }
      if (mustStop) return null;
    }
  }
  if (simulation) keepCompiled(model, simulation);
  return rows;
}

function answer(model: Model, trajectory: Trajectory, queries: readonly Query[]): Float64Array {
  return Float64Array.from(queries, ({ measure, year, group }) => {
    if (!canReport(model, measure, group)) return Number.NaN;
    return trajectory.indicator(measure, year, group) / (isCount(measure) ? trajectory.count("population", 0) : 1);
  });
}

function compute(task: Task, store: Store, budget: Budget): Float64Array | null {
  const { model, past, projection } = timelineOf(task);
  const { output } = task;
  const periods = task.years > 0 ? [...past, ...projection] : past;
  const lastKey = periods[periods.length - 1].key;
  const resultKey = model.kind === "network" && typeof output === "string" ? `${output} ${lastKey}` : null;
  budget.leftMs -= OVERHEAD_MS;

  const kept = resultKey === null ? undefined : store.get(resultKey);
  if (kept) return new Float64Array(new Uint8Array(kept).buffer);

  // Only fits ask queries, and they never run the same last period twice, so it is not stored.
  const keep = typeof output === "string" ? past.length : periods.length - 1;
  const rows = simulate(model, periods, keep, store, budget);
  if (!rows) return null;
  for (const { key } of periods.slice(keep)) store.delete(key);
  if (typeof output !== "string") return answer(model, new Trajectory(model, rows, task.years), output);

  const result = output === "whole" ? rows : rows.slice(-(task.years + 1) * rowWidth(model));
  if (resultKey !== null) store.set(resultKey, [result]);
  return result;
}

function isUnsolvable(task: Task, budget: Budget): boolean {
  try {
    if (budget.leftMs > 0) compute(task, new MemoryStore(), budget);
    return false;
  } catch (error) {
    return error instanceof Unsolvable;
  }
}

/** A task's result, or null if the budget ran out first: then call again with the same store. */
export function runTask(task: Task, store: Store, budget: Budget = { leftMs: Infinity }): Float64Array | null {
  try {
    return compute(task, store, budget);
  } catch (error) {
    if (!(error instanceof Unsolvable)) throw error;
    // Queries come from a fit's search, which passes over such a point.
    if (typeof task.output !== "string") return new Float64Array(task.output.length).fill(Number.NaN);
    const diagnosis = { leftMs: DIAGNOSIS_MS };
    return refuseUnsolvable(task, (reduced) => isUnsolvable(reduced, diagnosis));
  }
}
