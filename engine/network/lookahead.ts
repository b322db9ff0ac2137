/** A smaller array stays in the processor's cache, and reading it ahead only costs time. */
const LARGE_BYTES = 100_000;
/** A person's entries that are longer than this can lie across two lines of the cache, so both ends are read. */
const ALIGNED_BYTES = 16;

/**
 * Reads some people's entries in several arrays before they are needed, which changes nothing but the speed. The reads
 * do not depend on each other, so the processor waits for memory once for many of them.
 */
export class Lookahead {
  private readonly capacity: number;
  private readonly arrays: { bytes: Uint8Array; stride: number }[] = [];
  /** Keeps the compiler from dropping the reads. */
  private readonly sink = new Int32Array(1);

  constructor(capacity: number, ...arrays: ArrayBufferView[]) {
    this.capacity = capacity;
    this.include(...arrays);
  }

  /** Each array has the same number of entries for every person. */
  include(...arrays: ArrayBufferView[]): void {
    for (const { buffer, byteOffset, byteLength } of arrays) {
      if (byteLength < LARGE_BYTES) continue;
      const bytes = new Uint8Array(buffer, byteOffset, byteLength);
      const stride = (byteLength / this.capacity) | 0;
      this.arrays.push({ bytes, stride });
      if (stride > ALIGNED_BYTES) this.arrays.push({ bytes: bytes.subarray(stride - 1), stride });
    }
  }

  read(people: Int32Array, from: number, to: number): void {
    const { arrays } = this;
    for (let array = 0; array < arrays.length; array++) {
      const { bytes, stride } = arrays[array];
      let seen = 0;
      for (let index = from; index < to; index++) seen |= bytes[Math.imul(people[index], stride)];
      this.sink[0] = seen;
    }
  }
}
