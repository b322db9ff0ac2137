import { expect, test } from "vitest";
import { run } from "../../../../engine/library.ts";
import { usToday } from "../../../../engine/models/us-today/index.ts";
import { RACES } from "../../../../engine/models/us-today/state.ts";
import { listPlaces } from "../../../../engine/places/catalog.ts";

const armsOf = (place, changes, body = {}) =>
  run({ place, scenarios: changes.map((each, index) => ({ name: `arm ${index}`, changes: each })), ...body }).result
    .scenarios;
const averted = ({ outcomes }) => outcomes.infectionsAverted.mean;
const groupOf = ({ groups }, name) => groups.find(({ group }) => group === name);

const HELPFUL = [
  { "prep.usersMultiplier": 1.5 },
  { "prep.closedGapShare": 1 },
  { "prep.injectableShare": 0.5 },
  { "testing.rateMultiplier": 2 },
  { "care.closedGapShare": 0.3 },
  { "care.closedRaceGapShare": 1 },
];
const HARMFUL = [
  { "prep.usersMultiplier": 0 },
  { "prep.injectableShare": 0 },
  { "testing.rateMultiplier": 0.5 },
  { "care.lostSuppressionShare": 0.25 },
];

test("levers at their defaults change nothing and cost nothing", () => {
  const defaults = Object.fromEntries(usToday.featured.map((name) => [name, usToday.parameters[name].default]));
  const [baseline, ...arms] = armsOf("us-ga", [defaults, { "program.groups": ["black", "13-24"] }]);
  for (const { series, economics } of arms) {
    expect(series.infections).toEqual(baseline.series.infections);
    expect(economics.incrementalCost.mean).toBe(0);
  }
});

test("in all 52 places, more of a service averts infections and costs money, and a cut does the reverse", () => {
  const places = listPlaces();
  expect(places).toHaveLength(52);
  for (const { id } of places) {
    const arms = armsOf(id, [...HELPFUL, ...HARMFUL]).slice(1);
    const expected = [...HELPFUL.map(() => 1), ...HARMFUL.map(() => -1)];
    expect(
      arms.map((arm) => Math.sign(averted(arm))),
      id,
    ).toEqual(expected);
    expect(
      arms.map(({ economics }) => Math.sign(economics.programCost.mean)),
      id,
    ).toEqual(expected);
  }
});

test.each(RACES)("a lever aimed at %s men helps them most", (race) => {
  const levers = [{ "prep.usersMultiplier": 2 }, { "testing.rateMultiplier": 2 }, { "care.closedGapShare": 0.5 }];
  const aimed = levers.map((changes) => ({ ...changes, "program.groups": [race] }));
  for (const arm of armsOf("us", aimed).slice(1)) {
    const shareOf = (each) => groupOf(arm, each).outcomes.shareAverted.mean;
    expect(RACES.toSorted((a, b) => shareOf(b) - shareOf(a))[0]).toBe(race);
  }
});

test("each lever sets what its name says", () => {
  const changes = [
    { "prep.usersMultiplier": 2 },
    { "prep.closedGapShare": 1 },
    { "care.closedGapShare": 0.5 },
    { "care.lostSuppressionShare": 0.25 },
    { "care.closedRaceGapShare": 1 },
  ];
  const [baseline, doubled, equalPrep, gained, lost, equalCare] = armsOf("us-tx", changes);
  const first = (arm, race, name) => groupOf(arm, race).series[name].mean[1];
  const suppressed = first(baseline, "black", "suppressedShare");
  // Users are set as a year begins and counted at its end.
  expect(doubled.series.prepUsers.mean[1] / baseline.series.prepUsers.mean[1]).toBeCloseTo(2, 1);
  expect(first(equalPrep, "black", "prepUsersShare") / first(equalPrep, "other", "prepUsersShare")).toBeCloseTo(1, 1);
  expect(first(gained, "black", "suppressedShare")).toBeCloseTo(suppressed + (1 - suppressed) / 2, 9);
  expect(first(lost, "black", "suppressedShare")).toBeCloseTo(0.75 * suppressed, 9);
  expect(first(equalCare, "black", "suppressedShare")).toBeCloseTo(first(baseline, "other", "suppressedShare"), 9);
});

test("after a two-year loss, suppression returns and the added infections do not vanish", () => {
  const scenario = { name: "pause", changes: { "care.lostSuppressionShare": 0.25 }, timing: { durationYears: 2 } };
  const [baseline, { series }] = run({ place: "us", scenarios: [scenario] }).result.scenarios;
  const suppressionAt = (year) => series.suppressedShare.mean[year] / baseline.series.suppressedShare.mean[year];
  expect(suppressionAt(2)).toBeCloseTo(0.75, 2);
  expect(suppressionAt(3)).toBeCloseTo(1, 2);
  const added = series.cumulativeInfectionsAverted.mean.map((count) => -count);
  expect(added[2]).toBeGreaterThan(0);
  expect(added[10]).toBeGreaterThan(added[2]);
});

test("a cut shows the money saved beside the care that it adds", () => {
  const [, { economics }] = armsOf("us-ga", [{ "prep.usersMultiplier": 0 }]);
  expect(economics.programCost.mean).toBeLessThan(0);
  expect(economics.careCost.mean).toBeGreaterThan(0);
  expect(economics.infectionsLifetimeCost.mean).toBeGreaterThan(economics.careCost.mean);
});

test("ranges widen with the years, and carry the uncertainty over who passes on HIV and over the population", () => {
  const [{ series, sources }, lost] = armsOf("us-ca", [{ "care.lostSuppressionShare": 0.25 }], { replicates: 60 });
  const width = (band, year) => band.high[year] / band.low[year];
  expect(width(series.infections, 10)).toBeGreaterThan(width(series.infections, 1));
  // Published estimates of the population run from 2.9 to 8.3 million.
  expect(width(series.population, 0)).toBeGreaterThan(1.5);
  expect(sources.undiagnosed.high - sources.undiagnosed.low).toBeGreaterThan(0.1);
  expect(lost.outcomes.shareAverted.low / lost.outcomes.shareAverted.high).toBeGreaterThan(1.4);
});

test("a place with few cases or with proxies says so in its results", () => {
  const codesOf = (place) => run({ place }).result.notices.map(({ code }) => code);
  expect(codesOf("us-vt")).toEqual(expect.arrayContaining(["few-cases", "proxy-data"]));
  expect(codesOf("us-nh")).toContain("no-data-by-group");
  expect(codesOf("us-ca")).not.toContain("few-cases");
});
