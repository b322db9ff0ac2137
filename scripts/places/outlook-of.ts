import { createHash } from "node:crypto";
import { run } from "../../engine/analyses/run.ts";
import type { Band } from "../../engine/contract/figures.ts";
import type { Place } from "../../engine/contract/place.ts";
import type { CompareResult, ScenarioResult } from "../../engine/contract/result.ts";
import { settingOfPlace } from "../../engine/places/settings.ts";
import type { Ranged } from "../../engine/report/format.ts";
import {
  type GroupFigures,
  MEASURES,
  type ObservedAndModeled,
  type Outlook,
  type PolicyFigures,
  type ShownMeasure,
  type Yearly,
} from "../../site/src/places/outlook.ts";
import { requestFor } from "../../site/src/places/policies.ts";

/** Two more digits than a page shows. Adding zero turns −0, which JSON cannot hold, into 0. */
const rounded = (value: number | null): number => Number(present(value).toPrecision(5)) + 0;

function present<T>(value: T | null | undefined): T {
  if (value === null || value === undefined) throw new Error("The run lacks a figure that a place's page shows.");
  return value;
}

function ranged(figure: Ranged | null | undefined): Ranged {
  const { mean, low, high } = present(figure);
  return { mean: rounded(mean), low: rounded(low), high: rounded(high) };
}

type Dated = { calendarYear?: (number | null)[] };

/** The given series end to end, each from the year that the one before it leaves off. */
function yearly(...parts: [dated: Dated, band: Band | undefined][]): Required<Yearly> {
  const joined: Required<Yearly> = { year: [], mean: [], low: [], high: [] };
  for (const [{ calendarYear }, band] of parts) {
    for (const [index, year] of present(calendarYear).map(present).entries()) {
      if (joined.year.includes(year) || present(band).mean[index] === null) continue;
      joined.year.push(year);
      for (const key of ["mean", "low", "high"] as const) joined[key].push(rounded(present(band)[key][index]));
    }
  }
  return joined;
}

function observed({ observations }: Place, measure: ShownMeasure, group: string | null = null): Yearly {
  const own = observations
    .filter((each) => each.measure === measure && (each.group ?? null) === group)
    .toSorted((a, b) => a.year - b.year);
  return { year: own.map(({ year }) => year), mean: own.map(({ value }) => value) };
}

function policyOf({ name, outcomes, economics, series }: ScenarioResult): PolicyFigures {
  const { year, mean } = yearly([series, series.infections]);
  return {
    name,
    infectionsAverted: ranged(outcomes.infectionsAverted),
    shareAverted: ranged(outcomes.shareAverted),
    dalysAverted: ranged(economics.dalysAverted),
    programCost: ranged(economics.programCost),
    incrementalCost: ranged(economics.incrementalCost),
    infectionsLifetimeCost: ranged(economics.infectionsLifetimeCost),
    netMonetaryBenefit: ranged(economics.netMonetaryBenefit),
    costPerDalyAverted: economics.costPerDalyAverted && rounded(economics.costPerDalyAverted),
    verdict: economics.verdict,
    yearlyInfections: { year, mean },
  };
}

function groupsOf(place: Place, { history, scenarios: [baseline] }: CompareResult): GroupFigures[] {
  return baseline.groups.map(({ dimension, group, label, outcomes, series }) => {
    const past = present(history.groups.find((each) => each.group === group)?.series);
    const ratio = baseline.equity?.[group]?.ratio;
    return {
      dimension,
      group,
      label,
      diagnoses: { observed: observed(place, "diagnoses", group), model: yearly([history, past.diagnoses]) },
      populationShare: rounded(present(series?.population.mean[0]) / present(baseline.series.population.mean[0])),
      infections: ranged(outcomes.infections),
      incidence: ranged(outcomes.incidence),
      incidenceRatio: ratio && ratio.low !== ratio.high ? ranged(ratio) : null,
    };
  });
}

export const fitHashOf = (place: Place): string =>
  createHash("sha256").update(JSON.stringify(place)).digest("hex").slice(0, 16);

/** Runs the standard policies in a place, and keeps what its page shows. */
export function outlookOf(place: Place): Outlook {
  const { id, name, model, startYear, dataThrough, caveats, sources } = place;
  const { request, result } = run({ analysis: "compare", ...requestFor(id) }, { places: [settingOfPlace(place)] });
  const { history, scenarios, setting, economics } = result;
  const [baseline, ...policies] = scenarios;
  const { currency, priceYear, discountRate, willingnessToPay } = economics;
  const past = MEASURES.map((measure): [ShownMeasure, ObservedAndModeled] => [
    measure,
    { observed: observed(place, measure), model: yearly([history, history[measure]]) },
  ]);
  return {
    id,
    name,
    nameInSentence: setting.place,
    model,
    fitHash: fitHashOf(place),
    dataThrough,
    startYear,
    lastYear: startYear + request.years - 1,
    population: rounded(setting.population),
    past: Object.fromEntries(past) as Outlook["past"],
    infections: ranged(baseline.outcomes.infections),
    yearlyInfections: yearly([history, history.infections], [baseline.series, baseline.series.infections]),
    policies: policies.map(policyOf),
    groups: groupsOf(place, result),
    economics: { currency, priceYear, discountRate, willingnessToPay },
    caveats,
    sources,
  };
}
