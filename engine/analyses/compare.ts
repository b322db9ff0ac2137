import type { CompareRequest, Scenario } from "../contract/request.ts";
import type { CompareResult, ScenarioResult } from "../contract/result.ts";
import { acceptability, type DrawnStrategy, thresholdsAround } from "../economics/acceptability.ts";
import { rankStrategies } from "../economics/frontier.ts";
import { dalysAverted, incrementalCosts } from "../economics/paired.ts";
import { analysisNotices } from "../messages/notices/analyses.ts";
import { difference } from "../numerics/math.ts";
import { mean, summarize } from "../numerics/statistics.ts";
import type { Analyzer } from "./analysis.ts";
import { aboutScenario, chanceNotices, economicsFrame, methodNotices, requestNotices } from "./caveats.ts";
import { type GroupDetail, groupDetailOf, groupNotices, groupResults, keepsGroupSeries } from "./groups.ts";
import { historyTasks, runHistory } from "./history.ts";
import type { Job } from "./job.ts";
import { accountsOf, estimateIn, type Reading, readingOf, summarizeArm } from "./outcomes.ts";
import { historiesOf, replicatesFrom, runBatches, type Simulated, workOf } from "./rounds.ts";
import { BASELINE, checkScenarios } from "./scenarios.ts";
import { LineSample, linesOf, sourcesOf, yearsBetween } from "./series.ts";
import type { Setting } from "./setting.ts";
import { policySpanOf, timingNoticesOf } from "./timing.ts";

/** What a comparison reads of one replicate. */
interface Detail extends Reading {
  groups: GroupDetail[];
  /** By year. */
  infections: number[];
  sources: number[];
  diagnostics: number[];
}

/** An arm's lines: for everyone, and for each group unless those series are left out. */
interface Samples {
  everyone: LineSample;
  groups: LineSample[];
}

function newSamples(setting: Setting<CompareRequest>): Samples {
  const years = yearsBetween(0, setting.request.years);
  const sample = (): LineSample => new LineSample(setting, years, setting.replicates);
  return { everyone: sample(), groups: keepsGroupSeries(setting) ? setting.model.groups.map(sample) : [] };
}

/** Adds a replicate's lines to the samples, and returns the rest of what is read of it. */
function readInto(samples: Samples, setting: Setting, replicate: Simulated, earlier?: Reading): Detail {
  const { model } = setting;
  const { trajectory } = replicate;
  const { years } = samples.everyone;
  const lines = linesOf(model, replicate, years);
  samples.everyone.add(lines);
  for (const [group, sample] of samples.groups.entries()) sample.add(linesOf(model, replicate, years, group));
  const yearlyMean = (index: number): number =>
    mean(
      years
        .slice(1)
        .map((year) => trajectory.diagnostic(index, year))
        .filter(Number.isFinite),
    );
  return {
    ...readingOf(setting, replicate, earlier),
    groups: model.groups.map((_, group) => groupDetailOf(replicate, group)),
    infections: lines.infections,
    sources: sourcesOf(model).map((source) => trajectory.total(source) / trajectory.total("infections")),
    diagnostics: model.diagnostics.map((_, index) => yearlyMean(index)),
  };
}

function cumulativeAverted(arm: readonly number[], baseline: readonly number[]): number[] {
  const line = new Array<number>(arm.length).fill(0);
  for (let year = 1; year < line.length; year++) line[year] = line[year - 1] + difference(baseline[year], arm[year]);
  return line;
}

