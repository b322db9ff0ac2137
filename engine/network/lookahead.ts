/** A smaller array stays in the processor's cache, and reading it ahead only costs time. */
const LARGE_BYTES = 100_000;
const CACHE_LINE_BYTES = 64;
/** Visits to this share of the people touch about half of an array's cache lines. */
const DENSE_SHARE = 0.01;

export interface Fetcher {
  /** Brings what it keeps on some people into the processor's cache. */
  fetch(people: Int32Array, from: number, to: number): void;
}

/**
 * Fetches people's data before it is needed, which changes nothing but the speed. The processor then waits for memory
 * once for many people.
 */
export class Lookahead implements Fetcher {
  private readonly arrays: Uint8Array[] = [];
  private readonly fetchers: Fetcher[] = [];
  /** Keeps the compiler from dropping the reads. */
  private readonly sink = new Int32Array(1);

  constructor(...sources: (ArrayBufferView | Fetcher)[]) {
    this.include(...sources);
  }

  /** Arrays, which have a few bytes for each person, are for `scan`. Fetchers are called in the order given. */
  include(...sources: (ArrayBufferView | Fetcher)[]): void {
    for (const source of sources) {
      if (!ArrayBuffer.isView(source)) this.fetchers.push(source);
      else if (source.byteLength >= LARGE_BYTES) {
        this.arrays.push(new Uint8Array(source.buffer, source.byteOffset, source.byteLength));
      }
    }
  }

  /** Reads the arrays from end to end, which is faster than in random order, if many people are to be visited. */
  scan(visitedShare: number): void {
    if (visitedShare < DENSE_SHARE) return;
    for (const bytes of this.arrays) {
      let seen = 0;
      for (let at = 0; at < bytes.length; at += CACHE_LINE_BYTES) seen |= bytes[at];
      this.sink[0] = seen;
    }
  }

  fetch(people: Int32Array, from: number, to: number): void {
    for (const fetcher of this.fetchers) fetcher.fetch(people, from, to);
  }
}
