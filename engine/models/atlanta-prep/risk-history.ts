import type { Dice } from "../../agents/dice.ts";
import type { People } from "../../agents/people.ts";
import { RECORD } from "../../agents/record-widths.ts";
import type { Testing } from "../../agents/testing.ts";
import { poissonOf } from "../../network/draws.ts";
import type { Fetcher } from "../../network/lookahead.ts";
import type { Network } from "../../network/network.ts";
import { Spells, TieLog } from "../../network/tie-log.ts";
import { GOLDEN_STEP, hashUniform, scramble } from "../../numerics/hash.ts";
import { conditionsOf, Guideline, kindOf, NOTHING, ONLY_IF_UNTESTED } from "./guideline.ts";
import { joined, MAN_ALONE, PARTNER_ALONE, PARTNER_UNTESTED, WITHOUT_CONDOM } from "./indications.ts";
import { ONE_TIME } from "./layers.ts";
import { OneTimeChances } from "./one-time-chances.ts";
import type { AtlantaValues } from "./parameters/index.ts";
import type { Couples } from "./sex.ts";

const NEVER = -0x20000000;
/** An answer's lowest bit, below its week. */
const MET = 1;

const KIND_OF_CONTACT = kindOf(ONE_TIME, 0);
// Keys of a man's draws, besides those with each of his ties.
const CONDOMLESS_CONTACTS = 1;
const OTHER_CONTACTS = 2;
const CONTACT_PARTNER = 3;
const keyOf = (spells: Spells, spell: number): number => 4 + 2 * spells.partner(spell) + spells.layer(spell);

/** The seed of one of a man's draws in a week. */
const seedOf = (man: number, key: number, week: number): number =>
  ((man ^ Math.imul(key, 0x85ebca6b)) + Math.imul(week, GOLDEN_STEP)) | 0;

/** The latest week from `first` to `last` in which a draw falls below a chance. */
function latestWeek(man: number, key: number, chance: number, first: number, last: number): number {
  // The test of `hashUniform`, in whole numbers: this loop is a tenth of a simulation.
  const highest = (Math.ceil(Math.min(1, chance) * 0x80000000) - 1) | 0;
  let seed = seedOf(man, key, last);
  for (let week = last; week >= first; week--, seed = (seed - GOLDEN_STEP) | 0) {
    if (scramble(seed) >>> 1 <= highest) return week;
  }
  return NEVER;
}

/** What is known of one man while his weeks are looked at. */
class Subject {
  readonly spells = new Spells();
  seed = 0;
  /** The one-time contacts that he can expect in a week, and the condomless ones among them. */
  contacts = 0.5;
  condomless = 0.5;

  condomlessContactsIn(week: number): number {
    return poissonOf(seedOf(this.seed, CONDOMLESS_CONTACTS, week), this.condomless);
  }

  /** Whether he had one tie or contact in a week, and no other. */
  isAloneIn(week: number): boolean {
    const { spells } = this;
    let partners = 0;
    for (let index = 0; index < spells.count; index++) partners += +spells.covers(index, week);
    if (partners > 1) return false;
    const others = poissonOf(seedOf(this.seed, OTHER_CONTACTS, week), this.contacts - this.condomless);
    return partners + this.condomlessContactsIn(week) + others === 1;
  }
}

/**
 * The sex that a man has had lately, worked out when he is asked. His ties are the real ones. His acts and one-time
 * contacts are drawn here, with their usual chances: those that decide transmission matter only if he acquires HIV.
 */
export class RiskHistory implements Fetcher {
  readonly log: TieLog;
  private guideline: Guideline;
  private readonly people: People;
  private readonly network: Network;
  private readonly oneTime: OneTimeChances;
  private readonly couples: Couples;
  private readonly lastNegativeAt: Int32Array;
  /** A man's last answer: a week in which he met a condition, or the week up to which he met none. */
  private readonly answers: Int32Array;
  /** The weeks of the tests before and after his latest gap in testing that was long enough to count as untested. */
  private readonly gapStart: Int32Array;
  private readonly gapEnd: Int32Array;
  private readonly dice: Dice;
  private readonly asked = new Subject();
  private readonly partner = new Subject();

