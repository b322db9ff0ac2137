import type { About } from "../model.ts";

export const about: About = {
  purpose:
    "Projects what pre-exposure prophylaxis (PrEP) prevents when it is offered by the indications in the US guidelines of 2014, at a given coverage and adherence.",
  people: "men aged 18 to 39 who have sex with men",
  limits: [
    "Sexual behavior comes from two Atlanta studies of 2010 to 2014, and does not change with PrEP or over time.",
    "Race is not modeled: inputs are means for Black and white men, so the model says nothing about disparities.",
    "Men leave the model at 40. Their later costs and health are counted, but not the infections that they acquire or pass on later.",
    "The epidemic starts from a steady state, not from Atlanta's history.",
    "Men with a fully suppressed viral load keep about 7% of the risk of passing on HIV, as in the paper. Later studies found none.",
    "Men stop PrEP only when they are diagnosed or have no indication. There is no drug resistance, and no other infection.",
    "The present-day setting takes statewide figures for all adults or all men, counts everyone in care as on treatment, and keeps the paper's 63% full suppression on treatment.",
    "Its prevalence and incidence are projected from the epidemic of 2014, and were not fitted to today's.",
  ],
  departures: [
    "The authors' archived runs differ from their appendix in eleven ways. Each is a parameter: the preset published follows the runs, and appendix follows the text.",
    "Network coefficients are fitted on the running network with entries and exits, so that its targets hold during the simulation. Durations count partnerships that end when a man turns 40.",
    "Having two casual partners has a term for men with a main partner and another for men without, where the paper has one. One-time rates by degree are scaled to the mean of the quintiles.",
    "For indications 1a and 1b, a partner who has never tested counts from his entry at 18. The authors' code left such partners out.",
    "Replicates start from eight burn-ins. The authors chose the one of 250 that ended nearest to 26% prevalence.",
    "Arms share their random numbers, so ranges for infections averted are narrower than the paper's, which compared each run with the mean baseline.",
    "Costs, DALYs, injectable PrEP and the sources of infections are our additions.",
  ],
  published: [
    { preset: "published" },
    { preset: "appendix", note: "The authors' runs differ from their appendix, which this setting follows." },
  ].map((setting) => ({
    ...setting,
    years: 10,
    changes: { "prep.coverage": 0.4 },
    outcome: "incidenceReduction",
    value: 0.33,
  })),
  structure: {
    boxes: [
      { id: "network", label: "Main, casual and one-time partners", column: 0, row: 0 },
      { id: "negative", label: "Without HIV", column: 0, row: 1 },
      { id: "prep", label: "On PrEP", column: 0, row: 2 },
      { id: "undiagnosed", label: "Undiagnosed", column: 1, row: 1 },
      { id: "diagnosed", label: "Diagnosed, off ART", column: 2, row: 1 },
      { id: "art", label: "On ART", column: 2, row: 2 },
      { id: "aids", label: "AIDS", column: 3, row: 1 },
    ],
    arrows: [
      { from: "network", to: "negative", label: "exposure" },
      { from: "negative", to: "prep", label: "indication" },
      { from: "negative", to: "undiagnosed", label: "infection" },
      { from: "prep", to: "undiagnosed", label: "less risk" },
      { from: "undiagnosed", to: "diagnosed", label: "test" },
      { from: "diagnosed", to: "art", label: "start, stop" },
      { from: "diagnosed", to: "aids" },
    ],
    caption:
      "Each week, partnerships form and end, men test, start and stop treatment or PrEP, and HIV passes act by act with a risk that follows viral load.",
  },
};
