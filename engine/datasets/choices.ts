import { type Fault, InvalidInput } from "../faults.ts";
import { FileFindings } from "./findings.ts";
import { type DatasetOptions, datasetOptionsSchema, REPEATABLE } from "./schemas.ts";
import type { Row, Sheet } from "./sheet.ts";

/** Choices are tried out only while that means reading at most this many cells in all, each try counting as a hundred. */
const MAX_TRIED_CELLS = 40_000;
const CELLS_A_TRY = 100;

/** Reads a sheet, and gives the number of its observations. */
type Read = (sheet: Sheet, options: DatasetOptions, findings: FileFindings) => number;

/**
 * The faults, with the number of observations that each choice would keep. In a small table each choice is tried, and
 * one that keeps none is withdrawn. In a larger one the numbers come from the rows that were read, and only choices
 * that have none are tried.
 */
export function withKeeps(
  { faults, figureCount }: Pick<FileFindings, "faults" | "figureCount">,
  { sheet, options, read }: { sheet: Sheet; options: DatasetOptions; read: Read },
): Fault[] {
  const affordable = (tries: number): Sheet | null =>
    tries === 0 ? null : inMemory(sheet, MAX_TRIED_CELLS / tries - CELLS_A_TRY);
  const all = faults.flatMap(({ choices = [] }) => choices);
  const uncounted = faults.flatMap(({ choices = [], keeps }) => choices.filter((choice) => keeps?.[choice] === null));
  const forAll = affordable(all.length);
  const forUncounted = forAll ?? affordable(uncounted.length);
  return faults.map((fault) => {
    if (!fault.choices) return fault;
    const counts = fault.choices.map((choice): [string, number | null] => {
      const small = uncounted.includes(choice) ? forUncounted : forAll;
      const tried = small && tryChoice(choice, small, options, read);
      if (tried?.isFinal) return [choice, tried.count];
      return [choice, fault.keeps ? fault.keeps[choice] : (tried ? tried.count : figureCount) || null];
    });
    const forward = counts.some(([, count]) => count !== 0) ? counts.filter(([, count]) => count !== 0) : counts;
    return { ...fault, choices: forward.map(([choice]) => choice), keeps: Object.fromEntries(forward) };
  });
}

function inMemory(sheet: Sheet, mostCells: number): Sheet | null {
  const rows: Row[] = [];
  let cells = 0;
  for (const row of sheet.rows()) {
    cells += row.cells.length;
    if (cells > mostCells) return null;
    rows.push(row);
  }
  return {
    ...sheet,
    *rows() {
      yield* rows;
    },
  };
}

/** A count is not final if another question follows. It is null if that comes before any row can be read. */
function tryChoice(
  choice: string,
  sheet: Sheet,
  options: DatasetOptions,
  read: Read,
): { count: number | null; isFinal: boolean } {
  const findings = new FileFindings();
  const at = choice.indexOf("=");
  const [key, value] = [choice.slice(0, at), choice.slice(at + 1)];
  const earlier = REPEATABLE.find((option) => option === key);
  const chosen = datasetOptionsSchema.safeParse({
    ...options,
    [key]: earlier ? [...(options[earlier] ?? []), value] : value,
  });
  if (!chosen.success) return { count: null, isFinal: false };
  try {
    return { count: read(sheet, chosen.data, findings), isFinal: true };
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    if (error.faults.some(({ pointer }) => pointer === "")) return { count: 0, isFinal: true };
    return { count: error.faults[0].code === "nothing-read" ? null : findings.figureCount, isFinal: false };
  }
}
