import type { History } from "../contract/result.ts";
import type { Job } from "./job.ts";
import { historiesOf, replicatesFrom, simulated } from "./rounds.ts";
import { LineSample, linesOf, yearsBetween } from "./series.ts";
import type { Setting } from "./setting.ts";

/** Enough for a steady band, and few enough to hold at once. */
const MOST_HISTORIES = 100;

export const historyTasks = (setting: Setting): number =>
  Math.min(MOST_HISTORIES, historiesOf(setting, setting.replicates));

/** The years before the projection, which every arm shares. */
export function* runHistory(setting: Setting): Job<History> {
  const { model, base } = setting;
  const trials = replicatesFrom(0, historyTasks(setting)).map((replicate) => {
    const { task, ...priced } = setting.trial({ changes: {} }, replicate);
    return { ...priced, task: { ...task, years: 0, output: "whole" as const } };
  });
  const results = yield trials.map(({ task }) => task);
  const replicates = trials.map((trial, index) => simulated(setting, trial, results[index]));
  // Draws can begin in different years. The series starts in the first year that all of them cover.
  const years = yearsBetween(Math.max(...replicates.map(({ trajectory }) => trajectory.firstYear)), 0);
  const sampleFor = (group: number | null): LineSample =>
    replicates.reduce(
      (sample, replicate) => sample.add(linesOf(model, replicate, years, group)),
      new LineSample(setting, years, replicates.length),
    );
  const groups = model.groups.flatMap((group, index) => {
    const sample = sampleFor(index);
    const prevalence = sample.band("prevalence");
    if (prevalence.mean.every((value) => value === null)) return [];
    // Series by group are large, and useful only in a history that follows surveillance.
    return [{ ...group, prevalence, ...(model.calibration.followsYears && { series: sample.groupSeries() }) }];
  });
  return {
    ...sampleFor(null).series(),
    groups,
    observations: [...base.observations],
  };
}
