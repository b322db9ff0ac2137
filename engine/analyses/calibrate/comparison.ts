import type { Observation } from "../../contract/observation.ts";
import { clamp, exp, log } from "../../numerics/math.ts";
import { sum } from "../../numerics/statistics.ts";
import type { Range } from "../../parameters/declare.ts";
import { isCount } from "../../simulation/trajectory.ts";
import { levelAllowances, yearlyAllowances } from "./allowances.ts";
import { ErrorModel } from "./error-model.ts";
import { type Prediction, sumOfSquares, type Target } from "./sampler.ts";

/** Counts are first compared at this population, which is large enough that none is rounded up to the least count. */
const TRIAL_POPULATION = 100_000;

/** The standard deviation of a borrowed prevalence's logarithm: 95% of places lie from half of it to double. Assumed. */
const BORROWED_SPREAD = 0.35;
/**
 * Figures on diagnoses say almost nothing about how many men are undiagnosed or without HIV. Yet there are hundreds of
 * them, and their small misfits would outweigh the few estimates that do. So the best fit shrinks those estimates'
 * errors by this factor. Posterior draws use the full error.
 */
const ERROR_SHRINK = 0.4;
const LEAST_PREVALENCE = 1e-9;

/** Where the population's size comes from. */
export type SizeSource = "request" | "population" | "counts" | "setting";

/**
 * Sets a simulation beside the observations. A simulation gives counts for each person, and the population that suits
 * them best follows in closed form, so the samplers need not search for it.
 */
export class Comparison {
  readonly observations: readonly Observation[];
  readonly errors: ErrorModel;
  /** What to read off a simulation: the observations, then any borrowed prevalence. */
  readonly asked: readonly Observation[];
  /** Counts alone fit a rare infection in a large population as well as a common one in a small. This prevalence settles it. */
  readonly borrowedPrevalence: Observation | null;
  /** Predictions begin with whitened gaps, which should be 0. */
  readonly targets: Target[];
  readonly sizeSource: SizeSource;
  /** The standard error of the population's logarithm, for one simulation. */
  readonly sizeError: number;
  private readonly size: Range & { value: number };
  /** How the whitened gaps that decide the population grow with its logarithm. */
  private readonly sizeSlopes: number[];

  /** `usual` is the setting's prevalence before any fitting. */
  constructor(
    observations: readonly Observation[],
    size: Range & { value: number; isGiven: boolean },
    usual: Observation,
    followsYears = false,
  ) {
    const isWhole = ({ measure, group }: Observation): boolean => measure === "population" && !group;
    const hasPopulation = observations.some(isWhole);
    // A model that follows the years treats a stated population as uncertain, so every count helps to estimate it.
    const isSettled = hasPopulation && !followsYears;
    const decides = observations.map((each) => Number(isSettled ? isWhole(each) : isCount(each.measure)));
    this.observations = observations;
    this.errors = new ErrorModel(observations, followsYears ? yearlyAllowances : levelAllowances);
    this.size = size;
    this.sizeSlopes = this.errors.whitened(decides);
    if (size.isGiven) this.sizeSource = "request";
    else if (isSettled) this.sizeSource = "population";
    else this.sizeSource = decides.includes(1) ? "counts" : "setting";
    this.sizeError = this.sizeSource === "counts" ? 1 / Math.sqrt(sumOfSquares(this.sizeSlopes)) : 0;
    const fixesPrevalence = observations.some(({ measure }) =>
      ["prevalence", "incidence", "population"].includes(measure),
    );
    this.borrowedPrevalence = this.sizeSource === "counts" && !fixesPrevalence && usual.value > 0 ? usual : null;
    this.asked = this.borrowedPrevalence ? [...observations, usual] : observations;
    this.targets = this.asked.map((each) => {
      const describesUndiagnosed =
        isWhole(each) || each === this.borrowedPrevalence || each.measure === "diagnosedShare";
      return followsYears && describesUndiagnosed
        ? { value: 0, error: ERROR_SHRINK, posteriorError: 1 }
        : { value: 0, error: 1 };
    });
  }

  get solvesSize(): boolean {
    return this.sizeSource === "population" || this.sizeSource === "counts";
  }

  /**
   * From a task's answers to `asked`: the whitened gaps, the figures for the place, and its population. That is kept as
   * a logarithm, so that one run whose epidemic nearly died out does not dominate a mean of predictions.
   */
  predict(answers: ArrayLike<number>): Prediction {
    const size = this.solvesSize ? this.bestSize(answers) : this.size.value;
    const figures = this.figuresAt(size, answers);
    const terms = this.errors.whitened(this.errors.gaps(figures));
    if (this.borrowedPrevalence) {
      const prevalence = Math.max(LEAST_PREVALENCE, answers[this.observations.length]);
      terms.push(log(prevalence / this.borrowedPrevalence.value) / BORROWED_SPREAD);
    }
    return Float64Array.from([...terms, ...figures, log(size)]);
  }

  figuresOf(prediction: Prediction): number[] {
    return this.observations.map((_, index) => prediction[this.targets.length + index]);
  }

  sizeOf(prediction: Prediction): number {
    return exp(prediction[this.targets.length + this.observations.length]);
  }

  /** The prevalence that a simulation gives, in a fit that borrowed one. */
  prevalenceOf(prediction: Prediction, borrowed: Observation): number {
    return borrowed.value * exp(BORROWED_SPREAD * prediction[this.observations.length]);
  }

  /** A valid `population.size`. */
  wholeSize(size: number): number {
    return Math.round(clamp(size, this.size.min, this.size.max));
  }

  private figuresAt(size: number, answers: ArrayLike<number>): number[] {
    return this.observations.map(({ measure }, index) => answers[index] * (isCount(measure) ? size : 1));
  }

  private bestSize(answers: ArrayLike<number>): number {
    const terms = this.errors.whitened(this.errors.gaps(this.figuresAt(TRIAL_POPULATION, answers)));
    const excess = sum(terms.map((term, index) => term * this.sizeSlopes[index])) / sumOfSquares(this.sizeSlopes);
    return clamp(TRIAL_POPULATION * exp(-excess), this.size.min, this.size.max);
  }
}
