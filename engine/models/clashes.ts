import type { Message } from "../messages/declare.ts";
import { modelFaults } from "../messages/faults/models.ts";
import { sum } from "../numerics/statistics.ts";

/** Values that are each within bounds but do not go together, and the parameter to blame. */
export interface Clash extends Message {
  parameter: string;
}

type NumberName<V> = { [Name in keyof V & string]: V[Name] extends number ? Name : never }[keyof V & string];

const ROUNDING = 1e-9;

const RELATIONS = {
  below: (a: number, b: number) => a < b,
  "at most": (a: number, b: number) => a <= b,
  "no later than": (a: number, b: number) => a <= b,
  "at least": (a: number, b: number) => a >= b,
  above: (a: number, b: number) => a > b,
};

/** The first is to blame. */
export function sharesFit<V>(values: V, ...parameters: NumberName<V>[]): Clash[] {
  if (sum(parameters.map((name) => values[name] as number)) <= 1 + ROUNDING) return [];
  return [{ parameter: parameters[0], ...modelFaults["shares-exceed-whole"]({ parameters }) }];
}

export function mustBe<V>(
  values: V,
  parameter: NumberName<V>,
  relation: keyof typeof RELATIONS,
  other: NumberName<V>,
): Clash[] {
  if (RELATIONS[relation](values[parameter] as number, values[other] as number)) return [];
  return [{ parameter, ...modelFaults["values-out-of-order"]({ parameters: [parameter, other], relation }) }];
}
