import { describe, expect, test } from "vitest";
import { estimateWork } from "../../../engine/analyses/analyses.ts";
import { planRun } from "../../../engine/analyses/plan.ts";
import { run } from "../../../engine/analyses/run.ts";
import { resultSchema } from "../../../engine/contract/result.ts";
import { MODELS } from "../../../engine/models/catalog.ts";
import { sum } from "../../../engine/numerics/statistics.ts";
import { MemoryStore } from "../../../engine/tasks/memory-store.ts";
import { quickRequest } from "../quick-requests.ts";

const closeTo = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-8 * Math.abs(expected));

describe.each(MODELS)("$id", (model) => {
  const store = new MemoryStore();
  const request = quickRequest(model.id);
  const withParameters = (parameters) => ({ ...request, parameters: { ...request.parameters, ...parameters } });
  const compare = (body = request) => run(body, { store }).result;

  test("a result has the contract's form and survives JSON unchanged", () => {
    const result = compare();
    expect(resultSchema.parse(JSON.parse(JSON.stringify(result)))).toEqual(result);
    expect(result.scenarios.map(({ name }) => name)).toEqual(["baseline", "program"]);
  });

  test("the progress total is the number of tasks", () => {
    let done = 0;
    run(request, { store, onProgress: (count) => (done = count) });
    expect(done).toBe(estimateWork(planRun(request)).tasks);
  });

  test("the years, each kind of group and each kind of source add up to the whole", () => {
    for (const { outcomes, series, groups, sources } of compare().scenarios) {
      expect(series.infections.mean[0]).toBeNull();
      closeTo(sum(series.infections.mean.slice(1)), outcomes.infections.mean);
      closeTo(series.cumulativeInfectionsAverted.mean.at(-1), outcomes.infectionsAverted.mean);
      for (const members of Object.values(Object.groupBy(groups, ({ dimension }) => dimension))) {
        closeTo(sum(members.map((group) => group.outcomes.infections.mean)), outcomes.infections.mean);
      }
      closeTo(sources.acute.mean + sources.chronic.mean + sources.aids.mean, 1);
      if (sources.undiagnosed)
        closeTo(sources.undiagnosed.mean + sources.diagnosedUntreated.mean + sources.treated.mean, 1);
    }
  });

  test("every arm starts where the history ends", () => {
    const { scenarios, history } = compare();
    expect(history.year.at(-1)).toBe(0);
    for (const { series } of scenarios) expect(series.prevalence.median[0]).toBe(history.prevalence.median.at(-1));
  });

  test("twice the population has twice the counts and costs, and the same ratios", () => {
    const [small, large] = [50_000, 100_000].map(
      (size) => compare(withParameters({ "population.size": size })).scenarios[1],
    );
    closeTo(large.outcomes.infectionsAverted.mean, 2 * small.outcomes.infectionsAverted.mean);
    closeTo(large.economics.programCost.mean, 2 * small.economics.programCost.mean);
    closeTo(large.outcomes.incidence.mean, small.outcomes.incidence.mean);
    closeTo(large.series.population.mean[0], 100_000);
  });

  test("the yearly program costs add up to the program's cost", () => {
    const { programCostByYear, programCost } = compare().scenarios[1].economics;
    expect(programCost.mean).toBeGreaterThan(0);
    closeTo(sum(programCostByYear), programCost.mean);
  });

  test("undiscounted and with free care, the person-time cost is the sum of the yearly budget impact", () => {
    // Only care goes on after the projection.
    const care = Object.keys(model.parameters).filter((name) => /^cost\.(art|care)/.test(name));
    const free = { ...Object.fromEntries(care.map((name) => [name, 0])), "economics.discountRate": 0 };
    const { economics } = compare(withParameters({ ...free, "economics.method": "person-time" })).scenarios[1];
    expect(economics.incrementalCost.mean).toBeGreaterThan(0);
    closeTo(sum(economics.incrementalCostByYear), economics.incrementalCost.mean);
  });

  test("with no HIV there are nulls, never NaN", () => {
    const result = compare(withParameters({ "population.seedPrevalence": 0 }));
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
    const { outcomes, numberNeededToTreat, economics, sources } = result.scenarios[1];
    expect([outcomes.shareAverted, numberNeededToTreat, economics.costPerDalyAverted, sources.acute]).toEqual([
      null,
      null,
      null,
      null,
    ]);
    expect(economics.verdict).toBe("no-effect");
  });

  if ("prep.coverage" in model.parameters) {
    test("a program that covers nobody averts exactly 0", () => {
      const changes = { "prep.coverage": 0, "prep.product": "lenacapavir" };
      const { outcomes } = compare({ ...request, scenarios: [{ name: "nobody", changes }] }).scenarios[1];
      expect(outcomes.infectionsAverted.mean).toBe(0);
    });

    test.each(["oral", "lenacapavir"])(
      "at the break-even price of %s, cost per DALY equals the willingness to pay",
      (product) => {
        const scenarios = [{ name: "program", changes: { ...request.scenarios[0].changes, "prep.product": product } }];
        const priced = (prices) =>
          compare({ ...withParameters({ "economics.willingnessToPay": 5e6, ...prices }), scenarios }).scenarios[1]
            .economics;
        closeTo(priced({ [`cost.${product}PerYear`]: priced({}).breakEvenPrice }).costPerDalyAverted, 5e6);
      },
    );
  }
});

