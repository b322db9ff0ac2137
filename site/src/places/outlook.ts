import type { Verdict } from "../../../engine/contract/figures.ts";
import type { Place, PlaceSummary } from "../../../engine/contract/place.ts";
import type { EconomicsFrame } from "../../../engine/contract/result.ts";
import type { Ranged } from "../../../engine/report/format.ts";

/** The measures that a page shows against their data. */
export const MEASURES = ["diagnoses", "peopleDiagnosed", "suppressedShare", "prepUsers"] as const;
export type ShownMeasure = (typeof MEASURES)[number];

/** A figure for each calendar year. Observations have no range. */
export interface Yearly {
  year: number[];
  mean: number[];
  low?: number[];
  high?: number[];
}

export interface ObservedAndModeled {
  observed: Yearly;
  model: Yearly;
}

export interface PolicyFigures {
  name: string;
  /** Each is negative where infections are added. */
  infectionsAverted: Ranged;
  shareAverted: Ranged;
  dalysAverted: Ranged;
  programCost: Ranged;
  incrementalCost: Ranged;
  infectionsLifetimeCost: Ranged;
  netMonetaryBenefit: Ranged;
  costPerDalyAverted: number | null;
  verdict: Verdict | null;
  yearlyInfections: Yearly;
}

export interface GroupFigures {
  dimension: string;
  group: string;
  label: string;
  diagnoses: ObservedAndModeled;
  /** Of all the men, as the projection starts. */
  populationShare: number;
  /** Over the projection, if nothing changes. */
  infections: Ranged;
  incidence: Ranged;
  /** For a race: its incidence in the last year over that of the race that the model compares it with. */
  incidenceRatio: Ranged | null;
}

/** The part of a place's run that its page shows. `npm run generate:places` writes one for each place. */
export interface Outlook extends PlaceSummary, Pick<Place, "caveats" | "sources"> {
  nameInSentence: string;
  /** A hash of the fit that it was computed from. */
  fitHash: string;
  lastYear: number;
  population: number;
  past: Record<ShownMeasure, ObservedAndModeled>;
  /** If nothing changes: the projection's total, and each year from the start of the data. */
  infections: Ranged;
  yearlyInfections: Yearly;
  policies: PolicyFigures[];
  groups: GroupFigures[];
  economics: Pick<EconomicsFrame, "currency" | "priceYear" | "discountRate" | "willingnessToPay">;
}
