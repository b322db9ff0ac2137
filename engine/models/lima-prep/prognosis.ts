import type { Costing } from "../../economics/costing.ts";
import { discountedYears } from "../../economics/dalys.ts";
import { discountForce } from "../../economics/discounting.ts";
import { burdenOf, type HealthState, oncePerValues, prognoses } from "../../economics/prognosis.ts";
import type { LimaValues } from "./parameters/index.ts";
import { ACUTE, AIDS, LATENT, ON_ART, ON_EARLY_ART, OWN_COLUMNS, PRE_AIDS, STAGES_OF_HIV } from "./state.ts";

/** The stages from the acute one on, with the moves of `LimaEquations`. */
function statesOf(values: LimaValues): HealthState[] {
  const to = (stage: number, rate: number): [number, number] => [stage - ACUTE, rate];
  const untreated = (dalys: number, ...moves: [number, number][]): HealthState => ({
    cost: 0,
    dalys,
    deathRate: 0,
    moves,
  });
  const treated = (move: [number, number]): HealthState => ({
    ...untreated(values["disability.onArt"], move),
    cost: values["cost.artPerYear"],
  });
  const inNeed = 1 / values["progression.preAidsYears"];
  const coverage = values["art.coverage"];
  return [
    untreated(values["disability.early"], to(LATENT, 1 / values["progression.acuteYears"])),
    untreated(
      values["disability.early"],
      to(PRE_AIDS, 1 / values["progression.latentYears"]),
      to(ON_EARLY_ART, values["art.latentStartRate"]),
    ),
    untreated(values["disability.symptomatic"], to(AIDS, (1 - coverage) * inNeed), to(ON_ART, coverage * inNeed)),
    { ...untreated(values["disability.aids"]), deathRate: 1 / values["progression.aidsYears"] },
    treated(to(AIDS, 1 / values["art.survivalYears"])),
    treated(to(ON_ART, 1 / values["art.earlyExtraYears"])),
  ];
}

/** People have no age, so they stay in one band until they die. */
const ENDLESS_YEARS = 1e9;

const prognosisOf = oncePerValues((values: LimaValues) => {
  const force = discountForce(values["economics.discountRate"]);
  const life = { years: ENDLESS_YEARS, deathRate: values["population.deathRate"], states: statesOf(values) };
  return prognoses([life], force, [discountedYears(values["progression.lifeYearsLost"], force)]);
});

/** What is to come for people with HIV, by the model's own course of infection. */
export const prognosis: Required<Pick<Costing<LimaValues>, "remaining" | "departed">> = {
  remaining: (row, values) => burdenOf(row.subarray(-OWN_COLUMNS), prognosisOf(values)),
  departed: (row, values) => burdenOf(row.subarray(-STAGES_OF_HIV), prognosisOf(values)),
};
