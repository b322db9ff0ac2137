import type { ValuesOf } from "../../../parameters/declare.ts";
import { commonParameters } from "../../shared/common-parameters.ts";
import { solverParameters } from "../../shared/solver-parameters.ts";
import { US_WILLINGNESS_TO_PAY } from "../../shared/us-prices.ts";
import bestFit from "../best.fitted.json" with { type: "json" };
import { behaviorParameters } from "./behavior.ts";
import { careParameters } from "./care.ts";
import { economicsParameters } from "./economics.ts";
import { populationParameters } from "./population.ts";
import { FITTED } from "./sources.ts";

export const HISTORY_START_YEAR = 1975;
export const START_YEAR = 2010;

export const parameters = {
  ...careParameters,
  ...behaviorParameters,
  ...populationParameters,
  ...commonParameters({
    populationSize: { default: bestFit["population.size"], source: "The fitted model's men in 2010", basis: "fitted" },
    seedPrevalence: { default: bestFit["population.seedPrevalence"], ...FITTED },
    willingnessToPay: US_WILLINGNESS_TO_PAY,
    method: {
      default: "person-time",
      source: "Testing and treatment also help men who already have HIV, which a value for each infection would miss",
      basis: "assumed",
    },
  }),
  ...economicsParameters,
  ...solverParameters,
};

export type NycValues = ValuesOf<typeof parameters>;
