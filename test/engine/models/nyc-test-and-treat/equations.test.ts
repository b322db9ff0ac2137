import { expect, test } from "vitest";
import { BEST_CASE } from "../../../../engine/models/nyc-test-and-treat/examples.ts";
import { nycTestAndTreat as model } from "../../../../engine/models/nyc-test-and-treat/index.ts";
import { partnershipRisks } from "../../../../engine/models/nyc-test-and-treat/partnership-risk.ts";
import { CareRates } from "../../../../engine/models/nyc-test-and-treat/rates.ts";
import { AGE_BANDS, CELLS, STRATA, SUSCEPTIBLE } from "../../../../engine/models/nyc-test-and-treat/state.ts";
import { sum } from "../../../../engine/numerics/statistics.ts";
import { defaultsOf } from "../../../../engine/parameters/declare.ts";
import { COUNT } from "../../../../engine/simulation/counts.ts";
import { rowWidth } from "../../../../engine/simulation/trajectory.ts";
import { trajectoryOf } from "../../../../scripts/fit/simulate.ts";

const defaults = defaultsOf(model.parameters);

test("one condomless act carries the risks of Table 3", () => {
  const oneAct = { ...defaults, "transmission.scale": 1, "acts.lower": 1, "condom.use": 0, "circumcision.share": 0 };
  const risks = (receptiveShare) =>
    partnershipRisks({ ...oneAct, "acts.receptiveShare": receptiveShare })[0].total.map(
      ({ undiagnosed }) => undiagnosed,
    );
  const printed = (values) => values.map((value) => expect.closeTo(value, 3.9));
  expect(risks(1)).toEqual(printed([0.056, 0.0048, 0.0048, 0.0096, 0.0294]));
  expect(risks(0)).toEqual(printed([0.0123, 0.0011, 0.0011, 0.0021, 0.0065]));
});

test("the rates of testing and of death on ART run between Table 2's end points", () => {
  const { byAge } = new CareRates(defaults, 2010);
  expect(byAge[0][0]).toMatchObject({ testing: 0.05, deathOnArt: 0.00359, artStart: 0 });
  expect(byAge[4][4]).toMatchObject({
    testing: expect.closeTo(1, 9),
    deathOnArt: expect.closeTo(0.04113, 9),
    artStart: 0.606,
  });
});

test("testing begins in 1985 and ART in 1996", () => {
  const history = trajectoryOf(model);
  const isAny = (count, year) => history.count(count, year + 1 - 2010) > 0;
  expect([isAny("tests", 1984), isAny("tests", 1985), isAny("yearsOnArt", 1995), isAny("yearsOnArt", 1996)]).toEqual([
    false,
    true,
    false,
    true,
  ]);
});

