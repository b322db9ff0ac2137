import type { ComponentChildren, JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { Chart } from "../../../../engine/report/charts/chart.ts";
import { chartsOf } from "../../../../engine/report/charts/charts-of.ts";
import { MAP_VIEWS, type MapView } from "../../../../engine/report/charts/map.ts";
import { effectInWords, sentences } from "../../../../engine/report/findings/phrases.ts";
import { budgetInWords } from "../../../../engine/report/findings/spending.ts";
import { periodOf } from "../../../../engine/report/labels.ts";
import type { StudyOf } from "../../../../engine/report/study.ts";
import { ChartFigure } from "../../components/chart/chart-figure.tsx";
import { type ControlsProps, PolicyControls, ViewControls } from "./controls.tsx";
import "./map-page.css";
import { StatesTable } from "./states-table.tsx";

/** Where a map's color deepens. They are fixed, so that a color keeps its meaning as a slider moves. */
const STEPS: Record<MapView, number[]> = {
  share: [0.05, 0.1, 0.2, 0.3, 0.4],
  count: [30, 100, 300, 1000, 3000],
  rate: [25, 50, 100, 200, 300],
};

export function mapOf(study: StudyOf<"places">, view: MapView): Chart {
  const chart = chartsOf(study)[MAP_VIEWS.indexOf(view)];
  return chart.plot.type === "map" ? { ...chart, plot: { ...chart.plot, steps: STEPS[view] } } : chart;
}

interface Props extends ControlsProps {
  study: StudyOf<"places">;
  /** False while the figures are those of an earlier choice. */
  isCurrent?: boolean;
  runId?: string;
  /** What is shown under the map. */
  children?: ComponentChildren;
}

/** The build draws this for the first policy, and the browser then takes it over. */
export function MapPage({ study, choice, onChoice, isCurrent = true, runId, children }: Props): JSX.Element {
  const { request, result } = study;
  const chart = useMemo(() => mapOf(study, choice.view), [study, choice.view]);
  // Kept between results, so that moving a slider redraws only the controls.
  const figure = useMemo(() => <ChartFigure chart={chart} runId={runId} />, [chart, runId]);
  const table = useMemo(() => <StatesTable result={result} isSortable={!!onChoice} />, [result]);
  return (
    <>
      <div class="map-page">
        <div id="results" data-current={String(isCurrent)}>
          <ViewControls choice={choice} onChoice={onChoice} />
          {figure}
        </div>
        <PolicyControls study={study} choice={choice} onChoice={onChoice} />
        <div class="total">
          <p role="status">
            {sentences(
              `In all states together from ${periodOf(study)}, ${request.name ? "this policy" : "your policy"} ${effectInWords(study, result.total)}.`,
              budgetInWords(study, result.total, result.economics.currency),
            )}
          </p>
          {children}
        </div>
      </div>
      <section class="listing">
        <h2>State by state</h2>
        <p class="note">
          {periodOf(study)}, from each state’s best fit. The order of close figures means little: a state’s page has its
          ranges, and means that differ a little from these. The nation has a fit of its own, so it is not exactly their
          sum. † Few cases or missing data, so the fit leans on other states.
        </p>
        {table}
      </section>
    </>
  );
}
