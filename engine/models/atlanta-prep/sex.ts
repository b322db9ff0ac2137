import type { Dice, Trait } from "../../agents/dice.ts";
import { type People, UNDIAGNOSED } from "../../agents/people.ts";
import type { Exposure } from "../../agents/transmission.ts";
import type { Pairs } from "../../network/pairs.ts";
import type { Ties } from "../../network/ties.ts";
import { clamp, exp, rateToProbability } from "../../numerics/math.ts";
import { CASUAL, LAYERS, MAIN, ONE_TIME } from "./layers.ts";
import type { AtlantaValues } from "./parameters/index.ts";

/** A pair's flags: one of the two is diagnosed, he has said so, one of the two always uses condoms. */
export const DIAGNOSED = 1;
export const DISCLOSED = 2;
const ALWAYS_CONDOMS = 4;
export const FLAG_COMBINATIONS = 8;

/** Acts and condom use in one layer. */
export class Sex implements Exposure {
  readonly isMain: boolean;
  readonly bothWaysShare: number;
  readonly mostActs: number;
  readonly disclosureShare: number;
  /** A pair's chance of any act in a week, and by flags, of any condomless act. */
  readonly anyActChance: number;
  readonly condomlessChances: Float64Array;
  private readonly isSingleAct: boolean;
  private readonly riskLeftByCondoms: Float64Array;

  constructor(values: AtlantaValues, layer: number) {
    const name = LAYERS[layer];
    this.isMain = layer === MAIN;
    this.bothWaysShare = values["role.bothWaysShare"];
    this.isSingleAct = layer === ONE_TIME && values["oneTime.acts"] === "one";
    const acts = name === "oneTime" ? 1 : values[`${name}.actsPerWeek`];
    this.mostActs = this.isSingleAct ? 1 : acts * values["acts.multiplier"];
    this.disclosureShare = values[`${name}.disclosureShare`];

    const condomShares = new Float64Array(FLAG_COMBINATIONS).map((_, flags) => {
      if (flags & ALWAYS_CONDOMS) return 1;
      const base = values[`${name}.condomShare`];
      const diagnosis = flags & DIAGNOSED ? values["condom.diagnosisLogOdds"] : 0;
      const odds = base * exp(diagnosis + (flags & DISCLOSED ? values["condom.disclosureLogOdds"] : 0));
      return odds / (odds + 1 - base);
    });
    this.anyActChance = this.weeklyChance(1);
    this.condomlessChances = condomShares.map((share) => this.weeklyChance(1 - share));
    this.riskLeftByCondoms = condomShares.map((share) => 1 - share * values["condom.efficacy"]);
  }

  chance(perActRisk: number, flags: number): number {
    return this.weeklyChance(perActRisk * this.riskLeftByCondoms[flags]);
  }

  /** The chance in a week of something that has this chance in each act. */
  private weeklyChance(perAct: number): number {
    return this.isSingleAct ? perAct : rateToProbability(this.mostActs * perAct);
  }
}

/** Shares of men by their condom habit, whose bits are the layers: none, casual, one-time, both. */
function habitShares(values: AtlantaValues): number[] {
  const casual = values["casual.alwaysCondomShare"];
  const oneTime = values["oneTime.alwaysCondomShare"];
  const covariance = values["condom.habitCorrelation"] * Math.sqrt(casual * (1 - casual) * oneTime * (1 - oneTime));
  const both = clamp(casual * oneTime + covariance, Math.max(0, casual + oneTime - 1), Math.min(casual, oneTime));
  return [1 - casual - oneTime + both, casual - both, oneTime - both, both];
}

/** Flags each pair with what decides its condom use: diagnosis, disclosure and habit. */
export class Couples {
  /** By layer. */
  sex: readonly Sex[] = [];
  private habitShares: readonly number[];
  private disclosureAtDiagnosisShare = 0.5;
  private readonly people: People;
  readonly habits: Uint8Array;
  private readonly caution: Trait;
  private readonly dice: Dice;
  private readonly casual: Ties;

  constructor(people: People, casual: Ties, values: AtlantaValues) {
    this.people = people;
    this.casual = casual;
    this.habits = people.bytes();
    casual.lookahead.include(people.care, this.habits);
    this.caution = people.trait("condom habit");
    this.dice = people.dice("disclosure");
    this.habitShares = habitShares(values);
    this.configure(values);
  }

  configure(values: AtlantaValues): void {
    this.sex = LAYERS.map((_, layer) => new Sex(values, layer));
    this.disclosureAtDiagnosisShare = values["disclosure.atDiagnosisShare"];
    const before = this.habitShares;
    this.habitShares = habitShares(values);
    if (this.habitShares.some((share, habit) => share !== before[habit])) this.renewHabits();
  }

  assignHabit(man: number): void {
    this.habits[man] = this.caution.classOf(man, this.habitShares);
  }

  /** The flags of a new pair. */
  meet(layer: number, one: number, other: number): number {
    const { care } = this.people;
    const isDiagnosed = (care[one] | care[other]) !== UNDIAGNOSED;
    const disclosure = isDiagnosed ? this.disclosureFlags(one, other, this.sex[layer].disclosureShare) : 0;
    return this.habitFlags(layer, one, other) | disclosure;
  }

  meetOnce(contacts: Pairs): Pairs {
    const { ones, others, flags, count } = contacts;
    for (let contact = 0; contact < count; contact++)
      flags[contact] = this.meet(ONE_TIME, ones[contact], others[contact]);
    return contacts;
  }

  discloseToPartners(man: number, ties: Ties): void {
    for (let slot = 0; slot < ties.degrees[man]; slot++) {
      const disclosure = this.disclosureFlags(man, ties.partnerAt(man, slot), this.disclosureAtDiagnosisShare);
      ties.setFlags(man, slot, ties.flagsAt(man, slot) | disclosure);
    }
  }

  /** Gives everyone a habit by the shares in force, and flags the ongoing casual ties by them. */
  private renewHabits(): void {
    const { casual } = this;
    const men = this.people.present.list();
    for (const man of men) this.assignHabit(man);
    for (const man of men) {
      for (let slot = 0; slot < casual.degrees[man]; slot++) {
        const habit = this.habitFlags(CASUAL, man, casual.partnerAt(man, slot));
        casual.setFlags(man, slot, (casual.flagsAt(man, slot) & ~ALWAYS_CONDOMS) | habit);
      }
    }
  }

  alwaysUsesCondoms(layer: number, man: number): boolean {
    return (this.habits[man] & layer) !== 0;
  }

  private habitFlags(layer: number, one: number, other: number): number {
    return +(((this.habits[one] | this.habits[other]) & layer) !== 0) * ALWAYS_CONDOMS;
  }

  private disclosureFlags(one: number, other: number, share: number): number {
    return this.dice.uniformFor(one, other) < share ? DIAGNOSED | DISCLOSED : DIAGNOSED;
  }
}
