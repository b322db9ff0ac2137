import { InvalidInput, pointerTo } from "../faults.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { withKeeps } from "./choices.ts";
import { parseAssignments } from "./columns.ts";
import { delimitedSheets } from "./delimited.ts";
import { fileKind } from "./file-kind.ts";
import { FileFindings } from "./findings.ts";
import { observationsOf } from "./observations.ts";
import { type Outline, outlineOf } from "./outline.ts";
import { type DatasetContent, type DatasetOptions, datasetOptionsSchema } from "./schemas.ts";
import type { Sheet } from "./sheet.ts";
import { findTable, type Table } from "./table.ts";
import { workbookSheets } from "./workbook.ts";

export { type DatasetContent, datasetOptionsSchema };

type GivenOptions = { [Key in keyof DatasetOptions]?: unknown };

/**
 * Reads a CSV, TSV or XLSX file as observations. Whatever is ambiguous throws `InvalidInput`, with the options that
 * would settle it as `choices`.
 */
export async function readDataset(bytes: Uint8Array, given: GivenOptions = {}): Promise<Required<DatasetContent>> {
  const options = checkOptions(given);
  const findings = new FileFindings();
  const table = openTable(bytes, options, findings);
  try {
    return {
      observations: observationsOf(table, parseAssignments(options.column), options, findings),
      ...findings.report(),
    };
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    const asked = { faults: [...error.faults], figureCount: findings.figureCount };
    throw new InvalidInput(withKeeps(asked, { sheet: table.sheet, options, read: countObservations }));
  }
}

/** A file's columns and labels, so that a person can give any of them a role. It throws if the file has no table. */
export function outlineDataset(bytes: Uint8Array, given: GivenOptions = {}): Outline {
  const options = checkOptions(given);
  return outlineOf(openTable(bytes, options, new FileFindings()), parseAssignments(options.column));
}

function openTable(bytes: Uint8Array, options: DatasetOptions, findings: FileFindings): Table {
  const assignments = parseAssignments(options.column);
  const sheets =
    fileKind(bytes) === "workbook" ? workbookSheets(bytes) : delimitedSheets(bytes, options.encoding, findings);
  return findTable(sheets, options.sheet, assignments, findings);
}

function countObservations(sheet: Sheet, options: DatasetOptions, findings: FileFindings): number {
  const assignments = parseAssignments(options.column);
  return observationsOf(findTable([sheet], undefined, assignments, findings), assignments, options, findings).length;
}

function checkOptions(given: unknown): DatasetOptions {
  const parsed = datasetOptionsSchema.safeParse(given);
  if (parsed.success) return parsed.data;
  throw new InvalidInput(
    parsed.error.issues.map(({ path, message }) => ({
      pointer: pointerTo(...path),
      ...datasetFaults["invalid-dataset-option"]({ option: String(path[0] ?? "Options"), reason: message }),
    })),
  );
}
