import { meaningOfGroup } from "../contract/group-names.ts";
import { LIMITS } from "../contract/limits.ts";
import { MEASURES, type Observation } from "../contract/observation.ts";
import { InvalidInput } from "../faults.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { datasetCautions, datasetNotes } from "../messages/notices/datasets.ts";
import { ofPeopleDiagnosed } from "./care-shares.ts";
import { type Assignments, type Column, cellsOf } from "./columns.ts";
import { type Dimension, dimensionsOf, noteScope, whichRows } from "./dimensions.ts";
import { type FileFindings, refusal } from "./findings.ts";
import { Grouping } from "./groups.ts";
import { type Layout, layOut, likelyAssignments, unknownFigures } from "./layout.ts";
import { Overlaps } from "./overlaps.ts";
import { type CellReading, RowReader } from "./readings.ts";
import { dataRows, filtersOf } from "./rows.ts";
import type { DatasetOptions } from "./schemas.ts";
import type { Row } from "./sheet.ts";
import type { Table } from "./table.ts";
import { fold, remembering } from "./text.ts";
import { Units } from "./units.ts";
import { mentionsMsm } from "./words.ts";

/** Past this many readings a file must be narrowed anyway, so only its choices are gathered. */
const MAX_READINGS = 5 * LIMITS.observations;
/** And past this many, for all its dimensions together, the figures that each choice would keep are not counted. */
const MAX_COUNTED = 200_000;

/** Reads a table's rows. It throws `InvalidInput` if they raise questions, or give nothing. */
export function observationsOf(
  table: Table,
  assignments: Assignments,
  options: DatasetOptions,
  findings: FileFindings,
): Observation[] {
  const filters = filtersOf(table.columns, options.where ?? []);
  const layout = layOut(table, filters, options, findings);
  const reader = new RowReader(table, layout, assignments, options, findings);
  const dimensions = dimensionsOf(layout.others, table.sample);
  const rows = checkingLabels(dataRows(table, filters, options, findings), table, layout, assignments, findings);
  const { readings: all, isCounted } = gather(rows, reader, dimensions);

  const isPartial = all.length > MAX_READINGS;
  const overlaps = new Overlaps(all, dimensions, findings);
  for (const dimension of overlaps.openDimensions(isPartial)) findings.ask(whichRows(dimension, isCounted));
  findings.faults.push(...layout.pending);
  findings.throwFaults();
  const tooMany = refusal(datasetFaults["too-many-figures"]({ limit: LIMITS.observations }));
  if (isPartial) throw tooMany;

  const readings = overlaps.settled();
  const units = new Units(readings, options, table.sheet.delimiter, findings);
  const entries = readings.flatMap((reading) => units.entry(reading) ?? []);
  const observations = new Grouping(reader.groupsSeen, findings).observations(ofPeopleDiagnosed(entries, findings));
  if (observations.length > LIMITS.observations) throw tooMany;
  findings.throwFaults();
  if (observations.length === 0) throw nothingRead(table, layout, findings);
  const scope = [...filters, ...dimensions.filter((dimension) => noteScope(dimension, findings))];
  noteUnread(
    table,
    layout.others.filter(({ index }) => !scope.some(({ column }) => column.index === index)),
    findings,
  );
  noteMeanings(readings, table, findings);
  return observations.sort(inOrder);
}

/** The rows, and then a fault for each `column` option that names neither a header nor any row's label. */
function* checkingLabels(
  rows: Iterable<Row>,
  table: Table,
  { measure }: Layout,
  assignments: Assignments,
  findings: FileFindings,
): Generator<Row> {
  const unmatched = new Set(assignments.keys());
  for (const { header, label } of table.columns) for (const name of [header, label]) unmatched.delete(fold(name));
  for (const label of measure ? cellsOf(measure, table.sample) : []) unmatched.delete(fold(label));
  for (const row of rows) {
    if (unmatched.size > 0 && measure) unmatched.delete(fold(row.cells[measure.index] ?? ""));
    yield row;
  }
  for (const header of unmatched)
    findings.faults.push({ pointer: "/column", ...datasetFaults["unknown-column"]({ header }) });
}

