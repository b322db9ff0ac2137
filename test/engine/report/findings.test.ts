import { describe, expect, test } from "vitest";
import { run } from "../../../engine/analyses/run.ts";
import { isClearlyAbove } from "../../../engine/report/findings/evidence.ts";
import { findingsOf } from "../../../engine/report/findings/findings-of.ts";
import { provenanceOf } from "../../../engine/report/findings/methods.ts";
import { formatNumber, money } from "../../../engine/report/format.ts";
import { studyOf } from "../../../engine/report/study-of.ts";
import { MemoryStore } from "../../../engine/tasks/memory-store.ts";
import { HARM, NO_CHANGE, ONE, OPTIMIZE, PAIR, SENSITIVITY, SWEEP, TWO_WAY } from "../../site/requests.ts";
import { annexText, BROKEN, briefText } from "./brief-text.ts";

const store = new MemoryStore();
const studied = (request) => studyOf(run(request, { store }));
const twoDigits = (value) => Number(value.toPrecision(2)).toLocaleString("en-US");

const allText = (study) => `${briefText([study])}\n${annexText([study])}`;

/** A real result, with the scenario's infections averted replaced. */
function withAverted(averted, { uncertainty, replicates }) {
  const study = studied(ONE);
  study.result.scenarios[1].outcomes.infectionsAverted = { ...averted, median: averted.mean };
  return { ...study, request: { ...study.request, replicates }, result: { ...study.result, uncertainty } };
}

