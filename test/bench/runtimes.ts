import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { readWranglerConfig } from "../../api/cli/server/wrangler-config.ts";
import { bundleForWorkerd } from "../../scripts/build/worker.ts";
import { type Clock, ownCpuMs, spent, withWorkerdClocks } from "./clocks.ts";
import { sized } from "./options.ts";
import type { WorkloadName } from "./workloads.ts";

const ROUNDS = sized(4, 1);

interface Runtime {
  clock: Clock;
  run(name: WorkloadName): Promise<number>;
}

/** For each workload, the CPU milliseconds of one unit in Node and in workerd. */
export async function timeWorkloads(...names: WorkloadName[]): Promise<number[][]> {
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

  // The best of several rounds, taken in turns so that a busy spell falls on all alike. The first also prepares.
  const best = names.map(() => runtimes.map(() => Infinity));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [column, { clock, run }] of runtimes.entries()) {
      for (const [index, name] of names.entries()) {
        let units = 0;
        const [ms] = await spent([clock], async () => {
          units = await run(name);
        });
        best[index][column] = Math.min(best[index][column], ms / units);
      }
    }
  }
  await workerd.dispose();
  return best;
}
