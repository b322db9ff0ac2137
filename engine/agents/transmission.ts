import { fractionOf, nextState, poissonOf } from "../network/draws.ts";
import { Lookahead } from "../network/lookahead.ts";
import type { Pairs } from "../network/pairs.ts";
import type { PersonList } from "../network/person-set.ts";
import { GOLDEN_STEP, scramble } from "../numerics/hash.ts";
import { exp, log, probabilityToRate } from "../numerics/math.ts";
import type { Random } from "../numerics/random.ts";
import { COUNT } from "../simulation/counts.ts";
import type { Census } from "./census.ts";
import type { Infections } from "./infections.ts";
import { ACUTE, AIDS, NO_HIV, type People, UNDIAGNOSED, UNTREATED } from "./people.ts";
import type { Positions } from "./roles.ts";

export interface TransmissionOptions {
  /** Risks of one condomless act for the partner without HIV, uncircumcised, at the reference viral load. */
  receptiveRisk: number;
  insertiveRisk: number;
  referenceLoad: number;
  /** The risk ratio for each log10 of viral load: at least 1. */
  riskPerLog: number;
  /** Beyond what the viral load explains. */
  acuteMultiplier: number;
  circumcisionEfficacy: number;
}

/** The sex in one layer of the network. */
export interface Exposure {
  readonly isMain: boolean;
  /** Share of the acts between two versatile men in which each takes both positions. */
  readonly bothWaysShare: number;
  /** No pair has more acts in a step, on average. */
  readonly mostActs: number;
  /** The chance of transmission in a step, for a pair with these flags and this risk in a condomless act. */
  chance(perActRisk: number, flags: number, source: number, target: number): number;
}

/** What transmission needs to know of the partner without HIV, and what it calls when they acquire it. */
export interface Hosts {
  isCircumcised(person: number): boolean;
  /** From PrEP, genes and all else that holds in either position: at most 1. */
  relativeRisk(person: number): number;
  acquire(person: number): void;
}

/** Viral loads are rounded up to such steps for a first, quick look at a pair. */
const STEPS_PER_LOG = 8;
const HIGHEST_LOAD = 10;

/** By the pair, and not by its turn, so that what happens to one pair in an arm does not shift the others' draws. */
const drawFor = (seed: number, source: number, target: number): number =>
  fractionOf(scramble(((seed | 0) + Math.imul(source, GOLDEN_STEP)) ^ target));

/**
 * Transmission, by thinning. Each step draws a random share of people with HIV as its sources, no smaller than the
 * highest chance that one of their pairs could have, and only their pairs get a look. At or below the set point, that
 * is a few in a hundred.
 */
export class Transmission {
  private options: TransmissionOptions;
  private logRiskPerLog = 0.5;
  /** `riskRatio` at each step of viral load. */
  private readonly riskRatios = new Float64Array(HIGHEST_LOAD * STEPS_PER_LOG + 2);
  private readonly people: People;
  private readonly census: Census;
  private readonly infections: Infections;
  private readonly positions: Positions;
  private readonly hosts: Hosts;
  private readonly random: Random;
  private readonly lookahead: Lookahead;
  private readonly sources: { members: Int32Array; size: number };
  /** The share that this step draws: of the highly infectious by stage, and at index `NO_HIV`, of all others. */
  private readonly shares = new Float64Array(AIDS + 1);

  constructor(
    parts: { people: People; census: Census; infections: Infections; positions: Positions; hosts: Hosts },
    options: TransmissionOptions,
  ) {
    this.options = options;
    this.people = parts.people;
    this.census = parts.census;
    this.infections = parts.infections;
    this.positions = parts.positions;
    this.hosts = parts.hosts;
    this.random = parts.people.stream("transmission");
    const { stages, care, onPrep } = parts.people;
    const { isMember } = parts.infections.highlyInfectious;
    this.lookahead = new Lookahead(stages, care, onPrep, isMember, parts.positions.roles);
    this.sources = { members: new Int32Array(0), size: 0 };
    this.configure(options);
  }

  configure(options: TransmissionOptions): void {
    this.options = options;
    this.logRiskPerLog = log(options.riskPerLog);
    for (let step = 0; step < this.riskRatios.length; step++)
      this.riskRatios[step] = this.riskRatio(step / STEPS_PER_LOG);
  }

  /** Begins a step's transmission, in which no pair has more than `mostActs` acts on average. */
  drawSources(mostActs: number): PersonList {
    const { shares, sources, random, people } = this;
    const highest = this.highestRiskRatio();
    const ordinary = this.boundAt(mostActs, this.riskRatioAbove(this.infections.course.setPoint));
    shares.fill(this.boundAt(mostActs, highest));
    shares[ACUTE] = this.boundAt(mostActs, Math.max(1, this.options.acuteMultiplier) * highest);
    shares[NO_HIV] = ordinary > 0.5 ? 1 : ordinary;
    const seed = random.bits();
    this.lookahead.scan(ordinary);
    // Poisson picks reach each person with the chance `ordinary`. A second pick has the same draws, to no effect.
    const picks = ordinary > 0.5 ? people.capacity : poissonOf(seed, probabilityToRate(ordinary) * people.capacity);
    const room = picks + this.infections.highlyInfectious.size + 1;
    if (room > sources.members.length) sources.members = new Int32Array(2 * room);
    if (ordinary > 0.5) for (let person = 0; person < picks; person++) sources.members[person] = person;
    else this.pickAnyone(seed, picks);
    sources.size = this.addHighlyInfectious(random.bits(), this.keepOrdinary(picks));
    return sources;
  }

