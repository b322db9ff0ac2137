import type { Trajectory } from "../../simulation/trajectory.ts";
import type { LeverDeclaration } from "../model.ts";
import { GROUP_IDS } from "./groups.ts";
import type { LimaValues } from "./parameters/index.ts";

const NAMES = GROUP_IDS.map((group) => `prep.groupCoverage.${group}`);

/** A prioritization's coverage of a group depends on the groups' sizes, so it is read from the counts. */
function highestCoverage(baseline: Trajectory, group: number): number {
  const years = Array.from({ length: baseline.lastYear + 1 }, (_, year) => year);
  return +Math.max(...years.map((year) => baseline.indicator("prepUsersShare", year, group) || 0)).toPrecision(6);
}

export const levers: LeverDeclaration<LimaValues> = {
  changes: { "prep.prioritization": "custom", "prep.coverage": 0 },
  // No group is assumed to be reachable beyond the 90% of the highest prioritization.
  options: Object.fromEntries(NAMES.map((name) => [name, { min: 0, max: 0.9 }])),
  statusQuo: (baseline, values) =>
    values["prep.coverage"] > 0
      ? Object.fromEntries(NAMES.map((name, group) => [name, highestCoverage(baseline, group)]))
      : {},
};
