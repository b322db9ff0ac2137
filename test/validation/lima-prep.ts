import { run } from "../../engine/analyses/run.ts";
import type { ScenarioResult } from "../../engine/contract/result.ts";
import { calculatePrepCost } from "../../engine/economics/prep-cost.ts";
import { limaPrep as model } from "../../engine/models/lima-prep/index.ts";
import { PRICE_YEAR } from "../../engine/models/lima-prep/parameters/economics.ts";
import posterior from "../../engine/models/lima-prep/posterior.fitted.json" with { type: "json" };
import { PUBLISHED } from "../../engine/models/lima-prep/published.ts";
import { IMPREP } from "../../engine/models/shared/imprep.ts";
import { inPriceYear } from "../../engine/models/shared/medical-prices.ts";
import { mean, summarize } from "../../engine/numerics/statistics.ts";
import type { Values } from "../../engine/parameters/declare.ts";
import type { ValidationRow } from "../../engine/report/validation.ts";
import { READINGS } from "../../scripts/fit/lima-prep.ts";
import { valuesAt } from "../../scripts/fit/simulate.ts";
import { costRows, dalyRows } from "./lima-economics.ts";
import { meldingRows, partnerRows, surveyRows } from "./lima-fit.ts";
import type { Validation } from "./report.ts";
import { fixed, nearRelative, over, percent, under, unpublished, whole, within } from "./rows.ts";

/** `after60` is from Table 8. */
const STRATEGIES = [
  { ...PUBLISHED.uniform, name: "everyone alike", after60: 1965 },
  { ...PUBLISHED.some, name: "some priority", after60: 4560 },
  { ...PUBLISHED.high, name: "high priority", after60: 5115 },
];
const AT_5 = STRATEGIES.map(({ changes }) => changes);

const ASSUMED =
  "The likely causes are our assumptions on who pairs with whom, on the scale-up and on how each strategy divides PrEP among the groups, none of which the appendix gives.";

/** The scenarios after the baseline. */
function simulate(programs: Values[], fields: object = {}): ScenarioResult[] {
  const scenarios = programs.map((changes, index) => ({ name: `program ${index}`, changes }));
  return run({ model: model.id, scenarios, ...fields }).result.scenarios.slice(1);
}

const averted = ({ outcomes }: ScenarioResult): number => outcomes.infectionsAverted?.mean ?? Number.NaN;

function middle95(values: number[], format: (value: number) => string): string {
  const estimate = summarize(values);
  return `${format(Number(estimate?.low))} to ${format(Number(estimate?.high))}`;
}

/** `drawn` has each fit's infections averted, by strategy. */
function rankingRows(best: number[], drawn: number[][]): ValidationRow[] {
  const ratios = drawn.map(([, some, high]) => high / some);
  const published = PUBLISHED.high.value / PUBLISHED.some.value;
  const ours = best[2] / best[1];
  const figure = "Infections averted with high priority, over those with some priority";
  return [
    within({
      figure,
      published: fixed(2)(published),
      ours,
      shown: `${fixed(2)(ours)} (${middle95(ratios, fixed(2))}; above 1 in ${percent(mean(ratios.map((ratio) => Number(ratio > 1))), 0)} of fits)`,
      low: 1,
      high: 1.25 * published,
      tolerance: "above 1, and + 25%",
      cause: `High priority gives PrEP to more transgender women and fewer sex workers, so this ratio ranks the two groups. Transgender women are only receptive in the model, and so pass on less. ${ASSUMED}`,
    }),
    ...READINGS.map(({ name }, reading) => {
      const own = ratios.filter((_, fit) => fit % READINGS.length === reading);
      return unpublished({
        figure: `The same ratio, by how Table 5's partner numbers are read: as ${name}`,
        ours: `${fixed(2)(mean(own))} (${middle95(own, fixed(2))})`,
      });
    }),
  ];
}

