import type { About } from "../model.ts";

export const about: About = {
  purpose:
    "Shows where new HIV infections come from: main or casual partners, which sexual role, and the partner's stage of infection and care. It also projects what testing, treatment, circumcision and pre-exposure prophylaxis (PrEP) would change.",
  people: "men aged 18 to 64 who have sex with men",
  limits: [
    "Behavior and care come from surveys up to 2008, mostly of men at higher risk in large cities. Treatment starts about four years after infection, and nobody takes PrEP unless a scenario adds it.",
    "The two models of infectiousness fit prevalence equally well, but differ several times over on the part that acute infection plays. The data do not tell which is right.",
    "A man keeps one level of casual activity for life, and only condomless anal sex is modeled.",
    "Treatment follows three fixed trajectories, and nobody stops it. Fully suppressed men keep 7% of their risk of passing on HIV, as the paper assumed; today's evidence is that they have none.",
    "The epidemic is at a steady state after a burn-in, which is not calendar history.",
    "The model does not reproduce the racial disparities that US surveillance shows: its groups differ little in incidence, because it gives them the same testing and the same number of partners. Do not use it to share resources among them.",
    "Transgender women are not modeled.",
    "Men with HIV are followed for life under usual care, after the projection and after they leave the model at 65. The infections that they then pass on are not counted.",
    "Changes in behavior are counted as free, as is any gain in suppression that is not entered as adherence support.",
  ],
  departures: [
    "The paper does not say when a man dies after the virus escapes partial suppression. We read its 15 years of partial suppression as two years after escape at 13, and count that time as the AIDS stage. We chose this reading after the other, death at the fatal viral load, gave too many infections from the AIDS stage.",
    "We fit one factor on casual contact to the paper's prevalence, which for the authors was a result. The stage model's base infectivity is then fitted to the same prevalence in each country.",
    "The share of men who start on the fully suppressed trajectory is fitted, so that their share of the men on treatment is the paper's.",
    "Disclosing couples in which both men are diagnosed have sex as often as those in which neither is. AIDS lowers casual contact as it does sex with main partners.",
    "Treatment does not start within the acute stage. When a scenario cuts treatment or suppression, men already treated keep theirs, unless it rests on adherence support that ends.",
    "The abstract gives 49% of infections from the chronic stage in the stage model; we compare with the results, which give 44% and 43%.",
    "PrEP, adherence support, the circumcision program and all costs are our additions. A correction to the paper appeared in July 2013, and we could not open it.",
  ],
  structure: {
    boxes: [
      { id: "susceptible", label: "Without HIV", column: 0, row: 0 },
      { id: "prep", label: "On PrEP", column: 0, row: 1 },
      { id: "undiagnosed", label: "Undiagnosed", column: 1, row: 0 },
      { id: "untreated", label: "Diagnosed, untreated", column: 2, row: 0 },
      { id: "full", label: "Fully suppressed", column: 3, row: 0 },
      { id: "partial", label: "Partly suppressed", column: 3, row: 1 },
      { id: "aids", label: "AIDS", column: 2, row: 1 },
    ],
    arrows: [
      { from: "susceptible", to: "prep" },
      { from: "susceptible", to: "undiagnosed", label: "sex" },
      { from: "prep", to: "undiagnosed" },
      { from: "undiagnosed", to: "untreated", label: "test" },
      { from: "untreated", to: "full" },
      { from: "untreated", to: "partial" },
      { from: "untreated", to: "aids", label: "never treated" },
      { from: "partial", to: "aids", label: "escape" },
    ],
    caption:
      "Each man moves through these states day by day. HIV passes in main partnerships, which last for years, and in casual contacts, which are drawn afresh each day by activity, age, role, diagnosis and, in the US, race.",
  },
};
