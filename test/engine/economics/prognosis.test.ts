import { describe, expect, test } from "vitest";
import { readingOf } from "../../../engine/analyses/outcomes.ts";
import { planRun } from "../../../engine/analyses/plan.ts";
import { runBatches } from "../../../engine/analyses/rounds.ts";
import { run, runJob } from "../../../engine/analyses/run.ts";
import { Setting } from "../../../engine/analyses/setting.ts";
import { prognoses, yearsLeft } from "../../../engine/economics/prognosis.ts";
import { findModel } from "../../../engine/models/catalog.ts";
import { MemoryStore } from "../../../engine/tasks/memory-store.ts";

const NO_TRANSMISSION = { changes: { "transmission.recentMultiplier": 0 }, years: 1 };

test("with steady rates, a prognosis is the closed form of a two-state chain", () => {
  const [force, other, start, untreatedDeath, treatedDeath] = [0.03, 0.02, 0.5, 0.2, 0.01];
  const states = [
    { cost: 100, dalys: 0.3, deathRate: untreatedDeath, moves: [[1, start]] },
    { cost: 1000, dalys: 0.1, deathRate: treatedDeath, moves: [] },
  ];
  const [{ cost, dalys }] = prognoses([{ years: 1e12, deathRate: other, states }], force);
  const life = 1 / (force + other);
  const untreated = 1 / (force + other + untreatedDeath + start);
  const treated = (start * untreated) / (force + other + treatedDeath);
  expect(cost[0]).toBeCloseTo(100 * untreated + 1000 * treated, 4);
  expect(dalys[0]).toBeCloseTo(life - 0.7 * untreated - 0.9 * treated, 7);
});

test("with no deaths and no discounting, the years left are those of the bands ahead", () => {
  const bands = [7, 10, 18].map((years) => ({ years, deathRate: 0 }));
  expect(yearsLeft(bands, 0)).toEqual([35, 28, 18]);
});

// What is worked out for the years after a projection must agree with simulating them. The network models' fixed waits
// become rates there, and their prognosis has no deaths from other causes.
test.each([
  ["nyc-test-and-treat", {}, 0.001],
  ["nyc-test-and-treat", { "art.dropoutRate": 0.2, "population.exitRate.25-34": 0.1 }, 0.002],
  ["lima-prep", { "art.latentStartRate": 0.1 }, 0.002],
  ["atlanta-prep", { "simulation.agents": 4000 }, 0.1],
  ["us-peru-sources", { "simulation.agents": 3000 }, 0.12],
])("%s %o: those who have HIV today cost and lose the same over any horizon", (model, own, tolerance) => {
  const services = ["cost.test", "cost.diagnosis", "cost.linkage"].filter(
    (name) => name in findModel(model).parameters,
  );
  const parameters = {
    ...own,
    ...Object.fromEntries(services.map((name) => [name, 0])),
    "economics.method": "person-time",
  };
  const store = new MemoryStore();
  const [short, long] = [1, 25].map((years) => {
    const setting = new Setting(planRun({ model, parameters, years, replicates: 1, currentPractice: NO_TRANSMISSION }));
    const readings = [];
    const read = (replicate) => readings.push(readingOf(setting, replicate));
    runJob(
      runBatches(setting, [{ changes: {}, replicates: [0] }], read, () => {}),
      { store },
    );
    return readings[0].account;
  });
  expect(Math.abs(long.cost / short.cost - 1)).toBeLessThan(tolerance);
  expect(Math.abs(long.dalys / short.dalys - 1)).toBeLessThan(tolerance);
});

describe("with no transmission, a year gained is a year on ART", () => {
  const costPerDaly = (model, changes, fields) =>
    run({ model, currentPractice: NO_TRANSMISSION, scenarios: [{ name: "more", changes }], ...fields }).result
      .scenarios[1].economics.costPerDalyAverted;

  // US$37,929 of drugs and US$7,097 of other care, for a year that loses 0.078 of its health.
  const yearOnArt = (37_929 + 7097) / (1 - 0.078);

  test.each([5, 20])("so in New York, linkage over %i years costs a little more than that for a DALY", (years) => {
    const ratio = costPerDaly("nyc-test-and-treat", { "care.linkedShare": 1 }, { years }) / yearOnArt;
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.15);
  });

  const FREE_SERVICES = ["artPerYear", "test", "diagnosis", "linkage", "adherenceSupport"];
  const parameters = {
    ...Object.fromEntries(FREE_SERVICES.map((name) => [`cost.${name}`, 0])),
    ...Object.fromEntries(
      ["OnArt", "Early", "Symptomatic", "Aids"].map((state) => [`cost.care${state}PerYear`, 45_000]),
    ),
    ...Object.fromEntries(["onArt", "early", "symptomatic", "aids"].map((state) => [`disability.${state}`, 0.1])),
  };

  test("and exactly that when all care costs the same, all states weigh the same and services are free", () => {
    expect(costPerDaly("nyc-test-and-treat", { "care.linkedShare": 1 }, { parameters }) / 50_000).toBeCloseTo(1, 2);
  });

  // The simulation ages men by bands and the prognosis by years, so the two slowly diverge.
  test.each([1, 5, 10])("also for suppression in us-today over %i years, and real prices only add to it", (years) => {
    const changes = { "care.closedGapShare": 0.5 };
    expect(Math.abs(costPerDaly("us-today", changes, { parameters, years }) / 50_000 - 1)).toBeLessThan(0.03);
    expect(costPerDaly("us-today", changes, { years })).toBeGreaterThan((41_166 + 6274) / (1 - 0.078));
  });
});
