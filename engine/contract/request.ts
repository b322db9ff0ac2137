import { z } from "zod";
import type { Policy, Timing } from "../parameters/in-force.ts";
import { LIMITS } from "./limits.ts";
import { observationSchema } from "./observation.ts";
import { timingSchema } from "./timing.ts";

const anyValue = z.union([z.number(), z.string(), z.boolean(), z.array(z.string()).readonly()]);
const isValue = (value: unknown): boolean =>
  Array.isArray(value)
    ? value.every((item) => typeof item === "string")
    : Number.isFinite(value) || typeof value === "string" || typeof value === "boolean";

// Left to itself, the union would keep an issue for each of its options: kilobytes for every wrong value in a body.
export const valueSchema = z.preprocess((input: z.infer<typeof anyValue>, { issues }) => {
  if (!isValue(input)) issues.push({ code: "invalid_union", errors: [], input });
  return input;
}, anyValue);
export const valuesSchema = z.record(z.string(), valueSchema).meta({
  id: "Values",
  description: "Parameter names, as the model's catalog entry lists them, and their values.",
});

const name = z.string().min(1).max(LIMITS.nameLength);
const years = z.int().min(1).max(LIMITS.years);
const range = z.strictObject({ min: z.number(), max: z.number() });

export const stageSchema = z.strictObject({ changes: valuesSchema, years });
const timing = timingSchema.optional();
const scenario = z.strictObject({ name, changes: valuesSchema.optional(), timing });

export const OBJECTIVES = ["infectionsAverted", "dalysAverted"] as const;
export const TARGET_OUTCOMES = [...OBJECTIVES, "shareAverted", "incidenceReduction"] as const;
export const SENSITIVITY_OUTCOMES = [
  ...TARGET_OUTCOMES,
  "infections",
  "deaths",
  "incidence",
  "prevalence",
  "prepYears",
  "prepUsersShare",
  "numberNeededToTreat",
  "cost",
  "programCost",
  "incrementalCost",
  "costPerDalyAverted",
  "netMonetaryBenefit",
] as const;
export const CALIBRATION_METHODS = ["least-squares", "melding", "abc-smc"] as const;

const common = {
  model: z.string().optional().describe("A model's id. It may be left out where the setting is a place."),
  place: name.optional().describe("A place's id, such as `us-ga`, in place of a preset or a calibration."),
  preset: z.string().optional().describe("One of the model's presets; by default its first."),
  calibration: z
    .string()
    .max(LIMITS.nameLength)
    .optional()
    .describe("The id of a calibrate run to take the setting from."),
  parameters: valuesSchema
    .optional()
    .describe("The setting: values that hold from the beginning, through the history or burn-in."),
  currentPractice: stageSchema
    .optional()
    .describe("What every arm has had for `years` more years before the projection."),
  years: years.optional().describe("The length of the projection; by default the model's own."),
  replicates: z
    .int()
    .min(1)
    .max(LIMITS.replicates)
    .optional()
    .describe("Simulations of each arm: by default 1 for a compartmental model and 32 for a network."),
  seed: z.int().min(0).optional().describe("Chooses the random numbers; by default 1."),
  drawParameters: z
    .boolean()
    .optional()
    .describe(
      "Each replicate draws from the fitted posterior and the plausible ranges. The default with several replicates of a compartmental model or a fitted setting.",
    ),
  public: z.boolean().optional().describe("Lets anyone with its id read a run that was made with a key."),
};

export const COMMON_FIELDS = Object.keys(common);

const compareSchema = z
  .strictObject({
    ...common,
    analysis: z.literal("compare").optional(),
    scenarios: z
      .array(scenario)
      .max(LIMITS.scenarios)
      .optional()
      .describe(
        "Changes from the projection's start, or as their `timing` says. An arm named `baseline`, with none, always comes first.",
      ),
  })
  .meta({ id: "CompareRequest" });

const sweepSchema = z
  .strictObject({
    ...common,
    analysis: z.literal("sweep"),
    vary: z
      .record(z.string(), z.array(valueSchema).min(1).max(LIMITS.sweepPoints))
      .describe("One or two parameters, each with its values. Every combination is a point."),
    changes: valuesSchema.optional().describe("Changes common to every point."),
    timing,
  })
  .meta({ id: "SweepRequest" });

const sensitivitySchema = z
  .strictObject({
    ...common,
    analysis: z.literal("sensitivity"),
    scenarios: z.array(scenario).length(1).describe("The one scenario to study."),
    outcome: z.enum(SENSITIVITY_OUTCOMES).optional().describe("The figure to follow."),
    ranges: z
      .record(z.string(), range)
      .optional()
      .describe("The parameters to vary; by default those with a plausible range."),
    samples: z.int().min(10).max(LIMITS.replicates).optional().describe("Points in the Latin hypercube."),
  })
  .meta({ id: "SensitivityRequest" });

