import { Matrix, solve } from "ml-matrix";
import { log } from "../numerics/math.ts";
import { dot } from "../numerics/statistics.ts";
import type { Layer } from "./network.ts";
import { Pairs } from "./pairs.ts";
import { edgesTarget, FORBIDDEN, type LayerSpec, newTiesPerPerson, type Term } from "./spec.ts";

/** Past these, thinning would throw away nearly every candidate, and neither a step nor a fit would have a bound. */
const MOST_CANDIDATES = { perTie: 400, perPersonStep: 5, perPersonRound: 150 };
/** Keeps redundant terms solvable. */
const RIDGE = 0.002;

/** Random mixing at the right density, with what must not occur forbidden. */
export function firstCoefficients(spec: LayerSpec): number[] {
  return spec.terms.map((term) => {
    if (term.target === undefined) return term.coefficient;
    if (term.target === 0 && term.type !== "ageGap") return FORBIDDEN;
    return term.type === "edges" ? log(2 * newTiesPerPerson(spec)) : (term.guess ?? 0);
  });
}

/** Fits one layer's coefficients to its targets. All statistics here are sums over ties, for each person. */
export class LayerFit {
  readonly layer: Layer;
  readonly coefficients: number[];
  /** The terms that are fitted, and their indexes among all the terms. */
  readonly terms: readonly Term[];
  readonly targets: readonly number[];
  private readonly termIndexes: readonly number[];
  private readonly sums: Float64Array;
  /** Whether the bound on its work held the layer back, the last time that it was put in force. */
  isHeldBack = false;
  /** For each person in a step. */
  private readonly mostCandidates: number;
  private looks = 0;
  private lastSeen = new Pairs();

  /** A round of the fit draws the layer so many times. */
  constructor(layer: Layer, drawsPerRound: number) {
    const { terms } = layer.spec;
    const edges = edgesTarget(layer.spec);
    this.layer = layer;
    this.coefficients = firstCoefficients(layer.spec);
    this.termIndexes = [...terms.keys()].filter(
      (termIndex) => edges > 0 && terms[termIndex].target !== undefined && this.coefficients[termIndex] !== FORBIDDEN,
    );
    this.terms = this.termIndexes.map((termIndex) => terms[termIndex]);
    this.targets = this.terms.map((term) => (term.target ?? 0) * (term.type === "ageGap" ? edges : 1));
    this.sums = new Float64Array(this.termIndexes.length);
    this.mostCandidates = Math.min(
      MOST_CANDIDATES.perTie * newTiesPerPerson(layer.spec),
      MOST_CANDIDATES.perPersonStep,
      MOST_CANDIDATES.perPersonRound / drawsPerRound,
    );
  }

  look(pairs: Pairs, population: number): void {
    const { gauges } = this.layer;
    this.lastSeen = pairs;
    for (const [index, termIndex] of this.termIndexes.entries())
      this.sums[index] += gauges[termIndex].total(pairs) / population;
    this.looks++;
  }

  /** The mean of the looks since the last call. */
  takeMeans(): number[] {
    const means = Array.from(this.sums, (sum) => sum / this.looks);
    this.sums.fill(0);
    this.looks = 0;
    return means;
  }

  /** A damped Newton step toward the targets, which changes no tie's log odds by much more than 1. */
  improve(observed: readonly number[], gain: number, population: number): void {
    if (this.termIndexes.length === 0) return;
    const gaps = this.targets.map((target, index) => target - observed[index]);
    const slopes = this.slopes(population);
    for (const [index, target] of this.targets.entries()) {
      // A statistic far below its target has too few ties to show its slope.
      const unseen = Math.max(0, target / 4 - observed[index]);
      slopes.set(index, index, slopes.get(index, index) * (1 + RIDGE) + unseen + 0.1 / population);
    }
    const step = solve(slopes, Matrix.columnVector(gaps)).getColumn(0);
    const sizes = this.terms.map((term, index) => Math.abs(step[index]) * (term.type === "ageGap" ? 0.5 : 1));
    const scale = gain / Math.max(1, ...sizes);
    for (const [index, termIndex] of this.termIndexes.entries()) this.coefficients[termIndex] += scale * step[index];
    this.putInForce();
  }

  /** Configures the layer, first lowering its density if that is needed to bound the work of a step. */
  putInForce(): void {
    const { layer, coefficients } = this;
    layer.configure(layer.spec, coefficients);
    const excess = layer.formation.candidatesPerPerson() / this.mostCandidates;
    this.isHeldBack = excess > 1;
    if (!this.isHeldBack) return;
    coefficients[layer.spec.terms.findIndex((term) => term.type === "edges")] -= log(excess);
    layer.configure(layer.spec, coefficients);
  }

  /** The statistics' derivatives by the coefficients: their covariance, if the present ties were independent. */
  private slopes(population: number): Matrix {
    const { gauges } = this.layer;
    const pairs = this.lastSeen;
    const parts = this.termIndexes.map((termIndex) => {
      const column = new Float64Array(pairs.count);
      gauges[termIndex].total(pairs, column);
      return column;
    });
    const slopes = new Matrix(parts.length, parts.length);
    for (let row = 0; row < parts.length; row++) {
      for (let column = 0; column <= row; column++) {
        const slope = dot(parts[row], parts[column]) / population;
        slopes.set(row, column, slope).set(column, row, slope);
      }
    }
    // A person becomes concurrent by either of two ties, each of which holds half of them.
    for (const [index, { type }] of this.terms.entries()) {
      if (type === "concurrent") slopes.set(index, index, 2 * slopes.get(index, index));
    }
    return slopes;
  }
}
