import { createJob, estimateWork } from "../../../../engine/analyses/analyses.ts";
import type { Plan } from "../../../../engine/analyses/job.ts";
import type { Finished } from "../../../../engine/contract/result.ts";
import { type Fault, InvalidInput } from "../../../../engine/faults.ts";
import { MemoryStore } from "../../../../engine/tasks/memory-store.ts";
import { runTask } from "../../../../engine/tasks/run-task.ts";
import type { Task } from "../../../../engine/tasks/task.ts";
import { pageFault } from "../../lib/page-fault.ts";

/** A new message replaces any earlier one. One with no plan only stops the work. */
export interface ComputeRequest {
  key: string;
  plan: Plan | null;
}

export type Report = { key: string } & (
  | { progress: { done: number; total: number } }
  | { finished: Finished }
  | { faults: readonly Fault[] }
);

/** Work this short always finishes, so that figures keep coming while a slider moves. */
const SLICE_MS = 250;
const STORE_BYTES = 64_000_000;

const store = new MemoryStore(STORE_BYTES);
let newest: ComputeRequest | undefined;

const report = (message: Report): void => postMessage(message);

/** An edit then repeats only the scenario that it touched, and a new name or price repeats nothing. */
function resultOf(task: Task): Float64Array {
  const key = JSON.stringify(task);
  const kept = store.get(key);
  if (kept) return new Float64Array(kept.slice().buffer);
  const result = runTask(task, store) as Float64Array;
  store.set(key, [result]);
  return result;
}

/** Lets waiting orders arrive. Unlike a timer, a message is not slowed in a background tab. */
async function pause(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
}

async function compute(order: ComputeRequest): Promise<void> {
  const { key, plan } = order;
  await pause();
  if (order !== newest || !plan) return;
  const job = createJob(plan);
  let sliceEnd = performance.now() + SLICE_MS;
  let done = 0;
  let total: number | undefined;
  let step = job.next();
  while (!step.done) {
    const results: Float64Array[] = [];
    for (const task of step.value) {
      results.push(resultOf(task));
      done++;
      if (performance.now() < sliceEnd) continue;
      total ??= estimateWork(plan).tasks;
      report({ key, progress: { done, total: Math.max(total, done) } });
      await pause();
      if (order !== newest) return;
      sliceEnd = performance.now() + SLICE_MS;
    }
    step = job.next(results);
  }
  report({ key, finished: { request: plan.request, result: step.value } });
}

addEventListener("message", ({ data: order }: MessageEvent<ComputeRequest>) => {
  newest = order;
  compute(order).catch((error: unknown) => {
    const unexpected = [pageFault(`The model could not be computed: ${String(error)}`)];
    report({ key: order.key, faults: error instanceof InvalidInput ? error.faults : unexpected });
  });
});
