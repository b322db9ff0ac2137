import type { Account, YearlySums } from "../../economics/account.ts";
import { type AddedSpending, programCosts } from "../../economics/budget-impact.ts";
import type { Drug } from "../../economics/costing.ts";
import type { PairedAccounts } from "../../economics/paired.ts";
import type { Pairing, Reading, Totals } from "../outcomes.ts";
import type { Simulated } from "../rounds.ts";

const FLOWS = ["infections", "deaths", "prepYears", "yearsWithoutHiv"] as const;
const STOCKS = ["population", "peopleWithHiv", "prepUsers"] as const;

/** Flows over the projection and stocks at its end: all that `Totals` are made from. */
type Counts = Record<(typeof FLOWS)[number] | (typeof STOCKS)[number], number>;

export interface PlaceReading extends Reading {
  counts: Counts;
}

export const countsOf = ({ trajectory, scale }: Simulated): Counts =>
  Object.fromEntries([
    ...FLOWS.map((name) => [name, scale * trajectory.total(name)]),
    ...STOCKS.map((name) => [name, scale * trajectory.count(name, trajectory.lastYear)]),
  ]);

const totalsFrom = ({ infections, deaths, prepYears, ...counts }: Counts): Totals => ({
  infections,
  deaths,
  prepYears,
  incidence: (100 * infections) / counts.yearsWithoutHiv,
  prevalence: counts.peopleWithHiv / counts.population,
  prepUsersShare: counts.prepUsers / (counts.population - counts.peopleWithHiv),
});

/** Adds numbers, and lists and records of them, member by member and in place. Flags hold if either does. */
function plus<T>(total: T | undefined, part: T): T {
  if (total === undefined) return part;
  if (typeof part === "number") return ((total as number) + part) as T;
  if (typeof part === "boolean") return total || part;
  const sums = total as T;
  for (const key of (Array.isArray(part) ? part.keys() : Object.keys(part as object)) as Iterable<keyof T>) {
    sums[key] = plus(sums[key], part[key]);
  }
  return sums;
}

interface Sums {
  counts: Counts;
  account: Omit<Account, "drug" | "purchases" | "yearlySums">;
  /** Of the scenario's drug. */
  bought: { units: number; spent: number };
}

/** A place's replicates of one arm share their yearly sums. */
interface ArmSums {
  replicates: Sums[];
  yearlySums: YearlySums;
}

function sumsOf({ counts, account: own }: PlaceReading, drug: Drug | null): Sums {
  const { drug: _drug, yearlySums: _yearlySums, purchases, ...account } = own;
  const { price, units } = drug ? purchases[drug.parameter] : { price: 0, units: 0 };
  return { counts, account, bought: { units, spent: price * units } };
}

/** Places added up within each replicate, so that the uncertainty that they share widens the total's range. */
export class Total {
  private sums: { arm: ArmSums; baseline: ArmSums; programCosts: AddedSpending } | undefined;
  /** Null unless the scenario buys the same one in every place. */
  private drug: Drug | null = null;

  add(arm: readonly PlaceReading[], baseline: readonly PlaceReading[], accounts: PairedAccounts): void {
    const { drug } = accounts.arm[0];
    if (!this.sums || drug?.parameter !== this.drug?.parameter) this.drug = this.sums ? null : drug;
    const armSums = (readings: readonly PlaceReading[]): ArmSums => ({
      replicates: readings.map((reading) => sumsOf(reading, this.drug)),
      yearlySums: readings[0].account.yearlySums,
    });
    this.sums = plus(this.sums, {
      arm: armSums(arm),
      baseline: armSums(baseline),
      programCosts: programCosts(accounts),
    });
  }

  pairing(): Omit<Pairing, "changes"> {
    const { drug, sums } = this;
    if (!sums) throw new Error("No place has been added.");
    const readingsOf = ({ replicates, yearlySums }: ArmSums): Reading[] =>
      replicates.map(({ counts, account, bought: { units, spent } }) => ({
        totals: totalsFrom(counts),
        account: {
          ...account,
          yearlySums,
          drug,
          purchases: drug ? { [drug.parameter]: { units, price: units > 0 ? spent / units : 0 } } : {},
        },
      }));
    return { arm: readingsOf(sums.arm), baseline: readingsOf(sums.baseline), programCosts: sums.programCosts };
  }
}
