import type { Term } from "../network/spec.ts";
import type { Trait } from "./dice.ts";
import type { People } from "./people.ts";

/** Levels of the network attribute `role`. The rest of the people, at level 2, are versatile. */
export const INSERTIVE = 0;
export const RECEPTIVE = 1;
export const ROLE_COUNT = 3;

/** For every layer: two men who keep to the same role never pair. */
export const roleTerms = (): Term[] => [
  { type: "mix", attribute: "role", levels: [INSERTIVE, INSERTIVE], target: 0, label: "pairs of insertive men" },
  { type: "mix", attribute: "role", levels: [RECEPTIVE, RECEPTIVE], target: 0, label: "pairs of receptive men" },
];

/** Who takes which position in an act. */
export class Positions {
  readonly roles: Uint8Array;
  private readonly insertivity: Trait;

  constructor(people: People, roles: Uint8Array) {
    this.roles = roles;
    this.insertivity = people.trait("insertivity");
  }

  bothVersatile(person: number, partner: number): boolean {
    return this.roles[person] > RECEPTIVE && this.roles[partner] > RECEPTIVE;
  }

  /** The chance that a person is the insertive one, in an act in which only one of the two is. */
  insertiveChance(person: number, partner: number): number {
    const { roles, insertivity } = this;
    if (!this.bothVersatile(person, partner))
      return Number(roles[person] === INSERTIVE || roles[partner] === RECEPTIVE);
    const own = insertivity.of(person) + Number.EPSILON;
    return own / (own + insertivity.of(partner));
  }
}
