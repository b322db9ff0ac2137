import { exp } from "../../numerics/math.ts";
import { RungeKutta, stepsNeeded } from "../../numerics/ode.ts";
import type { Unpack } from "../../simulation/checkpoint.ts";
import { COUNT, diagnosticsOffset, GROUP_COUNT, groupOffset } from "../../simulation/counts.ts";
import type { Context, Dynamics, Moment, Simulation } from "../../simulation/dynamics.ts";
import { entrantShares, fastestProgression, LimaEquations } from "./equations.ts";
import { GROUP_IDS, GROUP_OF, RECEPTIVE_SUBGROUPS, SUBGROUPS } from "./groups.ts";
import { HISTORY_START_YEAR, type LimaValues, parameters, START_YEAR } from "./parameters/index.ts";
import { offersPrep, PrepProgram, SCHEDULE_SIZE } from "./prep-program.ts";
import {
  ACUTE,
  ADHERENCE_SURPLUS,
  AIDS,
  COMPARTMENTS,
  INFECTIONS_BY_GROUP,
  INFECTIONS_BY_STAGE,
  INFECTIONS_IN_STABLE,
  INFECTIONS_TO_INSERTIVE,
  LATENT,
  ON_ART,
  ON_EARLY_ART,
  OWN_COLUMNS,
  PRE_AIDS,
  PREP_YEARS_BY_GROUP,
  STAGES,
  STAGES_OF_HIV,
  STATE_SIZE,
  SUSCEPTIBLE,
  sumOfStages,
} from "./state.ts";
import { MAX_HAZARD } from "./transmission.ts";

const HISTORY_YEARS = START_YEAR - HISTORY_START_YEAR;
const RECEPTIVE = RECEPTIVE_SUBGROUPS.map((id) => SUBGROUPS.indexOf(id));

export class LimaSimulation implements Simulation<LimaValues> {
  readonly state = new Float64Array(STATE_SIZE);
  private readonly schedule = new Float64Array(SCHEDULE_SIZE);
  /** The schedule that the baseline has, to which a timed policy's end returns. */
  private readonly usualSchedule = new Float64Array(SCHEDULE_SIZE);
  private readonly year = Float64Array.of(HISTORY_START_YEAR);
  private values: LimaValues;
  private equations: LimaEquations;
  private solver: RungeKutta;

  constructor(values: LimaValues, unpack?: Unpack) {
    this.values = values;
    this.equations = new LimaEquations(values, this.schedule);
    this.solver = this.newSolver();
    if (unpack) unpack(this.checkpoint());
    else this.populate();
  }

  apply(values: LimaValues): void {
    this.usualSchedule.set(this.schedule);
    new PrepProgram(this.values, this.usualSchedule).reschedule(this.values, this.year[0], this.state);
    this.equations.program.reschedule(values, this.year[0], this.state);
    this.adopt(values);
  }

  /** The steps of a ramp move the goal of one program: they neither begin its scale-up again nor put off its end. */
  change(values: LimaValues, _context: Context, moment: Moment): void {
    const { program } = this.equations;
    if (moment === "start" && program.differsFrom(values)) program.reschedule(values, this.year[0], this.state);
    if (moment === "end") this.schedule.set(this.usualSchedule);
    this.adopt(values);
  }

  advanceYear(row: Float64Array): void {
    this.state.fill(0, INFECTIONS_BY_GROUP, ADHERENCE_SURPLUS);
    this.solver.advance(this.state, this.year[0], ++this.year[0]);
    this.countPeople(row);
    this.countInfections(row);
    this.countPartners(row);
    this.countSurvivors(row.subarray(-OWN_COLUMNS));
  }

  lastYearCostMs(): number {
    return this.solver.stepsTried * stepCostMs(this.values);
  }

  checkpoint(): ArrayBufferView[] {
    return [this.state, this.schedule, this.usualSchedule, this.year];
  }

  private adopt(values: LimaValues): void {
    this.values = values;
    this.equations = new LimaEquations(values, this.schedule);
    this.solver = this.newSolver();
  }

  private newSolver(): RungeKutta {
    const stepsPerYear = this.values["simulation.stepsPerYear"];
    return new RungeKutta(this.equations, { size: STATE_SIZE, compartments: COMPARTMENTS, stepsPerYear });
  }

  /** As many people as grow to Lima's own population by the projection's start. */
  private populate(): void {
    const people = parameters["population.size"].default * exp(-this.values["population.growthRate"] * HISTORY_YEARS);
    for (const [subgroup, share] of entrantShares(this.values).entries()) {
      this.state[subgroup * STAGES + SUSCEPTIBLE] = share * people;
    }
  }

