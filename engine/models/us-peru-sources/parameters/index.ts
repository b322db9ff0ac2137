import type { ValuesOf } from "../../../parameters/declare.ts";
import { commonParameters } from "../../shared/common-parameters.ts";
import { US_WILLINGNESS_TO_PAY } from "../../shared/us-prices.ts";
import best from "../best.fitted.json" with { type: "json" };
import { careParameters } from "./care.ts";
import { TABLE_S1 } from "./declaring.ts";
import { economicsParameters } from "./economics.ts";
import { infectionParameters } from "./infection.ts";
import { partnershipParameters } from "./partnerships.ts";
import { populationParameters } from "./population.ts";

export const parameters = {
  ...careParameters,
  ...partnershipParameters,
  ...infectionParameters,
  ...populationParameters,
  ...commonParameters({
    populationSize: {
      default: best.us["population.size"],
      source: "Where the paper's 10,000 men settle by the end of the burn-in",
      basis: "fitted",
    },
    seedPrevalence: { default: 0.19, source: TABLE_S1 },
    willingnessToPay: { ...US_WILLINGNESS_TO_PAY, basis: "assumed" },
    method: {
      default: "person-time",
      source: "Scenarios change testing and treatment, whose costs and benefits the lifetime method leaves out",
      basis: "assumed",
    },
  }),
  ...economicsParameters,
};

export type SourcesValues = ValuesOf<typeof parameters>;
