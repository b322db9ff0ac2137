import { RACE_LABELS } from "../state.ts";
import { LEVEL_YEAR, PANDEMIC, TURN_YEAR } from "../years.ts";
import { assumed, COMPARED_RACES, estimated, estimatedRatio, estimatedTrend, forEach } from "./declaring.ts";

const testing = {
  "testing.rate": estimated({
    label: "Routine testing with HIV",
    description: `Rate of diagnosis by a routine test, for White and other men over 24 with undiagnosed HIV in ${LEVEL_YEAR}.`,
    unit: "a year",
    default: 0.17,
    min: 0.001,
    max: 5,
    prior: { national: 0.6, local: 0.25 },
  }),
  "testing.earlyTrend": estimatedTrend({
    label: `Trend in testing before ${TURN_YEAR}`,
    description: `Yearly change in routine testing before ${TURN_YEAR}.`,
    prior: { national: 0.04, local: 0.025 },
  }),
  "testing.recentTrend": estimatedTrend({
    label: `Trend in testing since ${TURN_YEAR}`,
    description: `Yearly change in routine testing from ${TURN_YEAR} to the end of the data.`,
    prior: { national: 0.02, local: 0.012 },
  }),
  "testing.pandemicRatio": estimatedRatio({
    label: `Testing in ${PANDEMIC.first}`,
    description: `Routine testing in ${PANDEMIC.first}, over what it would have been without COVID-19.`,
    default: 0.75,
    prior: { national: 0.3, local: 0.12 },
  }),
  "testing.recoveryRatio": estimatedRatio({
    label: `Testing in ${PANDEMIC.first + 1}`,
    description: `The same in ${PANDEMIC.first + 1}, as services reopened.`,
    default: 1,
    prior: { national: 0.06, local: 0.04 },
  }),
  "testing.laterRatio": estimatedRatio({
    label: `Testing since ${PANDEMIC.first + 3}`,
    description:
      "The same from then on, with the year before halfway to it. More diagnoses after COVID-19 may mean more testing, or more infections.",
    default: 1,
    prior: { national: 0.1, local: 0.06 },
  }),
  ...forEach("testing.raceRatio", COMPARED_RACES, (race) =>
    estimatedRatio({
      label: `Testing, ${RACE_LABELS[race]}`,
      description: `Routine testing among ${RACE_LABELS[race]} with undiagnosed HIV, over that among White and other men.`,
      default: 0.9,
      prior: { national: 0.15, local: 0.12 },
    }),
  ),
  "testing.youngestRatio": estimatedRatio({
    label: "Testing at 13 to 24",
    description: "Routine testing among the youngest men with undiagnosed HIV, over that among older men.",
    default: 1.7,
    source: "Fitted, from a starting value of ours: young men test more often",
    prior: { national: 0.15, local: 0.15, isShared: true },
  }),
  "testing.symptomaticRate": assumed({
    label: "Diagnosis by symptoms",
    description:
      "Rate at which illness leads to a diagnosis at a CD4 count of 200 to 499, whatever the routine testing.",
    unit: "a year",
    default: 0.1,
    min: 0,
    max: 5,
    source: "Ours, so that about a quarter of men have AIDS at diagnosis",
  }),
  "testing.aidsRate": assumed({
    label: "Diagnosis by AIDS",
    description: "Rate at which illness leads to a diagnosis in AIDS, whatever the routine testing.",
    unit: "a year",
    default: 1.5,
    min: 0,
    max: 12,
    source: "Ours: eight months on average",
  }),
};

const suppression = {
  "care.suppressionOdds": estimated({
    label: "Odds of viral suppression",
    description: `White and other men with diagnosed HIV who are suppressed, for each who is not, in ${LEVEL_YEAR}.`,
    unit: "odds",
    default: 2.3,
    min: 0.001,
    max: 1000,
    prior: { national: 0.5, local: 0.35 },
  }),
  "care.earlyTrend": estimatedTrend({
    label: `Trend in suppression before ${TURN_YEAR}`,
    description: `Yearly change in the odds of suppression before ${TURN_YEAR}.`,
    default: 0.12,
    prior: { national: 0.03, local: 0.03 },
  }),
  "care.recentTrend": estimatedTrend({
    label: `Trend in suppression since ${TURN_YEAR}`,
    description: `Yearly change in the odds of suppression from ${TURN_YEAR} to the end of the data.`,
    default: 0.04,
    prior: { national: 0.05, local: 0.035 },
  }),
  ...forEach("care.raceOddsRatio", COMPARED_RACES, (race) =>
    estimatedRatio({
      label: `Suppression, ${RACE_LABELS[race]}`,
      description: `Odds of suppression among ${RACE_LABELS[race]} with diagnosed HIV, over those among White and other men.`,
      default: race === "black" ? 0.6 : 0.75,
      source:
        "Ours, from CDC's national figures for 2019: 62% of Black men and 68% of all were suppressed. Only data by race move it much",
      prior: { national: 0.1, local: 0.15 },
    }),
  ),
  "care.treatedUnsuppressedShare": estimated({
    label: "In care without suppression",
    description: "Share of diagnosed men without suppression who are in care, and taken to be on treatment.",
    unit: "share",
    default: 0.3,
    min: 0.001,
    max: 1,
    prior: { national: 0.3, local: 0.3 },
  }),
};

const disease = {
  "disease.stageYears": assumed({
    label: "Years in a stage without treatment",
    description: "Mean time at a CD4 count of 500 or more, and again at 200 to 499.",
    unit: "years",
    default: 4.5,
    min: 1,
    max: 20,
    source: "Ours: about nine years from infection to AIDS",
  }),
  "disease.diagnosedProgressionRate": estimated({
    label: "AIDS after diagnosis",
    description:
      "Rate of AIDS among diagnosed men who are not recorded as suppressed. It is low, as many are treated part of the time.",
    unit: "a year",
    default: 0.025,
    min: 0.001,
    max: 0.5,
    prior: { national: 0.4, local: 0.3 },
  }),
  "disease.recoveryRate": assumed({
    label: "Recovery from AIDS",
    description: "Rate at which a suppressed man's CD4 count rises above 200.",
    unit: "a year",
    default: 0.6,
    min: 0,
    max: 4,
    source: "Ours: under two years on average",
  }),
  "mortality.aidsRate": assumed({
    label: "Deaths from untreated AIDS",
    description: "Added death rate in AIDS without suppression. With suppression it is a fifth of this.",
    unit: "a year",
    default: 0.15,
    min: 0,
    max: 2,
    source: "Ours, for men of whom some are in care",
  }),
  "mortality.excessRatio": estimatedRatio({
    label: "Added deaths with HIV",
    description: "Added death rate of men with diagnosed HIV, apart from AIDS, as a multiple of the life table's rate.",
    default: 0.5,
    prior: { national: 0.7, local: 0.45 },
  }),
  "mortality.pandemicRatio": estimatedRatio({
    label: `Deaths in ${PANDEMIC.first} to ${PANDEMIC.last}`,
    description: "The life table's death rates in the years of COVID-19, over those of other years.",
    default: 1,
    prior: { national: 0.15, local: 0.08 },
  }),
};

export const careParameters = { ...testing, ...suppression, ...disease };
