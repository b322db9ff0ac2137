import { AGES, ageInWords, RACE_LABELS } from "../state.ts";
import { LEVEL_YEAR, PERIODS, START_YEAR, TURN_YEAR } from "../years.ts";
import { assumed, COMPARED_RACES, estimated, estimatedRatio, estimatedTrend, forEach } from "./declaring.ts";

const LI = "Fitted to the sources of transmission in 2016 (Li et al. 2019, MMWR 68: 267)";
const ARTNET = "after the ARTnet study (Weiss et al. 2020)";

/** Ages 25 to 34 are the reference. */
const COMPARED_AGES = AGES.filter((age) => age !== "25-34");
const AGE_RATIOS = { "13-24": 1.3, "35-44": 0.6, "45-54": 0.4, "55+": 0.15 };

const inWords = (period: string): string => period.replace("-", " to ");

const raceChanges = <const Race extends (typeof COMPARED_RACES)[number]>(race: Race) =>
  forEach(`transmission.change.${race}`, PERIODS, (period) =>
    estimatedTrend({
      label: `Change in transmission, ${RACE_LABELS[race]}, ${inWords(period)}`,
      description: `Yearly change among ${RACE_LABELS[race]} in those years, beyond everyone's and their own trend.`,
      prior: { national: 0.03, local: 0.025 },
    }),
  );

