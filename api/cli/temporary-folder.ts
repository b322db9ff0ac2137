import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const folders: string[] = [];

function removeAll(): void {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** A new folder that is deleted when this process exits, including on Ctrl-C. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "averted-"));
  // One listener for them all: Node warns of a leak past ten.
  if (folders.length === 0) process.once("exit", removeAll);
  folders.push(folder);
  return folder;
}
