import { datasetNotes } from "../messages/notices/datasets.ts";
import { isCount } from "../simulation/trajectory.ts";
import type { Column } from "./columns.ts";
import type { FileFindings } from "./findings.ts";
import type { Name } from "./names.ts";
import { parseFigure, parseInterval } from "./numbers.ts";
import type { Row } from "./sheet.ts";
import type { Table } from "./table.ts";
import { BOUNDS, isCode, isId } from "./vocabulary.ts";
import { isCounted, phraseOf } from "./words.ts";

/** A column of figures, with the columns of their bounds. */
export interface Figures {
  column: Column;
  low?: Column;
  high?: Column;
  interval?: Column;
}

/** The columns that give one figure in each row. */
export interface Series {
  /** Null where the row gives it. */
  name: Name | null;
  year: number | null;
  /** The same figure in different units, such as cases, a rate and a percentage. */
  values: Figures[];
  sampleSize?: Column;
}

interface Owner {
  series: Series;
  figures: Figures;
}

/** Gives each column of bounds or sample sizes to the figures that its header names, or else to those beside it. */
export function attachCompanions(all: readonly Series[], table: Table, findings: FileFindings): void {
  const owners = all
    .flatMap((series) => series.values.map((figures) => ({ series, figures })))
    .sort((a, b) => indexOf(a) - indexOf(b));
  const isRead = new Set(owners.map(({ figures }) => figures.column));
  const unread = table.columns.filter((each) => !isRead.has(each) && (each.role === null || each.role === "value"));

  for (const role of ["sampleSize", ...BOUNDS] as const) {
    const companions = table.columns.filter((column) => column.role === role);
    const holder = ({ series, figures }: Owner): Partial<Record<typeof role, Column>> =>
      role === "sampleSize" ? series : figures;
    // Those that name their figures go first, so that one placed by its position does not take their place.
    for (const column of companions.toSorted((a, b) => Number(!a.stems) - Number(!b.stems))) {
      const fitting = named(column, owners, unread).filter((owner) => role !== "sampleSize" || hasSample(owner));
      const leads = companions.length > 1 && owners.every((owner) => companions[0].index < indexOf(owner));
      const positives = fitting.filter(({ figures }) => role === "sampleSize" && figures.column.role === "positives");
      const owner = nearest(column, positives.length > 0 ? positives : fitting, leads);
      if (!owner || holder(owner)[role]) continue;
      if (role !== "sampleSize" && !column.stems && boundsAnother(column, owner, unread, table)) continue;
      for (const each of role === "sampleSize" ? [owner] : sharing(column, owner, fitting, companions)) {
        holder(each)[role] ??= column;
      }
      if (fitting.some(({ series }) => series !== owner.series)) {
        findings.note(datasetNotes["column-paired"]({ header: column.header, owner: owner.figures.column.header }));
      }
    }
  }
}

const indexOf = ({ figures }: Owner): number => figures.column.index;

const hasSample = ({ series: { name } }: Owner): boolean => name === null || !isCount(name.measure);

/** The figures that a companion's header allows, by its words, its year and its unit. */
function named(companion: Column, owners: readonly Owner[], unread: readonly Column[]): Owner[] {
  const { stems = [], name, year, unit, role } = companion;
  const hasStem = (column: Column): boolean =>
    stems.includes(phraseOf(column.label)) && (year ?? column.year) === column.year;
  const sameWords = owners.filter(({ figures }) => hasStem(figures.column));
  if (sameWords.length === 0 && unread.some(hasStem) && !companion.assigned) return [];
  const sameMeasure = owners.filter(
    ({ series }) => (!name || name.measure === series.name?.measure) && (year ?? series.year) === series.year,
  );
  const fitting = sameWords.length > 0 ? sameWords : sameMeasure;
  if (unit === null || role === "sampleSize") return fitting;
  const sameUnit = fitting.filter(({ figures }) => figures.column.unit === unit);
  if (sameUnit.length > 0) return sameUnit;
  return fitting.filter(
    ({ figures }) => figures.column.unit === null || isCounted(figures.column.unit) === isCounted(unit),
  );
}

/** The nearest on its left, unless such columns come before their figures. */
function nearest(companion: Column, among: readonly Owner[], leads: boolean): Owner | undefined {
  if (leads) return among.find((owner) => indexOf(owner) > companion.index) ?? among.at(-1);
  return among.findLast((owner) => indexOf(owner) < companion.index) ?? among[0];
}

/** Bounds that follow one figure in several units, and name none, are those of the rate or the percentage. */
function sharing(bound: Column, owner: Owner, fitting: readonly Owner[], all: readonly Column[]): Owner[] {
  const since = all.findLast(({ index }) => index < bound.index)?.index ?? -1;
  const shares = fitting.filter(
    (each) =>
      each.series === owner.series &&
      each.figures.column.role === "value" &&
      !isCounted(each.figures.column.unit) &&
      indexOf(each) > since &&
      indexOf(each) < bound.index,
  );
  return shares.length > 0 ? shares : [owner];
}

/** Whether a column that is not read is closer to a bound, and lies within its interval in every row. */
function boundsAnother(bound: Column, owner: Owner, unread: readonly Column[], { columns, sample }: Table): boolean {
  const first = bound.role === "high" ? bound.index - 1 : bound.index;
  const isPair = columns[first]?.role === "low" && columns[first + 1]?.role === "high";
  if (bound.assigned || !(isPair || bound.role === "interval")) return false;
  const liesWithin = (column: Column, { cells }: Row): boolean | [] => {
    const ends = isPair
      ? [cells[first], cells[first + 1]].map((cell) => parseFigure(cell ?? ""))
      : parseInterval(cells[first] ?? "");
    const [value, low, high] = [parseFigure(cells[column.index] ?? ""), ...(ends ?? [])].map(
      (each) => each?.value.value,
    );
    return value === undefined || low === undefined || high === undefined ? [] : low <= value && value <= high;
  };
  return unread
    .filter(({ index, header }) => index > indexOf(owner) && index < bound.index && !isCode(header) && !isId(header))
    .map((column) => sample.flatMap((row) => liesWithin(column, row)))
    .some((rows) => rows.length > 0 && rows.every(Boolean));
}
