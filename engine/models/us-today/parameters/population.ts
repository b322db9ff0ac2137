import { RACE_LABELS, RACES } from "../state.ts";
import { FIRST_YEAR, LEVEL_YEAR, START_YEAR, TURN_YEAR } from "../years.ts";
import { assumed, COMPARED_RACES, estimated, estimatedRatio, estimatedTrend, forEach } from "./declaring.ts";

const CENSUS = "The census's populations aged 13 and over, as CDC's AtlasPlus gives them";

export const populationParameters = {
  ...forEach("population.share", COMPARED_RACES, (race) =>
    estimated({
      label: `Share of the population, ${RACE_LABELS[race]}`,
      description: `${RACE_LABELS[race]} as a share of all men who have sex with men in ${FIRST_YEAR}.`,
      unit: "share",
      default: 0.13,
      min: 0.0005,
      max: 0.9,
      source: `Fitted, from the share among all residents. ${CENSUS}`,
      prior: { national: 0.1, local: 0.5 },
    }),
  ),
  ...forEach("population.growth", RACES, (race) => ({
    ...assumed({
      label: `Population growth, ${RACE_LABELS[race]}`,
      description: `Yearly growth in the number of ${RACE_LABELS[race]}. From ${START_YEAR} it fades to nothing over 20 years.`,
      unit: "a year",
      default: 0,
      min: -0.05,
      max: 0.15,
      source: CENSUS,
    }),
    basis: "published" as const,
  })),
  ...forEach("population.seedOddsRatio", COMPARED_RACES, (race) =>
    estimatedRatio({
      label: `HIV in ${FIRST_YEAR}, ${RACE_LABELS[race]}`,
      description: `Odds of living with HIV in ${FIRST_YEAR}, over those of White and other men.`,
      default: race === "black" ? 5 : 2.5,
      prior: { national: 0.7, local: 0.45 },
    }),
  ),
  "population.seedAgeRatio": estimatedRatio({
    label: `HIV in ${FIRST_YEAR}, by age`,
    description: `Tilts the national ages of men with HIV in ${FIRST_YEAR}: the odds are multiplied by this for each older band.`,
    default: 1,
    prior: { national: 0.15, local: 0.1 },
  }),
  "population.seedUndiagnosedShare": estimated({
    label: `Undiagnosed in ${FIRST_YEAR}`,
    description: `Share of men with HIV who did not know of it in ${FIRST_YEAR}.`,
    unit: "share",
    default: 0.22,
    min: 0.001,
    max: 0.9,
    prior: { national: 0.3, local: 0.2 },
  }),
  "aging.youngestWithHiv": estimated({
    label: "Turning 25 with HIV",
    description: "Rate at which men with HIV leave the band of 13 to 24. It is high because most of them are over 20.",
    unit: "a year",
    default: 0.28,
    min: 0.05,
    max: 1,
    prior: { national: 0.25, local: 0.08 },
  }),
  "aging.olderWithHiv": estimated({
    label: "Aging with HIV",
    description: "Rate at which men with HIV leave each of the ten-year bands.",
    unit: "a year",
    default: 0.1,
    min: 0.05,
    max: 0.25,
    prior: { national: 0.15, local: 0.05 },
  }),
  "migration.level": estimatedTrend({
    label: "Net migration with diagnosed HIV",
    description: `Net yearly gain of men with diagnosed HIV in ${LEVEL_YEAR}, by moves and by the upkeep of records. It ends in ${START_YEAR}.`,
    prior: { national: 0.005, local: 0.012 },
  }),
  "migration.earlyTrend": estimatedTrend({
    label: `Trend in migration before ${TURN_YEAR}`,
    description: `Yearly change in that net gain before ${TURN_YEAR}.`,
    prior: { national: 0.001, local: 0.004 },
  }),
};
