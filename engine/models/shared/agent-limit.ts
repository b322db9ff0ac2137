import { type Demography, fullSize } from "../../agents/people.ts";
import { LIMITS } from "../../contract/limits.ts";
import { modelFaults } from "../../messages/faults/models.ts";
import type { Clash } from "../clashes.ts";

/** A simulated population must not be able to grow past `most`. */
export function sizeFits(demography: Demography, most: number): Clash[] {
  const people = Math.round(fullSize(demography));
  if (people <= most) return [];
  const parameter = "simulation.agents";
  return [{ parameter, ...modelFaults["too-many-simulated-people"]({ parameter, people, limit: LIMITS.agents }) }];
}
