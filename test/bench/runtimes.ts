import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { readWranglerConfig } from "../../api/cli/server/wrangler-config.ts";
import { bundleForWorkerd } from "../../scripts/build/worker.ts";
import { type Clock, ownCpuMs, spent, withWorkerdClocks } from "./clocks.ts";
import { sized } from "./options.ts";
import type { WorkloadName } from "./workloads.ts";

const ROUNDS = sized(4, 1);
/** V8 is still compiling a network model during its first two rounds. */
const PAIRED_ROUNDS = { warmUp: sized(2, 0), timed: sized(9, 1) };
const RUNTIMES = [0, 1];

interface Runtime {
  clock: Clock;
  run(name: WorkloadName): Promise<number>;
}

/** For each workload, the CPU milliseconds of one unit in Node and in workerd: the best of several rounds. */
export async function timeWorkloads(...names: WorkloadName[]): Promise<number[][]> {
  const rounds = await timeRounds(ROUNDS, names);
  return names.map((_, index) => RUNTIMES.map((runtime) => Math.min(...rounds.map((round) => round[runtime][index]))));
}

/**
 * The same for two workloads that are to be compared, from the round whose ratio is the median. A busy host can slow
 * everything by half for seconds at a time, so each one's best round could come from a different spell.
 */
export async function timePair(...names: [WorkloadName, WorkloadName]): Promise<number[][]> {
  const { warmUp, timed } = PAIRED_ROUNDS;
  const rounds = (await timeRounds(warmUp + timed, names)).slice(warmUp);
  const medians = RUNTIMES.map(
    (runtime) => rounds.map((round) => round[runtime]).sort((a, b) => a[0] / a[1] - b[0] / b[1])[timed >> 1],
  );
  return names.map((_, index) => medians.map((times) => times[index]));
}

/** CPU milliseconds of one unit, by round, runtime and workload. The first round also prepares. */
async function timeRounds(count: number, names: WorkloadName[]): Promise<number[][][]> {
  const script = await bundleForWorkerd("test/bench/worker.ts");
  const compatibilityDate = readWranglerConfig().compatibility_date;
  const { workerd, clock } = await withWorkerdClocks(async (clocks) => {
    const instance = new Miniflare(convertV4MiniflareOptions({ script, modules: true, compatibilityDate, cf: false }));
    await instance.ready;
    return { workerd: instance, clock: clocks[0] };
  });
  const address = await workerd.ready;
  // A connection that was kept open would time out while Node's thread is busy.
  const ask = async (name: string): Promise<number> =>
    (await fetch(address + name, { headers: { Connection: "close" } })).json();
  // Node runs the same bundle, which is built as the package is.
  const { default: worker } = await import(`data:text/javascript,${encodeURIComponent(script)}`);
  const runtimes: Runtime[] = [
    { clock: ownCpuMs, run: (name) => worker.fetch(new Request(address + name)).json() },
    { clock, run: ask },
  ];

  const rounds = Array.from({ length: count }, () => runtimes.map((): number[] => []));
  for (const round of rounds) {
    for (const [column, { clock, run }] of runtimes.entries()) {
      for (const name of names) {
        let units = 0;
        const [ms] = await spent([clock], async () => {
          units = await run(name);
        });
        round[column].push(ms / units);
      }
    }
  }
  await workerd.dispose();
  return rounds;
}
