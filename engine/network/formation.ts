import { GOLDEN_STEP, hashUniform, scramble } from "../numerics/hash.ts";
import { clamp } from "../numerics/math.ts";
import { fractionOf, nextState, poissonOf } from "./draws.ts";
import { Lottery } from "./lottery.ts";
import type { Nodes } from "./nodes.ts";
import { Odds } from "./odds.ts";
import type { Pairs } from "./pairs.ts";
import type { PersonList } from "./person-set.ts";
import type { Pools } from "./pools.ts";
import type { LayerSpec } from "./spec.ts";
import type { Ties } from "./ties.ts";

/** Candidates are sifted in batches, of one for every so many people: few enough that they seldom share a person. */
const BATCH = { people: 48, least: 8, most: 512 };
/** With this share of the indexes in use, drawing among them all wastes less time than looking people up in the pools. */
const NEARLY_FULL = 0.6;

/**
 * Forms a layer's ties by thinning. A Poisson number of candidate pairs is drawn, each person by the weight of their
 * node factors, at the highest odds that the other terms could give. A candidate is kept with the ratio of its own odds
 * to those. So a step costs a few draws for each new tie, however many pairs there are.
 */
export class Formation {
  readonly odds: Odds;
  readonly lottery: Lottery;
  private readonly nodes: Nodes;
  private readonly pools: Pools;
  /** The random bits of each of a batch's candidates. */
  private readonly seeds = new Int32Array(BATCH.most);
  /** A batch's people, two by two. */
  private readonly batch = new Int32Array(2 * BATCH.most);
  /** For each candidate, the weight that it needs. */
  private readonly draws = new Float64Array(BATCH.most);

  constructor(layer: LayerSpec, nodes: Nodes, pools: Pools) {
    this.odds = new Odds(layer, nodes, pools);
    this.lottery = new Lottery(pools, this.odds.byPool);
    this.nodes = nodes;
    this.pools = pools;
  }

  configure(layer: LayerSpec, coefficients: readonly number[]): void {
    this.odds.configure(layer, coefficients);
    this.lottery.reweigh();
  }

  /** The candidates that a step is expected to draw, for each person in the population. */
  candidatesPerPerson(): number {
    return (this.candidatesPerWeight() * this.lottery.totalMass()) / this.nodes.size / 2;
  }

  /** The candidates that someone of weight 1 is expected to be in, in a step. */
  candidatesPerWeight(): number {
    return (this.odds.bound * this.lottery.totalMass()) / this.nodes.size;
  }

  /** Draws a random `share` of one step's new ties. */
  draw(seed: number, share: number, pairs: Ties | Pairs): void {
    const { lottery } = this;
    const { size, capacity } = this.nodes;
    if (size < 2) return;
    const most = clamp(size / BATCH.people, BATCH.least, BATCH.most) | 0;
    const isByIndex = lottery.isEven && lottery.totalMass() >= NEARLY_FULL * capacity;
    const mass = isByIndex ? capacity : lottery.totalMass();
    const candidates = poissonOf(seed, (share * this.odds.bound * mass * mass) / size / 2);
    for (let done = 0; done < candidates; done += most) {
      const count = Math.min(candidates - done, most);
      const counter = scramble(~seed) + Math.imul(done, GOLDEN_STEP);
      const drawn = isByIndex ? this.siftByDegrees(this.siftByOne(count, counter)) : this.drawByLottery(count, counter);
      const kept = this.siftByPair(drawn);
      if ("lookahead" in pairs) pairs.lookahead.fetch(this.batch, 0, 2 * kept);
      this.addTo(pairs, kept);
    }
  }

  /**
   * Draws a random `share` of the step's contacts of a few people, who are the `ones`; a pair of two of them comes twice
   * as often. Each has draws of their own, which stay the same whoever else is among the few.
   */
  drawFor({ members, size }: PersonList, seed: number, share: number, contacts: Pairs): void {
    const { lottery, batch, seeds } = this;
    const perWeight = share * this.candidatesPerWeight();
    let count = 0;
    for (let index = 0; index < size; index++) {
      const person = members[index];
      let state = seed ^ Math.imul(person, GOLDEN_STEP);
      const expected = perWeight * lottery.weightOf(person);
      if (hashUniform(state) >= expected) continue;
      for (let left = poissonOf(state, expected); left > 0; left--) {
        state = scramble(~state);
        batch[2 * count] = person;
        seeds[count++] = state;
        if (count < BATCH.most) continue;
        this.addTo(contacts, this.siftByPair(this.drawPartners(count)));
        count = 0;
      }
    }
    this.addTo(contacts, this.siftByPair(this.drawPartners(count)));
  }

