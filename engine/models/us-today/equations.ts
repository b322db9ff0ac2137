import type { OdeSystem } from "../../numerics/ode.ts";
import { ACUTE_DETECTION, ACUTE_END_RATE, Care } from "./care.ts";
import { Mixing } from "./mixing.ts";
import type { TodayValues } from "./parameters/index.ts";
import { Prep } from "./prep.ts";
import type { Program } from "./program.ts";
import * as layout from "./state.ts";
import { Trends } from "./trends.ts";

// Copied for speed: where the code is not bundled, an imported constant is looked up at every use.
const { ACUTE, AGE_COUNT, AIDS, CELLS, DIAGNOSED, DIAGNOSED_AIDS, EARLY, INFECTIONS, RACE_COUNT } = layout;
const { OTHER, STATES, STRATA, STRATA_OF_RACE, SYMPTOMATIC, WITHOUT_HIV } = layout;
const CELL_SIZE = 2 * STATES;

/** Men without HIV spend eight years in the youngest band, from their first partner at about 17. */
const AGING_WITHOUT_HIV = [1 / 8, 0.1, 0.1, 0.1, 0];
/** Young men who join in a year, for each man of their race. Ours, to keep the youngest band near its share. */
const ENTRY_RATE = 0.02;

/** The epidemic's rates of change. Its inputs are set at the start of each calendar year. */
export class Equations implements OdeSystem {
  readonly trends: Trends;
  readonly mixing: Mixing;
  readonly prep: Prep;
  /** By cell. */
  readonly care: readonly Care[];
  /** By stratum: the rate of infection if every partner had undiagnosed HIV. */
  readonly susceptibility = new Float64Array(STRATA);
  readonly acuteRatio: number;
  readonly diagnosedRatio: number;
  private readonly program: Program;
  private readonly agingWithHiv: Float64Array;
  private readonly higherShare: number;
  private readonly turnover: number;
  private readonly infectiousShare = new Float64Array(CELLS);
  private readonly exposure = new Float64Array(CELLS);
  private fastestCare = 0;

  constructor(values: TodayValues, program: Program) {
    const older = values["aging.olderWithHiv"];
    this.trends = new Trends(values);
    this.mixing = new Mixing(values);
    this.prep = new Prep(values);
    this.care = Array.from({ length: CELLS }, () => new Care(values));
    this.acuteRatio = values["transmission.acuteRatio"];
    this.diagnosedRatio = values["transmission.diagnosedRatio"];
    this.program = program;
    this.agingWithHiv = Float64Array.of(values["aging.youngestWithHiv"], older, older, older, 0);
    this.higherShare = values["activity.higherShare"];
    this.turnover = values["activity.turnoverRate"];
  }

  enter(year: number, state: Float64Array): number {
    const { trends, program, mixing, prep } = this;
    trends.moveTo(year);
    mixing.update(state);
    prep.allocate(year, state, trends, program);
    this.fastestCare = 0;
    for (let cell = 0; cell < CELLS; cell++) {
      const race = Math.floor(cell / AGE_COUNT);
      const care = this.care[cell];
      const testing = trends.testing[cell] * program.testing[cell];
      const usual = trends.suppressedShare[race];
      // The gap to White and other men, as a share of this race's men without suppression.
      const gap = Math.max(0, trends.suppressedShare[OTHER] - usual) / (1 - usual);
      const gained = 1 - (1 - program.suppressionGained[cell]) * (1 - gap * program.suppressionGapClosed[cell]);
      care.set(testing, usual, gained, program.suppressionLost[cell]);
      const risk = trends.transmission[race] * trends.ageRisk[cell % AGE_COUNT] * program.transmission[cell];
      this.susceptibility[2 * cell] = risk * mixing.lowerActivity * prep.riskLeft[2 * cell];
      this.susceptibility[2 * cell + 1] = risk * mixing.higherActivity * prep.riskLeft[2 * cell + 1];
      const exits = Math.max(
        ACUTE_END_RATE + ACUTE_DETECTION * testing,
        care.aidsDiagnosis + care.undiagnosedAidsDeaths,
      );
      this.fastestCare = Math.max(this.fastestCare, exits + this.turnover + this.agingWithHiv[0]);
    }
    return year + 1;
  }

  derivatives(_time: number, state: Float64Array, slope: Float64Array): number {
    this.expose(state);
    const fastestInfection = this.infectAndProgress(state, slope);
    this.ageAndChangeActivity(state, slope);
    this.followCensus(state, slope);
    return Math.max(this.fastestCare, fastestInfection + this.turnover + AGING_WITHOUT_HIV[0]);
  }

  /** How much HIV each cell's men meet: a partner with undiagnosed HIV counts as 1, and a suppressed one as 0. */
  private expose(state: Float64Array): void {
    const { lowerActivity, higherActivity } = this.mixing;
    for (let cell = 0; cell < CELLS; cell++) {
      const diagnosedWeight = this.diagnosedRatio * (1 - this.care[cell].suppressedShare);
      let contacts = 0;
      let infectious = 0;
      for (let level = 0; level < 2; level++) {
        const at = cell * CELL_SIZE + level * STATES;
        const activity = level === 0 ? lowerActivity : higherActivity;
        const acute = state[at + ACUTE];
        const undiagnosed = state[at + EARLY] + state[at + SYMPTOMATIC] + state[at + AIDS];
        const diagnosed = state[at + DIAGNOSED] + state[at + DIAGNOSED_AIDS];
        contacts += activity * (state[at + WITHOUT_HIV] + acute + undiagnosed + diagnosed);
        infectious += activity * (this.acuteRatio * acute + undiagnosed + diagnosedWeight * diagnosed);
      }
      this.infectiousShare[cell] = infectious / contacts;
    }
    this.mixing.amongPartners(this.infectiousShare, this.exposure);
  }

