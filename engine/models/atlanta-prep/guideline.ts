import {
  CIRCUMSTANCES,
  conditionsFor,
  conditionsMet,
  leadingTo,
  MAN_ALONE,
  PARTNER_ALONE,
  PARTNER_UNTESTED,
  TWO_PARTNERS,
  WITHOUT_CONDOM,
} from "./indications.ts";
import { LAYERS, STEP_DAYS, STEPS_PER_YEAR } from "./layers.ts";
import type { AtlantaValues } from "./parameters/index.ts";
import { FLAG_COMBINATIONS, type Sex } from "./sex.ts";

/** A kind of pair is its layer and its flags. */
export const kindOf = (layer: number, flags: number): number => layer * FLAG_COMBINATIONS + flags;
const KINDS = LAYERS.length * FLAG_COMBINATIONS;

/** `conditionsMet`, by kind of pair and circumstances. */
const CONDITIONS = new Uint8Array(KINDS * CIRCUMSTANCES).map((_, cell) => {
  const kind = Math.floor(cell / CIRCUMSTANCES);
  return conditionsMet(Math.floor(kind / FLAG_COMBINATIONS), kind % FLAG_COMBINATIONS, cell % CIRCUMSTANCES);
});

export const conditionsOf = (kind: number, circumstances: number): number =>
  CONDITIONS[kind * CIRCUMSTANCES + circumstances];

/** Whether a kind of pair that is no indication by itself can become one through the rest of the man's week. */
export const NOTHING = 0;
export const ONLY_IF_UNTESTED = 1;
const SOMETHING = 2;

/** The indications in force, with tables by kind of pair, so that pairs that cannot matter are skipped. */
export class Guideline {
  /** Any one of these is an indication. */
  readonly conditions: number;
  readonly windowWeeks: number;
  readonly recentTestWeeks: number;
  readonly anyActChances = new Float64Array(KINDS);
  readonly condomlessChances = new Float64Array(KINDS);
  /** The chance in a week of sex that is an indication whatever else holds. */
  readonly outrightChances = new Float64Array(KINDS);
  /** `NOTHING`, `ONLY_IF_UNTESTED` or more. */
  readonly prospects = new Uint8Array(KINDS);
  /** Whether no single partner can give an indication. */
  readonly needsTwoPartners: boolean;

  constructor(values: AtlantaValues, sex: readonly Pick<Sex, "anyActChance" | "condomlessChances">[]) {
    this.conditions = conditionsFor(values);
    this.windowWeeks = Math.round((values["prep.windowMonths"] * STEPS_PER_YEAR) / 12);
    this.recentTestWeeks = Math.floor(values["prep.recentTestDays"] / STEP_DAYS);
    this.needsTwoPartners = this.conditions === TWO_PARTNERS;
    const useful = leadingTo(this.conditions);
    for (let kind = 0; kind < KINDS; kind++) {
      const { anyActChance, condomlessChances } = sex[Math.floor(kind / FLAG_COMBINATIONS)];
      this.anyActChances[kind] = anyActChance;
      this.condomlessChances[kind] = condomlessChances[kind % FLAG_COMBINATIONS];
      const isOutright = (sex: number): boolean =>
        [0, MAN_ALONE | PARTNER_ALONE].every((alone) => conditionsOf(kind, sex | alone) & this.conditions);
      if (isOutright(WITHOUT_CONDOM)) {
        this.outrightChances[kind] = isOutright(0) ? anyActChance : this.condomlessChances[kind];
        continue;
      }
      if (this.condomlessChances[kind] === 0) continue;
      for (let circumstances = WITHOUT_CONDOM; circumstances < CIRCUMSTANCES; circumstances++) {
        const met = conditionsOf(kind, circumstances) & useful;
        const prospect = met === 0 ? NOTHING : circumstances & PARTNER_UNTESTED ? ONLY_IF_UNTESTED : SOMETHING;
        this.prospects[kind] = Math.max(this.prospects[kind], prospect);
      }
    }
  }

  asksTheSameAs(other: Guideline): boolean {
    return (["conditions", "windowWeeks", "recentTestWeeks"] as const).every((name) => this[name] === other[name]);
  }
}
