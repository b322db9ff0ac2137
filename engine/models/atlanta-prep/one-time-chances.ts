import { UNDIAGNOSED } from "../../agents/people.ts";
import { ContactRates } from "../../network/contact-rates.ts";
import type { Network } from "../../network/network.ts";
import { exp } from "../../numerics/math.ts";
import { ONE_TIME, STEPS_PER_YEAR } from "./layers.ts";
import { type Couples, DIAGNOSED, DISCLOSED } from "./sex.ts";

/** What a man without HIV can expect of his one-time contacts in a week. The partners are surveyed once a year. */
export class OneTimeChances {
  /** Shares of condomless contacts: with an undiagnosed man who has no recent test, and no other partner either. */
  untestedShare = 0.5;
  untestedAndAloneShare = 0.5;
  private condomlessShare = 0.5;
  private year = -1;
  private readonly network: Network;
  private readonly care: Uint8Array;
  private readonly couples: Couples;
  private readonly isUntested: (man: number) => boolean;
  private readonly rates: ContactRates;

  constructor(network: Network, care: Uint8Array, couples: Couples, isUntested: (man: number) => boolean) {
    this.network = network;
    this.care = care;
    this.couples = couples;
    this.isUntested = isUntested;
    this.rates = new ContactRates(network, ONE_TIME);
  }

  contacts(man: number): number {
    const year = (this.network.nodes.step / STEPS_PER_YEAR) | 0;
    if (year !== this.year) this.survey(year);
    return this.rates.of(man);
  }

  /** The part of his `contacts` that have a condomless act. */
  condomless(man: number, contacts: number): number {
    return this.couples.alwaysUsesCondoms(ONE_TIME, man) ? 0 : contacts * this.condomlessShare;
  }

  private survey(year: number): void {
    const { couples, care, rates } = this;
    const { condomlessChances: chances, disclosureShare } = couples.sex[ONE_TIME];
    const ifDiagnosed = disclosureShare * chances[DIAGNOSED | DISCLOSED] + (1 - disclosureShare) * chances[DIAGNOSED];
    const totals = { all: 0, condomless: 0, untested: 0, alone: 0 };
    const single: [man: number, weight: number][] = [];
    rates.refresh((man, weight) => {
      totals.all += weight;
      if (couples.alwaysUsesCondoms(ONE_TIME, man)) return;
      const condomless = weight * (care[man] === UNDIAGNOSED ? chances[0] : ifDiagnosed);
      totals.condomless += condomless;
      if (care[man] !== UNDIAGNOSED || !this.isUntested(man)) return;
      totals.untested += condomless;
      if (this.network.nodes.degrees[man] === 0) single.push([man, condomless]);
    });
    for (const [man, weight] of single) totals.alone += weight * exp(-rates.of(man));
    this.condomlessShare = totals.condomless / (totals.all || 1);
    this.untestedShare = totals.untested / (totals.condomless || 1);
    this.untestedAndAloneShare = totals.alone / (totals.condomless || 1);
    this.year = year;
  }
}
