import type { Observation } from "../../contract/observation.ts";
import type { CalibrateRequest } from "../../contract/request.ts";
import type { CalibrateResult } from "../../contract/result.ts";
import { InvalidInput } from "../../faults.ts";
import { calibrationFaults } from "../../messages/faults/calibration.ts";
import type { Obstacle } from "../../messages/measures.ts";
import { Random } from "../../numerics/random.ts";
import { summarize } from "../../numerics/statistics.ts";
import { historyCostMs, taskCostMs } from "../../tasks/run-task.ts";
import type { Analyzer } from "../analysis.ts";
import type { Job } from "../job.ts";
import type { Setting } from "../setting.ts";
import { Comparison } from "./comparison.ts";
import { distinctObstacles, obstacleTo } from "./evidence.ts";
import { METHODS } from "./methods.ts";
import { rootMeanSquare } from "./misses.ts";
import { normalize } from "./normalize.ts";
import { noticesOf } from "./notices.ts";
import type { Fit } from "./sampler.ts";
import { SearchSpace } from "./search-space.ts";
import { type FitEffort, simulate } from "./simulate.ts";
import { populationSizes } from "./sizes.ts";

const SIZE = "population.size";
const NO_FIGURE: Obstacle = { reason: "no-figure" };
/** Reading one observation off a simulation, and comparing it. */
const OBSERVATION_MS = 0.002;

function simulationCostMs(space: SearchSpace): number {
  const { task } = space.taskAt(space.start, space.queriesFor(space.observations), 0);
  return taskCostMs(task) + historyCostMs(task) + OBSERVATION_MS * space.observations.length;
}

interface Probe {
  /** Why each observation cannot be predicted, or null. */
  obstacles: (Obstacle | null)[];
  /** The prevalence in the year of the latest observation. */
  prevalence: Observation;
}

/** One simulation before any fitting. Some obstacles show only then. */
function* probe({ model, request }: Setting<CalibrateRequest>, space: SearchSpace): Job<Probe> {
  const obstacles = space.observations.map((observation) => obstacleTo(model, observation));
  const predictable = space.observations.filter((_, index) => obstacles[index] === null);
  const latest = { year: Math.max(...predictable.map(({ year }) => year)), measure: "prevalence", value: 0 } as const;
  const { task, clash } = space.taskAt(space.start, space.queriesFor([...predictable, latest]), 0);
  if (clash) throw new InvalidInput([{ pointer: "/free", ...calibrationFaults["free-start-clashes"]({ clash }) }]);
  const [answers] = yield [task];
  if (!answers.subarray(0, predictable.length).some(Number.isFinite)) {
    // Should the solver be the cause, this throws a fault that names the inputs.
    yield [{ ...task, output: "projection" }];
    const fault = calibrationFaults["nothing-predictable"]({
      model: model.id,
      ...distinctObstacles(model, [NO_FIGURE]),
    });
    throw new InvalidInput([{ pointer: request.dataset === undefined ? "/observations" : "/dataset", ...fault }]);
  }
  let next = 0;
  return {
    obstacles: obstacles.map((obstacle) => obstacle ?? (Number.isFinite(answers[next++]) ? null : NO_FIGURE)),
    prevalence: { ...latest, value: answers[predictable.length] },
  };
}

function* job(setting: Setting<CalibrateRequest>): Job<CalibrateResult> {
  const { model, request, inForce } = setting;
  const space = new SearchSpace(setting);
  const { obstacles, prevalence } = yield* probe(setting, space);
  const { min, max } = model.parameters[SIZE];
  const comparison = new Comparison(
    space.observations.filter((_, index) => obstacles[index] === null),
    { value: inForce[SIZE] as number, min: min ?? 1, max: max ?? Infinity, isGiven: SIZE in request.parameters },
    prevalence,
    model.calibration.followsYears,
  );
  const { priors, start } = space;
  const { seed } = request;
  const targetStream = `${seed} ${request.name}`;
  const streams = space.names.map((name) => `${model.calibration.free[name]?.isShared ? seed : targetStream} ${name}`);
  const problem = {
    priors,
    start,
    targets: comparison.targets,
    seed,
    streams,
    targetStream,
    costMs: simulationCostMs(space),
  };
  const { fit, ...effort } = yield* simulate(METHODS[request.method].sampler(problem), space, comparison);
  return resultOf(setting, { space, comparison, obstacles, fit, effort });
}

interface Search {
  space: SearchSpace;
  comparison: Comparison;
  obstacles: readonly (Obstacle | null)[];
  fit: Fit;
  effort: FitEffort;
}

function resultOf(setting: Setting<CalibrateRequest>, search: Search): CalibrateResult {
  const { model, request } = setting;
  const { space, comparison, obstacles, fit, effort } = search;
  const { errors, observations, solvesSize } = comparison;
  const size = comparison.wholeSize(comparison.sizeOf(fit.bestPrediction));
  const sizes = solvesSize ? populationSizes(comparison, fit, space.priors, new Random(request.seed, SIZE)) : [];
  const names = solvesSize ? [...space.names, SIZE] : space.names;
  const draws = fit.draws.map((draw, index) => [...space.valid(draw), ...sizes.slice(index, index + 1)]);
  const columns = names.map((_, axis) => draws.map((draw) => draw[axis]));
  const fittedSetting = {
    ...space.fittedAt(fit.best, solvesSize ? { [SIZE]: size } : {}),
    posterior: { names, draws },
    observations: [...observations],
  };

  const distances = errors.standardized(errors.gaps(comparison.figuresOf(fit.bestPrediction)));
  const { notices, caveats } = noticesOf({
    setting,
    space,
    comparison,
    obstacles,
    fit,
    place: fittedSetting.name,
    size,
  });
  const figures = fit.predictions.map((prediction) => comparison.figuresOf(prediction));
  const predicted = new Map(observations.map((each, index) => [each, summarize(figures.map((all) => all[index]))]));
  return {
    analysis: "calibrate",
    ...space.settingOf(fittedSetting).frame(notices),
    uncertainty: model.kind === "network" ? "both" : "parameter",
    method: request.method,
    posterior: Object.fromEntries(names.map((name, axis) => [name, summarize(columns[axis])])),
    fit: space.observations.map((observation) => ({ observation, predicted: predicted.get(observation) ?? null })),
    convergence: {
      converged: fit.converged,
      ...effort,
      effectiveSampleSize: fit.effectiveSampleSize,
      distinctDraws: new Set(fit.draws.map(String)).size,
      misfit: rootMeanSquare(distances),
    },
    fittedSetting: { ...fittedSetting, caveats },
  };
}

/** Fits a model to observations, and gives a setting that later requests can run on. */
export const calibrate: Analyzer<"calibrate"> = {
  normalize,
  work(setting) {
    const space = new SearchSpace(setting);
    const costMs = simulationCostMs(space);
    const tasks = 1 + METHODS[setting.request.method].simulations({ priors: space.priors, costMs });
    return { tasks, costMs: tasks * costMs };
  },
  job,
};
