import { describe, expect, test } from "vitest";
import { run } from "../../../../engine/analyses/run.ts";
import { calculateDalys } from "../../../../engine/economics/dalys.ts";
import { calculatePrepCost } from "../../../../engine/economics/prep-cost.ts";
import { costing } from "../../../../engine/models/lima-prep/economics.ts";
import { limaPrep } from "../../../../engine/models/lima-prep/index.ts";
import { ADHERENCE_MIXES } from "../../../../engine/models/lima-prep/prep-users.ts";
import { sum } from "../../../../engine/numerics/statistics.ts";
import { defaultsOf } from "../../../../engine/parameters/declare.ts";

const defaults = defaultsOf(limaPrep.parameters);
const scenario = (changes, fields = {}) =>
  run({ model: limaPrep.id, scenarios: [{ name: "program", changes }], ...fields }).result.scenarios[1];
const averted = (changes) => scenario(changes).outcomes.infectionsAverted.mean;
const coverageOf = ({ groups }) => groups.map(({ outcomes }) => outcomes.prepUsersShare.mean);
const close = (values) => values.map((value) => expect.closeTo(value, 9));
const PREP = { "prep.coverage": 0.1 };

describe("what is averted", () => {
  test.each([
    { "prep.coverage": 0.2 },
    { "prep.prioritization": "some" },
    { "prep.prioritization": "high" },
    { "prep.efficacy": 0.99 },
    { "prep.adherence": "high" },
    { "prep.scaleUpYears": 2 },
    { "prep.product": "cabotegravir" },
    { "prep.product": "lenacapavir" },
    { "art.latentStartRate": 0.1 },
    { "condom.riseFactor": 2.2 },
  ])("%o averts more", (change) => {
    expect(averted({ ...PREP, ...change })).toBeGreaterThan(averted(PREP));
  });

  test.each([{ "prep.adherence": "low" }, { "prep.durationYears": 6 }, { "prep.condomReduction": 0.2 }])(
    "%o averts less",
    (change) => {
      expect(averted({ ...PREP, ...change })).toBeLessThan(averted(PREP));
    },
  );

  test.each([
    { "prep.coverage": 0, "prep.prioritization": "high" },
    { ...PREP, "prep.durationYears": 0 },
    { ...PREP, "prep.efficacy": 0 },
  ])("%o averts exactly nothing", (changes) => {
    expect(averted(changes)).toBe(0);
  });

  test("fewer condoms matter less among poor adherers alone, and do harm when PrEP does nothing", () => {
    const fewer = { ...PREP, "prep.condomReduction": 0.5 };
    expect(averted({ ...fewer, "prep.condomReductionAmong": "poor-adherers" })).toBeGreaterThan(averted(fewer));
    expect(averted({ ...fewer, "prep.efficacy": 0 })).toBeLessThan(0);
  });

  test("more ART, late or early, means fewer deaths", () => {
    const deaths = (changes) => scenario(changes).outcomes.deaths.mean;
    expect(deaths({ "art.coverage": 0.95 })).toBeLessThan(deaths({}));
    expect(deaths({ "art.latentStartRate": 0.2 })).toBeLessThan(deaths({}));
  });
});

describe("products", () => {
  test("the adherence mixes make oral PrEP about 52%, 62% and 35% effective", () => {
    const effect = (mix) =>
      0.92 * sum([0.95, 0.45, 0.15].map((covered, index) => covered * ADHERENCE_MIXES[mix][index]));
    expect(["iprex", "high", "low"].map((mix) => Math.round(100 * effect(mix)))).toEqual([52, 62, 35]);
  });

  test.each([
    ["cabotegravir", 0.895],
    ["lenacapavir", 0.96],
  ])("%s removes %d of a user's risk, whatever the adherence to pills", (product, efficacy) => {
    // In so small a group, PrEP does not change the risk from partners.
    const fields = { years: 1, parameters: { "entrants.mmsw": 1e-7, "mixing.preferredShare": 0 } };
    const changes = { "prep.prioritization": "custom", "prep.groupCoverage.mmsw": 1, "prep.scaleUpYears": 0 };
    for (const adherence of ["low", "high"]) {
      const { groups } = scenario({ ...changes, "prep.product": product, "prep.adherence": adherence }, fields);
      expect(groups[0].outcomes.incidenceReduction.mean).toBeCloseTo(efficacy, 2);
    }
  });
});