  /** Completes candidates who have one person and a seed. In a loop of their own, the look-ups overlap. */
  private drawPartners(count: number): number {
    const { lottery, batch, draws, seeds } = this;
    for (let index = 0; index < count; index++) {
      batch[(index << 1) | 1] = lottery.personAt(fractionOf(seeds[index]));
      draws[index] = fractionOf(nextState(seeds[index]));
    }
    return count;
  }

  private drawByLottery(count: number, counter: number): number {
    const { lottery, batch, draws } = this;
    for (let index = 0; index < count; index++) {
      const bits = scramble((counter + Math.imul(index, GOLDEN_STEP)) | 0);
      batch[index << 1] = lottery.personAt(fractionOf(bits));
      batch[(index << 1) | 1] = lottery.personAt(fractionOf(nextState(nextState(bits))));
      draws[index] = fractionOf(nextState(bits));
    }
    return count;
  }

  // The three sieves move the candidates that pass to the front, and return how many those are. Much of a step's time is
  // spent here. Without branches or calls, V8 checks a loop's arrays once, and the processor mispredicts nothing.

  /** Draws candidates among all the indexes, and keeps the seeds of those whom their first person does not rule out. */
  private siftByOne(count: number, first: number): number {
    const { seeds } = this;
    const { byDegrees } = this.odds;
    const { degrees } = this.nodes;
    const indexes = degrees.length;
    let counter = first | 0;
    let kept = 0;
    for (let left = count | 0; left > 0; left--, counter = (counter + GOLDEN_STEP) | 0) {
      const bits = scramble(counter);
      seeds[kept] = bits;
      kept = (kept + +(fractionOf(nextState(bits)) < byDegrees[degrees[(fractionOf(bits) * indexes) | 0]])) | 0;
    }
    return kept;
  }

  private siftByDegrees(count: number): number {
    const { seeds, batch, draws } = this;
    const { byDegrees } = this.odds;
    const { degrees } = this.nodes;
    const indexes = degrees.length;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const bits = seeds[index];
      const one = (fractionOf(bits) * indexes) | 0;
      const other = (fractionOf(nextState(nextState(bits))) * indexes) | 0;
      const draw = fractionOf(nextState(bits));
      batch[kept << 1] = one;
      batch[(kept << 1) | 1] = other;
      draws[kept] = draw;
      kept = (kept + +(draw < byDegrees[degrees[one]] * byDegrees[degrees[other]])) | 0;
    }
    return kept;
  }

  /** It leaves each draw as the weight that the two people's degrees must have. */
  private siftByPair(count: number): number {
    const { batch, draws, nodes } = this;
    const { byDegrees, byMix, byAgeGap } = this.odds;
    const { mixClassOf, mixClasses } = this.pools;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const one = batch[index << 1];
      const other = batch[(index << 1) | 1];
      const mix = byMix[mixClassOf[one] * mixClasses.count + mixClassOf[other]];
      const draw = draws[index] / (mix * byAgeGap[nodes.grainsApart(one, other)]);
      batch[kept << 1] = one;
      batch[(kept << 1) | 1] = other;
      draws[kept] = draw;
      kept = (kept + +(draw < byDegrees[nodes.degrees[one]] * byDegrees[nodes.degrees[other]])) | 0;
    }
    return kept;
  }

  /** Degrees are looked at once more, since each new tie changes two. */
  private addTo(pairs: Ties | Pairs, count: number): void {
    const { batch, draws } = this;
    const { byDegrees } = this.odds;
    const { degrees } = this.nodes;
    for (let index = 0; index < count; index++) {
      const one = batch[index << 1];
      const other = batch[(index << 1) | 1];
      if (one !== other && draws[index] < byDegrees[degrees[one]] * byDegrees[degrees[other]]) pairs.add(one, other);
    }
  }
}
