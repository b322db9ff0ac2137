import { findModel } from "../models/catalog.ts";
import type { Model } from "../models/model.ts";
import { findPreset, presetValues } from "../models/presets.ts";
import { canonicalJson } from "../parameters/canonical-json.ts";
import type { Parameters, Values } from "../parameters/declare.ts";
import { progressIn, valuesInForce } from "../parameters/in-force.ts";
import type { Moment } from "../simulation/dynamics.ts";
import type { Task } from "./task.ts";

/** The number of burn-ins. Replicate r starts from burn-in r mod BURN_INS. */
export const BURN_INS = 8;

/** Years under one set of values. */
export interface Period {
  /** Cache key for the state at the end of this period. */
  key: string;
  values: Values;
  years: number;
  streamKeys: readonly (string | number)[];
  /** Set where it begins within the projection. */
  moment?: Moment;
  isSurveyed?: boolean;
}

type Stretch = Pick<Period, "years" | "moment"> & { changes: Values };

export interface Timeline {
  model: Model;
  /** The history or burn-in, then each stage of current practice. */
  past: Period[];
  /** One period, unless the arm has a timing. */
  projection: Period[];
}

export function modelOf(task: Task): Model {
  const model = findModel(task.model);
  if (!model) throw new Error(`This engine has no model "${task.model}".`);
  return model;
}

export const historyKey = (task: Task): string =>
  canonicalJson([task.model, task.preset, task.parameters, task.seed, task.replicate % BURN_INS]);

/** A projection's stretches of years with the same values. A timed arm's first years are the baseline's own. */
function stretchesOf({ changes, timing, years }: Task, declared: Parameters, before: Values): Stretch[] {
  const names = Object.keys(changes);
  if (!timing || names.length === 0) return [{ changes, years }];
  const setting = { declared, values: Object.fromEntries(names.map((name) => [name, before[name]])) };
  const stretches: Stretch[] = [];
  for (let year = 1; year <= years; year++) {
    const holds = progressIn(timing, year) > 0;
    const now = holds ? valuesInForce(setting, { changes, timing }, year) : {};
    const last = stretches.at(-1);
    if (last && canonicalJson(last.changes) === canonicalJson(now)) last.years++;
    else {
      const moment = !holds ? "end" : year === timing.delayYears + 1 ? "start" : "step";
      stretches.push({ changes: now, years: 1, ...(last && { moment }) });
    }
  }
  return stretches;
}

export function timelineOf(task: Task): Timeline {
  const model = modelOf(task);
  const preset = findPreset(model, task.preset);
  if (!preset) throw new Error(`${task.model} has no preset "${task.preset}".`);
  const declared = model.parameters;
  const setting = { ...presetValues(model, preset), ...task.parameters };
  const burnIn = task.replicate % BURN_INS;
  let key = historyKey(task);
  const next = (before: Values, { changes, years, moment }: Stretch, ...streams: (string | number)[]): Period => {
    key += canonicalJson([changes, years, streams]);
    const values = valuesInForce({ declared, values: before }, { changes });
    return { key, values, years, moment, streamKeys: [task.seed, ...streams] };
  };

  const years = model.dynamics.historyYears(setting);
  const past: Period[] = [{ key, values: setting, years, streamKeys: [task.seed, "history", burnIn] }];
  for (const [index, stage] of task.practice.entries()) {
    past.push(next(past[index].values, stage as Stretch, "practice", index, burnIn));
  }
  const { values: before } = past[past.length - 1];
  const projection = stretchesOf(task, declared, before).map((stretch, index) => ({
    ...next(before, stretch, "projection", task.replicate, ...(index > 0 ? [index] : [])),
    isSurveyed: task.replicate < BURN_INS,
  }));
  return { model, past, projection };
}