describe("a comparison", () => {
  test("has the share that its scenario averts as its headline, and gives a count with its population", () => {
    const study = studied(ONE);
    const { infectionsAverted, shareAverted } = study.result.scenarios[1].outcomes;
    expect(findingsOf(study).summary[0]).toContain(`among ${twoDigits(study.result.setting.population)} men`);
    expect(findingsOf(study).summary[0]).toContain(`avert about ${twoDigits(infectionsAverted.mean)} infections`);
    expect(findingsOf(study).headline).toBe(
      `“PrEP for one in twenty” would have prevented about ${(100 * shareAverted.mean).toPrecision(2)}% of new HIV infections in Lima from 2012 to 2021`,
    );
  });

  test("gives a ratio only between scenarios that cost about the same", () => {
    const study = studied({ ...PAIR, replicates: 1 });
    const [, evenly, prioritized] = study.result.scenarios;
    const times = (prioritized.outcomes.infectionsAverted.mean / evenly.outcomes.infectionsAverted.mean).toPrecision(2);
    evenly.economics.programCost.mean = prioritized.economics.programCost.mean * 0.95;
    expect(findingsOf(study).headline).toContain(`“Prioritized” would have prevented ${times} times as many`);
    evenly.economics.programCost.mean = prioritized.economics.programCost.mean * 0.5;
    expect(findingsOf(study).headline).not.toContain("same money");
  });

  test("that changes nothing claims nothing", () => {
    const study = studied(NO_CHANGE);
    expect(findingsOf(study).headline).toBe(
      "“Nobody takes it” makes no difference to HIV infections in Lima, on data from 1985 to 2011",
    );
    expect(allText(study)).not.toMatch(/would (have )?(avert|prevent)|averts the most|is worth its cost|best value is/);
  });

  test("that does harm says so, in infections added", () => {
    const study = studied(HARM);
    const added = twoDigits(-study.result.scenarios[1].outcomes.infectionsAverted.mean);
    const { headline, keyFigures } = findingsOf(study);
    expect(headline).toContain(`would have caused about ${keyFigures[1].value} more HIV infections`);
    expect(keyFigures[0]).toEqual({ label: "Infections added", value: added, range: null });
    expect(allText(study)).not.toMatch(/would (have )?(avert|prevent)|averts the most|is worth its cost|best value is/);
  });

  test("names a harmful scenario beside a helpful one", () => {
    const { summary } = findingsOf(studied({ ...ONE, scenarios: [...HARM.scenarios, ...ONE.scenarios] }));
    expect(summary[1]).toContain("“Useless pills, no condoms” would add infections");
  });

  test.each([
    [{ mean: 40, low: -300, high: 400 }, "stochastic", 32, "no clear difference"],
    [{ mean: 300, low: -50, high: 650 }, "stochastic", 32, "would have prevented"],
    [{ mean: 300, low: -50, high: 650 }, "parameter", 32, "no clear difference"],
    [{ mean: 300, low: 300, high: 300 }, "stochastic", 1, "no clear difference"],
  ])(
    "claims an effect of %o, %s over %d replicates, only if it is clear",
    (averted, uncertainty, replicates, claim) => {
      expect(findingsOf(withAverted(averted, { uncertainty, replicates })).headline).toContain(claim);
    },
  );

  test("judges cost per DALY against the run's own threshold", () => {
    const ratio = studied(ONE).result.scenarios[1].economics.costPerDalyAverted;
    const at = (share) =>
      findingsOf(studied({ ...ONE, parameters: { "economics.willingnessToPay": Math.round(ratio * share) } }))
        .summary[1];
    expect(at(0.9)).toContain("above the threshold");
    expect(at(1.1)).toContain("within the threshold");
  });

  test("of a new drug that costs too much leads with its break-even price", () => {
    const changes = { "prep.coverage": 0.05, "prep.prioritization": "high", "prep.product": "lenacapavir" };
    const study = studied({
      ...ONE,
      parameters: { "cost.lenacapavirPerYear": 28_218 },
      scenarios: [{ name: "Injections", changes }],
    });
    const price = twoDigits(study.result.scenarios[1].economics.breakEvenPrice);
    expect(findingsOf(study).headline).toBe(
      `Lenacapavir would have to cost about US$${price} a year, not US$28,218, to be worth using instead of no PrEP in Lima, on data from 1985 to 2011`,
    );
  });

  test("on a fitted setting says what was fitted and what was borrowed", () => {
    const study = studied(ONE);
    Object.assign(study.result.setting, {
      place: "Quito",
      fitted: ["population.seedPrevalence"],
      borrowedFrom: "Lima",
    });
    expect(findingsOf(study).headline).toContain("in Quito");
    expect(provenanceOf(study)).toMatch(/Fitted to data from Quito: “Seed prevalence”\..* borrowed from Lima/);
    expect(allText(study)).not.toContain(study.model.presets[0].description);
  });

  test("calls an option the strongest only if it clearly leads the next", () => {
    const openingAt = (coverage) =>
      findingsOf(
        studied({ ...ONE, scenarios: [...ONE.scenarios, { name: "B", changes: { "prep.coverage": coverage } }] }),
      ).summary[0];
    expect(openingAt(0.1)).toContain("The strongest option, “B”");
    expect(openingAt(0.051)).toMatch(/\. “B” would avert .* not clearly more than “PrEP for one in twenty” would/);
  });

  test("reads a name that states an action as part of the sentence, and quotes any other", () => {
    const headlineFor = (name) => findingsOf(studied({ ...ONE, scenarios: [{ ...ONE.scenarios[0], name }] })).headline;
    expect(headlineFor("Offering PrEP to 5%")).toMatch(/^Offering PrEP to 5% would have prevented/);
    expect(headlineFor("Testing, then PrEP")).toMatch(/^“Testing, then PrEP” would have prevented/);
  });

  test("that saves money gives the saving with its range", () => {
    const study = studied({ ...PAIR, parameters: { "cost.oralPerYear": 0 } });
    const { mean, low } = study.result.scenarios[2].economics.incrementalCost;
    const { label, value, range } = findingsOf(study).keyFigures[2];
    expect([label, value]).toEqual(["Net saving over lifetimes", formatNumber(-mean, money("USD"))]);
    expect(range.endsWith(formatNumber(-low, money("USD")))).toBe(true);
  });

  test("names each price that is assumed on its first page, and none where it has no costs", () => {
    const study = studied(ONE);
    study.result.economics.assumedPrices = ["cost.oralPerYear"];
    expect(provenanceOf(study)).toContain("Assumed, for want of a published price: “Price of oral PrEP”");
    study.result.scenarios.pop();
    expect(allText(study)).not.toMatch(/published price|DALY/);
  });
});

test.each([
  ["a lead of 20% in a best fit", "none", 1, { mean: 100, low: null, high: null }, 80, true],
  ["a lead of 3% in a best fit", "none", 1, { mean: 100, low: null, high: null }, 97, false],
  // A range 78 wide is a standard deviation of 20, so two means of 25 differ by chance with a standard error of 5.7.
  ["a lead of under two standard errors", "stochastic", 25, { mean: 100, low: 61, high: 139 }, 90, false],
  ["a lead of over two standard errors", "stochastic", 25, { mean: 100, low: 61, high: 139 }, 87, true],
  ["a mean inside the other's range of draws", "parameter", 100, { mean: 100, low: 61, high: 139 }, 70, false],
  ["a mean outside the other's range of draws", "parameter", 100, { mean: 100, low: 61, high: 139 }, 55, true],
  ["any lead in one simulation", "stochastic", 1, { mean: 100, low: 100, high: 100 }, 50, false],
])("whether it is clear: %s", (_, uncertainty, replicates, first, mean, isClear) => {
  const study = { request: { replicates }, result: { uncertainty } };
  expect(
    isClearlyAbove(study, first, {
      mean,
      low: first.low && first.low + mean - first.mean,
      high: first.high && first.high + mean - first.mean,
    }),
  ).toBe(isClear);
});

