import type { Measure, Observation } from "../contract/observation.ts";
import type { RequestWithModel } from "../contract/request.ts";
import type { Posterior, YearRange } from "../contract/setting.ts";
import type { Costing } from "../economics/costing.ts";
import type { Parameters, Range, Value, Values } from "../parameters/declare.ts";
import type { Stage } from "../parameters/in-force.ts";
import type { CountName } from "../simulation/counts.ts";
import type { Dynamics } from "../simulation/dynamics.ts";
import type { Trajectory } from "../simulation/trajectory.ts";
import type { Clash } from "./clashes.ts";

/** Everything that the rest of the project knows about a model. `V` is the type of its values. */
export interface Model<V extends Values = Values> {
  id: string;
  title: string;
  kind: "compartmental" | "network";
  /** The place and people, in a phrase. */
  setting: string;
  citation: string;
  about: About;
  parameters: Parameters;
  /** The few parameters that a form shows first. */
  featured: readonly string[];
  /** The first one is the default. */
  presets: readonly Preset<V>[];
  /** For a model that is fitted to places: the one that a calibration starts from, unless it names another setting. */
  defaultPlace?: string;
  /** The default length of a projection. */
  years: number;
  /** The counts that this model reports. Figures that need any other are left out of results. */
  counts: readonly CountName[];
  /** In the order of their counts in a row. A group with nobody in it is left out of results. */
  groups: readonly Group[];
  /** Whether it also counts diagnoses and the care cascade in each group. */
  countsCareByGroup?: boolean;
  /** The dimension whose groups' incidence is compared, and the group that they are compared with. */
  equity?: { dimension: string; reference: string };
  diagnostics: readonly Diagnostic<V>[];
  /** How many numbers end each row that only its own `costing` reads, such as people by age and state. */
  ownColumns?: number;
  examples: readonly Example[];
  levers: LeverDeclaration<V>;
  calibration: Calibration<V>;
  costing: Costing<V>;
  dynamics: Dynamics<V>;
  /** For a model whose own parameters ramp a program up and stop it: their timing, or null with no such program. */
  ownProgram?(before: V, changes: Partial<V>): OwnProgram | null;
  /** Faults of values that are each within bounds but do not go together. */
  check(values: V): Clash[];
}

export interface OwnProgram {
  /** As it reads after "stops". */
  name: string;
  scaleUpYears: number;
  /** The parameter that gives the years after which it stops; null if nothing is left to stop. */
  duration: string | null;
}

/** Plain sentences for readers of a brief or of the model's page. */
export interface About {
  purpose: string;
  /** Who is modeled, as it reads after "among". */
  people: string;
  limits: readonly string[];
  /** Where we correct or add to the paper. A change to one parameter is recorded in its `basis` instead. */
  departures: readonly string[];
  /** For a parameter, the one of `limits` that a brief must give when its scenario changes it. The first matter most. */
  limitsOfChanges?: Readonly<Record<string, string>>;
  /** The paper's own results, for a brief to give beside ours. */
  published?: readonly PublishedResult[];
  /** Another study's cost per DALY in the same place, in a sentence, for a brief to give beside ours. */
  valueInContext?: string;
  /** A choice that the evidence leaves open: options that differ in these parameters get this sentence and no winner. */
  unranked?: { parameters: readonly string[]; sentence: string };
  /** A diagram: boxes on a grid, and arrows between them. */
  structure: {
    boxes: readonly { id: string; label: string; column: number; row: number }[];
    arrows: readonly { from: string; to: string; label?: string }[];
    caption: string;
  };
}

export interface PublishedResult {
  preset: string;
  years: number;
  changes: Values;
  outcome: "infectionsAverted" | "shareAverted" | "incidenceReduction";
  value: number;
  low?: number;
  high?: number;
  /** How our scenario may differ from the paper's, in a sentence. */
  note?: string;
}

export interface Preset<V extends Values = Values> {
  id: string;
  title: string;
  description: string;
  /** The place, as it reads after "in". */
  place: string;
  /** The years that the inputs describe. */
  inputYears: YearRange & { isApproximate?: boolean };
  /** The calendar year at which the history ends, before any current practice; null after a burn-in with no dates. */
  startYear: number | null;
  values: Partial<V>;
  /** Where a value in `values` has another source or basis than its parameter declares. */
  sources?: Readonly<Record<string, Pick<Parameters[string], "source" | "basis">>>;
  currentPractice?: Stage<V>;
  /** What it was fitted to. */
  observations: readonly Observation[];
  /** The fitted sample behind `drawParameters`, in random order. */
  posterior?: Posterior;
}

export interface Group {
  dimension: string;
  group: string;
  label: string;
}

/** A statistic that the simulation writes into each row: NaN where it does not apply. */
export interface Diagnostic<V> {
  name: string;
  label: string;
  target(values: V): number | null;
}

export interface Example {
  title: string;
  request: RequestWithModel;
}

/** What the optimizer may move. */
export interface LeverDeclaration<V> {
  /** Changes that go with every use of the levers. */
  changes: Partial<V>;
  options: Readonly<Record<string, LeverOption>>;
  /** The care in force as values of the levers, where `changes` would otherwise end it. `baseline` is its projection. */
  statusQuo?(baseline: Trajectory, values: V): Partial<V>;
}

/**
 * A range is searched from the value in force (or `min`, if higher) up to `max`. Ordered choices run from the least care
 * to the most, and only those past the value in force are tried.
 */
export type LeverOption = Range | { choices: readonly Value[]; isOrdered?: boolean };

/** The bounds of a prior: normal with a `spread`, else triangular with a `mode`, else uniform. */
export interface FreeParameter extends Range {
  mode?: number;
  spread?: number;
  /** It is free only when an observation has one of these measures. */
  informedBy?: readonly Measure[];
  /** A draw that is high in one place's fit is high in every other's, so that a sum over places keeps the uncertainty. */
  isShared?: boolean;
}

export interface Calibration<V extends Values> {
  method: "least-squares" | "melding" | "abc-smc";
  /**
   * Its history follows surveillance year by year. Observations then count at the year's end and get narrower errors,
   * and every free parameter has a normal prior around the value of the setting that the fit starts from.
   */
  followsYears?: boolean;
  /** The default free parameters. */
  free: Readonly<Record<string, FreeParameter>>;
  /** For a model with too many of them for melding or ABC-SMC: the few that those methods fit. */
  mainFree?: readonly string[];
  /** Today's care, which a fitted setting has as its current practice. */
  presentCare: Partial<V>;
  /**
   * A fit holds only while the history's other inputs stay as they were, so their plausible ranges are not drawn on a
   * fitted setting or a place. These inputs, which a fit does not rest on, still are.
   */
  stillDrawn?: readonly string[];
}
