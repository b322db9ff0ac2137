import type { Burden } from "../../economics/costing.ts";
import { discountForce } from "../../economics/discounting.ts";
import { burdenOf, type HealthState, oncePerValues, prognoses, yearsLeft } from "../../economics/prognosis.ts";
import { yearIn } from "../shared/spending.ts";
import { ACUTE_DETECTION, ACUTE_END_RATE, Care, SYMPTOMATIC_SHARE } from "./care.ts";
import { OWN } from "./columns.ts";
import { deathRateAt, LAST_AGE, oldestAgeWithHiv, TYPICAL_AGES } from "./life-table.ts";
import type { TodayValues } from "./parameters/index.ts";
import { AGE_COUNT, AIDS, DIAGNOSED, DIAGNOSED_AIDS, EARLY, STATES, SYMPTOMATIC } from "./state.ts";

const SPAN_YEARS = 2;
const FIRST_AGE = TYPICAL_AGES[0];
const SPANS = Array.from({ length: (LAST_AGE - FIRST_AGE) / SPAN_YEARS }, (_, span) => ({
  years: SPAN_YEARS,
  deathRate: deathRateAt(FIRST_AGE + (span + 0.5) * SPAN_YEARS),
}));

/** The span of life that the men of each age band are in, in a row's year. */
const spansOf = (row: Float64Array): number[] =>
  [...TYPICAL_AGES, oldestAgeWithHiv(row[OWN.calendarYear])].map((age) => Math.round((age - FIRST_AGE) / SPAN_YEARS));

const forceOf = (values: TodayValues): number => discountForce(values["economics.discountRate"]);
const yearsLeftBySpan = oncePerValues((values: TodayValues) => yearsLeft(SPANS, forceOf(values)));

export function yearsLost(row: Float64Array, values: TodayValues): number {
  const left = yearsLeftBySpan(values);
  return spansOf(row).reduce((total, span, age) => total + left[span] * row[OWN.deaths + age], 0);
}

const mix = (share: number, some: Burden, rest: Burden): Burden => ({
  cost: share * some.cost + (1 - share) * rest.cost,
  dalys: share * some.dalys + (1 - share) * rest.dalys,
});

function state({ cost, dalys }: Burden, deathRate: number, ...moves: HealthState["moves"]): HealthState {
  return { cost, dalys, deathRate, moves };
}

/** The care and the lost health still to come for the men with HIV at a year's end, by the model's own rates. */
export function remaining(row: Float64Array, values: TodayValues): Burden {
  const care = new Care(values);
  care.set(row[OWN.usualTesting], row[OWN.usualSuppressedShare], 0, 0);
  const [early, symptomatic, aids, onArt] = (["early", "symptomatic", "aids", "onArt"] as const).map((health) =>
    yearIn(health, values),
  );
  const diagnosed = mix(care.treatedShare, onArt, mix(SYMPTOMATIC_SHARE, symptomatic, early));
  const diagnosedAids = mix(care.treatedShare, onArt, aids);
  const beforeDiagnosis = [
    state({ cost: 0, dalys: 0 }, 0),
    state(early, 0, [EARLY, ACUTE_END_RATE], [DIAGNOSED, ACUTE_DETECTION * care.testing]),
    state(early, 0, [SYMPTOMATIC, care.stageEnd], [DIAGNOSED, care.testing]),
    state(symptomatic, 0, [AIDS, care.stageEnd], [DIAGNOSED, care.symptomaticDiagnosis]),
    state(aids, care.undiagnosedAidsDeaths, [DIAGNOSED_AIDS, care.aidsDiagnosis]),
  ];
  const bands = SPANS.map(({ years, deathRate }) => {
    const added = care.excessDeathRatio * deathRate;
    const states = [
      ...beforeDiagnosis,
      state(diagnosed, added, [DIAGNOSED_AIDS, care.progression]),
      state(diagnosedAids, added + care.diagnosedAidsDeaths, [DIAGNOSED, care.recovery]),
    ];
    return { years, deathRate, states };
  });
  const bySpan = prognoses(bands, forceOf(values), yearsLeftBySpan(values));
  return burdenOf(
    row.subarray(OWN.men, OWN.men + AGE_COUNT * STATES),
    spansOf(row).map((span) => bySpan[span]),
  );
}
