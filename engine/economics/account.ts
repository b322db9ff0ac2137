import { exp } from "../numerics/math.ts";
import type { Parameters, Values } from "../parameters/declare.ts";
import { COUNT } from "../simulation/counts.ts";
import type { Trajectory } from "../simulation/trajectory.ts";
import type { Burden, Costing, Drug } from "./costing.ts";
import { discountedYears } from "./dalys.ts";
import { discountForce } from "./discounting.ts";

/** What one replicate of one arm costs, in money and in health, scaled to the population. */
export interface Account {
  /** Discounted to the projection's start, as are the next two. */
  cost: number;
  dalys: number;
  /** The lifetime care of the infections in the projection, under either method. */
  infectionsLifetimeCost: number;
  usesPrep: boolean;
  drug: Drug | null;
  /** By the parameter that holds a drug's price: that price, and what one more unit of it would add to `cost`. */
  purchases: Record<string, { price: number; units: number }>;
  /** Undiscounted, over all the years. */
  program: number;
  care: number;
  /** Undiscounted, for years 1, 2, … */
  art: number[];
  yearlySums: YearlySums;
}

/** Undiscounted, for years 1, 2, … Only their means are needed, so an arm's accounts can all add to the same lists. */
export interface YearlySums {
  program: number[];
  care: number[];
  /** What ART would cost in each year for everyone who has acquired HIV since the projection's start. */
  artOfNewInfections: number[];
  /** The same for everyone with HIV. */
  artIfAllTreated: number[];
}

/** One replicate of one arm, simulated. `scale` turns its counts into the population's. */
export interface Projection {
  trajectory: Trajectory;
  /** With the arm's changes in full. */
  values: Values;
  /** Those of a year, where the changes do not hold in full throughout. */
  valuesIn?(year: number): Values;
  /** The same replicate's values without the arm's changes. */
  baselineValues: Values;
  scale: number;
}

type Priced = { costing: Costing<Values>; parameters: Parameters };

/** The discounted sum of the rows of the years in which each set of values holds. */
type CountsByValues = Map<Values, Float64Array>;

function remembered<T>(known: Map<Values, T>, values: Values, make: () => T): T {
  const value = known.get(values) ?? make();
  known.set(values, value);
  return value;
}

const yearsWithHiv = (row: Float64Array): number =>
  row[COUNT.yearsEarly] + row[COUNT.yearsSymptomatic] + row[COUNT.yearsAids] + row[COUNT.yearsOnArt];

/** The years lost at a year's deaths, as if each death took their mean. */
function meanYearsLost(row: Float64Array, force: number): number {
  const deaths = row[COUNT.deaths];
  return deaths > 0 ? deaths * discountedYears(row[COUNT.lifeYearsLost] / deaths, force) : 0;
}

function yearsDisabled(row: Float64Array, values: Values): number {
  const weight = (state: string): number => values[`disability.${state}`] as number;
  return (
    weight("early") * row[COUNT.yearsEarly] +
    weight("symptomatic") * row[COUNT.yearsSymptomatic] +
    weight("aids") * row[COUNT.yearsAids] +
    weight("onArt") * row[COUNT.yearsOnArt]
  );
}

/** A program is paid for only during the projection, so usual care follows it, at the arm's prices. */
function valuesAfterward(parameters: Parameters, values: Values, baselineValues: Values): Values {
  const prices = Object.keys(values).filter(
    (name) => values[name] !== baselineValues[name] && parameters[name].affects === "accounting",
  );
  if (prices.length === 0) return baselineValues;
  return { ...baselineValues, ...Object.fromEntries(prices.map((name) => [name, values[name]])) };
}

