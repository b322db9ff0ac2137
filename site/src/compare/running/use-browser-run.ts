import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Progress } from "../../../../api/types.ts";
import type { Plan } from "../../../../engine/analyses/job.ts";
import type { Finished } from "../../../../engine/contract/result.ts";
import type { Fault } from "../../../../engine/faults.ts";
import { canonicalJson } from "../../../../engine/parameters/canonical-json.ts";
import { pageFault } from "../../lib/page-fault.ts";
import type { ComputeRequest, Report } from "./compute.worker.ts";

export interface BrowserRun {
  /** The newest result, which may be for an earlier plan. */
  finished: Finished | null;
  isCurrent: boolean;
  progress: Progress | null;
  faults: readonly Fault[];
}

const NOT_LOADED = "The model could not be loaded in this browser. Check your connection and reload the page.";

/** Computes each new plan off the main thread. */
export function useBrowserRun(plan: Plan | null): BrowserRun {
  const worker = useRef<Worker | undefined>(undefined);
  const [finished, setFinished] = useState<Finished | null>(null);
  const [report, setReport] = useState<Report | null>(null);
  const [isBroken, setBroken] = useState(false);
  const key = plan ? canonicalJson(plan.request) : "";

  // A plain effect would wait for the next frame before the work could start.
  useLayoutEffect(() => {
    if (plan && !worker.current) {
      worker.current = new Worker(new URL("./compute.worker.ts", import.meta.url), { type: "module" });
      worker.current.onerror = () => setBroken(true);
      worker.current.onmessage = ({ data }: MessageEvent<Report>) => {
        setReport(data);
        if ("finished" in data) setFinished(data.finished);
      };
    }
    worker.current?.postMessage({ key, plan } satisfies ComputeRequest);
  }, [key]);
  useEffect(() => () => worker.current?.terminate(), []);

  const current = report?.key === key ? report : null;
  const faults = current && "faults" in current ? current.faults : [];
  return {
    finished,
    isCurrent: useMemo(() => finished && canonicalJson(finished.request), [finished]) === key,
    progress: current && "progress" in current ? current.progress : null,
    faults: isBroken && plan ? [pageFault(NOT_LOADED)] : faults,
  };
}