/** The appendix's prose as a list of moves between named compartments, solved by Euler's method. */
function appendixProjection(v, state, years, stepsPerYear) {
  const { byAge } = new CareRates(v, 2010);
  const stageRisk = [0.0082, 0.0007, 0.0007, 0.0014, 0.0043].map((risk) => (v["transmission.scale"] * risk) / 0.0012);
  const bernoulli = (relative, acts, condomUse) => {
    const escaped = (risk) =>
      (1 - risk) ** ((acts / 2) * (1 - condomUse)) * (1 - 0.15 * risk) ** ((acts / 2) * condomUse);
    return 1 - escaped(0.0082 * relative) * (0.6 * escaped(0.4 * 0.0018 * relative) + 0.4 * escaped(0.0018 * relative));
  };
  const moves = [];
  const partnerships = [];
  const strata = Array.from({ length: STRATA }, (_, stratum) => {
    const [age, activity] = [stratum % 5, stratum < 5 ? "lower" : "higher"];
    const band = AGE_BANDS[age];
    const partners = v[`partners.${activity}.${band}`];
    const live = (at, older, risk) => {
      moves.push({ from: at, to: age < 4 ? older : null, rate: age === 0 ? 1 / 7 : 1 / 10 });
      moves.push({ from: at, to: null, rate: v[`population.exitRate.${band}`] + v[`population.deathRate.${band}`] });
      partnerships.push({ at, partners, risk });
    };
    live(SUSCEPTIBLE + stratum, SUSCEPTIBLE + stratum + 1, 0);
    for (const [stage, duration] of [0.2, 3.5, 3.5, 2, 1.5].entries()) {
      const [unaware, aware, inCare, onArt] = [0, 1, 2, 3].map((care) => stratum * CELLS + 4 * stage + care);
      const { testing, artStart, deathOnArt } = byAge[age][stage];
      const told = testing * v["testing.notifiedShare"];
      const diagnosed = (relative) => bernoulli(relative, 0.85 * v[`acts.${activity}`], 0.75);
      const treated = stageRisk[Math.max(1, stage)];
      const suppressed = v["art.suppressedShare"];
      live(unaware, unaware + CELLS, bernoulli(stageRisk[stage], v[`acts.${activity}`], 0.5));
      for (const at of [aware, inCare]) live(at, at + CELLS, diagnosed(stageRisk[stage]));
      live(onArt, onArt + CELLS, suppressed * diagnosed(0.1 * treated) + (1 - suppressed) * diagnosed(treated));
      const count = [null, null, null, "aidsDiagnoses", "deaths"][stage];
      moves.push(
        ...[unaware, aware, inCare].map((from) => ({
          from,
          to: stage < 4 ? from + 4 : null,
          rate: 1 / duration,
          count,
        })),
        { from: unaware, to: inCare, rate: told * v["care.linkedShare"], count: "diagnoses" },
        { from: unaware, to: aware, rate: told * (1 - v["care.linkedShare"]), count: "diagnoses" },
        { from: aware, to: inCare, rate: 0.1 },
        { from: inCare, to: aware, rate: 0.15 },
        { from: inCare, to: onArt, rate: artStart },
        { from: onArt, to: stage === 0 ? aware + 4 : aware, rate: v["art.dropoutRate"] },
        { from: onArt, to: null, rate: deathOnArt, count: "deaths" },
      );
    }
    return { from: SUSCEPTIBLE + stratum, to: stratum * CELLS, partners, entries: v[`population.entries.${band}`] / 2 };
  });

  const totals = { infections: 0, diagnoses: 0, aidsDiagnoses: 0, deaths: 0 };
  let men = [...state];
  for (let step = 0; step < years * stepsPerYear; step++) {
    const next = [...men];
    const offered = (weight) => sum(partnerships.map((each) => men[each.at] * each.partners * weight(each)));
    const risk = offered((each) => each.risk) / offered(() => 1);
    const infections = strata.map(({ from, to, partners }) => ({
      from,
      to,
      rate: partners * risk,
      count: "infections",
    }));
    for (const { from, to, rate, count } of [...moves, ...infections]) {
      const moved = (rate * men[from]) / stepsPerYear;
      next[from] -= moved;
      if (to !== null) next[to] += moved;
      if (count) totals[count] += moved;
    }
    for (const { from, entries } of strata) next[from] += entries / stepsPerYear;
    men = next;
  }
  return totals;
}

test.each([
  ["current practice", {}],
  ["the best case, with men stopping ART", { ...BEST_CASE.changes, "art.dropoutRate": 0.2 }],
])("under %s, the model equals the appendix's flows written out", (_, changes) => {
  const values = { ...defaults, ...changes };
  const simulation = model.dynamics.start(defaults);
  for (let year = 1975; year < 2010; year++) simulation.advanceYear(new Float64Array(rowWidth(model)));
  // Euler's error is proportional to its step, so two steps give the limit.
  const [coarse, fine] = [25, 50].map((steps) => appendixProjection(values, simulation.state, 10, steps));

  simulation.apply(values);
  const rows = Array.from({ length: 10 }, () => new Float64Array(rowWidth(model)));
  for (const row of rows) simulation.advanceYear(row);
  for (const name of Object.keys(fine)) {
    expect(sum(rows.map((row) => row[COUNT[name]])) / (2 * fine[name] - coarse[name]), name).toBeCloseTo(1, 4);
  }
});

test("the five states of health add up to the whole population's time", () => {
  const history = trajectoryOf(model);
  const states = ["yearsWithoutHiv", "yearsEarly", "yearsSymptomatic", "yearsAids", "yearsOnArt"];
  const years = sum(states.map((state) => history.count(state, 0)));
  expect(years / history.indicator("population", -0.5)).toBeCloseTo(1, 4);
});
