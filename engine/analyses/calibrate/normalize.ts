import { LIMITS } from "../../contract/limits.ts";
import type { Observation } from "../../contract/observation.ts";
import type { CalibrateRequest, InputOf } from "../../contract/request.ts";
import { calibrationFaults as faults } from "../../messages/faults/calibration.ts";
import { canonicalJson } from "../../parameters/canonical-json.ts";
import type { Values } from "../../parameters/declare.ts";
import type { Checker } from "../checker.ts";
import { Setting } from "../setting.ts";
import { calendarOf, type FitCalendar, observationsOf } from "./calendar.ts";
import { defaultFree } from "./default-free.ts";
import { distinctObstacles, inModelTerms, isShare, obstacleTo } from "./evidence.ts";
import { hasNormalPriors } from "./normal-fit.ts";

type Input = InputOf<"calibrate">;
type Free = CalibrateRequest["free"];
type Method = CalibrateRequest["method"];

/** More than these cannot be explored with the simulations that a run has. */
const MOST_FREE: Record<Method, number> = { "least-squares": 20, melding: 20, "abc-smc": 10 };
const MOST_FREE_NORMAL = 100;
/** Its regression on the observations has to fit in one step of a Worker. */
const MOST_FOR_ABC = 400;

/** A calibrate request's own fields, checked, with the model's defaults written out. */
export function normalize(input: Input, given: Setting, checker: Checker): Partial<CalibrateRequest> {
  const parameters = withHeldValues(input, given);
  const setting = new Setting({ ...given.plan, request: { ...given.request, parameters } });
  const { model } = setting;
  const { dataset, name, startYear } = input;
  const method = input.method ?? model.calibration.method;
  if (model.kind === "network" && method !== "abc-smc") {
    checker.refuse(["method"], faults["method-unsuited"]({ model: model.id }));
  }
  const usable = checkObservations(input, setting, checker);
  if (usable.length === 0) return {};
  if (method === "abc-smc" && usable.length > MOST_FOR_ABC) {
    checker.refuse(
      [dataset === undefined ? "observations" : "dataset"],
      faults["too-many-observations-for-method"]({ limit: MOST_FOR_ABC, given: usable.length }),
    );
  }
  const calendar = calendarOf(setting, input);
  checkCalendar(calendar, input, setting, checker);
  const free = input.free ?? defaultFree(setting, usable, calendar, method);
  if (input.free || Object.keys(free).length > 0) checkFree(free, { method, calendar, setting }, checker);
  else {
    checker.refuse(["free"], faults["nothing-left-to-fit"]());
  }
  const observations = input.observations?.map(withoutNulls).sort(inOrder);
  const fields = { parameters, observations, dataset, name, startYear, method, free };
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

/** Other requests drop a value that equals its default. A fit keeps it, since it means "do not fit this one". */
function withHeldValues(input: Input, { model, request, inForce }: Setting): Values {
  const { free, presentCare } = model.calibration;
  const held = Object.entries(input.parameters ?? {}).filter(
    ([name, value]) => (name === "population.size" || name in free || name in presentCare) && value === inForce[name],
  );
  return { ...request.parameters, ...Object.fromEntries(held) };
}

const withoutNulls = (observation: Observation): Observation =>
  Object.fromEntries(Object.entries(observation).filter(([, value]) => value !== null)) as Observation;

/** Sorted, so that the same observations give the same run id in any order. */
function inOrder(a: Observation, b: Observation): number {
  const [first, second] = [a, b].map(
    (each) => `${each.measure} ${each.group ?? ""} ${each.year} ${canonicalJson(each)}`,
  );
  return Number(first > second) - Number(first < second);
}

/** The observations that the model can predict. */
function checkObservations(input: Input, setting: Setting, checker: Checker): Observation[] {
  const { model, plan } = setting;
  const field = input.dataset === undefined ? "observations" : "dataset";
  if (input.dataset !== undefined && (input.observations || !plan.observations)) {
    checker.refuse([field], faults[input.observations ? "observations-and-dataset" : "dataset-to-fit-not-found"]());
    return [];
  }
  for (const [index, { measure, value, low, high }] of (input.observations ?? []).entries()) {
    if (isShare(measure) && Math.max(value, high ?? 0) > 1) {
      const fault = faults["observed-share-over-one"]({ measure, given: Math.max(value, high ?? 0) });
      checker.refuse([field, index, value > 1 ? "value" : "high"], fault);
    } else if ((low ?? 0) > value || (high ?? value) < value) {
      checker.refuse([field, index, "value"], faults["observation-outside-interval"]({ value }));
    }
  }
  const observations = observationsOf(setting, input.observations).map((each) => inModelTerms(model, each));
  const obstacles = observations.map((each) => obstacleTo(model, each));
  if (observations.length === 0) checker.refuse([field], faults["observations-required"]());
  else if (!obstacles.includes(null)) {
    checker.refuse([field], faults["nothing-predictable"]({ model: model.id, ...distinctObstacles(model, obstacles) }));
  }
  return observations.filter((_, index) => obstacles[index] === null);
}

function checkCalendar(calendar: FitCalendar, { startYear }: Input, { request }: Setting, checker: Checker): void {
  const { earliestYear, currentPractice } = calendar;
  if (startYear !== undefined && earliestYear !== null) {
    if (request.currentPractice && startYear !== earliestYear) {
      checker.refuse(["startYear"], faults["start-year-set-by-practice"]({ startYear: earliestYear }));
    } else if (startYear < earliestYear) {
      checker.refuse(["startYear"], faults["start-year-too-early"]({ earliestYear }));
    }
  }
  if (currentPractice && currentPractice.years > LIMITS.years) {
    checker.refuse(["startYear"], faults["practice-too-long"]({ limit: LIMITS.years, given: currentPractice.years }));
  }
}

function checkFree(
  free: Free,
  { method, calendar, setting }: { method: Method; calendar: FitCalendar; setting: Setting },
  checker: Checker,
): void {
  const count = Object.keys(free).length;
  const isNormal = hasNormalPriors(Object.values(free));
  const limit = isNormal ? MOST_FREE_NORMAL : MOST_FREE[method];
  if (isNormal && method !== "least-squares") checker.refuse(["free"], faults["free-spread-unsuited"]({ method }));
  if (count === 0 || count > limit) checker.refuse(["free"], faults["free-count"]({ limit, method, given: count }));
  for (const [name, { min, max, mode }] of Object.entries(free)) {
    const path = ["free", name];
    const parameter = Object.hasOwn(setting.model.parameters, name) ? setting.model.parameters[name] : null;
    if (!parameter) checker.accepts(name, min, path);
    else if (typeof parameter.default !== "number" || name.startsWith("simulation.")) {
      checker.refuse(path, faults["free-not-quantity"]({ parameter: name }));
    } else if (name === "population.size") {
      checker.refuse(path, faults["free-population-size"]());
    } else if (parameter.affects === "accounting") {
      checker.refuse(path, faults["free-without-effect"]({ parameter: name }));
    } else if (!parameter.usableIn.includes("parameters") && !calendar.currentPractice) {
      checker.refuse(path, faults["free-without-practice"]({ parameter: name }));
    } else if (parameter.kind === "integer" && method === "least-squares") {
      checker.refuse(path, faults["free-whole-number"]({ parameter: name }));
    } else if (
      [checker.accepts(name, min, [...path, "min"]), checker.accepts(name, max, [...path, "max"])].every(Boolean)
    ) {
      if (!(min < max)) checker.refuse(path, faults["free-range-empty"]({ min, max }));
      else if (mode !== undefined && (mode < min || mode > max)) {
        checker.refuse([...path, "mode"], faults["free-mode-outside-range"]({ min, max, mode }));
      }
    }
  }
}