describe("parameter draws", () => {
  const request = { ...quickRequest("lima-prep"), replicates: 30 };

  test("a best fit has no range and no acceptability; draws have both", () => {
    const [fit, drawn] = [false, true].map((drawParameters) => run({ ...request, drawParameters }).result);
    expect([fit.uncertainty, fit.scenarios[1].outcomes.infectionsAverted.low, fit.economics.acceptability]).toEqual([
      "none",
      null,
      undefined,
    ]);
    const { low, high } = drawn.scenarios[1].outcomes.infectionsAverted;
    expect(drawn.uncertainty).toBe("parameter");
    // Unpaired draws would put the low end far below 0.
    expect(0 < low && low < high).toBe(true);
    const [baseline, program] = drawn.economics.acceptability.scenarios;
    for (const [index, probability] of baseline.probability.entries())
      closeTo(probability + program.probability[index], 1);
  });

  test("chance alone gives no acceptability curve", () => {
    expect(run(quickRequest("atlanta-prep")).result.economics.acceptability).toBeUndefined();
  });

  test("a value that the request sets is not drawn", () => {
    const { outcomes } = run({
      ...request,
      scenarios: [{ name: "useless", changes: { "prep.coverage": 0.2, "prep.efficacy": 0 } }],
    }).result.scenarios[1];
    expect([outcomes.infectionsAverted.low, outcomes.infectionsAverted.high]).toEqual([0, 0]);
  });
});

test("current practice moves the start on, and is where a scenario with the same changes would be by then", () => {
  const { scenarios, ...request } = quickRequest("nyc-test-and-treat");
  const early = run({ ...request, scenarios, years: 8 }).result;
  const late = run({ ...request, currentPractice: { changes: scenarios[0].changes, years: 5 }, years: 3 }).result;
  expect(late.startYear).toBe(early.startYear + 5);
  closeTo(late.scenarios[0].outcomes.prevalence.mean, early.scenarios[1].outcomes.prevalence.mean);
});

test.each([
  ["lima-prep", "person-time", null],
  ["lima-prep", "lifetime", null],
  ["nyc-test-and-treat", "lifetime", "puts more people on treatment"],
])("%s by the %s method says what that method leaves out", (model, method, words) => {
  const { warnings } = run({ ...quickRequest(model), parameters: { "economics.method": method }, years: 5 }).result;
  expect(warnings).toEqual(words ? [expect.stringContaining(words)] : []);
});

test("a harmful program is not taken for a treatment program", () => {
  const changes = { "prep.coverage": 0.3, "prep.efficacy": 0, "prep.condomReduction": 1 };
  const { scenarios, warnings } = run({ model: "lima-prep", scenarios: [{ name: "harm", changes }] }).result;
  expect([scenarios[1].economics.verdict, warnings]).toEqual(["dominated", []]);
});

test("earlier treatment is noticed though the infections that it averts offset it later", () => {
  const scenarios = [{ name: "sooner", changes: { "art.delayMultiplier": 0 } }];
  const parameters = { "simulation.agents": 2000, "economics.method": "lifetime" };
  const { warnings } = run({ model: "us-peru-sources", parameters, replicates: 1, scenarios }).result;
  expect(warnings).toContainEqual(expect.stringContaining("puts more people on treatment"));
});

test("the treatment of infections that a cut adds is not program spending", () => {
  const { economics } = run({
    model: "lima-prep",
    currentPractice: { changes: { "prep.coverage": 0.2, "prep.durationYears": 50 }, years: 5 },
    scenarios: [{ name: "cut", changes: { "prep.efficacy": 0 } }],
    years: 40,
    parameters: { "cost.artPerYear": 1e6 },
  }).result.scenarios[1];
  // The same pills with no effect: those who acquire HIV stop taking them.
  expect(economics.programCost.mean).toBeLessThan(0);
  expect(sum(economics.incrementalCostByYear)).toBeGreaterThan(0);
});

test("a run too large for each group's series says so, and still has their outcomes", () => {
  const scenarios = Array.from({ length: 7 }, (_, index) => ({ name: `${index}`, changes: {} }));
  const [within, beyond] = [6, 7].map(
    (count) => run({ model: "lima-prep", years: 100, scenarios: scenarios.slice(0, count) }).result,
  );
  const isLeftOut = ({ notices }) => notices.some(({ code }) => code === "group-series-left-out");
  expect([within, beyond].map(isLeftOut)).toEqual([false, true]);
  const [{ series, ...rest }] = within.scenarios[0].groups;
  expect(series.year).toHaveLength(101);
  expect(beyond.scenarios[0].groups[0]).toEqual(rest);
});

test("a run so large that its series keep seven digits still has yearly figures that add up to its totals", () => {
  const { scenarios } = quickRequest("nyc-test-and-treat");
  const { result } = run({ model: "nyc-test-and-treat", years: 100, replicates: 300, scenarios });
  const { series, outcomes, economics } = result.scenarios[1];
  expect(sum(series.infections.mean.slice(1)) / outcomes.infections.mean).toBeCloseTo(1, 6);
  closeTo(sum(economics.programCostByYear), economics.programCost.mean);
  closeTo(sum(economics.incrementalCostByYear), economics.programCost.mean + economics.careCost.mean);
});
