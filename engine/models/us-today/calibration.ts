import type { Calibration } from "../model.ts";
import type { Estimated } from "./parameters/declaring.ts";
import { parameters, type TodayValues } from "./parameters/index.ts";

/** The values that every fit estimates. */
export const ESTIMATED = Object.entries(parameters).flatMap(([name, parameter]): [string, Estimated][] => {
  const { prior, min } = parameter as Estimated;
  return prior ? [[name, { ...(parameter as Estimated), min: prior.min ?? min }]] : [];
});

export const calibration: Calibration<TodayValues> = {
  method: "least-squares",
  followsYears: true,
  free: Object.fromEntries(
    ESTIMATED.map(([name, { min, max, prior }]) => [
      name,
      { min: min as number, max: max as number, spread: prior.local, isShared: prior.isShared },
    ]),
  ),
  mainFree: [
    "transmission.rate",
    "transmission.recentTrend",
    "population.seedPrevalence",
    "testing.rate",
    "care.suppressionOdds",
  ],
  presentCare: {},
  stillDrawn: ["prep.cabotegravirRiskRatio", "prep.lenacapavirEfficacy"],
};