test("an optimizer says when a budget buys nothing and when a target is out of reach", () => {
  expect(findingsOf(studied({ ...OPTIMIZE, budget: 0 })).headline).toBe(
    "A budget of US$0 buys no gain in Lima, on data from 1985 to 2011",
  );
  const target = { outcome: "shareAverted", value: 0.99 };
  expect(findingsOf(studied({ ...OPTIMIZE, budget: undefined, target })).headline).toMatch(
    /^Averting 99% .* is out of reach/,
  );
});

test("an input that can make a scenario save money is the finding of its tornado", () => {
  const [, prioritized] = PAIR.scenarios;
  const ranges = { "cost.oralPerYear": { min: 0, max: 600 }, "prep.efficacy": { min: 0.8, max: 0.99 } };
  const study = studied({ ...SENSITIVITY, scenarios: [prioritized], outcome: "costPerDalyAverted", ranges });
  expect(findingsOf(study).headline).toMatch(/averted hangs on “Price of oral PrEP”, on data/);
});

test("a cut in services is described as a change in total spending, not as a program's cost", () => {
  const scenarios = [{ name: "Cutting testing in half", changes: { "testing.annualShare": 0.12 } }];
  const text = allText(studied({ model: "nyc-test-and-treat", years: 3, scenarios }));
  expect(text).toMatch(/^Infections added: .*\nSpending saved in 3 years: US\$\d/m);
  expect(text).toContain("HIV infections added over 3 years");
  expect(text).toMatch(/^Cutting testing in half makes total spending.* lower in 2010/m);
  expect(text).not.toMatch(/Program spending on|program would add/);
});

test("of several cuts, the one that adds the most infections is the finding", () => {
  const cut = (name, share) => ({ name, changes: { "testing.annualShare": share } });
  const study = studied({ model: "nyc-test-and-treat", years: 3, scenarios: [cut("Some", 0.2), cut("Most", 0.05)] });
  expect(findingsOf(study).headline).toMatch(/^“Most” would have caused about/);
});

test("a break-even price has its range, and names the pills that the drug would replace", () => {
  const study = studied({
    ...ONE,
    replicates: 12,
    currentPractice: { years: 1, changes: { "prep.coverage": 0.05 } },
    parameters: { "cost.lenacapavirPerYear": 28_218 },
    scenarios: [{ name: "Injections", changes: { "prep.product": "lenacapavir" } }],
  });
  const { low, high } = study.result.scenarios[1].economics.breakEvenPriceRange;
  const [from, to] = [low, high].map((price) => formatNumber(price, money("USD")));
  expect(findingsOf(study).headline).toContain(`(range ${from} to ${to}), not US$28,218`);
  expect(findingsOf(study).headline).toContain("instead of daily pills");
});

test("where the model withholds its verdict, no DALY, ratio or ranking by value is given", () => {
  const scenarios = [
    { name: "At once", changes: { "art.delayMultiplier": 0 } },
    { name: "More tests", changes: { "testing.intervalDays": 182 } },
  ];
  const small = { years: 3, replicates: 2, parameters: { "simulation.agents": 1000 } };
  const study = studied({ model: "us-peru-sources", ...small, scenarios });
  const text = allText(study);
  const [row] = text.match(/^At once(\t[^\t\n]+){7}$/m);
  expect(row).toMatch(/\t–\tNo verdict$/);
  expect(text).toContain("“At once” gets no verdict on value for money");
  expect(text).not.toMatch(/doing nothing is better|the best value is|is the best value/);
});

test("a sweep in which nothing helps says so", () => {
  expect(findingsOf(studied({ ...SWEEP, vary: { "prep.efficacy": [0.5, 0.9] } })).headline).toMatch(/^No setting of /);
});

const NO_HIV = { parameters: { "population.seedPrevalence": 0 } };

test.each(
  Object.entries({
    "no scenario": { model: "lima-prep" },
    "one year": { ...ONE, years: 1 },
    "no HIV": { ...ONE, ...NO_HIV },
    "no HIV and no scenario": { model: "lima-prep", ...NO_HIV },
    "a sweep with no HIV": { ...TWO_WAY, ...NO_HIV },
    "a tornado with no effect": { ...SENSITIVITY, ...NO_CHANGE, outcome: "costPerDalyAverted" },
    PAIR,
    SWEEP,
    SENSITIVITY,
    OPTIMIZE,
  }),
)("a brief has no gap or broken number: %s", (_, request) => {
  expect(allText(studied(request))).not.toMatch(BROKEN);
});
