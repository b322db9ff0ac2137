import type { InputOf, PlacesRequest } from "../../contract/request.ts";
import type { PlacesResult } from "../../contract/result.ts";
import type { PlaceSetting } from "../../contract/setting.ts";
import type { Notice } from "../../messages/declare.ts";
import { placeFaults } from "../../messages/faults/places.ts";
import { listOf } from "../../messages/grammar.ts";
import { analysisNotices } from "../../messages/notices/analyses.ts";
import { sum } from "../../numerics/statistics.ts";
import type { Analyzer } from "../analysis.ts";
import { aboutScenario, economicsFrame, methodNotices, requestNotices } from "../caveats.ts";
import type { Checker, Path } from "../checker.ts";
import type { Job } from "../job.ts";
import { accountsOf, outcomesOf, type Pairing, readingOf, summarizeArm } from "../outcomes.ts";
import { historiesOf, replicatesFrom, runBatches, workOf } from "../rounds.ts";
import { Setting, varyingAmong } from "../setting.ts";
import { checkRamp, checkTiming, policySpanOf, timingNoticesOf } from "../timing.ts";
import { countsOf, type PlaceReading, Total } from "./total.ts";

const MOST_NAMED = 3;

const STATES_AND_DC = 51;

function nameOf(all: readonly PlaceSetting[]): string {
  const areStates = all.length === STATES_AND_DC && all.every(({ placeId }) => placeId !== "us");
  if (areStates) return "the 50 states and the District of Columbia";
  return all.length > MOST_NAMED ? `${all.length} places` : listOf(all.map(({ name }) => name));
}

function figuresOf(setting: Setting, pairing: Pairing, population: number): PlacesResult["total"] {
  const baseline = pairing.baseline.map(({ totals }) => totals);
  return { population, ...summarizeArm(setting, pairing), baseline: outcomesOf(setting, baseline, baseline) };
}

/** Replicate r takes the same draw of each place's posterior, and the same draw of every price. */
function* inPlace(
  setting: Setting<PlacesRequest>,
  place: PlaceSetting,
  total: Total,
): Job<PlacesResult["places"][number]> {
  const { changes } = setting.request;
  const replicates = replicatesFrom(0, setting.replicates);
  const arms: PlaceReading[][] = [];
  yield* runBatches(
    setting,
    [{}, changes].map((each) => ({ changes: each, replicates })),
    (replicate, earlier?: PlaceReading) => ({ ...readingOf(setting, replicate, earlier), counts: countsOf(replicate) }),
    (readings) => arms.push(readings),
  );
  const [baseline, arm] = arms;
  const pairing = { arm, baseline, changes };
  total.add(arm, baseline, accountsOf(setting, pairing));
  return {
    id: place.placeId,
    name: place.listedName,
    ...figuresOf(setting, pairing, setting.inForce["population.size"] as number),
    notices: setting.caveats(),
  };
}

function noticesOf(setting: Setting<PlacesRequest>, places: PlacesResult["places"], pairing: Pairing): Notice[] {
  const { request } = setting;
  const about = request.name ? aboutScenario(request.name) : { subject: "The scenario", scenario: null };
  const withCaveats = places.filter(({ notices }) => notices.length > 0).map(({ id }) => id);
  return [
    ...(places.length === 1 ? places[0].notices : []),
    ...(places.length > 1 && withCaveats.length > 0
      ? [analysisNotices["places-have-caveats"]({ places: withCaveats, of: places.length })]
      : []),
    ...requestNotices(setting),
    ...(Object.keys(request.changes).length === 0 ? [analysisNotices["scenario-changes-nothing"](about)] : []),
    ...timingNoticesOf(setting, request, about),
    ...methodNotices(setting, pairing, about),
  ];
}

function* job(first: Setting<PlacesRequest>): Job<PlacesResult> {
  const { plan, request } = first;
  const all = plan.places ?? [];
  const total = new Total();
  const places: PlacesResult["places"] = [];
  for (const place of all) places.push(yield* inPlace(new Setting(plan, place), place, total));

  const pairing = { ...total.pairing(), changes: request.changes };
  const population = sum(places.map((place) => place.population));
  const frame = first.frame(noticesOf(first, places, pairing), []);
  const varying = varyingAmong(all).filter((name) => !(name in request.parameters));
  return {
    analysis: "places",
    ...frame,
    setting: {
      ...frame.setting,
      place: nameOf(all),
      placeId: all.length === 1 ? all[0].placeId : null,
      population,
      values: Object.fromEntries(Object.entries(first.inForce).filter(([name]) => !varying.includes(name))),
    },
    economics: economicsFrame(first, [request.changes]),
    policySpan: policySpanOf(first, request),
    places,
    total: figuresOf(first, pairing, population),
  };
}

type Scenario = Pick<InputOf<"places">, "name" | "changes" | "timing">;

/** The scenario's fields are in the request itself, or in its one entry of `scenarios`. */
function scenarioOf(input: InputOf<"places">, checker: Checker): Scenario & { at(field: keyof Scenario): Path } {
  const listed: Scenario = input.scenarios?.[0] ?? {};
  for (const field of ["name", "changes", "timing"] as const) {
    if (input[field] && listed[field]) checker.refuse([field], placeFaults["scenario-given-twice"]({ field }));
  }
  return { ...input, ...listed, at: (field) => (listed[field] ? ["scenarios", 0, field] : [field]) };
}

/** One scenario in many places, and their total. */
export const places: Analyzer<"places"> = {
  normalize(input, setting, checker) {
    const { name, changes: written, timing, at } = scenarioOf(input, checker);
    const changes = checker.values(written, setting.inForce, at("changes"), "changes");
    const policy = { changes, ...checkTiming(timing, setting, checker, at("timing")) };
    checkRamp(setting, policy, checker, at("timing"));
    for (const place of checker.faults.length === 0 ? (setting.plan.places ?? []) : []) {
      const { parameters, currentPractice } = setting.request;
      const { inForce } = new Setting({ ...setting.plan, request: { ...setting.request, parameters: {} } }, place);
      checker.together({ ...parameters, ...currentPractice?.changes, ...changes }, inForce, []);
    }
    return { ...(name !== undefined && { name }), ...policy };
  },
  arms: (request) => 2 * request.places.length,
  work(setting) {
    const { request, replicates } = setting;
    const count = request.places.length;
    return workOf(setting, [request], 2 * count * replicates, count * historiesOf(setting, replicates));
  },
  job,
};
