import { expect, test } from "vitest";
import { calibrate as calibrateAsGiven, NYC, project, surveillance } from "./fitting.ts";

const SCALE = "transmission.scale";
const free = { [SCALE]: { min: 0.5, max: 2 } };
const observations = surveillance({ model: NYC, parameters: { [SCALE]: 1.2 } }, ["prevalence"], [1995, 2002, 2009]);
/** With a population, since a fit that has none is warned of that. */
const calibrate = (body) => calibrateAsGiven({ parameters: { "population.size": 100_000 }, ...body });
const warningsOf = (body) => calibrate({ model: NYC, free, observations, ...body }).warnings;
const only = (pattern) => [expect.stringMatching(pattern)];

test("data that the model can meet give no warning", () => {
  expect(warningsOf({})).toEqual([]);
});

test("a figure that the rest contradict is a poor fit, which a projection repeats", () => {
  const odd = { year: 2009, measure: "incidence", value: 12, low: 11, high: 13 };
  const result = calibrate({
    model: NYC,
    free: { [SCALE]: { min: 0.5, max: 3 } },
    observations: [...observations, odd],
  });
  expect(result.warnings).toEqual(only(/^Poor fit to incidence in 2009: [\d.]+ against 12 observed/));
  expect(project(result).warnings).toContainEqual(expect.stringMatching(/fits some of the data .* poorly/));
});

test("a series that falls where the model's rises is a poor fit, though each figure is near", () => {
  const level = surveillance({ model: NYC }, ["prevalence"], [2001, 2003, 2005, 2007, 2009]);
  const tilted = level.map((each, index) => ({ ...each, value: each.value * (1.1 - 0.05 * index) }));
  const result = calibrate({
    model: NYC,
    free: { "testing.lowestRate": { min: 0.04, max: 0.06 } },
    observations: tilted,
  });
  expect(result.convergence.misfit).toBeLessThan(2);
  expect(result.warnings).toContainEqual(expect.stringMatching(/^Poor fit to prevalence/));
});

test("deaths from any cause may be twice the model's, but not half of them", () => {
  const withDeaths = (factor) => {
    const parameters = { "population.size": 100_000 };
    const deaths = surveillance({ model: NYC, parameters: { ...parameters, [SCALE]: 1.2 } }, ["deaths"], [2008, 2009]);
    const scaled = deaths.map((each) => ({ ...each, value: factor * each.value }));
    return warningsOf({ parameters, observations: [...observations, ...scaled] });
  };
  expect(withDeaths(2)).toEqual([]);
  expect(withDeaths(0.5)).toEqual(only(/^Poor fit to deaths/));
});

test.each(["least-squares", "abc-smc"])("%s says when a range stops short of the truth, and only then", (method) => {
  const within = (min, max) =>
    warningsOf({ method, free: { [SCALE]: { min, max } } }).filter((warning) => warning.includes("bound"));
  expect(within(0.5, 1.16)).toEqual(only(/transmission.scale.* upper bound, 1.16. .* wider range/));
  expect(within(1.24, 2)).toEqual(only(/transmission.scale.* lower bound, 1.24/));
  expect(within(1.05, 3)).toEqual([]);
});

test("a parameter at the end of its valid range is not told to widen", () => {
  expect(
    warningsOf({
      free: { "care.linkedShare": { min: 0.2, max: 1 } },
      observations: [{ year: 2009, measure: "linkedShare", value: 1 }],
    }),
  ).toEqual(only(/upper bound, 100%. It can go no further/));
});

