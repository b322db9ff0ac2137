import { group as groupBy } from "d3-array";
import { meaningOfGroup } from "../contract/group-names.ts";
import type { Fault } from "../faults.ts";
import type { Message } from "../messages/declare.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { fileFaults } from "../messages/faults/files.ts";
import { datasetCautions } from "../messages/notices/datasets.ts";
import { isCount } from "../simulation/trajectory.ts";
import { type Column, cellsOf, holdsNumbers } from "./columns.ts";
import { attachCompanions, type Series } from "./companions.ts";
import { type FileFindings, question, refusal } from "./findings.ts";
import { assignedName, likelyMeasures } from "./names.ts";
import { parseYear } from "./numbers.ts";
import type { Filter } from "./rows.ts";
import type { DatasetOptions } from "./schemas.ts";
import type { Row } from "./sheet.ts";
import type { Table } from "./table.ts";
import { isCode, isId, type Role } from "./vocabulary.ts";
import { isCounted, type Unit } from "./words.ts";

/** What each column is for. Measures may run down the rows or across the columns, and so may years. */
export interface Layout {
  year?: Column;
  measure?: Column;
  unit?: Column;
  /** Several cross each other, as race and age do. */
  groups: Column[];
  series: Series[];
  /** Columns that are not read. Some tell rows apart. */
  others: Column[];
  /** A question about the measure. It is held back, to be asked together with any about the rows. */
  pending: Fault[];
}

export function layOut(
  table: Table,
  filters: readonly Filter[],
  options: DatasetOptions,
  findings: FileFindings,
): Layout {
  const { sample, headerRows } = table;
  if (sample.length === 0) throw refusal(fileFaults["no-rows"]({ row: headerRows[0].number }));
  const columns = withEvidentRoles(table, options);
  const only = (role: Role): Column | undefined => {
    const all = columns.filter((column) => column.role === role);
    const found = all.length > 1 ? all.filter(({ header }) => !/date|fecha|period/i.test(header)) : all;
    if (all.length > 1 && found.length !== 1) {
      findings.ask(whichColumn(role, all, (asked) => datasetFaults["which-column"]({ role, ...asked })));
    }
    return found[0] ?? all[0];
  };
  const [year, measure, unit] = (["year", "measure", "unit"] as const).map(only);
  const assigned = columns.filter((column) => column.role === "group" && column.assigned);
  const added = filters.filter(addsInjection).map(({ column }) => columns[column.index]);
  const groups = [...new Set([...(assigned.length > 0 ? assigned : [only("group") ?? []].flat()), ...added])];
  const series = seriesOf(figureColumns(columns, measure !== undefined, options), findings);

  const unknown = unknownFigures(columns, sample);
  if (series.length === 0) findings.ask(whichFigures(unknown, columns, measure !== undefined));
  const dated = [...series, ...(series.length === 0 ? unknown : [])];
  if (!year && options.year === undefined && !(dated.length > 0 && dated.every((each) => each.year !== null))) {
    findings.ask(whichYear(columns, sample));
  }
  const pending = measure ? [] : nameSeries(series, table, options);
  if (findings.faults.length > 0) findings.faults.push(...pending);
  findings.throwFaults();
  if (options.measure && !measure && !series.some(({ name }) => name?.measure === options.measure)) {
    findings.note(datasetCautions["measure-option-unused"]({ measure: options.measure }));
  }

  attachCompanions(series, { ...table, columns }, findings);
  const read = series.flatMap(({ values, sampleSize }) => [sampleSize, ...values.flatMap(Object.values)]);
  const used = new Set([year, measure, unit, ...groups, ...read]);
  const others = columns.filter((column) => !used.has(column) && column.role !== "ignore");
  return { year, measure, unit, groups, series, others, pending };
}

/** Columns of numbers under headers that say nothing known. */
export const unknownFigures = (columns: readonly Column[], rows: readonly Row[]): Column[] =>
  columns.filter(
    (column) => column.role === null && holdsNumbers(column, rows) && !isCode(column.header) && !isId(column.header),
  );

/** Gives a role where only one column can have it: years under no header, the only figures, or the measure that the caller gave. */
function withEvidentRoles({ columns: given, headerRows, sample }: Table, options: DatasetOptions): Column[] {
  const hasRole = (...roles: Role[]): boolean => given.some(({ role }) => role !== null && roles.includes(role));
  const holdsYears = (column: Column): boolean => {
    const cells = cellsOf(column, sample);
    const hasHeader = headerRows.some((row) => cellsOf(column, [row]).length > 0);
    return (
      !hasHeader && column.role === null && cells.length > 0 && cells.filter(parseYear).length > 0.8 * cells.length
    );
  };
  const years = hasRole("year") || options.year !== undefined ? [] : given.filter(holdsYears);
  const columns = given.map(
    (each): Column => (years.length === 1 && each === years[0] ? { ...each, role: "year" } : each),
  );
  if (hasRole("measure")) return columns;

  const unknown = unknownFigures(columns, sample);
  if (!hasRole("value", "positives") && new Set(unknown.map(({ label }) => label)).size === 1) {
    return columns.map((column) => (unknown.includes(column) ? { ...column, role: "value" } : column));
  }
  const { measure } = options;
  const figures = columns.filter(({ role }) => role === "value" || role === "positives");
  const isOneMeasure = figures.every(({ name }) => name && !name.assigned && name.measure === figures[0].name?.measure);
  if (!measure || !isOneMeasure || unknown.length > 0 || (measure === figures[0]?.name?.measure && figures.length > 1))
    return columns;
  return columns.map((column) => {
    if (!column.name || column.name.measure !== figures[0]?.name?.measure) return column;
    return { ...column, name: { ...assignedName(measure, column.name.label), rank: column.name.rank } };
  });
}

