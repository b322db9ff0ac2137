import { unzipSync } from "fflate";
import { LIMITS } from "../../engine/contract/limits.ts";
import { charge } from "../access/allowance.ts";
import type { KeyHolder } from "../access/caller.ts";
import { isFull, noRoom } from "../access/storage.ts";
import type { Env } from "../env.ts";
import { ALWAYS, database, together } from "../store/database.ts";

/** What reading a file counts for in a quota. */
const BYTES_A_MS = 5000;

/** What a workbook's directory says that it unpacks to. 0 for any other file. */
function unpackedBytes(file: Uint8Array): number {
  let total = 0;
  try {
    unzipSync(file, {
      filter({ originalSize }): boolean {
        total += originalSize;
        return false;
      },
    });
  } catch {
    return 0;
  }
  // The reader refuses a larger one without unpacking it.
  return total > LIMITS.workbookBytes ? 0 : total;
}

/** Charges for reading a file before it is read, since one that is refused takes as long. */
export async function chargeUpload(env: Env, holder: KeyHolder, file: Uint8Array): Promise<void> {
  if (await isFull(env, holder)) throw noRoom(env, holder);
  const bill = await charge(env, holder, Math.max(file.length, unpackedBytes(file)) / BYTES_A_MS);
  await together(database(env), bill.statements(ALWAYS)).catch(bill.explain);
}
