import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { ENGINE_VERSION } from "../../../engine/version.ts";
import { type OnProgress, withProgress } from "../terminal.ts";
import { computeRuns, listEditions, newestRunIds, type Operator, type PlannedBrief, publishRuns } from "./publish.ts";

export const LEDGER_NAME = "built-in-briefs.json";

/** The edition of a built-in brief that we last published, and a digest of what it was computed from. */
interface Entry {
  edition?: string;
  digest?: string;
  /** The runs of an edition that is about to go out. It still counts as ours if we are killed before recording it. */
  publishing?: string[];
}

interface Ledger {
  format: 1;
  briefs: Record<string, Entry | undefined>;
}

function readLedger(file: string): Ledger {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : { format: 1, briefs: {} };
}

function record(file: string, slug: string, entry: Entry): void {
  const ledger = readLedger(file);
  ledger.briefs[slug] = entry;
  writeFileSync(`${file}.new`, JSON.stringify(ledger, null, 2));
  renameSync(`${file}.new`, file);
}

const digestOf = (brief: PlannedBrief): string =>
  createHash("sha256")
    .update(JSON.stringify([ENGINE_VERSION, brief]))
    .digest("hex");

/** Those that are new or out of date. A brief that the operator has withdrawn or published is left as it is. */
export async function dueBriefs(
  url: string,
  ledgerFile: string,
  briefs: readonly PlannedBrief[],
): Promise<PlannedBrief[]> {
  const [ledger, editions] = [readLedger(ledgerFile), await listEditions(url)];
  async function isDue(brief: PlannedBrief): Promise<boolean> {
    const { edition, digest, publishing } = ledger.briefs[brief.slug] ?? {};
    if (editions[brief.slug] === edition) return digestOf(brief) !== digest;
    return publishing !== undefined && publishing.join() === (await newestRunIds(url, brief.slug)).join();
  }
  const answers = await Promise.all(briefs.map(isDue));
  return briefs.filter((_, index) => answers[index]);
}

/** Computes a brief that is due, with a progress bar, and publishes it. */
export async function renewBrief(
  operator: Operator,
  ledgerFile: string,
  brief: PlannedBrief,
  onProgress?: OnProgress,
): Promise<void> {
  const runIds = await withProgress(`  ${brief.slug.padEnd(24)}`, (showProgress) =>
    computeRuns(operator, brief, (progress) => {
      showProgress(progress);
      onProgress?.(progress);
    }),
  );
  // The operator may have published or withdrawn it in the meantime.
  if ((await dueBriefs(operator.url, ledgerFile, [brief])).length === 0) return;
  record(ledgerFile, brief.slug, { ...readLedger(ledgerFile).briefs[brief.slug], publishing: runIds });
  await publishRuns(operator, brief, runIds);
  record(ledgerFile, brief.slug, { edition: (await listEditions(operator.url))[brief.slug], digest: digestOf(brief) });
}

/** Publishes every brief that is due, in order, and stops at the first failure. */
export async function publishBuiltInBriefs(
  operator: Operator,
  ledgerFile: string,
  briefs: readonly PlannedBrief[],
): Promise<void> {
  const due = await dueBriefs(operator.url, ledgerFile, briefs);
  if (due.length > 0) console.error("Computing the built-in briefs. This is done once.");
  for (const brief of due) await renewBrief(operator, ledgerFile, brief);
}