  constructor(
    { people, network, testing }: { people: People; network: Network; testing: Pick<Testing, "lastNegativeAt"> },
    couples: Couples,
    values: AtlantaValues,
  ) {
    this.log = new TieLog(network);
    this.guideline = new Guideline(values, couples.sex);
    this.people = people;
    this.network = network;
    this.oneTime = new OneTimeChances(network, people.care, couples, (man) => this.isUntested(man, network.nodes.step));
    this.couples = couples;
    this.lastNegativeAt = testing.lastNegativeAt;
    this.answers = people.records.integers();
    this.gapStart = people.records.integers();
    this.gapEnd = people.records.integers();
    this.dice = people.dice("risk history");
    for (const array of this.log.arrays()) people.keep(array);
  }

  /** Returns whether the guideline asks other questions than it did. */
  configure(values: AtlantaValues): boolean {
    const before = this.guideline;
    this.guideline = new Guideline(values, this.couples.sex);
    if (this.guideline.asksTheSameAs(before)) return false;
    for (const man of this.people.present.list()) this.forgetAnswers(man);
    return true;
  }

  enter(man: number): void {
    this.log.enter(man);
    this.gapEnd[man * RECORD] = NEVER;
    this.forgetAnswers(man);
  }

  fetch(men: Int32Array, from: number, to: number): void {
    this.log.fetch(men, from, to, this.people.now - this.guideline.windowWeeks);
  }

  noteTest(man: number, previousAt: number): void {
    const { now } = this.people;
    if (now - previousAt <= this.guideline.recentTestWeeks + 1) return;
    this.gapStart[man * RECORD] = previousAt;
    this.gapEnd[man * RECORD] = now;
  }

  /** Whether he met a condition in any week of the window. A week has the same draws whenever it is looked at. */
  indicates(man: number): boolean {
    const last = this.network.nodes.step;
    const windowStart = last - this.guideline.windowWeeks + 1;
    const answer = this.answers[man * RECORD];
    if (answer & MET && answer >> 1 >= windowStart) return true;
    const week = this.weekMet(man, Math.max(windowStart, (answer >> 1) + 1), last);
    this.answers[man * RECORD] = week === NEVER ? last << 1 : (week << 1) | MET;
    return week !== NEVER;
  }

  private forgetAnswers(man: number): void {
    const { people } = this;
    this.answers[man * RECORD] = (people.now + people.stepsUntil(man, people.demography.entryAge) - 1) << 1;
  }

  /** A week from `first` to `last` in which he met a condition. Most men's answer needs one partner at a time. */
  private weekMet(man: number, first: number, last: number): number {
    const { asked, guideline } = this;
    const { spells } = asked;
    const seed = this.dice.bits(man, 0);
    this.log.find(man, first, spells);
    let prospects = NOTHING;
    for (let spell = 0; spell < spells.count; spell++) {
      const kind = kindOf(spells.layer(spell), spells.flags(spell));
      prospects |= guideline.prospects[kind];
      const chance = guideline.outrightChances[kind];
      const week =
        chance > 0
          ? latestWeek(seed, keyOf(spells, spell), chance, Math.max(first, spells.since(spell)), spells.until(spell))
          : NEVER;
      if (week !== NEVER) return week;
    }
    this.describe(man, asked);
    const isOutright = guideline.outrightChances[KIND_OF_CONTACT] > 0;
    if (asked.condomless > 0 && (isOutright || guideline.prospects[KIND_OF_CONTACT] !== NOTHING)) {
      for (let week = last; ; week--) {
        // The mean is a bound on the chance of any contact, and is cheaper to know.
        week = latestWeek(seed, CONDOMLESS_CONTACTS, asked.condomless, first, week);
        if (week === NEVER) break;
        if (asked.condomlessContactsIn(week) > 0 && (isOutright || this.meetsAnyIn(week))) return week;
      }
    }
    // Weeks with a condomless contact have been looked at, so two partners would now take two ties.
    const needsTwoTies = guideline.needsTwoPartners && spells.count < 2;
    return prospects === NOTHING || needsTwoTies ? NEVER : this.weekMetByCircumstance(first);
  }

