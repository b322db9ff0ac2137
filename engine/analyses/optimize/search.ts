import { least } from "d3-array";
import { undominated } from "../../economics/frontier.ts";
import { pow } from "../../numerics/math.ts";
import type { Job } from "../job.ts";
import { bestFor, type Goal, withinBudget } from "./goal.ts";
import { type Levers, moved } from "./levers.ts";
import { type Approach, approach } from "./segments.ts";
import type { Option, Trials } from "./trials.ts";

export interface SearchEffort {
  gridPoints: number;
  /** Rounds that move each lever a little either way from the best plans, each time half as far. */
  refinements: number;
  /** Toward the budget or target that was asked for. */
  final: Approach;
}

/** A network's options cost seconds each, and chance would swamp a finer search. */
export const EFFORT: Record<"compartmental" | "network", SearchEffort> = {
  compartmental: { gridPoints: 260, refinements: 5, final: { segments: 4, steps: 7, margin: 1e-8 } },
  network: { gridPoints: 40, refinements: 0, final: { segments: 2, steps: 2, margin: 0.01 } },
};

const ROUGHLY: Approach = { segments: 2, steps: 1, margin: 0.02 };
const CLOSELY: Approach = { segments: 2, steps: 2, margin: 0.005 };

/** The curve's budgets, as shares of the most that can be spent: from a ten-thousandth by a steady factor, then evenly. */
const BUDGET_SHARES = [
  ...Array.from({ length: 21 }, (_, step) => 0.15 * pow(Math.SQRT2, step - 21)),
  ...Array.from({ length: 17 }, (_, step) => 0.15 + 0.05 * step),
];

export function curveBudgets(options: readonly Option[]): number[] {
  const costs = undominated(options).map(({ cost }) => Math.max(0, cost));
  const [cheapest, most] = [costs[0], costs[costs.length - 1]];
  return most > cheapest ? BUDGET_SHARES.map((share) => cheapest + share * (most - cheapest)) : [];
}

/** What a range would cost in full, at the price of the smallest move of it alone that has been tried. */
function priceOf(range: number, [start, ...others]: readonly Option[]): number {
  const alone = others.filter(({ position }) => position.every((stop, at) => stop > 0 === (at === range)));
  const nearest = least(alone, ({ position }) => position[range]);
  return nearest ? (nearest.cost - start.cost) / nearest.position[range] : 0;
}

/** Tries each range a step either way from the best plan for each goal: a `share` of the range, or of the plan's cost if less. */
function* probe(goals: readonly Goal[], trials: Trials, share: number): Job<void> {
  const { options, levers } = trials;
  const plans = new Set(goals.flatMap((goal) => bestFor(goal, options) ?? []));
  const positions = levers.ranges.flatMap((range) => {
    const price = priceOf(range, options);
    return [...plans].flatMap(({ position, cost }) => {
      const spent = cost - options[0].cost;
      const step = spent > 0 && spent < price ? (share * spent) / price : share;
      return [-step, step].map((by) => moved(position, range, position[range] + by));
    });
  });
  // The same mix at a larger scale passes what one budget has found on to the next.
  const scaled = [...plans].map(({ position }) =>
    position.map((stop, at) => (levers.ranges.includes(at) ? Math.min(1, 2 * stop) : stop)),
  );
  yield* trials.at([...positions, ...scaled]);
}

/** Finds the best plans for every budget at once, so that what it tries does not depend on the one asked for. */
export function* survey(trials: Trials, effort: SearchEffort): Job<void> {
  const { levers } = trials;
  yield* trials.at(levers.grid(levers.levelsWithin(effort.gridPoints)));
  if (effort.refinements === 0) return;
  const goals = curveBudgets(trials.options).map(withinBudget);
  for (let round = 1; round <= effort.refinements; round++) {
    yield* approach(goals, trials, ROUGHLY);
    const everyOther = goals.filter((_, index) => index % 2 === round % 2);
    yield* probe(everyOther, trials, pow(2, -round));
  }
  yield* approach(goals, trials, CLOSELY);
}

/** Refines the best plan for one goal, and takes it up to the constraint. */
export function* pursue(goal: Goal, trials: Trials, effort: SearchEffort): Job<void> {
  for (let round = 1; round <= effort.refinements; round++) {
    yield* approach([goal], trials, CLOSELY);
    yield* probe([goal], trials, pow(2, -round - 2));
  }
  yield* approach([goal], trials, effort.final);
}

/** About how many options a survey and a pursuit simulate. */
export function optionsTried(levers: Levers, { gridPoints, refinements, final }: SearchEffort): number {
  // Half of the budgets are probed in a round, and about half of the probes are new.
  const round = BUDGET_SHARES.length * (1 + levers.ranges.length / 2) + 2 * levers.ranges.length + 4;
  const curve = refinements > 0 ? refinements * round + 2 * BUDGET_SHARES.length : 0;
  return Math.ceil(levers.gridSize(levers.levelsWithin(gridPoints)) + curve + final.segments * final.steps);
}
