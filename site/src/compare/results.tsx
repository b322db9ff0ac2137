import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Fault } from "../../../engine/faults.ts";
import { quoted } from "../../../engine/report/labels.ts";
import { AdoptPlan } from "./adopt-plan.tsx";
import { CopyLink } from "./copy-link.tsx";
import { FaultSummary } from "./fields/fault-summary.tsx";
import { Findings } from "./findings.tsx";
import { Invitation } from "./invitation.tsx";
import { linkTo } from "./link.ts";
import { DrawsToggle } from "./panels/draws-toggle.tsx";
import type { PanelProps } from "./panels/panel.tsx";
import { Estimates } from "./running/estimates.tsx";
import { ProgressBar } from "./running/progress-bar.tsx";
import { RunStatus } from "./running/run-status.tsx";
import type { Answer } from "./use-answer.ts";

const FIELD_NAMES: Record<string, string> = {
  years: "Years to project",
  replicates: "Simulations of each scenario",
  seed: "Random seed",
  samples: "Samples for the correlations",
  drawParameters: "Uncertain inputs",
  parameters: "Assumptions",
  currentPractice: "Current practice",
  vary: "Values to try",
  ranges: "Inputs to vary",
  budget: "Budget",
  target: "Target",
  levers: "Levers",
  timing: "Timing",
  place: "Place",
};

export function Results({ draft, setting, edit, answer }: PanelProps & { answer: Answer }): JSX.Element {
  const { plan, faults, finished, isCurrent, isProvisional, isStale, runId, browserProgress, server } = answer;
  const isNetwork = setting.model.kind === "network";
  const needsRun = isNetwork && !isCurrent;
  const { run } = server;
  const estimates = isNetwork && server.isBusy && run?.provisional && run.provisional.scenarios.length > 1 && (
    <Estimates request={run.request} provisional={run.provisional} />
  );

  const scenarioAt = ({ pointer }: Fault): number | undefined => {
    const [, field, index] = pointer.split("/");
    return field !== "scenarios" || index === undefined
      ? undefined
      : draft.analysis === "compare"
        ? Number(index)
        : draft.selected;
  };
  const fieldNameOf = (fault: Fault): string | undefined => {
    const path = fault.pointer.split("/");
    const scenario = draft.scenarios[scenarioAt(fault) ?? -1];
    const label = path.map((part) => setting.parameters[part]?.label).find(Boolean);
    const isOwnName = scenario && (scenario.named || !label);
    return isOwnName
      ? `${label ?? "Scenario"} ${label ? "in " : ""}${quoted(scenario.name.slice(0, 60))}`
      : (label ?? FIELD_NAMES[path[1]]);
  };

  // An edit that has no new result yet then redraws nothing here.
  const findings = useMemo(
    () =>
      finished && (
        <Findings
          finished={finished}
          parameters={setting.parameters}
          isProvisional={isProvisional}
          selected={draft.selected}
          runId={runId}
          chartName={draft.chart}
          onChartName={(chart) => edit({ chart }, "view")}
        />
      ),
    [finished, isProvisional, runId, setting.model, draft.selected, draft.chart, edit],
  );

  return (
    <section
      id="results"
      class="results"
      aria-label="Results"
      tabIndex={-1}
      data-current={isProvisional && !isStale ? "provisional" : isCurrent}
    >
      <div class="actions">
        {/* One button throughout, so that the keyboard keeps its place from the run to the brief. */}
        <button
          type="button"
          class="primary"
          aria-disabled={!plan || server.isBusy}
          onClick={needsRun ? answer.runOnServer : answer.makeBrief}
        >
          {needsRun ? "Run the model" : "Make a brief"}
        </button>
        {isCurrent && finished?.result.analysis === "optimize" && (
          <AdoptPlan draft={draft} edit={edit} changes={finished.result.best.changes} />
        )}
        <CopyLink path={linkTo(draft)} />
        {!isNetwork && (
          <div class="options">
            <DrawsToggle draft={draft} setting={setting} edit={edit} label="Show ranges" />
          </div>
        )}
        {browserProgress && <ProgressBar label="Computing in your browser" progress={browserProgress} />}
      </div>
      <FaultSummary
        faults={faults}
        fieldNameOf={fieldNameOf}
        reveal={(fault) => edit({ selected: scenarioAt(fault) ?? draft.selected }, "view")}
      />
      <RunStatus server={server} label={isNetwork ? "Running the model" : "Making the brief"} />

      {estimates}
      {finished && !estimates && !isCurrent && (isNetwork || faults.length > 0) && (
        <p class="notice">
          <strong>These results are for earlier inputs.</strong>
          {plan && isNetwork && !server.isBusy && " Run the model to bring them up to date."}
        </p>
      )}
      {!finished && !estimates && isNetwork && <Invitation model={setting.model} plan={plan} isBusy={server.isBusy} />}
      <div class="findings" aria-busy={!isCurrent && !isNetwork && faults.length === 0}>
        {!estimates && findings}
      </div>
    </section>
  );
}
