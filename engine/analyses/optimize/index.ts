import type { OptimizeRequest } from "../../contract/request.ts";
import type { OptimizeResult } from "../../contract/result.ts";
import { undominated } from "../../economics/frontier.ts";
import type { Notice } from "../../messages/declare.ts";
import type { Values } from "../../parameters/declare.ts";
import type { Analyzer } from "../analysis.ts";
import { costingNotices, economicsFrame, methodNotices, requestNotices } from "../caveats.ts";
import type { Job } from "../job.ts";
import { summarizeArm } from "../outcomes.ts";
import { historiesOf, replicatesFrom, runBatches, workOf } from "../rounds.ts";
import type { Setting } from "../setting.ts";
import { policySpanOf, timingNoticesOf } from "../timing.ts";
import { curveOf } from "./curve.ts";
import { bestFor, type Goal, goalOf } from "./goal.ts";
import { Levers, moved } from "./levers.ts";
import { normalize } from "./normalize.ts";
import { planNotices } from "./notices.ts";
import { EFFORT, optionsTried, pursue, survey } from "./search.ts";
import { approach } from "./segments.ts";
import { impactMeasure, type Option, Trials } from "./trials.ts";

const BEST = { subject: "The best option", scenario: null };

/** The levers, starting from the care in force. Some models can state that only from a baseline's counts. */
function* leversOf(setting: Setting<OptimizeRequest>): Job<Levers> {
  const { statusQuo } = setting.model.levers;
  let today: Values | undefined;
  if (statusQuo) {
    yield* runBatches(
      setting,
      [{ changes: {}, replicates: [0] }],
      ({ trajectory, values }) => statusQuo(trajectory, values) as Values,
      (readings) => {
        [today] = readings;
      },
    );
  }
  return new Levers(setting, setting.request, today);
}

/** Runs the best plan again on fresh replicates, and scales it back if it then breaks the constraint. */
function* confirm({ position }: Option, goal: Goal, fresh: Trials): Job<Option | undefined> {
  const { start, ranges } = fresh.levers;
  const [, again] = yield* fresh.at([start, position]);
  if (again && goal.excess(again) <= 0) return again;
  yield* fresh.at(ranges.flatMap((range) => [0, 1].map((end) => moved(position, range, end))));
  yield* approach([goal], fresh, { ...EFFORT.network.final, segments: 1, steps: 3 });
  return bestFor(goal, fresh.options);
}

/** Ranking by DALYs slights a lever whose effect on health the model leaves out, also where the plan does not use it. */
function objectiveNotices(setting: Setting<OptimizeRequest>, levers: Levers): Notice[] {
  if (impactMeasure(setting.request) !== "dalysAverted") return [];
  const about = { subject: "A plan that moves every lever", scenario: null };
  return costingNotices(setting, levers.changesAt(levers.fullest), about);
}

function* job(setting: Setting<OptimizeRequest>): Job<OptimizeResult> {
  const { model, request, replicates } = setting;
  const effort = EFFORT[model.kind];
  const goal = goalOf(request);
  const levers = yield* leversOf(setting);
  const search = new Trials(setting, levers, replicatesFrom(0, replicates));
  const confirmation =
    model.kind === "network" ? new Trials(setting, levers, replicatesFrom(replicates, replicates)) : search;

  yield* survey(search, effort);
  yield* pursue(goal, search, effort);
  const winner = bestFor(goal, search.options);
  const confirmed = winner && (confirmation === search ? winner : yield* confirm(winner, goal, confirmation));
  const fallback = request.target ? undominated(search.options).at(-1) : undefined;
  const changes = (confirmed ?? fallback)?.changes ?? {};
  const pairing = yield* confirmation.pair(changes);
  const policy = setting.policyOf({ changes });
  return {
    analysis: "optimize",
    ...setting.frame([
      ...requestNotices(setting),
      ...planNotices(setting, search, confirmed),
      ...methodNotices(setting, pairing, BEST),
      ...objectiveNotices(setting, levers),
      ...timingNoticesOf(setting, policy, BEST),
    ]),
    economics: economicsFrame(setting, [changes, levers.changesAt(levers.fullest)]),
    objective: impactMeasure(request),
    reached: request.target ? confirmed !== undefined : null,
    best: { changes, policySpan: policySpanOf(setting, policy), ...summarizeArm(setting, pairing) },
    curve: curveOf(search.options, winner, effort),
  };
}

/** The most impact for a budget, or the least money for a target. */
export const optimize: Analyzer<"optimize"> = {
  normalize,
  work(setting) {
    const { model, request, replicates } = setting;
    const levers = new Levers(setting, request);
    // The baseline, and a winner's figures and confirmation.
    const options = optionsTried(levers, EFFORT[model.kind]) + 4;
    const fullest = { changes: levers.changesAt(levers.fullest) };
    return workOf(setting, [fullest], options * replicates, historiesOf(setting, 2 * replicates));
  },
  job,
};
