import { quantity, SETTING_ONLY } from "../../../parameters/declare.ts";
import { prepProductParameters } from "../../shared/prep-products.ts";
import { RACE_LABELS } from "../state.ts";
import { LEVEL_YEAR, PREP_FIRST_YEAR, START_YEAR } from "../years.ts";
import { COMPARED_RACES, estimated, estimatedRatio, forEach } from "./declaring.ts";

export const prepParameters = {
  "prep.usersShare": estimated({
    label: `PrEP use in ${LEVEL_YEAR}`,
    description: `Share of men without HIV who used PrEP in ${LEVEL_YEAR}.`,
    unit: "share",
    default: 0.06,
    min: 0.00001,
    max: 0.9,
    prior: { national: 0.6, local: 0.5 },
  }),
  "prep.earlyPower": estimatedRatio({
    label: "Early spread of PrEP",
    description: `Until ${LEVEL_YEAR}, use grew as the years since ${PREP_FIRST_YEAR} to this power.`,
    default: 1.6,
    prior: { national: 0.3, local: 0.2 },
  }),
  "prep.recentGrowth": estimated({
    label: "Recent growth of PrEP",
    description: `Yearly gain in use from ${LEVEL_YEAR} to ${START_YEAR}, as a multiple of use in ${LEVEL_YEAR}.`,
    unit: "a year",
    default: 0.2,
    min: -0.12,
    max: 2,
    prior: { national: 0.06, local: 0.1 },
  }),
  ...forEach("prep.raceRatio", COMPARED_RACES, (race) =>
    estimatedRatio({
      label: `PrEP use, ${RACE_LABELS[race]}`,
      description: `Share of ${RACE_LABELS[race]} without HIV who use PrEP, over that of White and other men.`,
      default: 1,
      source: "Starts from the latest national survey by race. Only data by race move it much",
      prior: { national: race === "black" ? 0.25 : 0.1, local: race === "black" ? 0.25 : 0.1, isShared: true },
    }),
  ),
  "prep.activityOddsRatio": estimatedRatio({
    label: "PrEP at higher activity",
    description: "Odds of using PrEP among men of higher activity, over those among the rest.",
    default: 4,
    prior: { national: 0.4, local: 0.4, isShared: true },
  }),
  "prep.oralRiskRatio": estimated({
    label: "Risk on daily pills",
    description: "A pill user's risk over that without PrEP. It includes missed doses and breaks.",
    unit: "times",
    default: 0.25,
    min: 0.001,
    max: 1,
    source: "Ours: 75% protection in everyday use, with a range of about 60% to 85%",
    prior: { national: 0.24, local: 0.24, isShared: true },
  }),
  "prep.cabotegravirRiskRatio": quantity({
    label: "Risk on cabotegravir",
    description: "A cabotegravir user's risk over a pill user's. It includes adherence.",
    unit: "times",
    default: 0.34,
    min: 0,
    max: 1,
    plausible: { min: 0.18, max: 0.62 },
    source: "HPTN 083: hazard ratio 0.34 (0.18 to 0.62) against daily oral PrEP",
    usableIn: SETTING_ONLY,
  }),
  "prep.lenacapavirEfficacy": { ...prepProductParameters["prep.lenacapavirEfficacy"], usableIn: SETTING_ONLY },
};
