import type { Infections } from "./infections.ts";
import { NO_HIV, PARTLY_SUPPRESSED, type People, SUPPRESSED, SYMPTOMATIC, UNDIAGNOSED } from "./people.ts";

/** What a person's future with HIV depends on, besides age. Each of the outlooks is a care state in a stage. */
export const OUTLOOK_CARE = [
  "neverTreated",
  "undiagnosed",
  "waiting",
  "lapsed",
  "partlySuppressed",
  "suppressed",
] as const;
export const OUTLOOK_STAGES = ["early", "symptomatic", "aids"] as const;
export type OutlookCare = (typeof OUTLOOK_CARE)[number];
const OUTLOOKS = OUTLOOK_CARE.length * OUTLOOK_STAGES.length;

export const outlookAt = (care: OutlookCare, stage: number): number =>
  stage * OUTLOOK_CARE.length + OUTLOOK_CARE.indexOf(care);

const [NEVER_TREATED, NOT_DIAGNOSED, WAITING, LAPSED, PARTLY_TREATED, FULLY_TREATED] = OUTLOOK_CARE.keys();

/** A person counts toward the two of these ages that are nearest, in proportion. */
export const OUTLOOK_AGES = [15, 32, 49, 66, 83];

/** A row ends with the people with HIV at the year's end, by age and outlook, then those who reached the age of exit. */
export const DEPARTED_COLUMNS = OUTLOOKS;
export const OUTLOOK_COLUMNS = OUTLOOK_AGES.length * OUTLOOKS + DEPARTED_COLUMNS;

interface Reach {
  /** Whether someone who is not on ART will never be, under the care in force. */
  isBeyondReach(person: number): boolean;
}

/** Counts the people with HIV who outlive a year or the model, so that costing can value what is still to come. */
export class Outlook {
  private readonly people: People;
  private readonly infections: Infections;
  private readonly reach: Reach;
  private readonly departed = new Float64Array(DEPARTED_COLUMNS);

  constructor(people: People, infections: Infections, reach: Reach) {
    this.people = people;
    this.infections = infections;
    this.reach = reach;
  }

  leave(person: number): void {
    const { people } = this;
    if (people.stages[person] === NO_HIV || people.stepsUntil(person, people.demography.exitAge) > 0) return;
    this.departed[this.of(person)]++;
  }

  closeYear(row: Float64Array): void {
    const { people } = this;
    const columns = row.subarray(-OUTLOOK_COLUMNS);
    for (let person = 0; person < people.capacity; person++) {
      if (people.stages[person] === NO_HIV) continue;
      const position = Math.max(0, people.age(person) - OUTLOOK_AGES[0]) / (OUTLOOK_AGES[1] - OUTLOOK_AGES[0]);
      const younger = Math.min(Math.floor(position), OUTLOOK_AGES.length - 2);
      const at = younger * OUTLOOKS + this.of(person);
      columns[at] += younger + 1 - position;
      columns[at + OUTLOOKS] += position - younger;
    }
    columns.set(this.departed, OUTLOOK_COLUMNS - DEPARTED_COLUMNS);
    this.departed.fill(0);
  }

  private of(person: number): number {
    const stage = this.people.stages[person];
    return Math.max(0, stage - SYMPTOMATIC + 1) * OUTLOOK_CARE.length + this.careOf(person);
  }

  private careOf(person: number): number {
    const care = this.people.care[person];
    if (care === SUPPRESSED) return FULLY_TREATED;
    if (care === PARTLY_SUPPRESSED) return PARTLY_TREATED;
    if (this.reach.isBeyondReach(person)) return NEVER_TREATED;
    if (care === UNDIAGNOSED) return NOT_DIAGNOSED;
    return this.infections.everTreated(person) ? LAPSED : WAITING;
  }
}