function impactRows(): ValidationRow[] {
  const scenarios = simulate(AT_5);
  const best = scenarios.map(averted);
  const later = simulate(AT_5, { years: 70 }).map(averted);
  const drawn = posterior.draws.map((draw) =>
    simulate(AT_5, { parameters: valuesAt(posterior.names, draw) }).map(averted),
  );
  const strategyRows = STRATEGIES.flatMap(({ name, value, low = 0, high = 0, after60 }, index) => {
    const figure = `Infections averted at 5% coverage, ${name}`;
    const ours = best[index];
    const fits = drawn.map((fit) => fit[index]);
    const inside = mean(fits.map((count) => Number(count >= low && count <= high)));
    return [
      nearRelative({
        figure: `${figure}: in 10 years`,
        published: value,
        ours,
        share: 0.25,
        format: whole,
        cause: ASSUMED,
      }),
      within({
        figure: `${figure}: over all fits`,
        published: `${whole(low)} to ${whole(high)} (all 449)`,
        ours: inside,
        shown: `${middle95(fits, whole)} (middle 95%); ${percent(inside, 0)} inside theirs`,
        low: 0.9,
        high: 1,
        tolerance: "90% inside their range",
        format: (share) => percent(share, 0),
        cause: ASSUMED,
      }),
      within({
        figure: `${figure}: 60 years after the program ends, over those at its end`,
        published: `${fixed(2)(after60 / value)} (${whole(after60)} infections)`,
        ours: later[index] / ours,
        low: 1.5,
        high: 2.5,
        tolerance: "1.5 to 2.5",
        cause:
          "The surveys say little about so distant a time. It also grows with the years of scale-up, which we assume.",
      }),
    ];
  });
  return [
    within({
      figure: "Share of infections averted at 5% coverage, high priority",
      published: "over 8%",
      ours: scenarios[2].outcomes.shareAverted?.mean ?? Number.NaN,
      low: 0.08,
      high: 0.12,
      tolerance: "8% to 12%",
      format: percent,
      cause: ASSUMED,
    }),
    ...rankingRows(best, drawn),
    ...strategyRows,
  ];
}

/** The abstract gives one range, that of its costliest strategy. */
function costPerDalyRows(): ValidationRow[] {
  const programs = [0.2, 0.05].flatMap((coverage) =>
    STRATEGIES.map(({ name, changes }) => ({
      name: `${percent(coverage, 0)} coverage, ${name}`,
      changes: { ...changes, "prep.coverage": coverage },
    })),
  );
  const costsWith = (parameters: Values): number[] =>
    simulate(
      programs.map(({ changes }) => changes),
      { parameters },
    ).map(({ economics }) => economics.costPerDalyAverted ?? Number.NaN);
  const cheapest = costsWith({});
  const costliest = costsWith({ "cost.oralPerYear": 600, "cost.outreach": true, "cost.artPerYear": 0 });
  const format = (dollars: number): string => `US$${whole(dollars)}`;
  const end = (which: string, published: number, ours: number): ValidationRow =>
    nearRelative({
      figure: `Cost per DALY averted: ${programs[0].name}, ${which}`,
      published,
      ours,
      share: 0.25,
      format,
      cause:
        "The abstract does not say what its range spans. Ours runs from the US$420 drug, net of ART saved at a price that we assume, to the US$600 drug with outreach and no savings.",
    });
  return [
    end("low end", 1036, cheapest[0]),
    end("high end", 4254, costliest[0]),
    ...programs.slice(1).map(({ name }, index) =>
      under({
        figure: `Cost per DALY averted: ${name}`,
        published: `under that of ${programs[0].name}`,
        ours: costliest[index + 1],
        shown: `${format(cheapest[index + 1])} to ${whole(costliest[index + 1])}`,
        bound: costliest[0],
        format,
        cause: "With everyone offered PrEP alike, coverage hardly changes the cost of averting an infection.",
      }),
    ),
  ];
}

