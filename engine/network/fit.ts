import { type Fault, InvalidInput, pointerTo } from "../faults.ts";
import { modelFaults } from "../messages/faults/models.ts";
import { Random } from "../numerics/random.ts";
import { firstCoefficients, LayerFit } from "./layer-fit.ts";
import { Network } from "./network.ts";
import { type Coefficients, edgesTarget, type NetworkSpec } from "./spec.ts";
import { layerStepCostMs } from "./work.ts";

/** The people on whom a network is fitted. */
export interface FitPopulation {
  capacity: number;
  /** 0 if nobody ages. */
  yearsPerStep: number;
  /** Adds everyone to the network, and returns what to do before each step: entries and exits. */
  populate(network: Network, random: Random): () => void;
}

// A round lasts about as long as the longest ties do, and at least one step for each look.
const LOOKS_PER_ROUND = 8;
const SEARCH = { rounds: 15, tries: 8, gain: 0.7 };
const REFINE = { rounds: 100, gain: 0.25 };
const CHECK_ROUNDS = 20;
const TOLERANCE = 0.03;
/** A miss by so few ties means nothing. */
const STRAY_TIES = 1;
/** CPU milliseconds: to start, for a step's entries and exits, and for a round's readings of one term off one tie. */
const START_MS = 100;
const STEP_MS = 0.003;
const READING_MS = 0.00004;

/**
 * Finds coefficients under which the running network meets its targets, by stochastic approximation: Newton steps until
 * it is near them, smaller steps whose coefficients are averaged, then a check with the coefficients held still.
 * The work is bounded. Throws `InvalidInput`, naming each target that was not met.
 */
export function fitNetwork(spec: NetworkSpec, population: FitPopulation, seed = 1): Coefficients {
  const run = new FitRun(spec, population, new Random("network fit", seed));
  let misses: Fault[] = [];
  for (let attempt = 0; attempt < SEARCH.tries; attempt++) {
    run.rounds(SEARCH.rounds, SEARCH.gain);
    misses = run.check(2, 2 * TOLERANCE);
    const isHopeless = attempt > 0 && run.fits.some((fit) => fit.isHeldBack);
    if (misses.length === 0 || isHopeless) break;
  }
  if (misses.length === 0) {
    run.refine();
    misses = run.check(CHECK_ROUNDS, TOLERANCE);
  }
  if (misses.length > 0) throw new InvalidInput(misses);
  return run.fits.map((fit) => fit.coefficients);
}

/** Estimated CPU milliseconds of a fit that goes well. */
export function fitCostMs(spec: NetworkSpec, people: number): number {
  const steps = Math.max(LOOKS_PER_ROUND, ...spec.layers.map((layer) => layer.persistence?.durationSteps ?? 1));
  let roundMs = steps * STEP_MS;
  for (const layer of spec.layers) {
    const draws = layer.persistence ? steps : LOOKS_PER_ROUND;
    const reading = edgesTarget(layer) * layer.terms.length * READING_MS;
    roundMs += people * (draws * layerStepCostMs(layer, spec.ages) + reading);
  }
  return START_MS + (2 * SEARCH.rounds + REFINE.rounds + CHECK_ROUNDS) * roundMs;
}

class FitRun {
  readonly fits: readonly LayerFit[];
  private readonly network: Network;
  private readonly random: Random;
  private readonly yearsPerStep: number;
  private readonly turnOver: () => void;

  constructor(spec: NetworkSpec, population: FitPopulation, random: Random) {
    this.network = new Network(spec, spec.layers.map(firstCoefficients), population.capacity);
    const steps = Math.max(LOOKS_PER_ROUND, this.network.memorySteps());
    this.fits = this.network.layers.map(
      (layer) => new LayerFit(layer, layer.spec.persistence ? steps : LOOKS_PER_ROUND),
    );
    this.random = random;
    this.yearsPerStep = population.yearsPerStep;
    this.turnOver = population.populate(this.network, random);
    for (const fit of this.fits) fit.putInForce();
    this.network.warmUp(random);
  }

  rounds(count: number, gain: number): void {
    for (let round = 0; round < count; round++) {
      this.observe();
      for (const fit of this.fits) fit.improve(fit.takeMeans(), gain, this.network.nodes.size);
    }
  }

  /** Ends with the mean of the coefficients along the way (Polyak and Juditsky's averaging). */
  refine(): void {
    const means = this.fits.map((fit) => [...fit.coefficients]);
    for (let round = 1; round <= REFINE.rounds; round++) {
      this.rounds(1, REFINE.gain);
      for (const [layer, mean] of means.entries()) {
        for (const [term, value] of this.fits[layer].coefficients.entries()) mean[term] += (value - mean[term]) / round;
      }
    }
    for (const [layer, fit] of this.fits.entries()) {
      fit.coefficients.splice(0, fit.coefficients.length, ...means[layer]);
      fit.putInForce();
    }
  }

  /** The targets that the network misses by more than `tolerance` and the noise of so many rounds. */
  check(rounds: number, tolerance: number): Fault[] {
    for (const { ties } of this.network.layers) ties?.takeDuration();
    for (let round = 0; round < rounds; round++) this.observe();
    const people = this.network.nodes.size;
    const slack = (perPerson: number): number =>
      tolerance + 4 / Math.sqrt(perPerson * people * rounds) + STRAY_TIES / (perPerson * people);
    return this.fits.flatMap((fit) => {
      const observed = fit.takeMeans();
      const edges = fit.terms.findIndex((term) => term.type === "edges");
      const results = fit.terms.map((term, index) => {
        const isMean = term.type === "ageGap";
        const reached = observed[index] / (isMean ? observed[edges] : 1);
        return { ...term, reached, slack: slack(fit.targets[isMean ? edges : index]) };
      });
      const { ties, spec } = fit.layer;
      const durations =
        ties && spec.persistence && edges >= 0
          ? [
              {
                ...spec.persistence,
                target: spec.persistence.durationSteps,
                reached: ties.takeDuration(),
                slack: slack(fit.targets[edges]),
              },
            ]
          : [];
      return [...results, ...durations].flatMap(faultOf);
    });
  }

  private observe(): void {
    const { network, random } = this;
    const stepsPerLook = Math.ceil(network.memorySteps() / LOOKS_PER_ROUND);
    for (let look = 0; look < LOOKS_PER_ROUND; look++) {
      for (let step = 0; step < stepsPerLook; step++) {
        this.turnOver();
        network.advance(random, this.yearsPerStep);
      }
      for (const [layer, fit] of this.fits.entries()) fit.look(network.pairs(layer, random), network.nodes.size);
    }
  }
}

interface TargetCheck {
  label: string;
  parameter?: string;
  target?: number;
  reached: number;
  /** How far off it may be, as a share of the target. */
  slack: number;
}

function faultOf({ label, parameter, target = 0, reached, slack }: TargetCheck): Fault[] {
  // A layer so sparse that no tie was seen has no mean to miss; its count of ties is checked.
  if (Number.isNaN(reached) || Math.abs(reached - target) <= slack * target) return [];
  const message = modelFaults["network-target-missed"]({ label, parameter: parameter ?? null, target, reached });
  return [{ pointer: parameter ? pointerTo("parameters", parameter) : "", ...message }];
}
