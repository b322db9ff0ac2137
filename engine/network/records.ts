import type { Fetcher } from "./lookahead.ts";

/** A record starts with a number that holds nothing, for `fetch` to write to. */
export const SPARE_NUMBERS = 1;

/** Each person's numbers side by side, so that one wait for memory brings them all. */
export class Records implements Fetcher {
  readonly numbers: Int32Array;
  /** The length of a person's record. */
  readonly width: number;
  private used = SPARE_NUMBERS;

  constructor(capacity: number, width: number) {
    this.numbers = new Int32Array(capacity * width + SPARE_NUMBERS);
    this.width = width;
  }

  /** Takes `count` numbers of every record. In the array returned, a person's numbers begin at `person * width`. */
  reserve(count: number): Int32Array {
    if (this.used + count > this.width) {
      throw new Error(`A record has room for only ${this.width - SPARE_NUMBERS} numbers.`);
    }
    this.used += count;
    return this.numbers.subarray(this.used - count);
  }

  integers(): Int32Array {
    return this.reserve(1);
  }

  floats(): Float32Array {
    const { buffer, byteOffset } = this.reserve(1);
    return new Float32Array(buffer, byteOffset);
  }

  /**
   * JavaScript has no prefetch, but a write does as well: a processor waits for a read, and goes on past a write. A record
   * can lie across two cache lines, so the next record's spare number is written too.
   */
  fetch(people: Int32Array, from: number, to: number): void {
    const { numbers, width } = this;
    for (let index = from; index < to; index++) {
      const at = Math.imul(people[index], width);
      numbers[at] = 0;
      numbers[(at + width) | 0] = 0;
    }
  }
}
