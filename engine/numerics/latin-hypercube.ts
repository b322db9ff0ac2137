import type { Random } from "./random.ts";

/** One column of a Latin hypercube: a point in each of `count` equal slices of 0 to 1, in random order. */
export function latinColumn(count: number, random: Random): number[] {
  const column: number[] = [];
  for (let slice = 0; slice < count; slice++) {
    const swapped = random.below(slice + 1);
    column[slice] = column[swapped];
    column[swapped] = (slice + random.uniform()) / count;
  }
  return column;
}