  /** Infection, the course of HIV, diagnosis, death and migration with HIV. Returns the highest rate of infection. */
  private infectAndProgress(state: Float64Array, slope: Float64Array): number {
    const { deathsWithHiv, deathsWithoutHiv, migration } = this.trends;
    let fastest = 0;
    for (let cell = 0; cell < CELLS; cell++) {
      const care = this.care[cell];
      const deaths = deathsWithHiv[cell % AGE_COUNT];
      const diagnosedExits = deaths * (1 + care.excessDeathRatio) - migration;
      let infections = 0;
      for (let stratum = 2 * cell; stratum < 2 * cell + 2; stratum++) {
        const at = stratum * STATES;
        const force = this.susceptibility[stratum] * this.exposure[cell];
        const withoutHiv = state[at + WITHOUT_HIV];
        const acute = state[at + ACUTE];
        const early = state[at + EARLY];
        const symptomatic = state[at + SYMPTOMATIC];
        const aids = state[at + AIDS];
        const diagnosed = state[at + DIAGNOSED];
        const diagnosedAids = state[at + DIAGNOSED_AIDS];

        const infected = force * withoutHiv;
        const foundAcute = ACUTE_DETECTION * care.testing * acute;
        const foundEarly = care.testing * early;
        const foundSymptomatic = care.symptomaticDiagnosis * symptomatic;
        const foundAids = care.aidsDiagnosis * aids;
        const worsened = care.progression * diagnosed - care.recovery * diagnosedAids;

        slope[at + WITHOUT_HIV] = -infected - deathsWithoutHiv[cell % AGE_COUNT] * withoutHiv;
        slope[at + ACUTE] = infected - foundAcute - (ACUTE_END_RATE + deaths) * acute;
        slope[at + EARLY] = ACUTE_END_RATE * acute - foundEarly - (care.stageEnd + deaths) * early;
        slope[at + SYMPTOMATIC] = care.stageEnd * early - foundSymptomatic - (care.stageEnd + deaths) * symptomatic;
        slope[at + AIDS] = care.stageEnd * symptomatic - foundAids - (care.undiagnosedAidsDeaths + deaths) * aids;
        slope[at + DIAGNOSED] = foundAcute + foundEarly + foundSymptomatic - worsened - diagnosedExits * diagnosed;
        slope[at + DIAGNOSED_AIDS] = foundAids + worsened - (diagnosedExits + care.diagnosedAidsDeaths) * diagnosedAids;
        infections += infected;
        if (force > fastest) fastest = force;
      }
      slope[INFECTIONS + cell] = infections;
    }
    return fastest;
  }

  private ageAndChangeActivity(state: Float64Array, slope: Float64Array): void {
    const rising = this.turnover * this.higherShare;
    const falling = this.turnover - rising;
    for (let race = 0; race < RACE_COUNT; race++) {
      for (let condition = 0; condition < STATES; condition++) {
        let lowerArrivals = 0;
        let higherArrivals = 0;
        for (let age = 0; age < AGE_COUNT; age++) {
          const at = (race * AGE_COUNT + age) * CELL_SIZE + condition;
          const aging = condition === WITHOUT_HIV ? AGING_WITHOUT_HIV[age] : this.agingWithHiv[age];
          const lower = state[at];
          const higher = state[at + STATES];
          const risen = rising * lower - falling * higher;
          slope[at] += lowerArrivals - aging * lower - risen;
          slope[at + STATES] += higherArrivals - aging * higher + risen;
          lowerArrivals = aging * lower;
          higherArrivals = aging * higher;
        }
      }
    }
  }

  /** Young men join, and the migration of men without HIV makes up the rest of each race's growth. */
  private followCensus(state: Float64Array, slope: Float64Array): void {
    for (let race = 0; race < RACE_COUNT; race++) {
      const first = race * STRATA_OF_RACE * STATES;
      const end = first + STRATA_OF_RACE * STATES;
      let men = 0;
      let change = 0;
      let withoutHiv = 0;
      for (let at = first; at < end; at++) {
        men += state[at];
        change += slope[at];
      }
      for (let at = first; at < end; at += STATES) withoutHiv += state[at];
      const needed = this.trends.growth[race] * men - change;
      // Where few men are left without HIV, no more can leave than a tenth a year.
      const migration = Math.max(-0.1, (needed - ENTRY_RATE * men) / withoutHiv);
      const entries = Math.max(0, needed - migration * withoutHiv);
      for (let at = first; at < end; at += STATES) slope[at] += migration * state[at];
      slope[first] += (1 - this.higherShare) * entries;
      slope[first + STATES] += this.higherShare * entries;
    }
  }
}