/** Not the paper's figure, but the one study of Peru that rests on a real program's costs. */
function imprepRows(): ValidationRow[] {
  const { year, costPerPersonYear, costPerDaly } = IMPREP;
  const program = { ...PUBLISHED.uniform.changes, "prep.coverage": 0.2 };
  const [services, withOneDollar] = [0, 1].map(
    (drugPerYear) => calculatePrepCost({ group: "mmsm", drugPerYear }).total,
  );
  // The drug's price stands for all that ImPrEP spent beyond our services and overhead.
  const drug = (inPriceYear(costPerPersonYear, year, PRICE_YEAR) - services) / (withOneDollar - services);
  const [{ economics }] = simulate([program], { parameters: { "cost.oralPerYear": drug } });
  const format = (dollars: number): string => `US$${whole(dollars)}`;
  return [
    within({
      figure: `Cost per DALY averted, beside the ImPrEP study: 20% coverage at ${format(costPerPersonYear)} a person-year, in dollars of ${year}`,
      published: `${format(costPerDaly.value)} (${whole(costPerDaly.low)} to ${whole(costPerDaly.high)})`,
      ours: inPriceYear(economics.costPerDalyAverted ?? Number.NaN, PRICE_YEAR, year),
      low: costPerDaly.low,
      high: costPerDaly.high,
      tolerance: "its 95% interval",
      format,
      cause:
        "ImPrEP models 2022 to 2030, when earlier treatment is likely to leave less health to gain from each infection averted.",
    }),
  ];
}

/** The abstract: PrEP does harm only if its efficacy is 40% and poor adherers cut their condom use by over 80%. */
function harmRows(): ValidationRow[] {
  const avertedWith = (efficacy: number, cuts: number[], among = "poor-adherers"): number[] =>
    simulate(
      cuts.map((cut) => ({
        ...PUBLISHED.high.changes,
        "prep.efficacy": efficacy,
        "prep.condomReduction": cut,
        "prep.condomReductionAmong": among,
      })),
    ).map(averted);
  const cuts = Array.from({ length: 20 }, (_, step) => (step + 1) / 20);
  const firstHarmful = cuts[avertedWith(0.4, cuts).findIndex((count) => count < 0)];
  const format = (count: number): string => whole(count).replace("-", "−");
  const check = (efficacy: number, cut: number) => {
    const [ours] = avertedWith(efficacy, [cut]);
    return {
      figure: `Infections averted when poor adherers cut their condom use (5% coverage, high priority): ${percent(efficacy, 0)} efficacy, a cut of ${percent(cut, 0)}`,
      ours,
      shown: `${format(ours)}; ${format(avertedWith(efficacy, [cut], "all-users")[0])} if all users do`,
      bound: 0,
      format,
      cause: `At 40% efficacy ours ${firstHarmful ? `does harm from a cut of ${percent(firstHarmful, 0)}` : "never does harm"}. That depends on the adherence classes, which we assume.`,
    };
  };
  return [
    over({ ...check(0.92, 1), published: "no harm" }),
    over({ ...check(0.4, 0.8), published: "no harm yet" }),
    under({ ...check(0.4, 1), published: "harm" }),
  ];
}

export const validation: Validation = {
  id: model.id,
  title: "Gomez et al. 2012: PrEP in Lima",
  method:
    "The best fit, with oral PrEP of 92% efficacy and adherence as in the iPrEx trial, scaled up over 5 years from 2012 and stopped after 10. The fit uses Tables 3 to 6 and no result of the paper. A prevalence survey's interval includes the spread between surveys. Table 10's totals with outreach imply the 40 weeks a year that we give peer educators.",
  parts: [
    { name: "Impact", rows: impactRows },
    { name: "Cost per DALY", rows: costPerDalyRows },
    { name: "ImPrEP", rows: imprepRows },
    { name: "Harm", rows: harmRows },
    { name: "The melding", rows: meldingRows },
    { name: "Partners", rows: partnerRows },
    { name: "The surveys", rows: surveyRows },
    { name: "The cost of PrEP", rows: costRows },
    { name: "DALYs", rows: dalyRows },
  ],
};