function gather(
  rows: Iterable<Row>,
  reader: RowReader,
  dimensions: readonly Dimension[],
): { readings: CellReading[]; isCounted: boolean } {
  const readings: CellReading[] = [];
  const isAdded = remembering((group) => meaningOfGroup(group)?.kind === "msm-idu");
  let counted = 0;
  let isCounted = true;
  for (const row of rows) {
    isCounted = readings.length <= MAX_READINGS || (dimensions.length > 0 && counted <= MAX_COUNTED);
    const found = isCounted ? reader.read(row) : [];
    if (isCounted && found.length === 0) continue;
    if (readings.length <= MAX_READINGS) readings.push(...found);
    counted += found.length * Math.max(4, dimensions.length);
    // Men who also inject are added to the others, and make no observation of their own.
    const keys = found.filter(({ groups }) => !groups.some((group) => group && isAdded(group))).map(({ key }) => key);
    for (const { column, distinct } of dimensions) distinct.add(row.cells[column.index], keys);
  }
  return { readings, isCounted };
}

/** The reasons, and the choices that would let something be read. */
function nothingRead({ headerRows, sample }: Table, layout: Layout, findings: FileFindings): InvalidInput {
  const skipped = findings.report().skipped.filter(({ row }) => row > headerRows[0].number);
  const message = datasetFaults["nothing-read"]({ skipped: skipped.slice(0, 5) });
  const unknown = new Set(unknownFigures(layout.others, sample).map(({ label }) => label));
  const others = [...unknown].slice(0, 10).flatMap(likelyAssignments);
  const choices = [...findings.offers, ...others.map((choice) => `column=${choice}`)];
  if (choices.length === 0) return refusal(message);
  return new InvalidInput([{ pointer: `/${choices[0].split("=")[0]}`, ...message, choices }]);
}

function noteUnread({ sample }: Table, unread: readonly Column[], findings: FileFindings): void {
  const isEmpty = (column: Column): boolean =>
    column.header.startsWith("Column #") && cellsOf(column, sample).length === 0;
  const headers = unread.filter((column) => !isEmpty(column)).map(({ header }) => header);
  if (headers.length > 0) findings.note(datasetNotes["columns-not-read"]({ headers }));
}

function inOrder(a: Observation, b: Observation): number {
  const [first, second] = [a.group ?? "", b.group ?? ""];
  return (
    MEASURES.indexOf(a.measure) - MEASURES.indexOf(b.measure) ||
    Number(first > second) - Number(first < second) ||
    a.year - b.year
  );
}

function noteMeanings(readings: readonly CellReading[], { title }: Table, findings: FileFindings): void {
  const kinds = new Map(
    readings.map((reading) => [`${reading.name.label} ${reading.name.measure} ${reading.unit}`, reading]),
  );
  for (const { name, unit, denominator } of kinds.values()) {
    const { label, measure, caveat } = name;
    if (fold(label) !== fold(measure)) findings.note(datasetNotes["label-read-as"]({ label, measure }));
    if (caveat && !denominator) findings.note(datasetNotes["measure-may-differ"]({ label, caveat }));
    if (typeof unit === "number" && unit > 100) findings.note(datasetNotes["rate-of-residents"]({ label, per: unit }));
  }
  const texts = new Set([...new Set(readings.map(({ row }) => row))].flatMap(({ cells }) => cells));
  const labels = [...kinds.values()].map(({ name }) => name.label);
  if (title.isOfMsm || [...labels, ...texts].some(mentionsMsm)) return;
  findings.note(
    datasetCautions["not-limited-to-msm"]({ isOfAllResidents: namesAllResidents(title.lines, [...texts]) }),
  );
}

/** AtlasPlus says so in its title or its rows. The title lists every sex that was exported, so the rows come first. */
function namesAllResidents(titleLines: readonly string[], cells: readonly string[]): boolean {
  const inRows = cells.map(fold);
  if (inRows.includes("male") || inRows.includes("female")) return false;
  const texts = [...titleLines.map(fold), ...inRows];
  return ["both sexes", "all transmission categories"].every((words) => texts.some((text) => text.includes(words)));
}