  private countPeople(row: Float64Array): void {
    const { state, values } = this;
    const years = this.solver.integral;
    const coverage = this.equations.coverageAt(this.year[0], state);
    const aidsYears = values["progression.aidsYears"];
    for (let subgroup = 0; subgroup < GROUP_OF.length; subgroup++) {
      const at = subgroup * STAGES;
      const group = groupOffset(GROUP_OF[subgroup]);
      const people = sumOfStages(state, subgroup);
      const susceptible = state[at + SUSCEPTIBLE];
      const users = coverage[GROUP_OF[subgroup]] * susceptible;
      const deaths = years[at + AIDS] / aidsYears;
      row[COUNT.population] += people;
      row[COUNT.peopleWithHiv] += people - susceptible;
      row[COUNT.peopleTreated] += state[at + ON_ART] + state[at + ON_EARLY_ART];
      row[COUNT.prepUsers] += users;
      row[COUNT.deaths] += deaths;
      row[COUNT.yearsWithoutHiv] += years[at + SUSCEPTIBLE];
      row[COUNT.yearsEarly] += years[at + ACUTE] + years[at + LATENT];
      row[COUNT.yearsSymptomatic] += years[at + PRE_AIDS];
      row[COUNT.yearsAids] += years[at + AIDS];
      row[COUNT.yearsOnArt] += years[at + ON_ART] + years[at + ON_EARLY_ART];
      row[group + GROUP_COUNT.population] += people;
      row[group + GROUP_COUNT.peopleWithHiv] += people - susceptible;
      row[group + GROUP_COUNT.prepUsers] += users;
      row[group + GROUP_COUNT.deaths] += deaths;
      row[group + GROUP_COUNT.yearsWithoutHiv] += years[at + SUSCEPTIBLE];
    }
    row[COUNT.lifeYearsLost] = row[COUNT.deaths] * values["progression.lifeYearsLost"];
  }

  private countSurvivors(columns: Float64Array): void {
    const turnover = GROUP_IDS.map((group) => this.values[`turnover.${group}`]);
    for (let subgroup = 0; subgroup < GROUP_OF.length; subgroup++) {
      for (let stage = 0, at = subgroup * STAGES + ACUTE; stage < STAGES_OF_HIV; stage++, at++) {
        columns[stage] += this.state[at];
        columns[STAGES_OF_HIV + stage] += turnover[GROUP_OF[subgroup]] * this.solver.integral[at];
      }
    }
  }

  private countPartners(row: Float64Array): void {
    const partners = this.equations.transmission.balancedPartners(this.state);
    const at = diagnosticsOffset(GROUP_IDS.length);
    for (let index = 0; index < RECEPTIVE.length; index++) row[at + index] = partners[RECEPTIVE[index]];
  }

  private countInfections(row: Float64Array): void {
    const { state } = this;
    for (let group = 0; group < GROUP_IDS.length; group++) {
      row[groupOffset(group) + GROUP_COUNT.infections] = state[INFECTIONS_BY_GROUP + group];
      row[groupOffset(group) + GROUP_COUNT.prepYears] = state[PREP_YEARS_BY_GROUP + group];
      row[COUNT.infections] += state[INFECTIONS_BY_GROUP + group];
      row[COUNT.prepYears] += state[PREP_YEARS_BY_GROUP + group];
    }
    const from = (stage: number): number => state[INFECTIONS_BY_STAGE + stage - ACUTE];
    const chronic = from(LATENT) + from(ON_ART);
    const late = from(PRE_AIDS) + from(AIDS);
    // Sources are tallied before the hazard is capped.
    const attributed = from(ACUTE) + chronic + late;
    const scale = attributed > 0 ? row[COUNT.infections] / attributed : 0;
    row[COUNT.acute] = scale * from(ACUTE);
    row[COUNT.chronic] = scale * chronic;
    row[COUNT.aids] = scale * late;
    row[COUNT.treated] = scale * from(ON_ART);
    row[COUNT.main] = scale * state[INFECTIONS_IN_STABLE];
    row[COUNT.toInsertive] = scale * state[INFECTIONS_TO_INSERTIVE];
  }
}

const STEP_COST_MS = { withoutPrep: 0.004, withPrep: 0.012 };
const stepCostMs = (values: LimaValues): number => STEP_COST_MS[offersPrep(values) ? "withPrep" : "withoutPrep"];

/** The rates are guesses, made without simulating. The force of infection is the fastest only with inputs far from Lima's. */
function yearCostMs(values: LimaValues): number {
  const risk = values["acts.commercial"] * values["transmission.perActRisk"] * values["transmission.receptiveFactor"];
  const hazard = Math.min(MAX_HAZARD, values["partners.sex-workers.versatile"] * risk);
  const steps = stepsNeeded(Math.max(fastestProgression(values), hazard) + 0.5, values["simulation.stepsPerYear"]);
  return steps * stepCostMs(values);
}

export const dynamics: Dynamics<LimaValues> = {
  historyYears: () => HISTORY_YEARS,
  yearCostMs,
  start: (setting) => new LimaSimulation(setting),
  restore: (unpack, values) => new LimaSimulation(values, unpack),
};
