import type { ValidationRow } from "../../engine/report/validation.ts";
import { FIGURES, type FigureName } from "./epimodel/figures.ts";
import { CONCURRENT, EPIDEMIC, type Mean, MONOGAMOUS, ONE_TIME, type ReferenceModel } from "./epimodel/reference.ts";
import {
  BATCHES,
  EPIDEMIC_RUNS,
  LOOKS_PER_BATCH,
  ourCoefficients,
  simulate,
  simulateEpidemics,
  theirCoefficients,
} from "./epimodel/simulate.ts";
import type { Validation } from "./report.ts";
import { fixed, near, nearRelative, percent } from "./rows.ts";

const format = (value: number): string => fixed(value >= 100 ? 1 : value >= 1 ? 2 : 3)(value);
const entriesOf = ({ simulated }: ReferenceModel): [FigureName, Mean][] =>
  Object.entries(simulated) as [FigureName, Mean][];

function agreement(figure: string, [published, theirError]: Mean, [ours, ourError]: Mean): ValidationRow {
  const margin = Math.max(4 * Math.hypot(theirError, ourError), 0.03 * published);
  return near({ figure, published, ours, margin, format, tolerance: "4 standard errors or 3%" });
}

function fromTheirCoefficients(model: ReferenceModel): ValidationRow[] {
  const ours = simulate(model, theirCoefficients(model));
  return entriesOf(model).map(([name, theirs]) =>
    agreement(`${model.title}, same coefficients: ${FIGURES[name]}`, theirs, ours(name)),
  );
}

const TWO_FITS =
  "Nobody has more than two ties, so both tools aim at 140. EpiModel's fit fell 3% short, and ours is 2% over, within a fit's tolerance of 3%. With the same coefficients the two agree.";

function fromTheirTargets(model: ReferenceModel): ValidationRow[] {
  const ours = simulate(model, ourCoefficients(model));
  return entriesOf(model).map(([name, [theirs]]) => {
    const target = model.terms.find((term) => term.figure === name)?.total;
    const row = { figure: `${model.title}, same targets: ${FIGURES[name]}`, ours: ours(name)[0], format };
    return target === undefined
      ? nearRelative({ ...row, published: theirs, share: 0.05, cause: name === "degree2" ? TWO_FITS : undefined })
      : nearRelative({ ...row, published: target, share: 0.03, role: "calibrated" });
  });
}

function epidemicRows(): ValidationRow[] {
  const ours = simulateEpidemics(260);
  return Object.entries(EPIDEMIC.prevalenceAtStep).map(([step, theirs]) => ({
    ...agreement(`Epidemic on the concurrent ties: prevalence at step ${step}`, theirs, ours(Number(step))),
    published: percent(theirs[0]),
    ours: percent(ours(Number(step))[0]),
  }));
}

const MODELS = [MONOGAMOUS, CONCURRENT, ONE_TIME];

export const validation: Validation = {
  id: "network-engine",
  title: "The network engine against EpiModel",
  method: `Three network models of 1,000 people, as EpiModel 2.5.0 fitted and simulated them: each is simulated from EpiModel's coefficients, then from our own fit to the same targets (means of ${fixed(0)(BATCHES * LOOKS_PER_BATCH)} networks), and a susceptible-infected epidemic is run ${EPIDEMIC_RUNS} times.`,
  parts: [
    ...MODELS.map((model) => ({ name: `${model.title}, same coefficients`, rows: () => fromTheirCoefficients(model) })),
    ...MODELS.map((model) => ({ name: `${model.title}, same targets`, rows: () => fromTheirTargets(model) })),
    { name: "The epidemic", rows: epidemicRows },
  ],
};
