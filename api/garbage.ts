const MOST_BYTES = 2_000_000;

/**
 * Counts what one large piece of work leaves behind, and has it collected. Cloudflare does that as an isolate nears its
 * limit. A local workerd has no limit and seldom does, so the local server gives it `gc`.
 */
export class Garbage {
  #bytes = 0;

  add(bytes: number): void {
    this.#bytes += bytes;
    if (this.#bytes < MOST_BYTES) return;
    this.#bytes = 0;
    (globalThis as { gc?(): void }).gc?.();
  }
}
