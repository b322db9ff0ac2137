import { discountedYears } from "../../economics/dalys.ts";
import { discountForce } from "../../economics/discounting.ts";
import { exp } from "../../numerics/math.ts";
import { type Parameter, quantity, SETTING_ONLY, type ValuesOf } from "../../parameters/declare.ts";
import type { CommonParameters } from "./common-parameters.ts";
import { quotedPrice } from "./medical-prices.ts";

/** The rate at which `cost.lifetime` is stated. */
export const QUOTED_DISCOUNT_RATE = 0.03;

const MARCUS = "Marcus et al. 2020 (JAMA Network Open 3: e207954)";

const span = (
  options: Pick<Parameter<number>, "label" | "description" | "default" | "source" | "basis">,
): Parameter<number> =>
  quantity({ unit: "years", min: 0, max: 100, usableIn: SETTING_ONLY, affects: "accounting", ...options });

/** The course of one infection under US care, for the lifetime method. */
export const lifetimeParameters = {
  "cost.lifetime": quotedPrice(
    {
      label: "Lifetime cost of HIV care",
      description: "Medical costs of one infection, discounted at 3%. At another rate it is scaled to match.",
      unit: "US$ an infection",
    },
    {
      amount: 420_285,
      year: 2019,
      plausible: { min: 326_411, max: 490_045 },
      source: "Bingham et al. 2021: US$420,285, and 326,411 to 490,045 with later or earlier diagnosis",
    },
  ),
  "lifetime.untreatedYears": span({
    label: "Years before treatment",
    description: "For the lifetime method: time from acquiring HIV until treatment and its costs begin.",
    default: 3,
    source: "Bingham et al. 2021: median delay to diagnosis",
    basis: "published",
  }),
  "lifetime.treatedYears": span({
    label: "Years on treatment",
    description: "For the lifetime method: time from the start of treatment until death.",
    default: 44,
    source: `From acquiring HIV at 30, the mean age in Neilan et al. 2022, to death at 77, as in ${MARCUS}`,
    basis: "assumed",
  }),
  "lifetime.lostYears": span({
    label: "Years of life lost",
    description: "For the lifetime method: how much sooner a person living with HIV dies.",
    default: 9.1,
    source: `${MARCUS}: insured adults, 2014 to 2016`,
    basis: "published",
  }),
  "lifetime.spendingYears": span({
    label: "Spread of the lifetime cost",
    description: "The lifetime cost is discounted as even spending over this long, from the start of treatment.",
    default: 69.3,
    source: "Solved so that US$420,285 at 3% is US$1,079,999 undiscounted, as in Bingham et al. 2021",
    basis: "fitted",
  }),
};

/** The present value of one unit a year, flowing evenly for `years` after a delay. */
export function presentYears(delayYears: number, years: number, discountRate: number): number {
  const force = discountForce(discountRate);
  return exp(-force * delayYears) * discountedYears(years, force);
}

export type LifetimeValues = ValuesOf<typeof lifetimeParameters & CommonParameters>;

/** Cost and DALYs of one infection, discounted to its start, with no weighting by age. */
export function lifetimeBurden(values: LifetimeValues): { cost: number; dalys: number } {
  const rate = values["economics.discountRate"];
  const untreated = values["lifetime.untreatedYears"];
  const treated = values["lifetime.treatedYears"];
  const spendingAt = (discountRate: number): number =>
    presentYears(untreated, Math.max(values["lifetime.spendingYears"], Number.EPSILON), discountRate);
  return {
    cost: (values["cost.lifetime"] * spendingAt(rate)) / spendingAt(QUOTED_DISCOUNT_RATE),
    dalys:
      values["disability.early"] * presentYears(0, untreated, rate) +
      values["disability.onArt"] * presentYears(untreated, treated, rate) +
      presentYears(untreated + treated, values["lifetime.lostYears"], rate),
  };
}
