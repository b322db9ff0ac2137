import type { ValuesOf } from "../../../parameters/declare.ts";
import { commonParameters } from "../../shared/common-parameters.ts";
import { solverParameters } from "../../shared/solver-parameters.ts";
import { US_WILLINGNESS_TO_PAY } from "../../shared/us-prices.ts";
import { FIRST_YEAR } from "../years.ts";
import { careParameters } from "./care.ts";
import { estimated } from "./declaring.ts";
import { economicsParameters } from "./economics.ts";
import { leverParameters } from "./levers.ts";
import { populationParameters } from "./population.ts";
import { prepParameters } from "./prep.ts";
import { transmissionParameters } from "./transmission.ts";

const seedPrevalence = estimated({
  label: `Prevalence in ${FIRST_YEAR}`,
  description: `Share of the population with HIV as the history starts in ${FIRST_YEAR}.`,
  unit: "share",
  default: 0.13,
  min: 0,
  max: 0.9,
  prior: { national: 0.6, local: 0.5, min: 0.00001 },
});

export const parameters = {
  ...leverParameters,
  ...careParameters,
  ...prepParameters,
  ...transmissionParameters,
  ...populationParameters,
  ...commonParameters({
    populationSize: { default: 4_500_000, source: "Fitted, from the estimates of Grey et al. 2016", basis: "fitted" },
    seedPrevalence,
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

export type TodayValues = ValuesOf<typeof parameters>;
