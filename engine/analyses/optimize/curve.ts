import type { OptimizeResult } from "../../contract/result.ts";
import { efficient, undominated } from "../../economics/frontier.ts";
import { bestFor, withinBudget } from "./goal.ts";
import { curveBudgets, type SearchEffort } from "./search.ts";
import type { Option } from "./trials.ts";

/** A plan that does this much better than the line between two of the curve's points is a corner, and is added. */
const CORNER = 0.004;

function cornersBetween(from: Option, to: Option, options: readonly Option[]): Option[] {
  const gain = ({ cost, effect }: Option): number =>
    effect - from.effect - ((to.effect - from.effect) * (cost - from.cost)) / (to.cost - from.cost);
  const [corner] = options.filter(({ cost }) => cost > from.cost && cost < to.cost).sort((a, b) => gain(b) - gain(a));
  if (!corner || gain(corner) <= CORNER * Math.abs(corner.effect)) return [];
  return [...cornersBetween(from, corner, options), corner, ...cornersBetween(corner, to, options)];
}

/** The plans that were searched for at a budget of their own. Most others are only the best of a sparse few. */
function searchedPlans(front: readonly Option[], effort: SearchEffort): Option[] {
  if (effort.refinements === 0) return efficient(front);
  const best = curveBudgets(front).flatMap((budget) => bestFor(withinBudget(budget), front) ?? []);
  const plans = undominated([front[0], ...best, front[front.length - 1]]);
  return [...plans, ...plans.slice(1).flatMap((plan, index) => cornersBetween(plans[index], plan, front))];
}

/** The most impact found for each budget, from none to all that the levers can spend. */
export function curveOf(
  options: readonly Option[],
  winner: Option | undefined,
  effort: SearchEffort,
): OptimizeResult["curve"] {
  // A plan that frees money fits a budget of 0.
  const front = undominated(options.map((option) => ({ ...option, cost: Math.max(0, option.cost) })));
  const plans = undominated([...searchedPlans(front, effort), ...front.filter(({ cost }) => cost === winner?.cost)]);
  const points = plans.map(({ cost, effect, changes }) => ({ budget: cost, impact: effect, changes }));
  // Where the fixed changes cost money, a budget of 0 buys nothing.
  return points[0].budget > 0 && points[0].impact > 0 ? [{ budget: 0, impact: 0, changes: {} }, ...points] : points;
}