/** Spending is linear in a price, so two prices are enough to find the units bought. */
function purchasesOf(
  costing: Costing<Values>,
  counts: CountsByValues,
  { values, baselineValues }: Projection,
): Account["purchases"] {
  const prices = costing.drugPrices ?? [];
  const purchases = Object.fromEntries(prices.map((name) => [name, { price: values[name] as number, units: 0 }]));
  for (const [held, row] of counts) {
    const repriced = { ...held };
    for (const name of prices) {
      // A price of the scenario's own is paid only in the years in which the scenario holds.
      if (values[name] !== baselineValues[name] && held[name] === baselineValues[name]) continue;
      const [priced, free] = [1000, 0].map((price) => {
        repriced[name] = price;
        return costing.spending(row, repriced).program;
      });
      repriced[name] = held[name];
      purchases[name].units += (priced - free) / 1000;
    }
  }
  return purchases;
}

/** Prices a finished simulation. Each year's flows are discounted from its middle. */
export function accountFor({ costing, parameters }: Priced, projection: Projection, sums?: YearlySums): Account {
  const { trajectory, values, valuesIn = () => values, baselineValues, scale } = projection;
  const force = discountForce(values["economics.discountRate"] as number);
  const isLifetime = values["economics.method"] === "lifetime";
  const perInfection = new Map<Values, Burden>();
  const discounted: CountsByValues = new Map();
  // A list that grows by `push` keeps spare room, and thousands of accounts are held at once.
  const yearly = (): number[] => new Array(trajectory.lastYear).fill(0);
  const yearlySums = sums ?? {
    program: yearly(),
    care: yearly(),
    artOfNewInfections: yearly(),
    artIfAllTreated: yearly(),
  };
  const account: Account = {
    cost: 0,
    dalys: 0,
    infectionsLifetimeCost: 0,
    usesPrep: trajectory.total("prepYears") > 0,
    drug: costing.drug?.(values, baselineValues) ?? null,
    purchases: {},
    program: 0,
    care: 0,
    art: yearly(),
    yearlySums,
  };
  const add = ({ cost, dalys }: Burden, weight: number): void => {
    account.cost += weight * cost;
    account.dalys += weight * dalys;
  };
  let infections = 0;

  for (let year = 1; year <= trajectory.lastYear; year++) {
    const row = trajectory.row(year);
    const held = valuesIn(year);
    const weight = scale * exp(-force * (year - 0.5));
    const { program, care, art } = costing.spending(row, held);
    const artOfOne = art > 0 ? (scale * art) / row[COUNT.yearsOnArt] : 0;
    infections += row[COUNT.infections];
    account.program += scale * program;
    account.care += scale * care;
    account.art[year - 1] = scale * art;
    yearlySums.program[year - 1] += scale * program;
    yearlySums.care[year - 1] += scale * care;
    yearlySums.artOfNewInfections[year - 1] += artOfOne * infections;
    yearlySums.artIfAllTreated[year - 1] += artOfOne * yearsWithHiv(row);

    const lifetime = remembered(perInfection, held, () => costing.perInfection(held));
    account.infectionsLifetimeCost += weight * row[COUNT.infections] * lifetime.cost;
    account.cost += weight * program;
    if (isLifetime) add(lifetime, weight * row[COUNT.infections]);
    else {
      const yearsLost = costing.yearsLost?.(row, held) ?? meanYearsLost(row, force);
      add({ cost: care, dalys: yearsDisabled(row, held) + yearsLost }, weight);
    }
    const counts = remembered(discounted, held, () => new Float64Array(row.length));
    for (let column = 0; column < row.length; column++) counts[column] += weight * row[column];
  }
  account.purchases = purchasesOf(costing, discounted, projection);
  if (isLifetime) return account;

  const { lastYear } = trajectory;
  const afterward = valuesAfterward(parameters, valuesIn(lastYear), baselineValues);
  if (costing.remaining) add(costing.remaining(trajectory.row(lastYear), afterward), scale * exp(-force * lastYear));
  if (costing.departed) for (const counts of discounted.values()) add(costing.departed(counts, afterward), 1);
  return account;
}
