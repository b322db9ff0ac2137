import type { Outline } from "../../../engine/datasets/outline.ts";
import { type DatasetContent, outlineDataset, readDataset } from "../../../engine/datasets/read.ts";
import { type Fault, InvalidInput } from "../../../engine/faults.ts";
import { pageFault } from "../lib/page-fault.ts";

export interface ReadRequest {
  file: File;
  options: Record<string, string | string[]>;
}

export interface ReadResult {
  content?: Required<DatasetContent>;
  /** There once a table is found, even if its rows cannot be read. */
  outline?: Outline;
  faults: readonly Fault[];
}

async function read({ file, options }: ReadRequest): Promise<ReadResult> {
  let outline: Outline | undefined;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    outline = outlineDataset(bytes, options);
    return { content: await readDataset(bytes, options), outline, faults: [] };
  } catch (error) {
    if (error instanceof InvalidInput) return { outline, faults: error.faults };
    return {
      faults: [pageFault("It could not be opened. If it has moved or changed, choose it again.")],
    };
  }
}

addEventListener("message", async ({ data }: MessageEvent<ReadRequest>) => postMessage(await read(data)));
