import type { Measure, Observation } from "../../../engine/contract/observation.ts";
import type { Place } from "../../../engine/contract/place.ts";
import type { Notice } from "../../../engine/messages/declare.ts";
import { formatNumber, SHARE } from "../../../engine/report/format.ts";

/** Whom a file's figures cover. */
export type Coverage = "residents" | "men" | "modeled";

/** A state or the nation, with the share of its residents' counts that are among the modeled men. */
export type SharesOfPlace = Pick<Place, "name" | "residentShares">;

/** These are much the same among all people with HIV as among the modeled men. */
const CARE_SHARES: readonly Measure[] = ["diagnosedShare", "treatedShare", "suppressedShare", "linkedShare"];
/** These rest on the number of people without HIV, which is many times larger among all men. */
const OF_POPULATION: readonly Measure[] = ["population", "prevalence", "incidence"];

/** Undefined where the file does not say, so that a person has to. */
export function coverageOfFile(notices: readonly Notice[]): Coverage | undefined {
  const caution = notices.find(({ code }) => code === "not-limited-to-msm");
  if (!caution) return "modeled";
  return caution.values.isOfAllResidents ? "residents" : undefined;
}

const asProxy = (observation: Observation, proxy: string): Observation => ({
  ...observation,
  proxy: observation.proxy ?? proxy,
});

function scaled(observation: Observation, share: number, place: string): Observation {
  const [low, high] = [observation.low, observation.high].map((end) => (end == null ? null : Math.round(end * share)));
  const proxy = `all residents, scaled to ${formatNumber(share, SHARE)} as in ${place}`;
  return { ...observation, value: Math.round(observation.value * share), low, high, proxy };
}

/** The figures that can stand for the modeled men, each marked with whom it was taken from. */
export function forModeledMen(
  observations: readonly Observation[],
  coverage: Coverage,
  { name, residentShares }: SharesOfPlace,
): Observation[] {
  if (coverage === "modeled") return [...observations];
  if (coverage === "men") {
    return observations.filter(({ measure }) => !OF_POPULATION.includes(measure)).map((one) => asProxy(one, "all men"));
  }
  const totals = new Set(observations.filter(({ group }) => !group).map(({ measure }) => measure));
  return observations.flatMap((observation) => {
    const { measure, group } = observation;
    if (CARE_SHARES.includes(measure)) return asProxy(observation, "all residents");
    const share = residentShares[measure];
    // The share differs by race and age, so a group's count is used only for want of a total.
    return share === undefined || (group && totals.has(measure)) ? [] : scaled(observation, share, name);
  });
}
