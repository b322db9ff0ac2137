import { InvalidInput } from "../faults.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import type { Column } from "./columns.ts";
import { Distinct } from "./distinct.ts";
import { type FileFindings, question, refusal } from "./findings.ts";
import { parseYear } from "./numbers.ts";
import type { DatasetOptions } from "./schemas.ts";
import { isBlank, type Row } from "./sheet.ts";
import type { Table } from "./table.ts";
import { fold, remembering, tidy } from "./text.ts";
import { roleOf } from "./vocabulary.ts";

/** The `where` options on one column. A row may have any of their values. */
export interface Filter {
  column: Column;
  wanted: string[];
  matches(cell: string): boolean;
  seen: Distinct;
  matched: boolean;
}

/** The rows of data that the options keep. */
export function* dataRows(
  table: Table,
  filters: readonly Filter[],
  options: DatasetOptions,
  findings: FileFindings,
): Generator<Row> {
  const { headerRows } = table;
  const isRagged = raggedTest(table);
  const isHeader = headerTest(table);
  const headings = (row: Row): string => row.cells.map(fold).join();
  let secondTable: number | null = null;
  let kept = 0;
  let excluded = 0;
  for (const row of table.sheet.rows()) {
    const { number } = row;
    if (number <= headerRows[headerRows.length - 1].number) {
      if (number < headerRows[0].number) findings.skip(number, "It is above the headers.");
    } else if (options.skipRow?.includes(number)) {
      findings.skip(number, "It was chosen to be left out.");
    } else if (isHeader(row)) {
      secondTable = headerRows.map(headings).includes(headings(row)) ? null : number;
      findings.skip(number, "It is another row of headers.");
    } else if (secondTable !== null) {
      findings.skip(number, `It belongs to another table, from row ${secondTable}. Send that as a file of its own.`);
    } else if (isRagged(row)) {
      findings.skip(
        number,
        `It has more cells than the headers. Put quotation marks around any cell with "${table.sheet.delimiter}" in it.`,
      );
    } else if (passes(filters, row)) {
      kept++;
      yield row;
    } else {
      excluded++;
    }
  }
  for (const { column, wanted, seen } of filters.filter(({ matched }) => !matched)) {
    const [{ header }, values] = [column, seen.values()];
    const message = datasetFaults["no-row-matches"]({ header, wanted: wanted.map(tidy), values });
    const choices = values.map((value) => `${header}:${value}`);
    findings.ask(question("where", message, choices));
  }
  findings.throwFaults();
  if (excluded === 0) return;
  if (kept === 0) throw refusal(datasetFaults["no-row-matches-all"]({ filters: (options.where ?? []).map(tidy) }));
  findings.note(datasetNotes["rows-chosen"]({ kept, of: kept + excluded }));
}

function passes(filters: readonly Filter[], row: Row): boolean {
  let passed = true;
  for (const filter of filters) {
    const cell = row.cells[filter.column.index] ?? "";
    filter.seen.add(cell);
    if (filter.matches(cell)) filter.matched = true;
    else passed = false;
  }
  return passed;
}

export function filtersOf(columns: readonly Column[], options: readonly string[]): Filter[] {
  const wantedBy = new Map<Column, string[]>();
  for (const option of options) {
    // A header may hold a colon too, so each one is tried.
    const splits = [...option.matchAll(/:/g)].flatMap(({ index }) => {
      const column = columns.find(({ header }) => fold(header) === fold(option.slice(0, index)));
      return column ? [{ column, value: option.slice(index + 1) }] : [];
    });
    const split = splits.at(-1);
    if (!split) {
      const headers = columns.map(({ header }) => header);
      const message = datasetFaults["invalid-where-option"]({ given: tidy(option), headers });
      throw new InvalidInput([{ pointer: "/where", ...message }]);
    }
    wantedBy.set(split.column, [...(wantedBy.get(split.column) ?? []), split.value]);
  }
  return [...wantedBy].map(([column, wanted]) => {
    const keyOf = (cell: string): string => String((column.role === "year" && parseYear(cell)) || fold(cell));
    // A value may hold a bar of its own.
    const keys = new Set([...wanted, ...wanted.flatMap((value) => value.split("|"))].map(keyOf));
    return {
      column,
      wanted,
      matches: remembering((cell) => keys.has(keyOf(cell))),
      seen: new Distinct(),
      matched: false,
    };
  });
}

/** A delimiter inside a bare number, as in 2,511, moves every cell after it. */
function raggedTest({ sheet, columns, sample }: Table): (row: Row) => boolean {
  if (sheet.delimiter === null) return () => false;
  const usual = sample.map(({ cells }) => cells.length).sort((a, b) => a - b)[(sample.length - 1) >> 2];
  const width = Math.max(columns.length, usual);
  return ({ cells }) => cells.length > width || !cells.slice(columns.length).every(isBlank);
}

function headerTest({ columns, headerRows }: Table): (row: Row) => boolean {
  const role = columns.some((column) => column.role === "year") ? "year" : "measure";
  const isHeading = remembering((cell) => roleOf(cell) === role);
  const couldBe = /^\s*(year|a.{1,2}o|measure|medida|indica[dt]or)\s*$/i;
  // Repeated on a new page, a row of years would pass for counts.
  const repeats = (cells: readonly string[], header: Row): boolean =>
    header.cells.every((cell, at) => cell === cells[at]);
  return ({ cells }) =>
    headerRows.some((header) => repeats(cells, header)) ||
    (cells.some((cell) => cell.length < 12 && couldBe.test(cell) && isHeading(cell)) &&
      cells.filter((cell) => !isBlank(cell)).length > 1 &&
      (role !== "year" || !cells.some((cell) => parseYear(cell) !== null)));
}
