import { z } from "zod";
import type { RankedStrategy } from "../contract/figures.ts";
import { LIMITS } from "../contract/limits.ts";
import { ratio } from "../numerics/math.ts";

const amount = z.number().min(-1e15).max(1e15);
const strategy = z.strictObject({ name: z.string().min(1).max(LIMITS.nameLength), cost: amount, effect: amount });
export const frontierRequestSchema = z.strictObject({ strategies: z.array(strategy).min(1).max(1000) });
export type Strategy = z.infer<typeof strategy>;

type Point = Pick<Strategy, "cost" | "effect">;

/** By cost, the points that nothing cheaper matches in effect. Of identical points, the first. */
export function undominated<P extends Point>(points: readonly P[]): P[] {
  const kept: P[] = [];
  for (const point of byCost(points)) {
    if (kept.length === 0 || point.effect > kept[kept.length - 1].effect) kept.push(point);
  }
  return kept;
}

/** Of undominated points, those that no mix of two others beats. One on the line between two stays. */
export function efficient<P extends Point>(points: readonly P[]): P[] {
  const kept: P[] = [];
  for (const point of points) {
    while (kept.length >= 2) {
      const [before, last] = kept.slice(-2);
      const isSteeper =
        (last.cost - before.cost) * (point.effect - last.effect) >
        (point.cost - last.cost) * (last.effect - before.effect);
      if (!isSteeper) break;
      kept.pop();
    }
    kept.push(point);
  }
  return kept;
}

const byCost = <P extends Point>(points: readonly P[]): P[] =>
  points.toSorted((a, b) => a.cost - b.cost || b.effect - a.effect);

/**
 * The efficiency frontier, with strong and extended dominance. Identical strategies share one status and ratio.
 * @example
 * const [, { status, icer }] = rankStrategies([
 *   { name: "Nothing", cost: 0, effect: 0 },
 *   { name: "PrEP", cost: 1000, effect: 5 },
 * ]); // "frontier", 200
 */
export function rankStrategies(strategies: readonly Strategy[]): RankedStrategy[] {
  const candidates = undominated(strategies);
  const frontier = efficient(candidates);
  return byCost(strategies).map(({ name, cost, effect }) => {
    const isSame = (other: Point): boolean => other.cost === cost && other.effect === effect;
    const index = frontier.findIndex(isSame);
    if (index < 0) {
      return { name, cost, effect, status: candidates.some(isSame) ? "extended-dominated" : "dominated", icer: null };
    }
    const cheaper = frontier[index - 1];
    const icer = cheaper ? ratio(cost - cheaper.cost, effect - cheaper.effect) : null;
    return { name, cost, effect, status: "frontier", icer };
  });
}
