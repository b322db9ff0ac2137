import { readHeaders } from "./columns.ts";
import { nameOf } from "./names.ts";
import { parseFigure, parseYear } from "./numbers.ts";
import { isBlank, type Row } from "./sheet.ts";
import { fold, tidy } from "./text.ts";
import { isCompanion, isMissing, roleOf } from "./vocabulary.ts";
import { type Unit, unitOf } from "./words.ts";

/** The headers, which may be spread over a row of measures, a row of years and a row of units. */
export interface HeaderRows {
  /** Positions of the first and the last of those rows. */
  first: number;
  last: number;
  cells: string[];
  /** What a row of units says of each column. */
  units: (Unit | null)[];
}

/** Joins the row that looks most like a header with those next to it that complete it. */
export function joinHeaderRows(rows: readonly Row[], at: number): HeaderRows {
  let joined: HeaderRows = { first: at, last: at, cells: rows[at].cells, units: [] };
  for (const first of [at - 1, at]) {
    if (first < 0 || first + 2 >= rows.length) continue;
    const [upper, lower] = [rows[first].cells, rows[first + 1].cells];
    const cells = withYears(upper, lower) ?? withYears(lower, upper, true);
    if (!cells) continue;
    joined = { first, last: first + 1, cells, units: [] };
    break;
  }
  const below = rows[joined.last + 1]?.cells ?? [];
  const cells = withUnits(joined.cells, below);
  return cells ? { ...joined, last: joined.last + 1, cells, units: below.map(unitOf) } : joined;
}

/** Whether a cell holds only a unit or a part: "%", "n", "lower". */
const isUnitOrPart = (cell = ""): boolean =>
  (unitOf(cell) !== null && roleOf(cell) === "value") || (isCompanion(roleOf(cell)) && roleOf(cell) !== "positives");

/** A merged cell's text is only in the first of its columns. */
function filledRight(cells: readonly string[]): string[] {
  let last = "";
  return cells.map((cell) => (last = cell || last));
}

const hasRepeats = (items: readonly unknown[]): boolean => new Set(items).size < items.length;

/** Headers such as "Diagnoses 2021" from a row of labels and a row of years, or null if the rows are no such pair. */
export function withYears(
  labelRow: readonly string[],
  yearRow: readonly string[],
  yearsFirst = false,
): string[] | null {
  const width = Math.max(labelRow.length, yearRow.length);
  const [labels, years] = [labelRow, yearRow].map((row) =>
    Array.from({ length: width }, (_, at) => tidy(row[at] ?? "")),
  );
  const dated = readHeaders(years).map(({ year, role, name }) => (role && !name ? year : null));
  const start = dated.findIndex((year) => year !== null);
  if (start < 0 || labels[start] === "" || labels.some((cell) => parseFigure(cell))) return null;

  const [labelsOver, yearsOver] = [filledRight(labels), filledRight(years)];
  const figures: { label: string; year: number }[] = [];
  const headers: string[] = [];
  for (const [at, label] of labels.entries()) {
    if (at < start || (years[at] !== "" && dated[at] === null)) {
      // Beside the figures a column has one header, but a row may start by saying what it holds.
      const own = [roleOf(label) === "measure" ? "" : label, roleOf(years[at]) === "year" ? "" : years[at]];
      if (own.every(Boolean) && fold(own[0]) !== fold(own[1])) return null;
      headers.push(own[1] || own[0] || (years[at] === "" ? label : ""));
    } else if (label === "" && years[at] === "") {
      headers.push("");
    } else {
      const [{ year, role }] = readHeaders([yearsOver[at]]);
      if (year === null || roleOf(labelsOver[at]) === "year") return null;
      const isSaid = !isCompanion(role) || isCompanion(readHeaders([labelsOver[at]])[0].role);
      const part = isSaid ? "" : ` ${yearsOver[at].replace(String(year), "").replaceAll("_", " ").trim()}`;
      const unit = unitOf(labelsOver[at]) === null && unitOf(yearsOver[at]) === 100 ? " (%)" : "";
      figures.push({ label: labelsOver[at], year });
      headers.push(`${labelsOver[at]}${unit} ${year}${part}`);
    }
  }
  const distinct = [...new Set(figures.map(({ label }) => label))];
  if (distinct.every(isUnitOrPart)) return null;
  const yearsRepeat = hasRepeats(figures.map(({ year }) => year));
  const labelsRepeat = distinct.length < figures.length;
  // A first row of counts such as 2001 and 1999 looks like years, but nothing in it repeats.
  if (distinct.some(nameOf)) return start > 0 || yearsRepeat || labelsRepeat ? headers : null;
  const isData = distinct.some(isMissing) || labels.slice(0, start).some(nameOf);
  return (yearsRepeat && distinct.length > 1) || (yearsFirst && labelsRepeat && !isData) ? headers : null;
}

/** The headers joined with a row of units or parts, or null if the row below is no such thing. */
function withUnits(headers: readonly string[], below: readonly string[]): string[] | null {
  const adds = (cell = ""): boolean => unitOf(cell) !== null || isUnitOrPart(cell);
  if (!below.some(adds) || below.some((cell) => parseFigure(cell) || parseYear(cell) !== null)) return null;
  const width = Math.max(headers.length, below.length);
  const over = filledRight(Array.from({ length: width }, (_, at) => tidy(headers[at] ?? "")));
  return over.map((above, at) => {
    const own = isBlank(headers[at] ?? "") ? (below[at] ?? "") : headers[at];
    if (!adds(below[at])) return own;
    const isFigure = readHeaders([above])[0].role === "value";
    return isFigure ? `${above} (${tidy(below[at]).replace(/^[([]|[)\]]$/g, "")})` : own;
  });
}
