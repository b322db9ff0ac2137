import type { OwnProgram } from "../model.ts";
import { GROUP_IDS, GROUP_OF, SUBGROUPS } from "./groups.ts";
import type { LimaValues } from "./parameters/index.ts";
import { STAGES, SUSCEPTIBLE } from "./state.ts";

const GROUPS = GROUP_IDS.length;
const PRIORITY_GROUPS = [GROUP_IDS.indexOf("transgender-women"), GROUP_IDS.indexOf("sex-workers")];
const PRIORITY_CAPS = { uniform: 0, some: 0.5, high: 0.9, custom: 0 };

// The schedule: when the scale-up began, when the program stops, and each group's coverage when it began.
const BEGAN = 0;
const STOPS = 1;
const COVERAGE_BEFORE = 2;
export const SCHEDULE_SIZE = COVERAGE_BEFORE + GROUPS;

/** What a program aims at. A change to any of it begins a new scale-up. */
const goalOf = (values: LimaValues): string =>
  JSON.stringify([
    values["prep.coverage"],
    values["prep.prioritization"],
    values["prep.scaleUpYears"],
    GROUP_IDS.map((group) => values[`prep.groupCoverage.${group}`]),
  ]);

export const offersPrep = (values: LimaValues): boolean =>
  values["prep.coverage"] > 0 || GROUP_IDS.some((group) => values[`prep.groupCoverage.${group}`] > 0);

/** When an arm's PrEP reaches its goal and stops. The baseline's is described by no changes at all. */
export function ownProgram(before: LimaValues, changes: Partial<LimaValues>): OwnProgram | null {
  const values = { ...before, ...changes };
  const hasNewGoal = goalOf(values) !== goalOf(before);
  const isConcerned = hasNewGoal || "prep.durationYears" in changes || Object.keys(changes).length === 0;
  if (!isConcerned || !(offersPrep(values) || offersPrep(before))) return null;
  return {
    name: "PrEP",
    scaleUpYears: hasNewGoal ? values["prep.scaleUpYears"] : 0,
    duration: offersPrep(values) ? "prep.durationYears" : null,
  };
}

/** Each group's PrEP coverage over time (ς). */
export class PrepProgram {
  /** As of the last `update`. */
  readonly coverage = new Float64Array(GROUPS);
  private readonly susceptible = new Float64Array(GROUPS);
  private readonly schedule: Float64Array;
  private readonly values: LimaValues;
  private readonly overall: number;
  private readonly cap: number;
  private readonly custom: number[] | null;
  private readonly scaleUpYears: number;

  constructor(values: LimaValues, schedule: Float64Array) {
    const prioritization = values["prep.prioritization"];
    this.schedule = schedule;
    this.values = values;
    this.overall = values["prep.coverage"];
    // A priority group never gets less than the rest.
    this.cap = Math.max(PRIORITY_CAPS[prioritization], this.overall);
    this.custom = prioritization === "custom" ? GROUP_IDS.map((group) => values[`prep.groupCoverage.${group}`]) : null;
    this.scaleUpYears = values["prep.scaleUpYears"];
  }

  /** Sets the schedule for new values that come into force now. */
  reschedule(next: LimaValues, time: number, state: Float64Array): void {
    const { schedule, values } = this;
    const running = time <= schedule[STOPS];
    const years = next["prep.durationYears"];
    const sameGoal = goalOf(next) === goalOf(values);
    if (sameGoal && !running && years === values["prep.durationYears"]) return;
    if (!(sameGoal && running)) {
      this.update(time, state);
      for (let group = 0; group < GROUPS; group++)
        schedule[COVERAGE_BEFORE + group] = running ? this.coverage[group] : 0;
      schedule[BEGAN] = time;
    }
    const hasUsers = offersPrep(next) || schedule.subarray(COVERAGE_BEFORE).some((coverage) => coverage > 0);
    schedule[STOPS] = hasUsers && years > 0 ? time + years : 0;
  }

  /** Whether these values would begin a new scale-up, or change when it stops. */
  differsFrom(next: LimaValues): boolean {
    return goalOf(next) !== goalOf(this.values) || next["prep.durationYears"] !== this.values["prep.durationYears"];
  }

  /** Whether the program is running just after this time. */
  runsFrom(time: number): boolean {
    return time < this.schedule[STOPS];
  }

  /** The moments at which coverage jumps or bends. */
  breaks(): number[] {
    const { schedule } = this;
    return [Math.min(schedule[BEGAN] + this.scaleUpYears, schedule[STOPS]), schedule[STOPS]];
  }

  /** Finds the coverage at a time when the program runs. */
  update(time: number, state: Float64Array): void {
    const { coverage, schedule, scaleUpYears, custom } = this;
    if (custom) for (let group = 0; group < GROUPS; group++) coverage[group] = custom[group];
    else this.allocate(state);
    const elapsed = time - schedule[BEGAN];
    if (elapsed >= scaleUpYears) return;
    for (let group = 0; group < GROUPS; group++) {
      const before = schedule[COVERAGE_BEFORE + group];
      coverage[group] = before + ((coverage[group] - before) * elapsed) / scaleUpYears;
    }
  }

  /** Fills the priority groups in turn up to the cap, and spreads what is left evenly over the others. */
  private allocate(state: Float64Array): void {
    const { coverage, susceptible } = this;
    for (let group = 0; group < GROUPS; group++) susceptible[group] = 0;
    let others = 0;
    for (let subgroup = 0; subgroup < SUBGROUPS.length; subgroup++) {
      const people = state[subgroup * STAGES + SUSCEPTIBLE];
      susceptible[GROUP_OF[subgroup]] += people;
      others += people;
    }
    let usersLeft = this.overall * others;
    for (const group of PRIORITY_GROUPS) {
      const users = Math.min(usersLeft, this.cap * susceptible[group]);
      coverage[group] = users > 0 ? users / susceptible[group] : 0;
      usersLeft -= users;
      others -= susceptible[group];
    }
    const rest = usersLeft > 0 && others > 0 ? Math.min(1, usersLeft / others) : 0;
    for (let group = 0; group < GROUPS; group++) if (!PRIORITY_GROUPS.includes(group)) coverage[group] = rest;
  }
}
