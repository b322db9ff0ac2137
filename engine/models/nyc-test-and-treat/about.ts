import type { About } from "../model.ts";
import { BEST_CASE, INTERMEDIATE } from "./examples.ts";

export const about: About = {
  purpose:
    "Shows how many HIV infections better testing, notification of results, linkage to care, earlier antiretroviral therapy (ART) and viral suppression would avert, alone and together.",
  people: "men who have sex with men",
  limits: [
    "Behavior and care describe New York City up to 2010: there is no pre-exposure prophylaxis, and ART starts at a CD4 count of 350.",
    "The model's epidemic keeps growing: its AIDS diagnoses rise every year from 1996, while those of the city's men fell 43% from 2011 to 2015. Shares averted are surer than counts.",
    "Men in care wait 2.2 years on average to start ART once it is offered, unless a scenario shortens the wait.",
    "Men choose partners at random, whatever their age, activity or HIV status. Race and injection drug use are left out.",
    "A suppressed viral load removes 90% of the risk of an act, as the paper assumed. Later studies found that it removes all of it.",
    "Suppression lowers transmission but not deaths, and in the paper's setting nobody stops ART.",
    "Men with HIV are followed for life under usual care, after the projection and after they leave the model by 65. The infections that they then pass on are not counted.",
    "A test costs the same however many men are tested, and telling more men their result costs only the care that follows. Reaching the last few would cost more.",
    "Intervals come from ranges on the inputs. The figures that the model is fitted to are taken as exact.",
  ],
  departures: [
    "We worked from the paper's appendix and abstract, and rebuilt the equations from the prose and Table 2.",
    "Table 6's entries would give far more than the 194,000 men of 2004, so we fit them again.",
    "We fit to 15% prevalence in 2010, which for the authors was a check, and to the AIDS diagnoses of 2004 alone, as their series is only in a figure.",
    "Table 2's death rate at 55 to 64, 0.11858, is a slip for 0.011858.",
    "Where the text and Table 2 disagree, we take the text's acts in a partnership and the table's stage durations. Acts go by the activity class of the partner with HIV.",
    "Testing and deaths on ART rise geometrically with stage and age between the two rates that the paper gives for each.",
    "Testing above 24% a year is added screening, which reaches all men alike.",
    "Once ART is offered, men in care start it at one rate in every stage before AIDS.",
    "Every man who reaches AIDS counts as an AIDS diagnosis, whether or not he knew of his HIV. Of two readings that we tried, this one gives the authors' own ages at diagnosis.",
    "Men who start ART in the acute stage are then as infectious as those who start in the next, so that the acute stage does not last for life.",
    "The paper has no costs, no disability-adjusted life years and no intervals: they are our additions.",
    "The levels of the two packages are our assumptions; the abstract gives only their results.",
  ],
  published: [
    { changes: INTERMEDIATE.changes, value: 0.393 },
    { changes: BEST_CASE.changes, value: 0.691 },
  ].map((result) => ({
    ...result,
    preset: "published",
    years: 20,
    outcome: "shareAverted",
    note: "The paper's appendix does not give the package's levels, so ours are assumed.",
  })),
  structure: {
    boxes: [
      { id: "susceptible", label: "Without HIV", column: 0, row: 0 },
      { id: "undiagnosed", label: "Undiagnosed", column: 1, row: 0 },
      { id: "out-of-care", label: "Out of care", column: 1, row: 1 },
      { id: "in-care", label: "In care", column: 2, row: 0 },
      { id: "art", label: "On ART", column: 3, row: 0 },
    ],
    arrows: [
      { from: "susceptible", to: "undiagnosed" },
      { from: "undiagnosed", to: "in-care", label: "linked" },
      { from: "undiagnosed", to: "out-of-care", label: "not linked" },
      { from: "out-of-care", to: "in-care" },
      { from: "in-care", to: "out-of-care" },
      { from: "in-care", to: "art" },
    ],
    caption:
      "Men in five age bands and two activity classes move through these states of care. Off ART, HIV advances through five stages, from acute to AIDS.",
  },
};
