import type { Pools } from "./pools.ts";

/** Draws people by the weights of their pools. A single weight stands for all the pools. */
export class Lottery {
  readonly isEven: boolean;
  private readonly pools: Pools;
  private readonly weights: Float64Array;
  /** The weight of everyone in the pools before each, and last, of all. It is as of `weighedAt`. */
  private readonly massBefore: Float64Array;
  private mass = 0.5;
  private weighedAt = -1;

  constructor(pools: Pools, weights: Float64Array) {
    this.pools = pools;
    this.weights = weights;
    this.isEven = weights.length === 1;
    this.massBefore = new Float64Array(weights.length + 1);
  }

  /** To be called when the weights have changed. */
  reweigh(): void {
    const { massBefore, weights, pools } = this;
    const { starts } = pools.partition;
    for (let pool = 0; pool < weights.length; pool++) {
      const size = starts[this.isEven ? pools.classes.count : pool + 1] - starts[pool];
      massBefore[pool + 1] = massBefore[pool] + weights[pool] * size;
    }
    this.mass = massBefore[weights.length];
    this.weighedAt = pools.moves;
  }

  totalMass(): number {
    if (this.weighedAt !== this.pools.moves) this.reweigh();
    return this.mass;
  }

  weightOf(person: number): number {
    return this.weights[this.isEven ? 0 : this.pools.classOf[person]];
  }

  /** The person a `fraction` of the way along the pools, laid end to end by their mass. */
  personAt(fraction: number): number {
    const { massBefore, weights } = this;
    const mass = fraction * this.totalMass();
    const { members, starts } = this.pools.partition;
    let pool = 0;
    for (let next = weights.length - 1; next > 0; next--) pool += +(mass >= massBefore[next]);
    return members[starts[pool] + (((mass - massBefore[pool]) / weights[pool]) | 0)];
  }
}
