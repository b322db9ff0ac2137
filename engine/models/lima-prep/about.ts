import type { About } from "../model.ts";
import { imprepInWords } from "../shared/imprep.ts";
import { PRICE_YEAR } from "./parameters/economics.ts";
import { PUBLISHED } from "./published.ts";

export const about: About = {
  purpose:
    "Shows how many HIV infections a pre-exposure prophylaxis (PrEP) program would avert and at what cost, and how much that depends on who is offered it first and how well they take it.",
  people: "men who have sex with men and transgender women",
  limits: [
    "Behavior, treatment and prices describe Lima up to 2011, when antiretroviral therapy (ART) started late. Earlier treatment lowers both incidence and what PrEP averts.",
    "Who pairs with whom is our assumption, and the surveys disagree with each other, so fits that are about equally good differ twofold in what PrEP averts.",
    "People have no age, and all in a subgroup behave alike. Infections passed on to women are not counted.",
    "A partnership's whole risk falls at its start, so long partnerships overstate the part of the acute stage.",
    "Testing and diagnosis are not modeled, PrEP stops at infection, and drug resistance is left out.",
    "Transgender women are taken to be only receptive, and so pass on less HIV than sex workers do. Meeting demand leaves them about 16 partners a year, where the paper's sources give 50 to 150.",
    "Nobody interrupts ART, so early treatment lowers incidence faster here than it would in practice.",
    "We found no Peruvian price for ART or for injectable PrEP, so the defaults are borrowed from other countries.",
  ],
  departures: [
    "We worked from the paper's appendix and abstract. The kinds of partnership, the preferences between groups, the adherence classes, the scale-up and the caps on priority groups are our assumptions.",
    "Condoms and PrEP multiply risk by one minus their efficacy; the appendix's equations multiply it by the efficacy.",
    "People who die of AIDS are replaced; the appendix's equation replaces those whose ART fails.",
    "Random mixing follows the receptive partnerships on offer; the appendix's equation has insertive ones in its numerator.",
    "ART starts after the pre-AIDS stage, as in the equations; the prose has it before.",
    "The receptive partner decides on condoms, as the text says, so Table 5's condom use of insertive-only men is not an input.",
    "Versatile men are insertive in half of their partnerships.",
    "The prior on the risk of one act starts at 0.001. Table 6 prints 0.002, but its mean and variance are those of 0.001.",
    "Priors on the time in a group are uniform in the rate of leaving it, as Table 5's means show.",
    "The appendix marks by color the two surveys of each group that a fit must pass near. We chose them by year and size.",
    "The likelihood allows for variation between surveys, and counts each cohort's incidence as everyone's.",
    "The appendix lets receptive partners follow demand. We fit three times, with Table 5's partner numbers as firm, loose or no evidence on the balanced ones, and pool the fits equally.",
    "Table 2 marks the kinds of partnership by color. We fit the share that is casual between transgender women and men who mostly have sex with women.",
    "Few of the 10,000 draws carry any weight, so we resample and move them. Our best fit is the posterior mean, not the likeliest draw: draws that fit about equally well differ twofold in what PrEP averts.",
    "Condom use rises in yearly steps, and ART reaches its full coverage in 2010.",
    "The disability of AIDS is not discounted back to the age of infection, as in Table 12. The consistent sum is an option.",
    "Cost per disability-adjusted life year is net of the ART that averted infections save, at a price that we assume.",
    "Table 11's rows with and without ART are swapped, and we follow Table 12.",
    "The authors narrowed their accepted fits by the groups' sizes, with bounds that they do not state. We do not.",
    "Infections from the pre-AIDS stage count as from AIDS, as people with AIDS itself have no sex in this model.",
    "Injectable PrEP, coverage by group and ART from the latent stage are our additions.",
  ],
  published: Object.values(PUBLISHED),
  valueInContext: imprepInWords(PRICE_YEAR),
  unranked: {
    parameters: ["prep.prioritization", "prep.groupCoverage.sex-workers", "prep.groupCoverage.transgender-women"],
    sentence:
      "The evidence cannot say whether PrEP prevents more among transgender women or male sex workers. Most of our fits favor sex workers, the paper favored transgender women, and both gain far more than other groups.",
  },
  structure: {
    boxes: [
      { id: "susceptible", label: "Without HIV", column: 0, row: 0 },
      { id: "prep", label: "On PrEP", column: 0, row: 1 },
      { id: "acute", label: "Acute", column: 1, row: 0 },
      { id: "latent", label: "Latent", column: 2, row: 0 },
      { id: "pre-aids", label: "Pre-AIDS", column: 3, row: 0 },
      { id: "aids", label: "AIDS", column: 4, row: 0 },
      { id: "early-art", label: "On early ART", column: 2, row: 1 },
      { id: "art", label: "On ART", column: 3, row: 1 },
    ],
    arrows: [
      { from: "susceptible", to: "acute" },
      { from: "susceptible", to: "prep", label: "coverage" },
      { from: "prep", to: "acute" },
      { from: "acute", to: "latent" },
      { from: "latent", to: "pre-aids" },
      { from: "latent", to: "early-art", label: "optional" },
      { from: "early-art", to: "art" },
      { from: "pre-aids", to: "aids" },
      { from: "pre-aids", to: "art" },
      { from: "art", to: "aids" },
    ],
    caption:
      "Each of nine subgroups, four groups divided by sexual role, moves through these stages. PrEP users fall into three adherence classes. People who leave or die are replaced by people without HIV.",
  },
};
