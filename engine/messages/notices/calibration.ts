import { declareNotices } from "../declare.ts";
import { listOf, plural } from "../grammar.ts";
import { measureInWords, type Obstacles, obstaclesInWords, plainMeasure } from "../measures.ts";
import { grouped } from "../wording.ts";

export type Labeled = { parameter: string; label: string };
type Placed = { place: string };
/** A figure that the best fit misses, and what it gives instead. */
export type Miss = {
  measure: string;
  group: string | null;
  year: number;
  observed: number;
  predicted: number;
  isShare: boolean;
};

const rounded = (value: number): string =>
  value >= 1000 ? grouped(Number(value.toPrecision(4))) : String(Number(value.toPrecision(3)));
const figure = (value: number, isShare: boolean): string => (isShare ? `${rounded(100 * value)}%` : rounded(value));
const subjectOf = ({ parameter, label }: Labeled): string => `"${label}" (${parameter})`;

const missInWords = ({ measure, group, year, observed, predicted, isShare }: Miss): string =>
  `${measureInWords(measure)}${group ? ` among ${group}` : ""} in ${year}: ${figure(predicted, isShare)} against ${figure(observed, isShare)} observed`;

/** `people` is given where the reader made the fit, and so can give a population and fit again. */
export type PopulationAdvice = { people?: string };
const advice = ({ people }: PopulationAdvice): string =>
  people ? ` Give the number of ${people} as the population (population.size).` : "";

/** What the person who made a fit should know of it. */
export const fitNotices = declareNotices("caution", {
  "poor-fit": ({ misses, people }: { misses: readonly Miss[]; people: string }) =>
    `Poor fit to ${misses.map(missInWords).join("; ")}. The model describes ${people}: the data may cover other people, or more parameters may need to be free. Treat projections from this fit with caution.`,
  "fit-not-converged": () =>
    "The fit did not converge, so its ranges are unreliable. Try fewer free parameters, or narrower ranges.",
  "implausible-estimates": ({
    estimates,
  }: {
    estimates: readonly (Labeled & { estimate: number; expected: number })[];
  }) =>
    `To follow these data the fit needed values far from any that we expect: ${estimates.map((each) => `${subjectOf(each)} is ${rounded(each.estimate)}, not about ${rounded(each.expected)}`).join("; ")}. Check the data's units, years and people.`,
  "estimate-at-bound": (values: Labeled & { side: string; bound: number; isShare: boolean; canWiden: boolean }) =>
    `The estimate of ${subjectOf(values)} is pressed against its ${values.side} bound, ${values.isShare ? figure(values.bound, true) : values.bound}. ${values.canWiden ? "The data may call for a value beyond it: fit again with a wider range." : "It can go no further, so the data may be out of the model's reach."}`,
  "estimates-uninformed": ({ parameters }: { parameters: readonly Labeled[] }) =>
    `The data say little or nothing about ${parameters.map(subjectOf).join(", ")}: the estimate is as wide as the range that was allowed.`,
  "care-held-level": ({ measures }: { measures: readonly string[] }) =>
    `The data show a change over the years in ${measures.map(measureInWords).join(", ")}. The model holds today's care level, so it was fitted to the latest figures, and earlier years count for little.`,
  "observations-left-out": ({ count, ...obstacles }: Obstacles & { count: number }) =>
    `The model cannot predict ${count} ${plural(count, "observation")}, which ${plural(count, "was", "were")} left out of the fit: ${obstaclesInWords(obstacles)}.`,
});

/** What every run on a fitted setting or a place repeats. */
export const caveatNotices = declareNotices("caution", {
  "setting-fits-poorly": ({ place }: Placed) =>
    `The model fits some of the data from ${place} poorly, so its projections may not hold there.`,
  "setting-not-converged": ({ place }: Placed) =>
    `The fit to the data from ${place} did not converge, so the ranges are unreliable.`,
  "setting-implausible": ({ place }: Placed) =>
    `The data from ${place} are unlike any epidemic that the model knows, so its projections should not be relied on.`,
  "few-cases": ({ place, diagnoses }: Placed & { diagnoses: number }) =>
    `With about ${diagnoses} ${plural(diagnoses, "diagnosis", "diagnoses")} a year in ${place}, chance hides the trend, and the fit leans on data from elsewhere.`,
  "no-data-by-group": ({ place, dimensions }: Placed & { dimensions: readonly string[] }) =>
    `The data from ${place} are not split by ${listOf(dimensions, "disjunction")}, so those figures follow the pattern elsewhere and are not findings about ${place}.`,
  "measures-borrowed": ({ place, measures }: Placed & { measures: readonly string[] }) =>
    `There are no figures from ${place} on ${listOf(measures.map(plainMeasure), "disjunction")}, so the model borrows them.`,
  "population-borrowed": (values: PopulationAdvice & { population: number; origin: string }) =>
    `No population was given and no observation is a count, so counts and costs are for ${grouped(values.population)} people, as in the model of ${values.origin}.${advice(values)}`,
  "population-from-borrowed-prevalence": (
    values: PopulationAdvice & {
      origin: string;
      usual: number;
      found: number;
      population: number;
    },
  ) =>
    `The data give neither a population nor a prevalence, so the fit leaned on the model's ${Math.round(100 * values.usual)}% for ${values.origin}, and settled on ${Math.round(100 * values.found)}%. The population of about ${grouped(Number(values.population.toPrecision(2)))} follows from that and may be far off, and with it the size and cost of a program.${advice(values)}`,
  "population-doubtful": ({
    measure,
    count,
    population,
    people,
  }: PopulationAdvice & { measure: string; count: number; population: number }) =>
    `The data count ${grouped(count)} ${measure === "diagnoses" ? "diagnoses a year" : "people with HIV"} in a population of ${grouped(population)}, which is ${Number(((100 * count) / population).toPrecision(2))}%. The two figures may not cover the same people.${advice({ people })}`,
});

export const proxyNotices = declareNotices("info", {
  "proxy-data": ({ place, proxies }: Placed & { proxies: readonly { measure: string; proxy: string }[] }) => {
    const kinds = [...new Set(proxies.map(({ proxy }) => proxy))].map((kind) => {
      const measures = proxies.filter(({ proxy }) => proxy === kind).map(({ measure }) => plainMeasure(measure));
      return `${listOf(measures)} from ${kind}`;
    });
    return `Some figures for ${place} are proxies, which count for less in the fit: ${kinds.join("; ")}.`;
  },
});
