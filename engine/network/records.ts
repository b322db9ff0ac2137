/** Each person's numbers side by side, so that one wait for memory brings them all. */
export class Records {
  readonly numbers: Int32Array;
  /** The length of a person's record. */
  readonly width: number;
  private used = 0;

  constructor(capacity: number, width: number) {
    this.numbers = new Int32Array(capacity * width);
    this.width = width;
  }

  /** Takes `count` numbers of every record. In the array returned, a person's numbers begin at `person * width`. */
  reserve(count: number): Int32Array {
    if (this.used + count > this.width) throw new Error(`A record has room for only ${this.width} numbers.`);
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
}