/** Whether a filter keeps men who have sex with men and those of them who also inject, whose rows are then added. */
function addsInjection({ wanted }: Filter): boolean {
  const kinds = new Set(wanted.flatMap((value) => value.split("|")).map((value) => meaningOfGroup(value)?.kind));
  return kinds.size === 2 && kinds.has("msm") && kinds.has("msm-idu");
}

function whichColumn(role: Role, among: readonly Column[], message: (asked: { headers: string[] }) => Message): Fault {
  const headers = among.map(({ header }) => header);
  const choices = headers.map((header) => `${role}:${header}`);
  return question("column", message({ headers }), choices);
}

function whichFigures(unknown: readonly Column[], all: readonly Column[], hasMeasureColumn: boolean): Fault {
  if (unknown.length === 0) throw refusal(datasetFaults["no-figures"]({ headers: all.map(({ header }) => header) }));
  const headers = [...new Set(unknown.map(({ label }) => label))];
  const likely = hasMeasureColumn ? [] : headers.slice(0, 20).flatMap(likelyAssignments);
  const choices = [...likely, ...headers.map((header) => `value:${header}`)];
  return question("column", datasetFaults["which-figures"]({ headers }), choices);
}

/** The values of `column` options that would give a header or a label its likeliest measures. */
export const likelyAssignments = (text: string): string[] =>
  likelyMeasures(text).likely.map((measure) => `${measure}:${text}`);

function whichYear(columns: readonly Column[], rows: readonly Row[]): Fault {
  const dated = columns.filter((column) => column.role === null && cellsOf(column, rows).some(parseYear));
  if (dated.length === 0) return { pointer: "/year", ...datasetFaults["no-year"]() };
  return whichColumn("year", dated, datasetFaults["which-year-column"]);
}

/** Names the series whose headers do not. Until the caller says, one is read as its likeliest measure. */
function nameSeries(series: readonly Series[], { title, sample }: Table, options: DatasetOptions): Fault[] {
  let asked: Fault | undefined;
  for (const each of series.filter(({ name }) => name === null)) {
    const [{ column }] = each.values;
    const { header, label, role } = column;
    const hasDecimals = cellsOf(column, sample).some((cell) => /%|[.,]\d\d?$|^0[.,]/.test(cell));
    const unit = title.unit?.unit ?? (hasDecimals ? "rate" : column.unit);
    const { possible } = likelyMeasures(label, each.values.length > 1 ? null : unit);
    const implied = options.measure ?? (role === "positives" ? "prevalence" : undefined);
    each.name = { ...assignedName(implied ?? possible[0], label), unit: null, assigned: options.measure !== undefined };
    if (implied) continue;
    const choices = new Set([...possible, ...likelyMeasures(label, null).possible]);
    const rateTitle = title.unit && !isCounted(title.unit.unit) ? title.unit.line : null;
    asked ??= question("measure", datasetFaults["which-measure"]({ header, rateTitle }), [...choices]);
  }
  return asked ? [asked] : [];
}

function figureColumns(columns: readonly Column[], hasMeasureColumn: boolean, options: DatasetOptions): Column[] {
  const figures = columns.filter(({ role }) => role === "value" || role === "positives");
  const named = figures.filter(({ name }) => name !== null);
  const plain = figures.filter(({ name }) => name === null);
  if (plain.length === 0) return named;
  // Beside a column of measures, one such as "Population" is a denominator.
  if (hasMeasureColumn) return [...plain, ...named.filter(({ assigned }) => assigned)];
  if (named.length === 0 || options.measure !== undefined) return figures;
  const hasPrevalence = named.some(({ name }) => name?.measure === "prevalence");
  const onlyPopulation = named.every(({ name }) => name?.measure === "population");
  return figures.filter(
    ({ name, role, assigned }) => name || assigned || (role === "positives" ? !hasPrevalence : onlyPopulation),
  );
}

/** A count's column that states no unit is one of counts. */
function statedUnit({ unit, name }: Column): Unit | null {
  if (unit === null && name && isCount(name.measure)) return "count";
  return unit === "rate" ? null : unit;
}

/** Of the columns for one measure, those with the best name. A percentage never displaces a count's own column. */
function bestNamed(columns: readonly Column[]): Column[] {
  const suits = (column: Column): boolean =>
    column.name !== null && isCount(column.name.measure) === isCounted(statedUnit(column));
  const among = columns.some(suits) ? columns.filter(suits) : columns;
  const best = Math.min(...among.map(({ name }) => name?.rank ?? 0));
  return columns.filter(({ name, role }) => role === "positives" || (name?.rank ?? 0) === best);
}

function seriesOf(figures: readonly Column[], findings: FileFindings): Series[] {
  const byMeasure = groupBy(figures, ({ name, year }) => `${name?.measure} ${year}`);
  return [...byMeasure.values()].map(bestNamed).map((columns) => {
    for (const [at, column] of columns.entries()) {
      const rival = columns
        .slice(0, at)
        .find((each) => statedUnit(each) === statedUnit(column) && each.role === column.role);
      if (rival) findings.ask(whichColumn("ignore", [rival, column], datasetFaults["columns-overlap"]));
    }
    const [{ name, year }] = columns;
    return { name, year, values: columns.map((column) => ({ column })) };
  });
}
