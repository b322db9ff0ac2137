import type { Model } from "../models/model.ts";
import { byteLengthOf } from "../simulation/checkpoint.ts";
import type { Simulation } from "../simulation/dynamics.ts";

const MOST_BYTES = 4_000_000;
const latest = new Map<Model, unknown>();

/**
 * V8 discards the code that it compiled for a class once no instance is left, and compiling a network model again takes
 * as long as several replicates. So the latest small simulation of each is kept, and never used.
 */
export function keepCompiled<V>(model: Model, simulation: Simulation<V>): void {
  if (model.kind === "network" && byteLengthOf(simulation.checkpoint()) <= MOST_BYTES) latest.set(model, simulation);
}
