import fc from "fast-check";
import { expect, test } from "vitest";
import { planRun } from "../../../../engine/analyses/plan.ts";
import { run } from "../../../../engine/analyses/run.ts";
import { InvalidInput } from "../../../../engine/faults.ts";
import { refitCostMs } from "../../../../engine/models/atlanta-prep/coefficients.ts";
import { atlantaPrep } from "../../../../engine/models/atlanta-prep/index.ts";
import { networkParameters } from "../../../../engine/models/atlanta-prep/parameters/network.ts";
import { presetValues } from "../../../../engine/models/presets.ts";

const model = "atlanta-prep";
const NO_HIV = { "population.seedPrevalence": 0, "simulation.burnInYears": 5 };

/** The diagnostics that are further than a share, and than 0.003, from their targets. */
function misses(parameters, share, fields = {}) {
  const { diagnostics } = run({ model, preset: "appendix", parameters, replicates: 1, ...fields }).result;
  return diagnostics.filter(({ target, observed }) => Math.abs(observed - target) > Math.max(0.003, share * target));
}

function faultsOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InvalidInput) return error.faults;
    throw error;
  }
  return [];
}

test.each(atlantaPrep.presets)("$id ships with its coefficients", (preset) => {
  expect(refitCostMs(presetValues(atlantaPrep, preset))).toBe(0);
});

test("the appendix's shipped coefficients meet every target, in the course of the epidemic", () => {
  expect(misses({ "simulation.burnInYears": 25 }, 0.04, { replicates: 8 })).toEqual([]);
});

test("changed targets are fitted again, and met", () => {
  const changed = {
    "degree.main1casual0": 0.35,
    "casual.durationDays": 90,
    "main.ageGap": 0.3,
    "oneTime.rate.quintile1": 0.02,
  };
  // In one replicate, chance alone moves the rate of the smallest class of men by 2%.
  expect(misses({ ...NO_HIV, ...changed, "simulation.agents": 40_000 }, 0.04, { replicates: 8 })).toEqual([]);
});

test("a scenario can change a target", () => {
  const changes = { "degree.main1casual0": 0, "degree.main1casual1": 0, "degree.main1casual2": 0 };
  const parameters = { "simulation.agents": 3000, "simulation.burnInYears": 10 };
  const { result } = run({ model, parameters, replicates: 1, scenarios: [{ name: "single", changes }] });
  const [baseline, single] = result.scenarios.map(({ series }) => series.sources.main.mean.at(-1));
  expect([baseline > 0.15, single]).toEqual([true, 0]);
});

test.each([
  [{ "degree.main1casual0": 0.9 }, "degree.main1casual0"],
  [{ "degree.main0casual1": 0, "degree.main1casual1": 0 }, "degree.main0casual1"],
  [{ "role.insertiveShare": 0.9, "role.receptiveShare": 0.05 }, "role.insertiveShare"],
])("%j is refused before any work", (parameters, name) => {
  expect(faultsOf(() => planRun({ model, parameters })).map(({ pointer }) => pointer)).toContain(`/parameters/${name}`);
});

test("targets that only the fit finds impossible fail the run, and are named", () => {
  const parameters = { "role.insertiveShare": 0.8, "role.receptiveShare": 0.1 };
  const faults = faultsOf(() => run({ model, parameters }));
  expect(faults.map(({ pointer }) => pointer)).toContain("/parameters/degree.main1casual0");
});

const withinBounds = (declarations) =>
  fc.oneof(
    ...Object.entries(declarations).map(([name, { kind, min, max, choices }]) => {
      const values = { flag: [true, false], choice: choices, list: [[], choices] }[kind] ?? [min, max];
      return fc.tuple(fc.constant(name), fc.constantFrom(...values));
    }),
  );

test("at their bounds, network targets are met or refused by name", () => {
  fc.assert(
    fc.property(fc.array(withinBounds(networkParameters), { minLength: 1, maxLength: 2 }), (entries) => {
      let missed = [];
      const faults = faultsOf(() => {
        // One short run is noisy. This is to catch a network that is not the one asked for.
        missed = misses({ ...NO_HIV, ...Object.fromEntries(entries) }, 0.15);
      });
      expect(missed).toEqual([]);
      if (faults.length > 0)
        expect(faults.some(({ pointer }) => pointer.split("/")[2] in networkParameters)).toBe(true);
    }),
    { seed: 1, numRuns: 8, endOnFailure: true },
  );
});

test("at the other parameters' bounds, a run is refused or gives shares from 0 to 1 and no NaN", () => {
  const others = Object.entries(atlantaPrep.parameters).filter(
    ([name, { affects, usableIn }]) =>
      affects === "simulation" &&
      usableIn.includes("parameters") &&
      !/^(simulation|mortality|population\.e)/.test(name) &&
      !(name in networkParameters),
  );
  fc.assert(
    fc.property(
      fc.array(withinBounds(Object.fromEntries(others)), { minLength: 4, maxLength: 12 }),
      fc.constantFrom("published", "appendix"),
      (entries, preset) => {
        const parameters = { "simulation.agents": 500, "simulation.burnInYears": 12, ...Object.fromEntries(entries) };
        const scenarios = [{ name: "PrEP", changes: { "prep.coverage": 1 } }];
        const request = { model, preset, parameters, scenarios, replicates: 1, years: 3 };
        if (faultsOf(() => planRun(request)).length > 0) return;
        const { result } = run(request);
        expect(JSON.parse(JSON.stringify(result))).toEqual(result);
        for (const [name, band] of result.scenarios.flatMap(({ series }) => Object.entries(series))) {
          if (/prevalence|Share/.test(name))
            expect(
              band.mean.filter((share) => share < 0 || share > 1),
              name,
            ).toEqual([]);
        }
      },
    ),
    { seed: 1, numRuns: 100 },
  );
});