function scenarioResult(
  setting: Setting<CompareRequest>,
  { name, changes, timing }: Scenario,
  arm: Detail[],
  baseline: Detail[],
  samples: Samples,
): ScenarioResult {
  const { model } = setting;
  const averted = new LineSample(setting, samples.everyone.years, arm.length);
  for (const [replicate, { infections }] of arm.entries()) {
    averted.add({ infections: cumulativeAverted(infections, baseline[replicate].infections) });
  }
  return {
    name,
    changes,
    policySpan: policySpanOf(setting, { changes, timing }),
    ...summarizeArm(setting, { arm, baseline, changes }),
    series: { ...samples.everyone.series(), cumulativeInfectionsAverted: averted.band("infections") },
    ...groupResults(setting, arm, baseline, samples.groups),
    sources: Object.fromEntries(
      sourcesOf(model).map((source, index) => [
        source,
        estimateIn(
          setting,
          arm.map(({ sources }) => sources[index]),
        ),
      ]),
    ),
  };
}

function diagnosticsOf({ model, inForce }: Setting, baseline: readonly Detail[]): CompareResult["diagnostics"] {
  return model.diagnostics.flatMap(({ name, label, target }, index) => {
    const observed = summarize(baseline.map(({ diagnostics }) => diagnostics[index]))?.mean;
    const aim = target(inForce);
    return observed === undefined ? [] : [{ name, label, target: Number.isFinite(aim) ? aim : null, observed }];
  });
}

function* job(setting: Setting<CompareRequest>): Job<CompareResult> {
  const { request } = setting;
  const arms: Scenario[] = [{ name: BASELINE, changes: {} }, ...request.scenarios];
  const replicates = replicatesFrom(0, setting.replicates);
  const notices = [...requestNotices(setting), ...groupNotices(setting)];
  const scenarios: ScenarioResult[] = [];
  const drawn: DrawnStrategy[] = [];
  let baseline: Detail[] = [];
  const samples = newSamples(setting);

  yield* runBatches(
    setting,
    arms.map(({ changes, timing }) => ({ changes, timing, replicates })),
    (replicate, earlier?: Detail) => readInto(samples, setting, replicate, earlier),
    (arm, index) => {
      const { name, changes } = arms[index];
      if (index === 0) baseline = arm;
      const accounts = accountsOf(setting, { arm, baseline, changes });
      scenarios.push(scenarioResult(setting, arms[index], arm, baseline, samples));
      for (const sample of [samples.everyone, ...samples.groups]) sample.clear();
      if (!accounts.withholdsVerdict)
        drawn.push({ name, costs: incrementalCosts(accounts), effects: dalysAverted(accounts) });
      const about = aboutScenario(name);
      if (index === 0) notices.push(...timingNoticesOf(setting, arms[0], { ...about, subject: "The baseline" }));
      else if (Object.keys(changes).length === 0) notices.push(analysisNotices["scenario-changes-nothing"](about));
      else notices.push(...timingNoticesOf(setting, arms[index], about));
      for (const find of [chanceNotices, methodNotices])
        notices.push(...find(setting, { arm, baseline, changes }, about));
    },
  );

  const history = yield* runHistory(setting);
  const economics = economicsFrame(
    setting,
    arms.map(({ changes }) => changes),
  );
  if (setting.uncertainty === "both") notices.push(analysisNotices["evpi-includes-chance"]());
  return {
    analysis: "compare",
    ...setting.frame(notices),
    scenarios,
    history,
    economics: {
      ...economics,
      frontier: rankStrategies(
        drawn.map(({ name, costs, effects }) => ({ name, cost: mean(costs), effect: mean(effects) })),
      ),
      ...(request.drawParameters && {
        acceptability: acceptability(drawn, thresholdsAround(economics.willingnessToPay)),
      }),
    },
    diagnostics: diagnosticsOf(setting, baseline),
  };
}

/** Scenarios beside the baseline. */
export const compare: Analyzer<"compare"> = {
  normalize: (input, setting, checker) => ({ scenarios: checkScenarios(input.scenarios, setting, checker) }),
  arms: (request) => request.scenarios.length + 1,
  work(setting) {
    const { request, replicates } = setting;
    const work = workOf(
      setting,
      request.scenarios,
      (request.scenarios.length + 1) * replicates,
      historiesOf(setting, replicates),
    );
    return { ...work, tasks: work.tasks + historyTasks(setting) };
  },
  job,
};
