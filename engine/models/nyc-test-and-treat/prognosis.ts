import type { Costing } from "../../economics/costing.ts";
import { discountForce } from "../../economics/discounting.ts";
import {
  type AgeBand,
  burdenOf,
  type HealthState,
  oncePerValues,
  prognoses,
  yearsLeft,
} from "../../economics/prognosis.ts";
import { GROUP_COUNT, groupOffset } from "../../simulation/counts.ts";
import { yearIn } from "../shared/spending.ts";
import { type NycValues, START_YEAR } from "./parameters/index.ts";
import { CareRates } from "./rates.ts";
import {
  ACUTE,
  AGE_BANDS,
  AGES,
  AIDS,
  BAND_YEARS,
  CARE_STATES,
  EARLY,
  IN_CARE,
  ON_ART,
  OUT_OF_CARE,
  OWN_COLUMNS,
  REMAINING_COLUMNS,
} from "./state.ts";

// By stage. Table 1 has symptoms begin at a CD4 count of 350.
const HEALTH_OFF_ART = ["early", "early", "early", "symptomatic", "aids"] as const;

/** Life after 65 is this many equal bands, which spreads the ages at death about as a life table does. */
const BANDS_AFTER_65 = 4;

function spansOfLife(values: NycValues): Omit<AgeBand, "states">[] {
  const after65 = { years: values["population.yearsLeftAt65"] / BANDS_AFTER_65, deathRate: 0 };
  return [
    ...AGE_BANDS.map((band, age) => ({ years: BAND_YEARS[age], deathRate: values[`population.deathRate.${band}`] })),
    ...Array.from({ length: BANDS_AFTER_65 }, () => after65),
  ];
}

/** One age band's stages and states of care, with the moves of `Stratum.flow`. */
function statesOf(values: NycValues, rates: CareRates, age: number): HealthState[] {
  const { linkedShare, laterLinkage, careDropout, artDropout } = rates;
  return rates.byAge[age].flatMap(({ progression, diagnosis, artStart, deathOnArt }, stage) => {
    const at = stage * CARE_STATES;
    const movesOfCare: HealthState["moves"][] = [
      [
        [at + OUT_OF_CARE, (1 - linkedShare) * diagnosis],
        [at + IN_CARE, linkedShare * diagnosis],
      ],
      [[at + IN_CARE, laterLinkage]],
      [
        [at + OUT_OF_CARE, careDropout],
        [at + ON_ART, artStart],
      ],
    ];
    const { cost, dalys } = yearIn(HEALTH_OFF_ART[stage], values);
    const offArt = movesOfCare.map((moves, care): HealthState => {
      if (stage === AIDS) return { cost, dalys, deathRate: progression, moves };
      return { cost, dalys, deathRate: 0, moves: [...moves, [at + CARE_STATES + care, progression]] };
    });
    const afterArt = (stage === ACUTE ? EARLY : stage) * CARE_STATES + OUT_OF_CARE;
    return [...offArt, { ...yearIn("onArt", values), deathRate: deathOnArt, moves: [[afterArt, artDropout]] }];
  });
}

const forceOf = (values: NycValues): number => discountForce(values["economics.discountRate"]);

/** Men who leave the model go on as those in it do. After 65, HIV keeps the rates of the oldest band. */
const prognosisByAge = oncePerValues((values: NycValues) => {
  const rates = new CareRates(values, START_YEAR);
  const spans = spansOfLife(values);
  const bands = spans.slice(0, AGES).map((span, age) => ({ ...span, states: statesOf(values, rates, age) }));
  const after65 = { ...spans[AGES], states: bands[AGES - 1].states };
  return prognoses([...bands, ...spans.slice(AGES).map(() => after65)], forceOf(values));
});

const yearsLeftByAge = oncePerValues((values: NycValues) => yearsLeft(spansOfLife(values), forceOf(values)));

/** What is to come for men with HIV, by the model's own equations without transmission. */
export const prognosis: Required<Pick<Costing<NycValues>, "remaining" | "departed" | "yearsLost">> = {
  remaining: (row, values) => burdenOf(row.subarray(-OWN_COLUMNS), prognosisByAge(values).slice(0, AGES)),
  departed: (row, values) =>
    burdenOf(row.subarray(REMAINING_COLUMNS - OWN_COLUMNS), prognosisByAge(values).slice(0, AGES + 1)),
  yearsLost(row, values) {
    const left = yearsLeftByAge(values);
    return AGE_BANDS.reduce((total, _, age) => total + row[groupOffset(age) + GROUP_COUNT.deaths] * left[age], 0);
  },
};
