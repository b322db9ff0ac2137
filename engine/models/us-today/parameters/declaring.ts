import { type Parameter, quantity, SETTING_ONLY } from "../../../parameters/declare.ts";

/** A normal prior around the default: of the logarithm, where the parameter's minimum is above 0. */
export interface NormalPrior {
  /** Its standard deviation before any data, for the national fit. */
  national: number;
  /** How far a state or city may lie from the place that its fit starts from. */
  local: number;
  /** Local data say little about it, so a draw that is high in one place is high in all. */
  isShared?: boolean;
  /** The least that a fit tries, for a parameter that may be 0 but whose prior is of its logarithm. */
  min?: number;
}

export type Estimated = Parameter<number> & { prior: NormalPrior };

type Text = Pick<Parameter<number>, "label" | "description"> & Partial<Pick<Parameter<number>, "source">>;
type Amount = Text & { default: number; min: number; max: number; unit: string };

const FITTED = "Fitted to surveillance, from a starting value of ours";

/** A value that every fit estimates. Its default is where the national fit starts. */
export function estimated({ prior, source, ...options }: Amount & { prior: NormalPrior }): Estimated {
  const declared = quantity({ ...options, source: source ?? FITTED, basis: "fitted", usableIn: SETTING_ONLY });
  return { ...declared, kind: options.unit === "share" ? "share" : "number", prior };
}

/** A ratio, such as one group's rate over another's. */
export const estimatedRatio = (options: Text & { default: number; prior: NormalPrior }): Estimated =>
  estimated({ unit: "times", min: 0.001, max: 100, ...options });

/** A yearly change in a logarithm: 0.02 is about 2% a year. */
export const estimatedTrend = (options: Text & { default?: number; prior: NormalPrior }): Estimated =>
  estimated({ unit: "a year", default: 0, min: -0.5, max: 0.5, ...options });

/** A value of our own that no fit moves. */
export const assumed = (options: Amount & { source: string }): Parameter<number> => ({
  ...quantity({ basis: "assumed", usableIn: SETTING_ONLY, ...options }),
  kind: options.unit === "share" ? "share" : "number",
});

/** One parameter for each key, named `${prefix}.${key}`. */
export function forEach<const Prefix extends string, const Key extends string, P>(
  prefix: Prefix,
  keys: readonly Key[],
  declare: (key: Key) => P,
): Record<`${Prefix}.${Key}`, P> {
  return Object.fromEntries(keys.map((key) => [`${prefix}.${key}`, declare(key)])) as Record<`${Prefix}.${Key}`, P>;
}

/** The races that are stated against White and other men. */
export const COMPARED_RACES = ["black", "hispanic"] as const;
