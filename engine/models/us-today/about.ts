import type { About } from "../model.ts";

const PREP_GAP =
  "The racial gap in PrEP use comes from one national survey in cities, and is the same in every state. Pharmacy records and internet surveys show a smaller gap for each man.";
const SUPPRESSION =
  "A change in suppression is even across diagnosed men and takes effect at once. Men on PrEP who acquire HIV are diagnosed no sooner than others.";
const PRICES =
  "Prices are the same in every state, with pills at the generic price. Outreach costs the same for each added test or user, though reaching the last few would cost more.";
const INJECTABLE =
  "An injectable is credited only with better protection for the same users, though it may also reach men who would not take pills.";

export const about: About = {
  purpose:
    "Projects HIV from 2027 in each US state, from a fit to its surveillance since 2008, and shows what more or less testing, pre-exposure prophylaxis (PrEP) and viral suppression would do and cost.",
  people: "men who have sex with men",
  limits: [
    "Surveillance does not show who passes on HIV. We take that from a national estimate, and its uncertainty is a large part of each range.",
    "The data end before the projection starts. PrEP use is taken to grow until 2027 and all else to stay as it was, so later changes in funding or behavior are not in the baseline.",
    "Diagnoses rose after COVID-19. Following CDC's estimate of infections, the fit reads that mostly as more testing. If it was more infections, the baseline is too low.",
    "Ages at infection are inferred from ages at diagnosis. About two in five infections fall under 25, which is more than in CDC's estimates.",
    "Men recorded as not suppressed are often treated part of the time, so their own health gains little from suppression. Its value here is mostly the infections that it prevents.",
    "Race is not a cause. A difference by race stands for HIV among partners, access to care and PrEP, and what the data leave unexplained.",
    PREP_GAP,
    "CDC classes people by sex at birth, so the figures include transgender women, whom the model cannot show apart. They also include men who inject drugs, but all transmission in the model is sexual.",
    "Each place is modeled alone: nobody has partners elsewhere, and from 2027 nobody with HIV moves in or out.",
    SUPPRESSION,
    PRICES,
    INJECTABLE,
    "After the projection, men with HIV are followed for life under usual care, but the infections that they then pass on are not counted.",
  ],
  limitsOfChanges: {
    "prep.closedGapShare": PREP_GAP,
    "prep.injectableShare": INJECTABLE,
    "prep.usersMultiplier": PRICES,
    "testing.rateMultiplier": PRICES,
    "care.closedGapShare": SUPPRESSION,
    "care.lostSuppressionShare": SUPPRESSION,
  },
  departures: [
    "The model is our own. It joins the care cascade of Sorensen et al. 2012, the groups and fitting of Gomez et al. 2012, the PrEP of Jenness et al. 2016 and the sources of transmission of Goodreau et al. 2012.",
  ],
  structure: {
    boxes: [
      { id: "without", label: "Without HIV", column: 0, row: 0 },
      { id: "prep", label: "On PrEP", column: 0, row: 1 },
      { id: "acute", label: "Acute HIV", column: 1, row: 0 },
      { id: "undiagnosed", label: "Undiagnosed", column: 2, row: 0 },
      { id: "diagnosed", label: "Not suppressed", column: 3, row: 0 },
      { id: "suppressed", label: "Suppressed", column: 3, row: 1 },
    ],
    arrows: [
      { from: "without", to: "prep" },
      { from: "prep", to: "without" },
      { from: "without", to: "acute" },
      { from: "prep", to: "acute", label: "less often" },
      { from: "acute", to: "undiagnosed" },
      { from: "undiagnosed", to: "diagnosed", label: "tested" },
      { from: "diagnosed", to: "suppressed" },
      { from: "suppressed", to: "diagnosed" },
    ],
    caption:
      "Men of three races, five ages and two levels of activity move through these states. Without suppression, HIV advances toward AIDS. Suppressed men pass on nothing.",
  },
};