  private describe(man: number, subject: Subject): void {
    subject.seed = this.dice.bits(man, 0);
    subject.contacts = this.oneTime.contacts(man);
    subject.condomless = this.oneTime.condomless(man, subject.contacts);
  }

  /** Goes through the weeks of condomless sex in those ties whose meaning depends on the rest of the week. */
  private weekMetByCircumstance(first: number): number {
    const { guideline } = this;
    const { spells, seed } = this.asked;
    for (let spell = 0; spell < spells.count; spell++) {
      const kind = kindOf(spells.layer(spell), spells.flags(spell));
      const prospect = guideline.prospects[kind];
      if (prospect === NOTHING) continue;
      let week =
        prospect === ONLY_IF_UNTESTED
          ? this.lastUntested(spells.partner(spell), spells.until(spell))
          : spells.until(spell);
      for (; ; week--) {
        week = latestWeek(
          seed,
          keyOf(spells, spell),
          guideline.condomlessChances[kind],
          Math.max(first, spells.since(spell)),
          week,
        );
        if (week === NEVER) break;
        if (this.meetsAnyIn(week)) return week;
      }
    }
    return NEVER;
  }

  /** The whole of one week, for the man who is asked. */
  private meetsAnyIn(week: number): boolean {
    const { asked, oneTime } = this;
    const { spells, seed } = asked;
    const isAlone = asked.isAloneIn(week);
    let met = 0;
    for (let spell = 0; spell < spells.count; spell++) {
      if (spells.covers(spell, week)) met = joined(met, this.conditionsWith(spell, week, isAlone));
    }
    for (let left = asked.condomlessContactsIn(week); left > 0; left--) {
      const draw = hashUniform(seedOf(seed, CONTACT_PARTNER, week));
      const partner =
        (draw < oneTime.untestedShare ? PARTNER_UNTESTED : 0) |
        (draw < oneTime.untestedAndAloneShare ? PARTNER_ALONE : 0);
      met = joined(met, conditionsOf(KIND_OF_CONTACT, WITHOUT_CONDOM | (isAlone ? MAN_ALONE : 0) | partner));
    }
    return (met & this.guideline.conditions) !== 0;
  }

  private conditionsWith(spell: number, week: number, isAlone: boolean): number {
    const { guideline, partner } = this;
    const { spells } = this.asked;
    const kind = kindOf(spells.layer(spell), spells.flags(spell));
    const draw = hashUniform(seedOf(this.asked.seed, keyOf(spells, spell), week));
    if (draw >= guideline.anyActChances[kind]) return 0;
    if (draw >= guideline.condomlessChances[kind]) return conditionsOf(kind, 0);
    if (!isAlone) return conditionsOf(kind, WITHOUT_CONDOM);
    const circumstances =
      WITHOUT_CONDOM | MAN_ALONE | (this.isUntested(spells.partner(spell), week) ? PARTNER_UNTESTED : 0);
    const ifAlone = conditionsOf(kind, circumstances | PARTNER_ALONE);
    const ifNot = conditionsOf(kind, circumstances);
    // Looking up the partner's week is slow, and mostly changes nothing.
    if (((ifAlone ^ ifNot) & guideline.conditions) === 0) return ifNot;
    this.log.find(spells.partner(spell), week, partner.spells);
    this.describe(spells.partner(spell), partner);
    return partner.isAloneIn(week) ? ifAlone : ifNot;
  }

  private isUntested(man: number, week: number): boolean {
    return this.lastUntested(man, week) === week;
  }

  /** The latest week, up to this one, in which a man had no recent negative test. */
  private lastUntested(man: number, week: number): number {
    const { recentTestWeeks } = this.guideline;
    if (week - this.lastNegativeAt[man * RECORD] > recentTestWeeks) return week;
    const latest = Math.min(week, this.gapEnd[man * RECORD] - 1);
    return latest - this.gapStart[man * RECORD] > recentTestWeeks ? latest : NEVER;
  }
}
