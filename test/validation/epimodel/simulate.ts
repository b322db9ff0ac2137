import { fitNetwork } from "../../../engine/network/fit.ts";
import { Network } from "../../../engine/network/network.ts";
import type { Coefficients, NetworkSpec } from "../../../engine/network/spec.ts";
import { Random } from "../../../engine/numerics/random.ts";
import { mean, standardError } from "../../../engine/numerics/statistics.ts";
import { activityOf, ageOf, type FigureName, type Figures, figuresOf, groupOf, PEOPLE } from "./figures.ts";
import { CONCURRENT, EPIDEMIC, type Mean, type ReferenceModel } from "./reference.ts";

export const BATCHES = 20;
export const LOOKS_PER_BATCH = 100;
const STEPS_PER_LOOK = 30;
export const EPIDEMIC_RUNS = 200;

function specOf({ terms, persistence }: ReferenceModel): NetworkSpec {
  const ties = terms[0].total;
  return {
    attributes: { group: 2, activity: 5 },
    ages: { min: 18, max: 40 },
    layers: [
      {
        name: "only",
        persistence: persistence && { ...persistence, label: "duration" },
        terms: terms.map((term) => ({
          ...term,
          label: term.figure,
          target: term.total / (term.type === "ageGap" ? ties : PEOPLE),
        })),
      },
    ],
  };
}

function populate(network: Network): () => void {
  for (let person = 0; person < PEOPLE; person++) {
    network.nodes.attributes.group[person] = groupOf(person);
    network.nodes.attributes.activity[person] = activityOf(person);
    network.add(person, ageOf(person));
  }
  return () => {};
}

/** EpiModel's coefficients. Ours divide each pair's odds by the population. */
export const theirCoefficients = ({ terms }: ReferenceModel): Coefficients => [
  terms.map(({ type, coefficient }) => coefficient + (type === "edges" ? Math.log(PEOPLE) : 0)),
];

export const ourCoefficients = (model: ReferenceModel): Coefficients =>
  fitNetwork(specOf(model), { capacity: PEOPLE, yearsPerStep: 0, populate });

function settledNetwork(model: ReferenceModel, coefficients: Coefficients, random: Random): Network {
  const network = new Network(specOf(model), coefficients, PEOPLE);
  populate(network);
  network.warmUp(random);
  network.warmUp(random);
  return network;
}

function nextLook(network: Network, random: Random): Figures {
  if (!network.layers[0].spec.persistence) return figuresOf(network.drawContacts(0, random));
  const ties = network.ties(0);
  const before = ties.count;
  let formed = 0;
  network.listen({
    formTie(): number {
      formed++;
      return 0;
    },
  });
  for (let step = 0; step < STEPS_PER_LOOK; step++) network.advance(random, 0);
  const starts = [...ties.degrees].flatMap((degree, person) =>
    Array.from({ length: degree }, (_, slot) => ties.sinceAt(person, slot)),
  );
  return {
    ...figuresOf(ties.list()),
    // A tie is one step old in the step in which it forms.
    tieAge: network.nodes.step + 1 - mean(starts),
    formed: formed / STEPS_PER_LOOK,
    ended: (before + formed - ties.count) / STEPS_PER_LOOK,
  };
}

const meanOf = (values: number[]): Mean => [mean(values), standardError(values)];

/** Long-run means, with standard errors from the means of batches. */
export function simulate(model: ReferenceModel, coefficients: Coefficients): (name: FigureName) => Mean {
  const random = new Random("agreement", model.title);
  const network = settledNetwork(model, coefficients, random);
  const batches = Array.from({ length: BATCHES }, () =>
    Array.from({ length: LOOKS_PER_BATCH }, () => nextLook(network, random)),
  );
  return (name) => meanOf(batches.map((looks) => mean(looks.map((figures) => figures[name] ?? Number.NaN))));
}

/** Prevalence at each step, from step 1. */
function epidemic(random: Random, steps: number): number[] {
  const network = settledNetwork(CONCURRENT, theirCoefficients(CONCURRENT), random);
  const infected = new Set<number>();
  while (infected.size < EPIDEMIC.seeds) infected.add(random.below(PEOPLE));
  const prevalence = [infected.size / PEOPLE];
  while (prevalence.length < steps) {
    network.advance(random, 0);
    const ties = network.ties(0).list();
    const reached: number[] = [];
    for (let tie = 0; tie < ties.count; tie++) {
      const isDiscordant = infected.has(ties.ones[tie]) !== infected.has(ties.others[tie]);
      if (isDiscordant && random.chance(EPIDEMIC.riskPerStep)) reached.push(ties.ones[tie], ties.others[tie]);
    }
    for (const person of reached) infected.add(person);
    prevalence.push(infected.size / PEOPLE);
  }
  return prevalence;
}

export function simulateEpidemics(steps: number): (step: number) => Mean {
  const runs = Array.from({ length: EPIDEMIC_RUNS }, (_, run) => epidemic(new Random("epidemic", run), steps));
  return (step) => meanOf(runs.map((prevalence) => prevalence[step - 1]));
}
