import { GOLDEN_STEP, hashUniform, scramble } from "../numerics/hash.ts";
import { log } from "../numerics/math.ts";
import { Random } from "../numerics/random.ts";
import type { Clock } from "./calendar.ts";
import { RECORD } from "./record-widths.ts";

/**
 * Random numbers that depend only on the replicate, the process, the person and the step. Unlike draws from a stream,
 * they do not shift when something else happens to someone else, so the arms of a replicate stay closely paired.
 * The same person gets the same number all through a step: each decision needs dice of its own.
 */
export class Dice {
  readonly key = new Int32Array(1);
  private readonly clock: Clock;
  private readonly identities: Int32Array;

  constructor(clock: Clock, identities: Int32Array) {
    this.clock = clock;
    this.identities = identities;
  }

  uniform(person: number): number {
    return hashUniform(this.bits(person));
  }

  /** For an ordered pair. */
  uniformFor(person: number, partner: number): number {
    return hashUniform(this.bits(person) ^ this.identities[partner * RECORD]);
  }

  /**
   * Steps until an event with this rate in each step: at least 1, and infinite if the rate is 0. Give an `occasion`, such
   * as the number of a person's spell of treatment, for a wait that should be the same in whichever step it begins.
   */
  waitAtRate(person: number, rate: number, occasion: number = this.clock.now): number {
    const draw = hashUniform(this.bits(person, occasion));
    return rate > 0 ? 1 + Math.floor(-log(1 - draw) / rate) : Number.POSITIVE_INFINITY;
  }

  /** A seed for a person's draws on an occasion. Each next occasion's is `GOLDEN_STEP` more. */
  bits(person: number, occasion: number = this.clock.now): number {
    return (scramble(this.identities[person * RECORD] ^ this.key[0]) + Math.imul(occasion, GOLDEN_STEP)) | 0;
  }
}

/** A person's lifelong random number from 0 to 1. Those below a share have the trait, so a scenario can move the share. */
export class Trait {
  private readonly key: number;
  private readonly identities: Int32Array;

  constructor(name: string, identities: Int32Array) {
    this.key = new Random("trait", name).bits();
    this.identities = identities;
  }

  of(person: number): number {
    return hashUniform(scramble(this.identities[person * RECORD]) ^ this.key);
  }

  /** The person's class, when the classes have these shares. The last class takes what is left. */
  classOf(person: number, shares: readonly number[]): number {
    let rest = this.of(person);
    for (let index = 0; index < shares.length - 1; index++) {
      rest -= shares[index];
      if (rest < 0) return index;
    }
    return shares.length - 1;
  }
}
