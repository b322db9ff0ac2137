import { MEASURES, type Measure } from "../contract/observation.ts";
import { InvalidInput } from "../faults.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { question } from "./findings.ts";
import { assignedName, isQualified, type Name, nameOf } from "./names.ts";
import { parseFigure, parseYear } from "./numbers.ts";
import { isBlank, type Row } from "./sheet.ts";
import { fold, tidy } from "./text.ts";
import { isCompanion, ROLES, type Role, roleOf } from "./vocabulary.ts";
import { phraseOf, type Unit, unitOf } from "./words.ts";

export interface Column {
  index: number;
  /** Distinct, and never blank, so that an option can name it. */
  header: string;
  /** The header without its year, by which one option names the columns of all years. */
  label: string;
  role: Role | null;
  /** The measure and the year of its figures, where the header gives them. */
  name: Name | null;
  year: number | null;
  unit: Unit | null;
  /** For a header such as "Uptake_lower", the words that the header it goes with may have. */
  stems?: string[];
  /** Whether a `column` option gave it its role. */
  assigned: boolean;
}

/** The `column` options, by the folded header or label. */
export type Assignments = ReadonlyMap<string, Role | Measure>;

/** A companion's own words, such as "lower 95 CI", are at most this many at one end of its header. */
const COMPANION_WORDS = 4;
const YEAR = /(?<!\d)(19[5-9]|20\d)\d(?!\d)/g;

export const isMeasure = (role: string): role is Measure => MEASURES.some((measure) => measure === role);

export function parseAssignments(options: readonly string[] = []): Assignments {
  const roles = [...ROLES, ...MEASURES];
  return new Map(
    options.map((option) => {
      const colon = option.indexOf(":");
      const header = option.slice(colon + 1);
      const role = roles.find((each) => fold(each) === fold(option.slice(0, Math.max(0, colon))));
      if (role) return [fold(header), role];
      const message = datasetFaults["invalid-column-option"]({ given: tidy(option), roles });
      const choices = roles.map((each) => `${each}:${header}`);
      throw new InvalidInput([question("column", message, choices)]);
    }),
  );
}

/** What each cell of a row would mean as a header. */
export function readHeaders(cells: readonly string[], assignments: Assignments = new Map()): Column[] {
  const seen = new Set<string>();
  const hasCapitalN = cells.some((cell) => cell.trim() === "N");
  const columns = cells.map((cell, index): Column => {
    const text = tidy(cell);
    const header = text === "" || seen.has(fold(text)) ? `${text || "Column"} #${index + 1}` : text;
    seen.add(fold(text));
    // By convention, "n" is the number positive and "N" the number tested.
    const meaning = text === "n" && hasCapitalN ? ({ role: "positives" } as const) : meaningOf(text);
    const blank = { role: null, name: null, year: null, assigned: false };
    const read: Column = { index, header, label: header, unit: unitOf(text), ...blank, ...meaning };
    const assigned = assignments.get(fold(header)) ?? assignments.get(fold(read.label));
    if (assigned === undefined)
      return { ...read, unit: read.unit ?? (read.role === "value" ? read.name?.unit : null) ?? null };
    if (isMeasure(assigned))
      return { ...read, role: "value", name: assignedName(assigned, read.label), assigned: true };
    return { ...read, role: assigned, name: isCompanion(assigned) ? read.name : null, assigned: true };
  });
  const purpose = ({ role, name, year }: Column): string => `${role} ${name?.measure} ${year}`;
  const taken = new Set(columns.filter((column) => column.assigned).map(purpose));
  return columns.map((column) =>
    column.assigned || !taken.has(purpose(column)) ? column : { ...column, role: null, name: null },
  );
}

/** A header has up to three parts, as in "Prevalence 2020, lower bound". */
function meaningOf(text: string): Partial<Column> {
  const years = text.match(YEAR);
  const year = years?.length === 1 ? Number(years[0]) : null;
  const rest = year === null ? text : text.replace(String(year), " ");
  const [name, role] = [nameOf(rest), roleOf(rest)];
  const isBound = isCompanion(role) && !/\(n\)/.test(rest);
  if (parseYear(text) !== null && !/\d[-/]\d/.test(text.split("(")[0]) && !isBound && !name) {
    return { role: "value", year: parseYear(text) };
  }
  const dated = year === null ? {} : { year, label: tidy(rest).replace(/^[\s,_-]+|[\s,_-]+$/g, "") || text };
  if (name) return { role: "value", name, ...dated };
  return { ...(role ? { role } : companionOf(rest)), ...dated };
}

/** The meaning of a header that joins a bound or a sample size to another header's words. */
function companionOf(text: string): Partial<Column> {
  const words = text.split(/[ _]+|(?<=\p{L})\.(?=\p{L})|(?<=\p{Ll})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
  let found: Partial<Column> = {};
  for (let length = 1; length < Math.min(words.length, COMPANION_WORDS + 1); length++) {
    const splits = [
      [words.slice(0, -length), words.slice(-length)],
      [words.slice(length), words.slice(0, length)],
    ].map((parts) => parts.map((part) => part.join(" ")));
    for (const [stem, companion] of splits) {
      const role = roleOf(companion);
      if (!isCompanion(role)) continue;
      const name = nameOf(stem);
      const stems = [...(found.stems ?? []), phraseOf(stem)];
      if (name) return { role, name, stems };
      // Such a column is read only beside one that has its stem for a header: "High risk" is no bound.
      if (role !== "positives") found = { role, stems };
    }
  }
  return found;
}

export const cellsOf = (column: Column, rows: readonly Row[]): string[] =>
  rows.map((row) => row.cells[column.index] ?? "").filter((cell) => !isBlank(cell));

export const holdsNumbers = (column: Column, rows: readonly Row[]): boolean =>
  cellsOf(column, rows).some((cell) => parseFigure(cell) !== null);

/** Settles by their neighbors and first rows the columns whose headers can mean two things, or nothing. */
export function refineByContent(columns: readonly Column[], rows: readonly Row[]): Column[] {
  const headers = new Set(columns.filter(({ stems }) => !stems).map(({ label }) => phraseOf(label)));
  const refined = columns.map((column): Column => {
    const cells = cellsOf(column, rows);
    if (column.assigned) return column;
    if (!column.name && column.stems?.every((stem) => !headers.has(stem))) return { ...column, role: null };
    if (cells.length === 0) return column;
    const holdsWords = !holdsNumbers(column, rows) && cells.some((cell) => /\p{L}{3}/u.test(cell));
    if (holdsWords && column.name?.measure === "population") return { ...column, role: "group", name: null };
    if (holdsWords && column.name && isQualified(column.name)) return { ...column, role: null, name: null };
    // Beside a row of years, "Year" heads that row, and the measures are below it.
    const headsYears = column.role === "year" && columns.some(({ year, role }) => year !== null && role !== null);
    if (headsYears && cells.every((cell) => parseYear(cell) === null)) return { ...column, role: null };
    const holdsUnits = column.role === "measure" && cells.every((cell) => roleOf(cell) === "value");
    return holdsUnits ? { ...column, role: "unit" } : column;
  });
  const isNamed = ({ role, name }: Column): boolean => role === "measure" || (name !== null && !isQualified(name));
  if (refined.some(isNamed)) return refined;
  const labels = refined.find((column) => column.role === null && cellsOf(column, rows).some((cell) => nameOf(cell)));
  return refined.map((column) => (column === labels ? { ...column, role: "measure" } : column));
}