  /** `pairs` are those of the step's sources, who are the `ones`, in one layer. Their list is overwritten. */
  through(pairs: Pairs, exposure: Exposure): void {
    const { ones, others, flags } = pairs;
    const count = this.keepDiscordant(pairs);
    const { stages, records, hivRecords } = this.people;
    const { isMember } = this.infections.highlyInfectious;
    const seed = this.random.bits();
    hivRecords.fetch(ones, 0, count);
    records.fetch(others, 0, count);
    for (let pair = 0; pair < count; pair++) {
      const source = ones[pair];
      const target = others[pair];
      // An earlier pair may have passed on HIV.
      if (stages[target] !== NO_HIV) continue;
      const share = this.shares[stages[source] * isMember[source]];
      this.expose(source, target, flags[pair], exposure, share * drawFor(seed, source, target));
    }
  }

  /** Moves the pairs whose `other` is without HIV to the front, and returns how many they are. */
  private keepDiscordant({ ones, others, flags, count }: Pairs): number {
    const { stages } = this.people;
    let kept = 0;
    for (let pair = 0; pair < count; pair++) {
      const target = others[pair];
      ones[kept] = ones[pair];
      others[kept] = target;
      flags[kept] = flags[pair];
      kept = (kept + +(stages[target] === NO_HIV)) | 0;
    }
    return kept;
  }

  private pickAnyone(seed: number, picks: number): void {
    const { members } = this.sources;
    const { capacity } = this.people;
    let state = scramble(~seed) | 0;
    for (let pick = 0; pick < picks; pick++) {
      state = nextState(state);
      members[pick] = fractionOf(state) * capacity;
    }
  }

  /** Of the first `count` sources, keeps those with HIV who are not highly infectious, and returns how many. */
  private keepOrdinary(count: number): number {
    const { members } = this.sources;
    const { stages } = this.people;
    const { isMember } = this.infections.highlyInfectious;
    let kept = 0;
    for (let index = 0; index < count; index++) {
      const person = members[index];
      members[kept] = person;
      kept = (kept + +(stages[person] !== NO_HIV) - isMember[person]) | 0;
    }
    return kept;
  }

  private addHighlyInfectious(seed: number, first: number): number {
    const { shares } = this;
    const sources = this.sources.members;
    const { stages } = this.people;
    const { members, size } = this.infections.highlyInfectious;
    let count = first | 0;
    for (let index = 0; index < size; index++) {
      const person = members[index];
      sources[count] = person;
      count = (count + +(drawFor(seed, person, 0) < shares[stages[person]])) | 0;
    }
    return count;
  }

  private highestRiskRatio(): number {
    const { peakLoad, fatalLoad } = this.infections.course;
    return this.riskRatioAbove(Math.max(peakLoad, fatalLoad));
  }

  private riskRatioAbove(load: number): number {
    // Where a load is only an index of risk, it can lie past the table.
    return load > HIGHEST_LOAD ? this.riskRatio(load) : this.riskRatios[Math.ceil(load * STEPS_PER_LOG) | 0];
  }

  private riskRatio(load: number): number {
    return exp(this.logRiskPerLog * (load - this.options.referenceLoad));
  }

  private boundAt(acts: number, infectiousness: number): number {
    const { receptiveRisk, insertiveRisk } = this.options;
    return Math.min(1, acts * (receptiveRisk + insertiveRisk) * infectiousness);
  }

  /** Transmits if `draw` falls below the pair's chance. */
  private expose(source: number, target: number, flags: number, exposure: Exposure, draw: number): void {
    const { infections } = this;
    const load = infections.viralLoad(source);
    const boost = this.people.stages[source] === ACUTE ? this.options.acuteMultiplier : 1;
    if (draw >= this.boundAt(exposure.mostActs, boost * this.riskRatioAbove(load))) return;
    this.settle(source, target, flags, exposure, draw, boost * this.riskRatio(load));
  }

  private settle(
    source: number,
    target: number,
    flags: number,
    exposure: Exposure,
    draw: number,
    infectiousness: number,
  ): void {
    const { options, positions, hosts } = this;
    const ratio = infectiousness * hosts.relativeRisk(target);
    const foreskin = hosts.isCircumcised(target) ? 1 - options.circumcisionEfficacy : 1;
    const asInsertive = Math.min(1, ratio * options.insertiveRisk * foreskin);
    const asReceptive = Math.min(1, ratio * options.receptiveRisk);
    const bothWays = positions.bothVersatile(source, target) ? exposure.bothWaysShare : 0;
    const insertiveOnly = (1 - bothWays) * positions.insertiveChance(target, source);
    const insertive = (bothWays + insertiveOnly) * asInsertive;
    const receptive = (1 - insertiveOnly) * asReceptive;
    // No pair's chance is above its expected transmissions, which are cheaper to know.
    if (draw > exposure.mostActs * (insertive + receptive)) return;
    const chance = exposure.chance(insertive + receptive - bothWays * asInsertive * asReceptive, flags, source, target);
    if (draw >= chance) return;

    this.attribute(source, exposure.isMain, (draw / chance) * (insertive + receptive) < insertive);
    this.census.countFor(target, "infections");
    hosts.acquire(target);
  }

  private attribute(source: number, isMain: boolean, toInsertive: boolean): void {
    const { census } = this;
    const stage = this.people.stages[source];
    const care = this.people.care[source];
    census.count(stage === ACUTE ? COUNT.acute : stage === AIDS ? COUNT.aids : COUNT.chronic);
    census.count(
      care === UNDIAGNOSED ? COUNT.undiagnosed : care === UNTREATED ? COUNT.diagnosedUntreated : COUNT.treated,
    );
    if (isMain) census.count(COUNT.main);
    if (toInsertive) census.count(COUNT.toInsertive);
  }
}
