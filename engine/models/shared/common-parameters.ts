import { CHANGE_ONLY, choice, type Parameter, price, quantity, SETTING_ONLY, share } from "../../parameters/declare.ts";

type Sourced<T> = { default: T; source: string; basis?: Parameter["basis"] };

export interface CommonOptions {
  populationSize: Sourced<number>;
  seedPrevalence: Sourced<number>;
  willingnessToPay: Sourced<number>;
  method: Sourced<"lifetime" | "person-time">;
}

export type CommonParameters = Record<
  | "population.size"
  | "population.seedPrevalence"
  | "transmission.recentMultiplier"
  | "economics.discountRate"
  | "economics.willingnessToPay"
  | `disability.${"early" | "symptomatic" | "aids" | "onArt"}`,
  Parameter<number>
> & { "economics.method": Parameter<"lifetime" | "person-time"> };

const disabilityWeight = (state: string, weight: number): Parameter<number> =>
  quantity({
    label: `Disability weight, ${state}`,
    description: `Healthy life lost in a year of ${state}.`,
    unit: "DALYs a year",
    default: weight,
    min: 0,
    max: 1,
    source: "Global Burden of Disease 2019, seen at second hand",
    usableIn: SETTING_ONLY,
    affects: "accounting",
  });

/** The parameters that every model has. */
export function commonParameters(options: CommonOptions): CommonParameters {
  return {
    "population.size": quantity({
      label: "Population",
      description: "People in the place when the projection starts. Counts and costs are scaled to it.",
      unit: "people",
      min: 100,
      max: 100_000_000,
      usableIn: SETTING_ONLY,
      affects: "accounting",
      ...options.populationSize,
    }),
    "population.seedPrevalence": share({
      label: "Seed prevalence",
      description: "Share of the population with HIV before the history or burn-in.",
      usableIn: SETTING_ONLY,
      ...options.seedPrevalence,
    }),
    "transmission.recentMultiplier": quantity({
      label: "Recent change in transmission",
      description:
        "Scales the risk of every act, for changes since the model's own data that no other input describes. A calibration fits it to a trend.",
      unit: "times",
      default: 1,
      min: 0,
      max: 3,
      source: "No change",
      basis: "assumed",
      usableIn: CHANGE_ONLY,
    }),
    "economics.discountRate": share({
      label: "Discount rate",
      description: "Share of a cost's or a DALY's value that it loses with each year of delay.",
      default: 0.03,
      max: 0.2,
      source: "Gomez et al. 2012, Table 11; Bingham et al. 2021",
      usableIn: SETTING_ONLY,
      affects: "accounting",
    }),
    "economics.willingnessToPay": price({
      label: "Willingness to pay",
      description: "The most that the payer would spend to avert one disability-adjusted life year (DALY).",
      unit: "US$ a DALY",
      usableIn: SETTING_ONLY,
      ...options.willingnessToPay,
    }),
    "economics.method": choice({
      label: "Costing method",
      description:
        "How HIV's burden is counted: a lifetime value for each infection, or the time spent in each health state and the years lost at death, over whole lives.",
      choices: ["lifetime", "person-time"],
      choiceLabels: { lifetime: "lifetime value of each infection", "person-time": "time in each health state" },
      usableIn: SETTING_ONLY,
      affects: "accounting",
      ...options.method,
    }),
    "disability.early": disabilityWeight("early HIV without treatment", 0.012),
    "disability.symptomatic": disabilityWeight("symptomatic HIV without treatment", 0.274),
    "disability.aids": disabilityWeight("AIDS without treatment", 0.582),
    "disability.onArt": disabilityWeight("HIV on treatment", 0.078),
  };
}
