import { and, desc, eq, getTableColumns, inArray, or, sql } from "drizzle-orm";
import type { DatasetContent } from "../../engine/datasets/schemas.ts";
import { newId } from "../access/secrets.ts";
import { countBytes, releaseBytes } from "../access/storage.ts";
import { ALWAYS, type Database, together } from "../store/database.ts";
import { insertDocument, readDocument } from "../store/documents.ts";
import { toParts } from "../store/parts.ts";
import { datasets, documents } from "../store/schema.ts";
import { isoTime } from "../time.ts";
import type { Dataset } from "./schemas.ts";

const { keyId: owner, bytes, ...columns } = getTableColumns(datasets);
export const summaryColumns = columns;

/** A key's dataset by its id, or else the newest version under that name. */
export async function findDataset(db: Database, keyId: string, idOrName: string): Promise<Dataset | null> {
  const byId = eq(datasets.id, idOrName);
  const [summary] = await db
    .select(summaryColumns)
    .from(datasets)
    .where(and(eq(owner, keyId), or(byId, eq(datasets.name, idOrName))))
    .orderBy(desc(byId), desc(datasets.version))
    .limit(1);
  const content = summary && (await readDocument<DatasetContent>(db, { ownerId: summary.id, kind: "dataset" }));
  return content ? { ...summary, ...content } : null;
}

interface Upload {
  name: string | null;
  content: DatasetContent;
}

/** Stores what was read of a file, never the file, and gives its id. */
export async function addDataset(db: Database, keyId: string, { name, content }: Upload): Promise<string> {
  const id = newId("dataset");
  const version = sql`(select coalesce(max(version), 0) + 1 from datasets where key_id = ${keyId} and name = ${name})`;
  await together(db, [
    db
      .insert(datasets)
      .values({ id, keyId, name, version, observationCount: content.observations.length, createdAt: isoTime() }),
    ...insertDocument(db, { ownerId: id, kind: "dataset" }, await toParts(content), ALWAYS),
    ...countBytes(db, datasets, eq(datasets.id, id)),
  ]);
  return id;
}

/** Deletes one version by its id, or every version under a name, and returns how many those were. */
export async function removeDatasets(db: Database, keyId: string, idOrName: string): Promise<number> {
  const match = and(eq(owner, keyId), or(eq(datasets.id, idOrName), eq(datasets.name, idOrName)));
  const [, , removed] = await db.batch([
    releaseBytes(db, datasets, match),
    db.delete(documents).where(inArray(documents.ownerId, db.select({ id: datasets.id }).from(datasets).where(match))),
    db.delete(datasets).where(match).returning({ id: datasets.id }),
  ]);
  return removed.length;
}
