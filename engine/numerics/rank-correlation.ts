import { clamp } from "./math.ts";
import { dot } from "./statistics.ts";

/** Ranks less their mean. Ties share the mean of their ranks. */
function centeredRanks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) - values.length + 1) / 2);
}

/** Ranks are whole or half numbers, so a squared length below this is rounding. */
const NOTHING = 1e-9;

/** What is left of a vector after taking out its part along each of some orthogonal ones. */
function residual(vector: readonly number[], basis: readonly (readonly number[])[]): readonly number[] {
  return basis.reduce((rest, direction) => {
    const along = dot(rest, direction) / dot(direction, direction);
    return rest.map((value, index) => value - along * direction[index]);
  }, vector);
}

/** Each input's rank correlation with the output, the other inputs held fixed; null where nothing is left to explain. */
export function partialRankCorrelations(
  inputs: readonly (readonly number[])[],
  output: readonly number[],
): (number | null)[] {
  if (output.length < inputs.length + 3) return inputs.map(() => null);
  const ranked = inputs.map(centeredRanks);
  const outputRanks = centeredRanks(output);
  return ranked.map((input, index) => {
    const others: (readonly number[])[] = [];
    for (const other of ranked.toSpliced(index, 1)) {
      const direction = residual(other, others);
      if (dot(direction, direction) > NOTHING) others.push(direction);
    }
    const [x, y] = [residual(input, others), residual(outputRanks, others)];
    const isDefined = dot(x, x) > NOTHING && dot(y, y) > NOTHING;
    return isDefined ? clamp(dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y)), -1, 1) + 0 : null;
  });
}

/** The size of partial correlation that chance alone passes one time in twenty. */
export function chanceCorrelation(samples: number, inputs: number): number {
  const freedom = samples - inputs - 1;
  if (freedom < 1) return 1;
  // Student's t, by its expansion in 1 / freedom.
  const t = 1.96 + 2.37 / freedom + 2.82 / (freedom * freedom);
  return t / Math.sqrt(t * t + freedom);
}