test.each(["least-squares", "abc-smc"])("%s says that data from before ART tell nothing of it", (method) => {
  expect(
    warningsOf({
      method,
      free: { ...free, "art.suppressedShare": { min: 0.3, max: 1 } },
      observations: surveillance({ model: NYC }, ["prevalence"], [1988, 1994]),
    }),
  ).toEqual(only(/^The data say little or nothing about "[^"]*" \(art.suppressedShare\):/));
});

test.each([
  [{ year: 2009, measure: "prepCoverage", value: 0.3 }, /does not keep track of PrEP coverage \(prepCoverage\)/],
  [{ year: 2009, measure: "prevalence", group: "Black", value: 0.3 }, /has no group "Black" \(it has 18-24/],
  [{ year: 2009, measure: "diagnoses", group: "18-24", value: 300 }, /diagnoses by group/],
  [{ year: 1960, measure: "prevalence", value: 0.01 }, /no such figure for that year/],
])("what the model cannot predict is named, and moves nothing: %o", (extra, reason) => {
  const result = calibrate({ model: NYC, free, observations: [...observations, extra] });
  expect(result.warnings).toEqual(only(/^The model cannot predict 1 observation, which was left out/));
  expect(result.warnings[0]).toMatch(reason);
  expect(result.fit.filter(({ predicted }) => predicted === null)).toMatchObject([{ observation: extra }]);
  expect(result.posterior[SCALE].median).toBeCloseTo(1.2, 1);
});

test.each([{ name: "Riverton" }, {}])(
  "a fit with no population is told whose it has, until a run gives its own: %o",
  (named) => {
    const result = calibrateAsGiven({ model: NYC, free, observations, ...named });
    const caution = /No population was given .* as in the model of New York City/;
    expect(result.warnings).toEqual(only(caution));
    expect(project(result).warnings).toContainEqual(expect.stringMatching(caution));
    expect(project(result, { parameters: { "population.size": 5000 } }).warnings.join()).not.toMatch(caution);
  },
);

test("counts alone borrow the prevalence, and say so", () => {
  const deaths = [2011, 2013, 2015].map((year) => ({ year, measure: "deaths", value: 1300 }));
  const result = calibrateAsGiven({ model: "lima-prep", method: "least-squares", observations: deaths });
  const [usual, found] = result.warnings
    .join()
    .match(/leaned on the model's (\d+)% for Lima, and settled on (\d+)%/)
    .slice(1)
    .map((percent) => percent / 100);
  expect(project(result).history.prevalence.mean.at(-1)).toBeCloseTo(found, 1);
  const { low, high } = project(result, { replicates: 60 }).scenarios[0].series.prevalence;
  expect(low[0]).toBeGreaterThan(usual / 3);
  expect(high[0]).toBeLessThan(usual * 3);
});

test("a count of all residents with HIV is questioned beside a population of men who have sex with men", () => {
  expect(
    warningsOf({
      parameters: { "population.size": 100_000 },
      observations: [{ year: 2009, measure: "peopleDiagnosed", value: 60_000 }],
    }),
  ).toContainEqual(expect.stringMatching(/60,000 people with HIV in a population of 100,000, which is 60%/));
});

test("so is a count of men who have sex with men with HIV, beside a population of all men", () => {
  const result = calibrate({
    model: NYC,
    parameters: { "population.size": 3_000_000 },
    observations: [{ year: 2009, measure: "peopleDiagnosed", value: 9000 }],
  });
  const caution = /9,000 people with HIV in a population of 3,000,000, which is 0.3%/;
  expect(result.warnings).toContainEqual(expect.stringMatching(caution));
  expect(project(result).warnings).toContainEqual(expect.stringMatching(caution));
});

test("care that has improved is fitted to its latest level, and the fit says so", () => {
  const linkage = (earlier) => [
    { year: 2016, measure: "linkedShare", value: earlier },
    { year: 2023, measure: "linkedShare", value: 0.85 },
  ];
  const result = calibrate({ model: NYC, observations: linkage(0.55) });
  expect(result.posterior["care.linkedShare"].median).toBeCloseTo(0.85, 1);
  expect(result.warnings).toEqual(only(/change over the years in linkage to care/));
  expect(calibrate({ model: NYC, observations: linkage(0.8) }).warnings).toEqual([]);
});
