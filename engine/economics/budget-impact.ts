import { difference } from "../numerics/math.ts";
import { mean, standardError, sum } from "../numerics/statistics.ts";
import type { Account, YearlySums } from "./account.ts";
import { added, type PairedAccounts } from "./paired.ts";

/** Standard errors by which a fall in ART must exceed what infections explain. */
const CHANCE_ERRORS = 3;

/** Added spending, undiscounted: the mean of each year, and the total of each replicate. */
export interface AddedSpending {
  byYear: number[];
  byReplicate: number[];
}

type Read = (sums: YearlySums) => number;

const meanOf = (accounts: readonly Account[], read: Read): number =>
  sum([...new Set(accounts.map(({ yearlySums }) => yearlySums))].map(read)) / accounts.length;

const meanAdded = ({ arm, baseline }: PairedAccounts, read: Read): number =>
  difference(meanOf(arm, read), meanOf(baseline, read));

// Spending on ART moves because a program treats more or fewer people, which is program spending, and because it
// changes the number of infections, which is care. Rows below are years, and columns replicates.

/**
 * The change in spending on ART that infections cannot explain, even if every one added or averted were treated at
 * once. Years in which they can explain it, on average, have none.
 */
export function unexplainedArt(paired: PairedAccounts): number[][] {
  return paired.arm[0].art.map((_, year) => {
    const change = added(paired, ({ art }) => art[year]);
    const limit = meanAdded(paired, ({ artOfNewInfections }) => artOfNewInfections[year]);
    const above = change.map((amount) => amount - Math.max(0, limit));
    if (mean(above) > 0) return above;
    const below = change.map((amount) => amount - Math.min(0, limit));
    // In a network model, chance alone must not make a program look as if it took people off treatment.
    return mean(below) < -CHANCE_ERRORS * standardError(below) ? below : change.map(() => 0);
  });
}

/** The ART no longer bought. That of the infections added is care, taken at the share treated of all who have HIV. */
function artSaved(paired: PairedAccounts, year: number): number[] {
  const bought = mean(paired.arm.map(({ art }) => art[year]));
  const needed = meanOf(paired.arm, ({ artIfAllTreated }) => artIfAllTreated[year]);
  const limit = Math.max(
    0,
    meanAdded(paired, ({ artOfNewInfections }) => artOfNewInfections[year]),
  );
  const ofInfections = needed > 0 ? (limit * bought) / needed : 0;
  const saved = added(paired, ({ art }) => art[year]).map((amount) => amount - ofInfections);
  return mean(saved) < 0 ? saved : saved.map(() => 0);
}

/** Added spending on services and on the ART that the program buys. Negative where it cuts them. */
export function programCosts(paired: PairedAccounts): AddedSpending {
  const unexplained = unexplainedArt(paired);
  const cutsTreatment = unexplained.some((year) => mean(year) < 0);
  const art = unexplained.map((amounts, year) =>
    cutsTreatment && mean(amounts) <= 0 ? artSaved(paired, year) : amounts,
  );
  return {
    byYear: art.map((amounts, year) => meanAdded(paired, ({ program }) => program[year]) + mean(amounts)),
    byReplicate: added(paired, ({ program }) => program).map(
      (services, replicate) => services + sum(art.map((amounts) => amounts[replicate])),
    ),
  };
}

/** Added spending of every kind. */
export const budgetImpacts = (paired: PairedAccounts): AddedSpending => ({
  byYear: paired.arm[0].art.map((_, year) => meanAdded(paired, ({ program, care }) => program[year] + care[year])),
  byReplicate: added(paired, ({ program, care }) => program + care),
});
