import { useEffect, useMemo, useState } from "preact/hooks";
import type { Plan } from "../../../../engine/analyses/job.ts";
import type { RunRequest } from "../../../../engine/contract/request.ts";
import { canonicalJson } from "../../../../engine/parameters/canonical-json.ts";
import { type BrowserRun, useBrowserRun } from "./use-browser-run.ts";

/** Ranges wait for a slider to rest this long, so that they take no time from its next step. */
const REST_MS = 80;

const withoutDraws = (request: RunRequest): RunRequest => ({ ...request, drawParameters: false, replicates: 1 });

/** A search or a sensitivity analysis would take too long twice. */
const hasQuickBestFit = ({ drawParameters, analysis }: RunRequest): boolean =>
  drawParameters && (analysis === "compare" || analysis === "sweep");

/**
 * Computes a plan in the browser. One with ranges shows its best fit at once, while a second worker does the draws.
 * `isBestFit` says that `finished` is such a best fit.
 */
export function useBestFitFirst(plan: Plan | null): BrowserRun & { isBestFit: boolean } {
  const bestFit = useMemo(
    () => (plan && hasQuickBestFit(plan.request) ? { ...plan, request: withoutDraws(plan.request) } : null),
    [plan],
  );
  const quick = useBrowserRun(bestFit ?? plan);

  const [rested, setRested] = useState<Plan | null>(null);
  useEffect(() => {
    if (!bestFit || !quick.isCurrent) return;
    const timer = setTimeout(() => setRested(plan), REST_MS);
    return () => clearTimeout(timer);
  }, [plan, quick.isCurrent]);
  const drawn = useBrowserRun(bestFit && rested === plan ? plan : null);

  // Ranges stay on show until another best fit takes their place.
  const areForSameInputs = useMemo(
    () =>
      !!drawn.finished &&
      !!quick.finished &&
      canonicalJson(withoutDraws(drawn.finished.request)) === canonicalJson(quick.finished.request),
    [drawn.finished, quick.finished],
  );
  const showsRanges = areForSameInputs && (!!bestFit || !plan);
  return {
    finished: showsRanges ? drawn.finished : quick.finished,
    isCurrent: showsRanges ? drawn.isCurrent : quick.isCurrent,
    isBestFit: !!bestFit && !showsRanges && drawn.faults.length === 0,
    progress: drawn.progress ?? quick.progress,
    faults: quick.faults.length > 0 ? quick.faults : drawn.faults,
  };
}
