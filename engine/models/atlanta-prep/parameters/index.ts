import type { ValuesOf } from "../../../parameters/declare.ts";
import { commonParameters } from "../../shared/common-parameters.ts";
import { US_WILLINGNESS_TO_PAY } from "../../shared/us-prices.ts";
import { behaviorParameters } from "./behavior.ts";
import { careParameters, prepParameters } from "./care.ts";
import { economicsParameters } from "./economics.ts";
import { infectionParameters } from "./infection.ts";
import { networkParameters } from "./network.ts";
import { populationParameters } from "./population.ts";
import { appendix } from "./sources.ts";

export const parameters = {
  ...prepParameters,
  ...careParameters,
  ...behaviorParameters,
  ...networkParameters,
  ...infectionParameters,
  ...populationParameters,
  ...commonParameters({
    populationSize: { default: 10_000, source: appendix("10.1") },
    seedPrevalence: { default: 0.25, source: appendix("10.1") },
    willingnessToPay: US_WILLINGNESS_TO_PAY,
    method: {
      default: "lifetime",
      source: "Most of an infection's cost falls after men leave the model at 40, and the paper's care is of 2014",
      basis: "assumed",
    },
  }),
  ...economicsParameters,
};

export type AtlantaValues = ValuesOf<typeof parameters>;
