import { LIMITS } from "../contract/limits.ts";
import type { SweepRequest } from "../contract/request.ts";
import type { SweepResult } from "../contract/result.ts";
import { requestFaults } from "../messages/faults/request.ts";
import { differences, inDeclaredOrder } from "../parameters/check.ts";
import type { Values } from "../parameters/declare.ts";
import type { Analyzer } from "./analysis.ts";
import { economicsFrame, methodNotices, requestNotices } from "./caveats.ts";
import type { Job } from "./job.ts";
import { type Reading, readingOf, summarizeArm } from "./outcomes.ts";
import { historiesOf, replicatesFrom, runBatches, workOf } from "./rounds.ts";
import type { Arm, Setting } from "./setting.ts";
import { checkRamp, checkTiming, policySpanOf, timingNoticesOf } from "./timing.ts";

const pointCount = (vary: SweepRequest["vary"]): number =>
  Object.values(vary).reduce((count, values) => count * values.length, 1);

/** Every combination; the last name varies fastest. */
function pointsOf(vary: SweepRequest["vary"]): Values[] {
  return Object.entries(vary).reduce<Values[]>(
    (points, [name, values]) => points.flatMap((point) => values.map((value) => ({ ...point, [name]: value }))),
    [{}],
  );
}

const armsOf = ({ model, request, inForce }: Setting<SweepRequest>): Arm[] =>
  pointsOf(request.vary).map((point) => ({
    changes: differences(model.parameters, { ...request.changes, ...point }, inForce),
  }));

function* job(setting: Setting<SweepRequest>): Job<SweepResult> {
  const values = pointsOf(setting.request.vary);
  const arms = armsOf(setting);
  const replicates = replicatesFrom(0, setting.replicates);
  const notices = requestNotices(setting);
  const points: SweepResult["points"] = [];
  let baseline: Reading[] = [];
  yield* runBatches(
    setting,
    [{ changes: {} }, ...arms].map((arm) => ({ ...arm, replicates })),
    (replicate, earlier?: Reading) => readingOf(setting, replicate, earlier),
    (arm, index) => {
      if (index === 0) {
        baseline = arm;
        return;
      }
      const pairing = { arm, baseline, changes: arms[index - 1].changes };
      const policy = setting.policyOf(arms[index - 1]);
      points.push({
        values: values[index - 1],
        policySpan: policySpanOf(setting, policy),
        ...summarizeArm(setting, pairing),
      });
      const about = { subject: "Part of the sweep", scenario: null };
      const timed = policy.timing ? { ...about, subject: "The sweep's policy" } : about;
      if (Object.keys(policy.changes).length > 0) notices.push(...timingNoticesOf(setting, policy, timed));
      notices.push(...methodNotices(setting, pairing, about));
    },
  );
  const economics = economicsFrame(
    setting,
    arms.map(({ changes }) => changes),
  );
  return { analysis: "sweep", ...setting.frame(notices), economics, points };
}

/** A scenario for each value of one parameter, or each pair of values of two. */
export const sweep: Analyzer<"sweep"> = {
  normalize(input, setting, checker) {
    const { model, inForce } = setting;
    const timed = checkTiming(input.timing, setting, checker);
    const names = Object.keys(input.vary).sort();
    const changes = checker.each(input.changes, inForce, ["changes"], "changes");
    if (names.length < 1 || names.length > 2) {
      checker.refuse(["vary"], requestFaults["vary-count"]({ given: names.length }));
    } else if (pointCount(input.vary) > LIMITS.sweepPoints) {
      checker.refuse(
        ["vary"],
        requestFaults["too-many-points"]({ limit: LIMITS.sweepPoints, given: pointCount(input.vary) }),
      );
    } else {
      for (const name of names) {
        if (name in changes)
          checker.refuse(["changes", name], requestFaults["varied-and-changed"]({ parameter: name }));
        input.vary[name].every((value, index) => checker.accepts(name, value, ["vary", name, index], "changes"));
      }
    }
    if (checker.faults.length > 0) return {};
    const vary = Object.fromEntries(
      names.map((name) => [name, input.vary[name].map((value) => inDeclaredOrder(model.parameters[name], value))]),
    );
    for (const point of pointsOf(vary)) {
      checker.together({ ...changes, ...point }, inForce, ["vary"]);
      checkRamp(setting, { changes: { ...changes, ...point }, ...timed }, checker);
    }
    return { vary, changes, ...timed };
  },
  arms: (request) => pointCount(request.vary) + 1,
  work(setting) {
    const arms = armsOf(setting);
    return workOf(setting, arms, (arms.length + 1) * setting.replicates, historiesOf(setting, setting.replicates));
  },
  job,
};
