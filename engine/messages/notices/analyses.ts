import { declareNotices } from "../declare.ts";
import { plural } from "../grammar.ts";
import type { Subject } from "./economics.ts";

export const analysisNotices = {
  ...declareNotices("info", {
    "group-series-left-out": () =>
      "This run is too large to keep each group's yearly series. Ask for fewer scenarios, years or replicates to get them.",
    "evpi-includes-chance": () =>
      "Each draw is one simulation, so chance adds to the expected value of perfect information: read it as an upper bound.",
  }),
  ...declareNotices("caution", {
    "scenario-changes-nothing": ({ subject }: Subject) => `${subject} changes nothing from the baseline.`,
    "outcome-undefined": ({ undefinedAt, samples }: { undefinedAt: number; samples: number }) =>
      `The outcome is undefined at ${undefinedAt} of the ${samples} sampled points, which the correlations leave out.`,
    "correlations-may-be-chance": ({ samples, inputs, chance }: Record<"samples" | "inputs" | "chance", number>) =>
      `With ${samples} sampled ${plural(samples, "point")} for ${inputs} ${plural(inputs, "input")}, a rank correlation as large as ±${chance.toFixed(2)} can be chance. Ask for more samples.`,
    "places-have-caveats": ({ places, of }: { places: readonly string[]; of: number }) =>
      `${places.length} of the ${of} places ${plural(places.length, "has", "have")} caveats about the data or the fit, which are listed with each place's figures.`,
  }),
};
