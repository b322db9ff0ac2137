import type { Estimate } from "../contract/figures.ts";

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < a.length; index++) total += a[index] * b[index];
  return total;
}

export const mean = (values: ArrayLike<number>): number => sum(values) / values.length;

/** Of values in rising order, interpolated as R does by default. */
export function quantile(sorted: ArrayLike<number>, share: number): number {
  const position = share * (sorted.length - 1);
  const below = Math.floor(position);
  return sorted[below] + (position - below) * (sorted[Math.ceil(position)] - sorted[below]);
}

/** The standard error of a sample's mean; 0 for a single value. */
export function standardError(values: readonly number[]): number {
  if (values.length < 2) return 0;
  const center = mean(values);
  return Math.sqrt(
    sum(values.map((value) => (value - center) * (value - center))) / (values.length - 1) / values.length,
  );
}

/** The mean, median and middle 95% of the values that are defined; null if none is. */
export const summarize = (values: readonly number[], { interval = true } = {}): Estimate | null =>
  summarizeInPlace(new Float64Array(values.filter(Number.isFinite)), interval);

/** `summarize` for many samples in turn, in one array. It overwrites the values. */
export function summarizeInPlace(values: Float64Array, interval: boolean): Estimate | null {
  let count = 0;
  for (let index = 0; index < values.length; index++) {
    // Adding 0 turns −0 into 0, which JSON would do anyway.
    if (Number.isFinite(values[index])) values[count++] = values[index] + 0;
  }
  if (count === 0) return null;
  const defined = count === values.length ? values : values.subarray(0, count);
  const average = mean(defined);
  const sorted = count === 1 ? defined : defined.sort();
  return {
    mean: average,
    median: quantile(sorted, 0.5),
    low: interval ? quantile(sorted, 0.025) : null,
    high: interval ? quantile(sorted, 0.975) : null,
  };
}
