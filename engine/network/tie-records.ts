import { Records, SPARE_NUMBERS } from "./records.ts";
import type { NetworkSpec } from "./spec.ts";

/** In a slot that holds no tie. */
export const NO_PARTNER = -1;

/** A person's numbers start with two for a `TieLog`. */
const LOG_NUMBERS = 2;

/**
 * Each person's ties in all the persistent layers, side by side. A slot for a tie is two numbers: the partner, and the
 * flags, with the step since which they have held in the bits above.
 */
export class TieRecords {
  /** The records that the ties are part of. */
  readonly whole: Records;
  /** A person's numbers begin at `person * whole.width`. */
  readonly numbers: Int32Array;
  /** By layer, where among a person's numbers its slots start. */
  readonly starts: readonly number[];

  constructor({ layers }: NetworkSpec, capacity: number, shared?: Records) {
    let count = LOG_NUMBERS;
    this.starts = layers.map(({ persistence }) => {
      const start = count;
      count += 2 * (persistence?.maxDegree ?? 0);
      return start;
    });
    this.whole = shared ?? new Records(capacity, SPARE_NUMBERS + count);
    this.numbers = this.whole.reserve(count);
    for (let at = 0; at < capacity * this.whole.width; at += this.whole.width) {
      for (let index = 0; index < count; index++) this.numbers[at + index] = NO_PARTNER;
    }
  }
}
