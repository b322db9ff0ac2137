import { InvalidInput } from "../faults.ts";
import { fileFaults } from "../messages/faults/files.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import { type Assignments, type Column, readHeaders, refineByContent } from "./columns.ts";
import { type FileFindings, question, refusal } from "./findings.ts";
import { joinHeaderRows, withYears } from "./header-rows.ts";
import { parseFigure, parseYear } from "./numbers.ts";
import { isBlank, type Row, type Sheet } from "./sheet.ts";
import { fold, tidy } from "./text.ts";
import { readTitle, type Title } from "./title.ts";

/** The header is looked for in this many rows, and in this many cells over all sheets. */
const FIRST_ROWS = 120;
const FIRST_CELLS = 20_000;
const SAMPLE_ROWS = 40;

/** How much a row looks like a header. */
const LIKENESS = { none: 0, words: 1, partial: 2, oneYear: 3, complete: 4 } as const;

export interface Table {
  sheet: Sheet;
  title: Title;
  headerRows: Row[];
  columns: Column[];
  /** The first rows of data. */
  sample: Row[];
}

interface Candidate {
  sheet: Sheet;
  rows: Row[];
  at: number;
  likeness: number;
  /** Why reading stopped early. */
  failure?: InvalidInput;
}

/** Finds the sheet, or the delimiter, and the header. */
export function findTable(
  sheets: readonly Sheet[],
  wanted: string | undefined,
  assignments: Assignments,
  findings: FileFindings,
): Table {
  const isWorkbook = sheets[0]?.delimiter === null;
  const chosen = isWorkbook && wanted !== undefined ? sheets.filter(({ name }) => fold(name) === fold(wanted)) : sheets;
  if (chosen.length === 0 && sheets.length > 0) {
    const message = fileFaults["unknown-sheet"]({ sheet: tidy(wanted ?? ""), sheets: namesOf(sheets) });
    throw new InvalidInput([question("sheet", message, namesOf(sheets))]);
  }

  const candidates = chosen.map((sheet) => search(sheet, assignments, FIRST_CELLS / chosen.length));
  const top = Math.max(LIKENESS.none, ...candidates.map(({ likeness }) => likeness));
  if (top === LIKENESS.none) {
    if (candidates.every(({ rows, failure }) => rows.length === 0 && !failure))
      throw refusal(fileFaults["file-empty"]());
    throw (
      candidates.find(({ failure }) => failure)?.failure ?? refusal(fileFaults["no-table"]({ firstRows: FIRST_ROWS }))
    );
  }
  const best = candidates.filter(({ likeness }) => likeness >= Math.min(top, isWorkbook ? LIKENESS.partial : top));
  if (isWorkbook && best.length > 1) {
    const names = namesOf(best.map(({ sheet }) => sheet));
    throw new InvalidInput([question("sheet", fileFaults["which-sheet"]({ sheets: names }), names)]);
  }
  const { sheet, rows, at } = best.reduce((a, b) => (b.rows[b.at].cells.length > a.rows[a.at].cells.length ? b : a));
  if (isWorkbook && chosen.length > 1) findings.note(datasetNotes["sheet-chosen"]({ sheet: tidy(sheet.name) }));

  const { first, last, cells, units } = joinHeaderRows(rows, at);
  const sample = rows.slice(last + 1, last + 1 + SAMPLE_ROWS);
  const headers = readHeaders(cells, assignments).map((each) => ({
    ...each,
    unit: each.unit ?? units[each.index] ?? null,
  }));
  const columns = refineByContent(headers, sample);
  return { sheet, title: readTitle(rows.slice(0, first)), headerRows: rows.slice(first, last + 1), columns, sample };
}

const namesOf = (sheets: readonly Sheet[]): string[] => sheets.map(({ name }) => tidy(name));

function search(sheet: Sheet, assignments: Assignments, cellBudget: number): Candidate {
  const found: Candidate = { sheet, rows: [], at: 0, likeness: LIKENESS.none };
  let cells = 0;
  try {
    for (const row of sheet.rows()) {
      const at = found.rows.push(row) - 1;
      cells += row.cells.length;
      const searching = found.likeness < LIKENESS.complete && at < FIRST_ROWS && (cells <= cellBudget || at < 3);
      if (!searching && at > found.at + SAMPLE_ROWS) break;
      const likeness = searching ? likenessOf(row.cells, assignments) : LIKENESS.none;
      if (likeness === LIKENESS.none || (likeness < LIKENESS.complete && carriesOn(row, found.rows[at - 1]))) continue;
      if (found.likeness === LIKENESS.partial && holdsCounts(row, found.rows[found.at])) continue;
      // A row of data whose figures are all missing may be wider than its headers, but it has a year.
      const isWider =
        filled(row.cells).length > filled(found.rows[found.at].cells).length && !row.cells.some(parseYear);
      if (likeness > found.likeness || (likeness === found.likeness && isWider)) Object.assign(found, { at, likeness });
    }
  } catch (error) {
    // Under the wrong delimiter, sound quotation marks look broken.
    if (!(error instanceof InvalidInput) || sheet.delimiter === null) throw error;
    found.failure = error;
  }
  const below = found.rows.slice(found.at + 1);
  const isTitle = below.length > 0 && below.every((row) => row.cells.length < 2);
  const isProse = found.likeness === LIKENESS.words && !below.some((row) => row.cells.some(parseFigure));
  return isTitle || isProse ? { ...found, likeness: LIKENESS.none } : found;
}

const filled = (cells: readonly string[]): string[] => cells.filter((cell) => !isBlank(cell));

/** Whether a row goes on from a row of figures that is at least as wide, and so is one of data with its figures missing. */
const carriesOn = (row: Row, before: Row | undefined): boolean =>
  before?.number === row.number - 1 &&
  filled(before.cells).length >= Math.max(3, filled(row.cells).length) &&
  before.cells.some((cell) => parseFigure(cell) && parseYear(cell) === null);

/** Whether a row's years are counts such as 2001, which are under headers that name measures. */
function holdsCounts({ cells }: Row, header: Row): boolean {
  const columns = readHeaders(header.cells);
  const dated = [...cells.keys()].filter((at) => parseYear(cells[at]) !== null);
  return dated.length > 0 && dated.every((at) => columns[at]?.name) && !withYears(header.cells, cells);
}

function likenessOf(cells: readonly string[], assignments: Assignments): number {
  if (filled(cells).length < 2 || cells.some((cell) => parseFigure(cell) && parseYear(cell) === null))
    return LIKENESS.none;
  const columns = readHeaders(cells, assignments);
  const figures = columns.filter(({ role }) => role === "value" || role === "positives");
  const dated = figures.filter(({ year }) => year !== null);
  const hasYear = columns.some(({ role }) => role === "year");
  if (hasYear && figures.length > dated.length) return LIKENESS.complete;
  if (
    columns.every(({ year }, index) => year === null || parseYear(cells[index]) === null) &&
    (hasYear || figures.length > 0)
  ) {
    return dated.length > 0 ? LIKENESS.complete : LIKENESS.partial;
  }
  if (dated.length > 1 && columns.length > dated.length) return LIKENESS.complete;
  if (dated.length === 0) return LIKENESS.words;
  return columns.some(({ role }) => role === "measure") ? LIKENESS.oneYear : LIKENESS.words;
}