export const transmissionParameters = {
  "transmission.rate": estimated({
    label: "Transmission rate",
    description: `Infections a year for a White or other man of 25 to 34 and average activity in ${LEVEL_YEAR}, if all his partners had undiagnosed HIV.`,
    unit: "a year",
    default: 0.07,
    min: 0.0001,
    max: 5,
    prior: { national: 1, local: 0.4 },
  }),
  ...forEach("transmission.raceRatio", COMPARED_RACES, (race) =>
    estimatedRatio({
      label: `Risk left unexplained, ${RACE_LABELS[race]}`,
      description: `Their risk in ${LEVEL_YEAR} over that of White and other men, beyond HIV among partners, care and PrEP. Race is not a cause: this is what the data leave unexplained.`,
      default: 2,
      prior: { national: 0.8, local: 0.4 },
    }),
  ),
  ...forEach("transmission.ageRatio", COMPARED_AGES, (age) =>
    estimatedRatio({
      label: `Risk at ${ageInWords(age)}`,
      description: `Risk at ${ageInWords(age)} over that at 25 to 34, with the same partners, in ${LEVEL_YEAR}.`,
      default: AGE_RATIOS[age],
      prior: { national: 0.8, local: 0.2 },
    }),
  ),
  ...forEach("transmission.earlyAgeTrend", COMPARED_AGES, (age) =>
    estimatedTrend({
      label: `Trend in risk at ${ageInWords(age)}, before ${TURN_YEAR}`,
      description: `Yearly change in that ratio before ${TURN_YEAR}.`,
      prior: { national: 0.06, local: 0.025 },
    }),
  ),
  ...forEach("transmission.recentAgeTrend", COMPARED_AGES, (age) =>
    estimatedTrend({
      label: `Trend in risk at ${ageInWords(age)}, since ${TURN_YEAR}`,
      description: `Yearly change in that ratio from ${TURN_YEAR} to the end of the data.`,
      prior: { national: 0.04, local: 0.02 },
    }),
  ),
  "transmission.earlyTrend": estimatedTrend({
    label: `Trend in transmission before ${TURN_YEAR}`,
    description: `Yearly change in transmission before ${TURN_YEAR} that testing, treatment and PrEP do not explain.`,
    prior: { national: 0.08, local: 0.02 },
  }),
  "transmission.recentTrend": estimatedTrend({
    label: `Trend in transmission since ${TURN_YEAR}`,
    description: `The same from ${TURN_YEAR} to the end of the data.`,
    prior: { national: 0.06, local: 0.012 },
  }),
  "trends.lastYear": {
    ...assumed({
      label: "End of the data",
      description: "Trends in transmission, testing and suppression stop in this year. PrEP use goes on growing.",
      unit: "year",
      default: 2023,
      min: LEVEL_YEAR,
      max: START_YEAR - 1,
      source: "The last year of the surveillance figures",
    }),
    kind: "integer" as const,
  },
  "transmission.unseenTrend": estimatedTrend({
    label: "Trend in transmission after the data",
    description: `Yearly change in transmission, in all places alike, from the end of the data to ${START_YEAR}.`,
    source: "Draws take it to be as uncertain as the nation's recent trend",
    prior: { national: 0.03, local: 0.03, isShared: true },
  }),
  ...forEach("transmission.raceTrend", COMPARED_RACES, (race) =>
    estimatedTrend({
      label: `Trend in transmission, ${RACE_LABELS[race]}`,
      description: `Yearly change among ${RACE_LABELS[race]}, beyond everyone's.`,
      prior: { national: 0.02, local: 0.012 },
    }),
  ),
  ...forEach("transmission.change", PERIODS, (period) =>
    estimatedTrend({
      label: `Change in transmission, ${inWords(period)}`,
      description: "Yearly change for everyone in those years, beyond the trend: one step of a random walk.",
      prior: { national: 0.015, local: 0.025 },
    }),
  ),
  ...raceChanges("black"),
  ...raceChanges("hispanic"),
  "transmission.laterChange": estimated({
    label: `Change in transmission after ${START_YEAR}`,
    description:
      "The random walk goes on: this change in the logarithm of transmission after one year, and twice as much after four.",
    unit: "after a year",
    default: 0,
    min: -0.5,
    max: 0.5,
    source: "No data can show it. Draws take it to be as large as the steps of the past",
    prior: { national: 0.035, local: 0.035, isShared: true },
  }),
  "transmission.acuteRatio": estimatedRatio({
    label: "Infectiousness in acute HIV",
    description: "Transmission from a man in his first three months of HIV, over that from one undiagnosed for longer.",
    default: 3,
    source: LI,
    prior: { national: 0.6, local: 0.4, isShared: true },
  }),
  "transmission.diagnosedRatio": estimatedRatio({
    label: "Transmission after diagnosis",
    description:
      "Transmission from a diagnosed man without viral suppression, over that from an undiagnosed man. It decides who passes on HIV.",
    default: 1,
    source: LI,
    prior: { national: 0.4, local: 0.3, isShared: true },
  }),
  "mixing.ownRaceShare": estimated({
    label: "Partners kept within a race",
    description: "Share of a man's partners who are of his race by choice. The rest are drawn from all men.",
    unit: "share",
    default: 0.5,
    min: 0.001,
    max: 1,
    source: `Ours, to give about 70% of partners of the same race, ${ARTNET}`,
    prior: { national: 0.15, local: 0.15, isShared: true },
  }),
  "mixing.nextAgeRatio": assumed({
    label: "Partners of other ages",
    description: "Weight of a partner one age band away, against one of the same band. Two bands away, it is squared.",
    unit: "times",
    default: 0.45,
    min: 0,
    max: 1,
    source: `Ours, to give about half of partners in the same band, ${ARTNET}`,
  }),
  "activity.higherShare": assumed({
    label: "Men of higher activity",
    description: "Share of all men who are in the class with more partners.",
    unit: "share",
    default: 0.25,
    min: 0.01,
    max: 0.99,
    source: "Ours. In ARTnet, 26% of men had more than one ongoing partner (Weiss et al. 2020)",
  }),
  "activity.higherRatio": estimatedRatio({
    label: "Contacts at higher activity",
    description: "Contacts that could pass on HIV among men of higher activity, over those among the rest.",
    default: 5,
    prior: { national: 0.2, local: 0.25, isShared: true },
  }),
  "activity.turnoverRate": assumed({
    label: "Change of activity",
    description: "Rate at which a man's class of activity is drawn afresh.",
    unit: "a year",
    default: 0.15,
    min: 0,
    max: 2,
    source: "Ours: periods of higher activity last years, not a lifetime",
  }),
};
