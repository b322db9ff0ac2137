/** A smaller array stays in the processor's cache, and reading it ahead only costs time. */
const LARGE_BYTES = 100_000;
const CACHE_LINE_BYTES = 64;
/** A narrow array has at most so many bytes for each person. */
const NARROW_BYTES = 2;
/** A person's entries that are longer than this can lie across two cache lines, so both ends are read. */
const ALIGNED_BYTES = 16;
/** Visits to this share of the people touch about half of a narrow array's cache lines. */
const DENSE_SHARE = 0.01;

/**
 * Reads arrays that are indexed by person before they are needed, which changes nothing but the speed. The reads do not
 * depend on each other, so the processor waits for memory once for many of them.
 */
export class Lookahead {
  private readonly capacity: number;
  private readonly narrow: Uint8Array[] = [];
  private readonly wide: { bytes: Uint8Array; stride: number }[] = [];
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
      if (stride <= NARROW_BYTES) this.narrow.push(bytes);
      else this.wide.push({ bytes, stride });
      if (stride > ALIGNED_BYTES) this.wide.push({ bytes: bytes.subarray(stride - 1), stride });
    }
  }

  /** Reads the narrow arrays from end to end, which is faster than in random order, if many people are to be visited. */
  scan(visitedShare: number): void {
    if (visitedShare < DENSE_SHARE) return;
    for (const bytes of this.narrow) {
      let seen = 0;
      for (let at = 0; at < bytes.length; at += CACHE_LINE_BYTES) seen |= bytes[at];
      this.sink[0] = seen;
    }
  }

  /** Reads some people's entries in the wide arrays. */
  read(people: Int32Array, from: number, to: number): void {
    const { wide } = this;
    for (let array = 0; array < wide.length; array++) {
      const { bytes, stride } = wide[array];
      let seen = 0;
      for (let index = from; index < to; index++) seen |= bytes[Math.imul(people[index], stride)];
      this.sink[0] = seen;
    }
  }
}
