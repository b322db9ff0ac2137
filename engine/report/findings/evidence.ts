import { greatest } from "d3-array";
import type { Ranged } from "../format.ts";
import type { ArmFigures, Study } from "../study.ts";

/** Anything smaller is floating-point error. */
export const NEGLIGIBLE = 1e-6;
/** With fewer, a range is too rough to give the mean's standard error. */
const ENOUGH_REPLICATES = 20;
/** A normal distribution's middle 95%, in standard deviations. */
const RANGE_WIDTH = 3.92;
/** Two figures closer than this share of the larger are alike to a reader. */
const ALIKE = 0.05;

type Effect = "none" | "unclear" | "benefit" | "harm";

const hasChance = ({ result }: Study): boolean => result.uncertainty === "stochastic" || result.uncertainty === "both";

const standardError = ({ request }: Study, { mean, low, high }: Ranged): number =>
  ((high ?? mean) - (low ?? mean)) / RANGE_WIDTH / Math.sqrt(request.replicates);

export function effectOf(study: Study, averted: Ranged | null): Effect {
  if (!averted) return "none";
  const { replicates } = study.request;
  const { mean } = averted;
  const [low, high] = [averted.low ?? mean, averted.high ?? mean];
  if ([mean, low, high].every((value) => Math.abs(value) < NEGLIGIBLE)) return "none";
  if (hasChance(study) && replicates === 1) return "unclear";
  // Single simulations can fall on both sides of zero even when the mean effect is clear.
  const plainOnAverage =
    study.result.uncertainty === "stochastic" &&
    replicates >= ENOUGH_REPLICATES &&
    Math.abs(mean) > 3 * standardError(study, averted);
  if (Math.min(low, mean) <= 0 && Math.max(high, mean) >= 0 && !plainOnAverage) return "unclear";
  return mean > 0 ? "benefit" : "harm";
}

export const armEffect = (study: Study, arm: ArmFigures): Effect => effectOf(study, arm.outcomes.infectionsAverted);

/** Whether the first figure leads by enough to matter, and by more than chance would give. */
export function isClearlyAbove(study: Study, first: Ranged, second: Ranged): boolean {
  const gap = first.mean - second.mean;
  if (gap <= ALIKE * Math.abs(first.mean)) return false;
  // Uncertainty about the inputs does not average out: each mean must lie outside the other's range.
  const { uncertainty } = study.result;
  const overlap = first.mean <= (second.high ?? second.mean) || second.mean >= (first.low ?? first.mean);
  if ((uncertainty === "parameter" || uncertainty === "both") && overlap) return false;
  if (!hasChance(study)) return true;
  const [a, b] = [standardError(study, first), standardError(study, second)];
  return study.request.replicates > 1 && gap > 2 * Math.sqrt(a * a + b * b);
}

/** The item with the highest figure, then those that it does not clearly lead. Say "most" only if there is one. */
export function leadersOf<T>(study: Study, items: readonly T[], figureOf: (item: T) => Ranged | null | undefined): T[] {
  const known = items.flatMap((item) => {
    const figure = figureOf(item);
    return figure ? [{ item, figure }] : [];
  });
  const top = greatest(known, ({ figure }) => figure.mean);
  if (!top) return [];
  const level = known.filter((other) => other !== top && !isClearlyAbove(study, top.figure, other.figure));
  return [top, ...level].map(({ item }) => item);
}
