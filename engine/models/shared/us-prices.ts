import type { Parameter } from "../../parameters/declare.ts";
import { type Quote, quotedPrice } from "./medical-prices.ts";

const KREBS = "Krebs et al. 2020 (AIDS 34: 447), as tabulated in the authors' inputs (HERU-LEM/LEMHIVpack)";

/** Medical costs of men who have sex with men in 2018 dollars a month, and the drugs' share of those on ART. */
interface MonthlyCosts {
  place: string;
  withoutHiv: number;
  /** Off ART: CD4 count of 500 or more, 200 to 499, and under 200. */
  early: number;
  symptomatic: number;
  aids: number;
  /** With a CD4 count of 500 or more. */
  onArt: number;
  drugShare: number;
}

export const ATLANTA_COSTS: MonthlyCosts = {
  place: "Atlanta",
  withoutHiv: 312.97,
  early: 431.33,
  symptomatic: 518.33,
  aids: 1104,
  onArt: 3784.33,
  drugShare: 0.817,
};

export const NEW_YORK_COSTS: MonthlyCosts = {
  place: "New York City",
  withoutHiv: 367.5,
  early: 399.33,
  symptomatic: 480,
  aids: 1021.67,
  onArt: 3502.67,
  drugShare: 0.754,
};

export type CarePrices = Record<
  `cost.${"artPerYear" | "careOnArtPerYear" | "careEarlyPerYear" | "careSymptomaticPerYear" | "careAidsPerYear"}`,
  Parameter<number>
>;

/** A year of treatment and care in one place, or the mean of several. */
export function carePrices(...places: readonly MonthlyCosts[]): CarePrices {
  const source = `${KREBS}: ${places.map(({ place }) => place).join(" and ")}`;
  const yearly = (monthly: (costs: MonthlyCosts) => number): number =>
    (12 * places.reduce((total, costs) => total + monthly(costs), 0)) / places.length;
  const care = (state: string, monthly: (costs: MonthlyCosts) => number): Parameter<number> =>
    quotedPrice(
      {
        label: `Care, ${state}`,
        description: `Medical costs in a year of ${state}, beyond antiretrovirals and the costs of a person without HIV.`,
        unit: "US$ a person-year",
      },
      { amount: yearly((costs) => monthly(costs) - costs.withoutHiv), year: 2018, source },
    );
  const amount = yearly((costs) => costs.onArt * costs.drugShare);
  const drugs: Quote = {
    amount,
    year: 2018,
    plausible: { min: 0.75 * amount, max: 1.25 * amount },
    source: `${source}. The range of a quarter either way is ours, as regimens and rebates vary`,
  };
  return {
    "cost.artPerYear": quotedPrice(
      { label: "Antiretroviral drugs", description: "The drugs for a year of treatment.", unit: "US$ a person-year" },
      drugs,
    ),
    "cost.careOnArtPerYear": care("HIV on treatment", (costs) => costs.onArt * (1 - costs.drugShare)),
    "cost.careEarlyPerYear": care("early HIV without treatment", (costs) => costs.early),
    "cost.careSymptomaticPerYear": care("symptomatic HIV without treatment", (costs) => costs.symptomatic),
    "cost.careAidsPerYear": care("AIDS without treatment", (costs) => costs.aids),
  };
}

export const testPrices = {
  "cost.test": quotedPrice(
    { label: "HIV test", description: "One test in a clinic, without outreach.", unit: "US$ a test" },
    { amount: 12.44, year: 2018, plausible: { min: 12.21, max: 19.13 }, source: KREBS },
  ),
  "cost.diagnosis": quotedPrice(
    {
      label: "Confirming a diagnosis",
      description: "What a positive test costs in addition.",
      unit: "US$ a diagnosis",
    },
    { amount: 92.98 - 12.44, year: 2018, source: `${KREBS}: a positive test less a negative one` },
  ),
};

const CASE_MANAGEMENT_MONTHS = 3;

export const linkagePrice = quotedPrice(
  { label: "Linkage to care", description: "Case management and the first visit.", unit: "US$ a person linked" },
  {
    amount: CASE_MANAGEMENT_MONTHS * 92.71 + 245.24,
    year: 2018,
    plausible: { min: CASE_MANAGEMENT_MONTHS * 24.72 + 222.33, max: CASE_MANAGEMENT_MONTHS * 185.42 + 279.62 },
    source: `${KREBS}: starting ART, and case management, which we take to last three months`,
    basis: "assumed",
  },
);

export const adherenceSupportPrice = quotedPrice(
  {
    label: "Adherence support",
    description: "Support that keeps one more person on treatment virally suppressed for a year.",
    unit: "US$ an added year of suppression",
  },
  {
    amount: 3834,
    year: 2011,
    source:
      "No price of added suppression was found. This is the US$3,834 for one more patient retained in care in the CDC and HRSA trial (Shrestha et al. 2015), whose price year we take as 2011",
    basis: "assumed",
  },
);

export const circumcisionPrice = quotedPrice(
  { label: "Circumcision", description: "One operation on an adult, with its follow-up.", unit: "US$ an operation" },
  { amount: 2000, year: 2025, source: "No published US price for adults was found. A round figure", basis: "assumed" },
);

export const US_WILLINGNESS_TO_PAY = {
  default: 100_000,
  source: "Neilan et al. 2022: the threshold for a quality-adjusted life year",
};

const NEILAN = "Neilan et al. 2022, Table 1";

const prepVisits = (product: string, quote: Quote): Parameter<number> =>
  quotedPrice(
    {
      label: `Visits for ${product}`,
      description: `Clinic visits and monitoring in a year of ${product}. HIV tests are counted apart.`,
      unit: "US$ a person-year",
    },
    quote,
  );

const prepDrug = (product: string, quote: Quote): Parameter<number> =>
  quotedPrice(
    { label: `Price of ${product}`, description: `The drug for a year of ${product}.`, unit: "US$ a person-year" },
    quote,
  );

export const prepPrices = {
  "cost.oralPerYear": prepDrug("oral PrEP", { amount: 360, year: 2020, source: `${NEILAN}: US$360, generic` }),
  "cost.cabotegravirPerYear": prepDrug("cabotegravir", {
    amount: 22_200,
    year: 2021,
    source: "US list price, US$22,200 (IAS 2023, abstract 3093)",
  }),
  "cost.lenacapavirPerYear": prepDrug("lenacapavir", {
    amount: 28_218,
    year: 2025,
    source: "US list price in 2025, from news reports",
  }),
  "cost.oralVisitsPerYear": prepVisits("oral PrEP", { amount: 430, year: 2020, source: `${NEILAN}: four visits` }),
  "cost.cabotegravirVisitsPerYear": prepVisits("cabotegravir", {
    amount: 750,
    year: 2020,
    source: `${NEILAN}: six visits`,
  }),
  "cost.lenacapavirVisitsPerYear": prepVisits("lenacapavir", {
    amount: 430,
    year: 2020,
    source: `No published cost was found. As for oral PrEP in ${NEILAN}`,
    basis: "assumed",
  }),
};
