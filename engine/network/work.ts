import { exp } from "../numerics/math.ts";
import { type LayerSpec, type NetworkSpec, newTiesPerPerson } from "./spec.ts";

/** CPU milliseconds for a candidate pair, and for a tie's forming and ending. */
const CANDIDATE_MS = 0.000012;
const TIE_MS = 0.00015;
/** Candidates that degrees and mixing throw away for each pair kept, as measured on Atlanta's layers. */
const CANDIDATES_PER_PAIR = { tie: 5.5, contact: 2.3 };

/** How many times more candidates a layer needs because of its age gap, whether narrower than by chance or wider. */
function choosiness({ terms }: LayerSpec, ages: NetworkSpec["ages"]): number {
  const byChance = (Math.sqrt(ages.max) - Math.sqrt(ages.min)) / 3;
  const ratio = (terms.find((term) => term.type === "ageGap")?.target ?? byChance) / byChance;
  return Math.min(50, ratio < 1 ? 1 / ratio : exp(3 * (ratio - 1)));
}

/** Estimated CPU milliseconds of one step of a layer, for each person. */
export function layerStepCostMs(layer: LayerSpec, ages: NetworkSpec["ages"]): number {
  const candidates = CANDIDATES_PER_PAIR[layer.persistence ? "tie" : "contact"] * choosiness(layer, ages);
  return newTiesPerPerson(layer) * (candidates * CANDIDATE_MS + (layer.persistence ? TIE_MS : 0));
}

/** How much slower each person's step is in a large population, which outgrows the processor's cache. */
export const cacheSlowdown = (people: number): number => 1 + (0.3 * people) / 100_000;

/** Making the first people and their ties takes about as long as so many simulated years. */
export const START_COST_YEARS = 3;
