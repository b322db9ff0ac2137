import { ticks } from "d3-array";
import type { Example, Model } from "../../../engine/models/model.ts";
import { presetValues } from "../../../engine/models/presets.ts";
import type { Parameter, Value, Values } from "../../../engine/parameters/declare.ts";
import { counted, formatInput, money } from "../../../engine/report/format.ts";
import { type Draft, draftOf, without } from "./draft.ts";
import { sliderRange } from "./fields/slider-range.ts";
import type { Resolved } from "./review.ts";
import { nameFor } from "./scenario-names.ts";

/** The fields that name a setting. */
type Where = Pick<Draft, "preset" | "place" | "calibration">;

/** Enough draws of the uncertain inputs for a steady 95% range. */
export const STEADY_DRAWS = 100;

/** A share that is proposed is a multiple of 5%. */
const STEPS_IN_WHOLE = 20;

export const FIRST_TARGET = { outcome: "shareAverted", value: 0.1 } as const;

/** An example, moved to the setting in use. */
export function exampleDraft({ request }: Example, model: Model, { preset, place, calibration }: Where): Draft {
  const draft = draftOf({ ...request, model: model.id });
  if (!calibration && !preset && model.defaultPlace) return { ...draft, place: place ?? model.defaultPlace };
  if (!calibration) return { ...draft, preset: draft.preset ?? preset };
  // A fit's uncertainty reaches a compartmental projection only through draws.
  const isDrawn = model.kind === "compartmental" && draft.analysis === "compare";
  return { ...draft, preset: undefined, place: undefined, calibration, ...(isDrawn && { replicates: STEADY_DRAWS }) };
}

/** An example's budget is for the nation. A state or a city gets its share of that, by population, as a round sum. */
export function inProportion(example: Example, { model, beforeParameters }: Resolved): Example {
  const { request } = example;
  if (!model.defaultPlace || request.analysis !== "optimize" || request.budget === undefined) return example;
  const share =
    Number(beforeParameters["population.size"]) / Number(presetValues(model, model.presets[0])["population.size"]);
  const budget = Number((request.budget * share).toPrecision(1));
  const years = counted(request.years ?? model.years, "year");
  return {
    title: `The best use of ${formatInput(budget, money(model.costing.currency))} over ${years}`,
    request: { ...request, budget },
  };
}

const inputsOf = ({ scenarios, vary }: Draft): string[] =>
  [vary, ...scenarios.map(({ changes }) => changes)].flatMap(Object.keys);

/** Each lever alone, taken half way from its present value to its limit, and then all of them together. */
function furtherSteps(model: Model, practice: Values): Example {
  const steps = Object.entries(model.levers.options).flatMap(([name, option]): Values[] => {
    const now = Number(practice[name] ?? model.parameters[name].default);
    if (!("max" in option) || model.parameters[name].kind !== "share") return [];
    const next = Math.round(((now + option.max) / 2) * STEPS_IN_WHOLE) / STEPS_IN_WHOLE;
    return next > now ? [{ [name]: next }] : [];
  });
  const scenarios = steps.map((changes) => ({
    name: nameFor(changes, { model, parameters: model.parameters }),
    changes,
  }));
  if (steps.length > 1) scenarios.push({ name: "All together", changes: Object.assign({}, ...steps) });
  return { title: "Going further than today’s care", request: { model: model.id, scenarios } };
}

/**
 * The examples for a setting, its own first. The papers' policies may be steps back from the care that a fitted
 * setting already has, so there they give way to steps forward from `practice`.
 */
export function examplesFor(
  model: Model,
  { preset = model.presets[0].id, calibration }: Where,
  practice?: Values,
): Example[] {
  const examples = model.examples.filter(({ request }) => request.analysis !== "calibrate");
  if (!calibration) {
    return [preset, undefined].flatMap((own) => examples.filter(({ request }) => request.preset === own));
  }
  const today = practice ?? (model.calibration.presentCare as Values);
  const bare = examples.filter(({ request }) => !request.preset && !request.currentPractice && !request.parameters);
  const fitting = bare.filter(({ request }) => !inputsOf(draftOf(request)).some((name) => name in today));
  return fitting.length < bare.length ? [furtherSteps(model, today), ...fitting] : fitting;
}

export function startingDraft(model: Model, where: Where = {}, practice?: Values): Draft {
  const example = examplesFor(model, where, practice).find(({ request }) => {
    const { analysis, scenarios } = draftOf(request);
    return analysis === "compare" && scenarios.length > 0;
  });
  return exampleDraft(example ?? { title: "", request: { model: model.id } }, model, where);
}

/** A first spread of values to try for an input. */
export function valuesToTry(parameter: Parameter, inForce: Value): Value[] {
  if (parameter.kind === "flag") return [false, true];
  if (parameter.kind === "list") return (parameter.choices ?? []).map((choice) => [choice]);
  if (parameter.choices) return [...parameter.choices];
  const range = sliderRange(parameter, inForce);
  const spread = range ? ticks(range.min, range.max, 5) : [inForce as number];
  return parameter.kind === "integer" ? spread.filter(Number.isInteger) : spread;
}

/** What another analysis needs in order to show something at once. What a person has already set stays. */
export function switchAnalysis(draft: Draft, analysis: Draft["analysis"], setting: Resolved): Partial<Draft> {
  const { model } = setting;
  const example = model.examples.find(({ request }) => request.analysis === analysis);
  const sample = example && draftOf(inProportion(example, setting).request);
  if (analysis === "sweep" && Object.keys(draft.vary).length === 0) {
    const name = model.featured.find((name) => model.parameters[name].usableIn.includes("changes")) ?? "";
    const vary = sample?.vary ?? { [name]: valuesToTry(model.parameters[name], model.parameters[name].default) };
    const changes = draft.scenarios[draft.selected]?.changes ?? sample?.sweepChanges ?? {};
    const sweepTiming = draft.scenarios[draft.selected]?.timing;
    return { analysis, vary, sweepChanges: without(changes, ...Object.keys(vary)), sweepTiming };
  }
  if (analysis === "sensitivity" && draft.scenarios.length === 0) {
    return { analysis, scenarios: startingDraft(model, draft).scenarios, selected: 0 };
  }
  if (analysis !== "optimize") return { analysis };
  // A search over every draw takes minutes, which a change of tab should not set off.
  const search = {
    analysis,
    ...(model.kind === "compartmental" && { replicates: undefined, drawParameters: undefined }),
  };
  if (draft.budget !== undefined || draft.target) return search;
  if (sample?.budget !== undefined) return { ...search, budget: sample.budget };
  return { ...search, target: sample?.target ?? FIRST_TARGET };
}