describe("coverage", () => {
  test("it rises in a straight line, holds, and ends with the program", () => {
    const { series } = scenario({ ...PREP, "prep.scaleUpYears": 4, "prep.durationYears": 5.5 }, { years: 7 });
    expect(series.prepUsersShare.mean).toEqual(close([0, 0.025, 0.05, 0.075, 0.1, 0.1, 0, 0]));
  });

  test.each([
    ["some", 0.5],
    ["high", 0.9],
  ])("%s priority fills transgender women to %d, then sex workers, then the rest alike", (prioritization, cap) => {
    const at = (coverage) => scenario({ "prep.coverage": coverage, "prep.prioritization": prioritization });
    expect(coverageOf(at(0.01)).slice(0, 3)).toEqual([0, 0, 0]);
    const [mmsw, mmsm, ...first] = coverageOf(at(0.3));
    expect([mmsm, ...first]).toEqual(close([mmsw, cap, cap]));
    for (const coverage of [0.01, 0.3, 1]) expect(at(coverage).outcomes.prepUsersShare.mean).toBeCloseTo(coverage, 9);
  });

  test("the same coverage in every group is uniform coverage", () => {
    const byGroup = Object.fromEntries(limaPrep.groups.map(({ group }) => [`prep.groupCoverage.${group}`, 0.1]));
    expect(averted({ "prep.prioritization": "custom", ...byGroup })).toBeCloseTo(averted(PREP), 6);
  });

  test("a coverage that the prioritization would ignore is refused", () => {
    expect(() => scenario({ "prep.groupCoverage.mmsm": 0.2 })).toThrow("has no effect");
    expect(() => scenario({ ...PREP, "prep.prioritization": "custom" })).toThrow("Set prep.coverage to 0");
  });

  test("a program of current practice carries on, and a scenario scales from it", () => {
    const fields = { years: 5, currentPractice: { changes: PREP, years: 10 } };
    const shares = (changes) => scenario(changes, fields).series.prepUsersShare.mean;
    expect(shares({})).toEqual(close(Array(6).fill(0.1)));
    expect(shares({ "prep.coverage": 0.2 })).toEqual(close([0.1, 0.12, 0.14, 0.16, 0.18, 0.2]));
    expect(shares({ "prep.coverage": 0 })).toEqual(close([0.1, 0.08, 0.06, 0.04, 0.02, 0]));
  });
});

describe("economics", () => {
  test.each([
    [{}, { drugPerYear: 420 }],
    [
      { "cost.outreach": true, "cost.nurses": 5 },
      { outreach: true, nurses: 5 },
    ],
    [{ "prep.product": "lenacapavir", "cost.lenacapavirPerYear": 40 }, { drugPerYear: 40 }],
  ])("with %o, the program costs each group's PrEP years at the calculator's price", (changes, input) => {
    const { groups, economics } = scenario({ ...PREP, ...changes });
    const costs = groups.map(
      ({ group, outcomes }) => outcomes.prepYears.mean * calculatePrepCost({ ...input, group }).total,
    );
    expect(economics.programCost.mean / sum(costs)).toBeCloseTo(1, 9);
  });

  test("a group's own input changes that group's cost alone", () => {
    const [usual, costlier] = [0.05, 1].map((share) => scenario({ ...PREP, "cost.prevalence.mmsw": share }));
    const added = 1.05 * 0.95 * 9.8 * usual.groups[0].outcomes.prepYears.mean;
    expect(costlier.economics.programCost.mean - usual.economics.programCost.mean).toBeCloseTo(added, 3);
  });

  test("undiscounted, an averted infection saves Table 11's 27.09 DALYs and 80% of twelve years of ART, once", () => {
    const { outcomes, economics } = scenario(PREP, { parameters: { "economics.discountRate": 0 } });
    const infections = outcomes.infectionsAverted.mean;
    expect(economics.dalysAverted.mean / infections).toBeCloseTo(27.09, 1);
    const saved = economics.programCost.mean - economics.incrementalCost.mean;
    expect(saved / infections).toBeCloseTo(0.8 * 12 * defaults["cost.artPerYear"], 4);
  });

  test("the sooner ART starts, the fewer DALYs and the more money an infection costs", () => {
    const burdens = [0, 0.01, 0.2, 12].map((rate) =>
      costing.perInfection({ ...defaults, "art.latentStartRate": rate }),
    );
    expect(burdens[0].dalys).toBeCloseTo(calculateDalys().perInfection, 2);
    for (let index = 1; index < burdens.length; index++) {
      expect(burdens[index].dalys).toBeLessThan(burdens[index - 1].dalys);
      expect(burdens[index].cost).toBeGreaterThan(burdens[index - 1].cost);
    }
  });
});
