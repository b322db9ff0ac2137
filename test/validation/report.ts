import { existsSync, readFileSync } from "node:fs";
import type { Chart } from "../../engine/report/charts/chart.ts";
import type { ValidationReport, ValidationRow } from "../../engine/report/validation.ts";

/** Some of a report's rows. Each part is a test of its own, so that no one test runs for long. */
export interface Part {
  name: string;
  rows(): ValidationRow[];
}

/** What each `test/validation/<id>.ts` exports as `validation`. */
export interface Validation extends Pick<ValidationReport, "id" | "title" | "method"> {
  parts: Part[];
  charts?(): Chart[];
  /** The tables that are shown beside the rows. */
  more?(): Pick<ValidationReport, "states" | "otherModels">;
}

export function reportOf(
  { parts, charts, more, ...heading }: Validation,
  rowsOf = (part: Part) => part.rows(),
): ValidationReport {
  return { ...heading, rows: parts.flatMap((part) => rowsOf(part)), ...(charts && { charts: charts() }), ...more?.() };
}

/** Each missed figure's distance. */
export type Misses = Record<string, number>;

export const pageFile = (id: string): URL => new URL(`../../site/src/validation/${id}.generated.json`, import.meta.url);
export const missesFile = (id: string): URL => new URL(`accepted-misses/${id}.json`, import.meta.url);

export const readPage = (id: string): ValidationReport => JSON.parse(readFileSync(pageFile(id), "utf8"));

export const acceptedMisses = (id: string): Misses =>
  existsSync(missesFile(id)) ? JSON.parse(readFileSync(missesFile(id), "utf8")) : {};

export const missesIn = (rows: readonly ValidationRow[]): Misses =>
  Object.fromEntries(rows.flatMap(({ figure, distance }) => (distance === undefined ? [] : [[figure, distance]])));

/** A sentence for each miss that is new, has grown or has no stated cause. */
export function unacceptedMisses(rows: readonly ValidationRow[], accepted: Misses): string[] {
  return rows.flatMap(({ figure, published, ours, distance, note }) => {
    if (distance === undefined) return [];
    const miss = `${figure} (${ours} for ${published})`;
    if (!note) return `No cause is given: ${miss}`;
    if (!(figure in accepted)) return `New miss: ${miss}`;
    return distance > accepted[figure] ? `Grew from ${accepted[figure]} to ${distance}: ${miss}` : [];
  });
}