const optimizeSchema = z
  .strictObject({
    ...common,
    analysis: z.literal("optimize"),
    budget: z.number().min(0).optional().describe("A cap on `programCost`."),
    target: z
      .strictObject({ outcome: z.enum(TARGET_OUTCOMES), value: z.number() })
      .optional()
      .describe("In place of a budget: what to reach for the least money."),
    objective: z
      .enum(OBJECTIVES)
      .optional()
      .describe("What a budget should buy the most of; by default `infectionsAverted`."),
    levers: z.array(z.string()).min(1).max(20).optional().describe("Some of the model's levers; by default all."),
    changes: valuesSchema.optional().describe("Changes that go with every use of the levers, such as a product."),
    timing,
  })
  .meta({ id: "OptimizeRequest" });

const spread = z
  .number()
  .positive()
  .max(10)
  .describe(
    "Makes the prior normal around `mode`, with this standard deviation: of the logarithm, if `min` is above 0.",
  );

const calibrateSchema = z
  .strictObject({
    ...common,
    analysis: z.literal("calibrate"),
    observations: z
      .array(observationSchema)
      .min(1)
      .max(LIMITS.observations)
      .optional()
      .describe("The figures to fit, in place of a dataset."),
    dataset: name.optional().describe("A dataset's id, or its name for the newest version."),
    free: z
      .record(z.string(), range.extend({ mode: z.number().optional(), spread: spread.optional() }))
      .optional()
      .describe("The parameters to fit, with their prior ranges; by default the model's choice for these measures."),
    method: z.enum(CALIBRATION_METHODS).optional().describe("By default, the one that suits the model."),
    name: name.optional().describe("The fitted setting's name, such as the city."),
    startYear: z.int().min(1990).max(2100).optional().describe("The year in which its projections start."),
  })
  .meta({ id: "CalibrateRequest" });

const placesSchema = z
  .strictObject({
    ...common,
    analysis: z.literal("places"),
    places: z
      .array(name)
      .min(1)
      .max(LIMITS.scenarios)
      .optional()
      .describe("Places' ids; by default the states and the District of Columbia."),
    name: name.optional().describe("The scenario's name."),
    changes: valuesSchema.optional().describe("The scenario, which is the same in every place."),
    timing,
    scenarios: z.array(scenario).length(1).optional().describe("In place of `name`, `changes` and `timing`."),
  })
  .meta({ id: "PlacesRequest" });

export const REQUEST_SCHEMAS = {
  compare: compareSchema,
  sweep: sweepSchema,
  sensitivity: sensitivitySchema,
  optimize: optimizeSchema,
  calibrate: calibrateSchema,
  places: placesSchema,
};
export const runRequestSchema = z.union(Object.values(REQUEST_SCHEMAS)).meta({ id: "RunRequest" });

/** A request as the API gives it back. */
export const requestWithModelSchema = z
  .intersection(runRequestSchema, z.object({ model: z.string() }))
  .meta({ id: "RunRequestWithModel" });

export type Analysis = keyof typeof REQUEST_SCHEMAS;
export type RunRequestInput = z.infer<typeof runRequestSchema>;
export type RequestWithModel = RunRequestInput & { model: string };
export type InputOf<A extends Analysis> = z.infer<(typeof REQUEST_SCHEMAS)[A]>;

type Filled<T, Key extends keyof T> = Omit<T, Key> & Required<Pick<T, Key>>;
type Timed<T> = Omit<T, "timing"> & { timing?: Timing };
type Always = "analysis" | "model" | "parameters" | "years" | "replicates" | "seed" | "drawParameters";
export type Scenario = { name: string } & Policy;

// A normalized request is itself a valid request. Its defaults are written out, except that `parameters` and
// `changes` hold only the values that differ from those in force, and `scenarios` leaves the baseline out. It
// has either a `place` or a `preset`.
export type CompareRequest = Omit<Filled<InputOf<"compare">, Always>, "scenarios"> & { scenarios: Scenario[] };
export type SweepRequest = Timed<Filled<InputOf<"sweep">, Always | "changes">>;
export type SensitivityRequest = Omit<
  Filled<InputOf<"sensitivity">, Always | "outcome" | "ranges" | "samples">,
  "scenarios"
> & { scenarios: Scenario[] };
export type OptimizeRequest = Timed<Filled<InputOf<"optimize">, Always | "objective" | "levers" | "changes">>;
export type CalibrateRequest = Filled<InputOf<"calibrate">, Always | "free" | "method">;
export type PlacesRequest = Omit<Timed<Filled<InputOf<"places">, Always | "places" | "changes">>, "scenarios">;
export type RunRequest =
  CompareRequest | SweepRequest | SensitivityRequest | OptimizeRequest | CalibrateRequest | PlacesRequest;
