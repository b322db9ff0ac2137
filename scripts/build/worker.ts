import { renameSync, writeFileSync } from "node:fs";
import { WORKER_BUNDLE } from "../../api/cli/paths.ts";
import { bundle, FOR_WORKERD } from "./bundle.ts";
import { licenseNotices } from "./licenses.ts";
import { buildIfStale } from "./stamp.ts";

export const WORKER_SOURCES: string[] = ["engine/**", "api/*.ts", "api/!(cli|client)/**"];

/** One character past Latin-1 doubles the memory that V8 takes for the source. */
const inLatin1 = (code: string): string =>
  code.replace(/[\u0100-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** One module, with the licenses of the libraries in it. */
export async function bundleForWorkerd(entry: string): Promise<string> {
  const { code, moduleIds } = await bundle({ ...FOR_WORKERD, input: entry, write: false });
  return inLatin1(code + licenseNotices(moduleIds));
}

export function buildWorker(): Promise<void> {
  return buildIfStale({
    output: WORKER_BUNDLE,
    sources: WORKER_SOURCES,
    async build(): Promise<void> {
      // Renamed into place, so that a server starting meanwhile never reads half a file.
      const draft = `${WORKER_BUNDLE}.${process.pid}`;
      writeFileSync(draft, await bundleForWorkerd("api/worker.ts"));
      renameSync(draft, WORKER_BUNDLE);
    },
  });
}
