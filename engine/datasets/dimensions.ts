import { meaningOfGroup } from "../contract/group-names.ts";
import type { Fault } from "../faults.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { datasetCautions, datasetNotes } from "../messages/notices/datasets.ts";
import { type Column, cellsOf } from "./columns.ts";
import { Distinct } from "./distinct.ts";
import { type FileFindings, question } from "./findings.ts";
import { parseFigure } from "./numbers.ts";
import type { Row } from "./sheet.ts";
import { fold } from "./text.ts";
import { isBreakdown, isCode, isMissing, isPartOfYear, isPlace, isSurveyName, isTotal } from "./vocabulary.ts";
import { unitOf } from "./words.ts";

const MAX_DIMENSIONS = 30;

/** A column that describes rows, such as a place, and its values in the rows that gave readings. */
export interface Dimension {
  column: Column;
  distinct: Distinct;
}

const isText = (cell: string): boolean => !parseFigure(cell) && !isMissing(cell);

export const holdsText = ({ distinct }: Dimension): boolean => distinct.values().some(isText);

/** The columns that may describe rows. One of numbers does so if it holds codes, or a few that come round again. */
export function dimensionsOf(others: readonly Column[], sample: readonly Row[]): Dimension[] {
  const describes = (column: Column): boolean => {
    const { header, role } = column;
    const cells = cellsOf(column, sample);
    if (role !== null) return false;
    if (cells.some(isText) || isCode(header) || isSurveyName(header)) return true;
    if (unitOf(header) !== null || /\bcases\b/i.test(header) || cells.some(isMissing)) return false;
    return cells.every((cell) => /^\d{1,2}$/.test(cell)) && 2 * new Set(cells).size <= cells.length;
  };
  const isKnown = ({ header }: Column): boolean => isPlace(header) || isBreakdown(header);
  return others
    .filter(describes)
    .toSorted((a, b) => Number(isKnown(b)) - Number(isKnown(a)))
    .slice(0, MAX_DIMENSIONS)
    .map((column) => ({ column, distinct: new Distinct() }));
}

/** Men who have sex with men come first, then totals. */
function precedence(value: string): number {
  if (meaningOfGroup(value)?.kind === "msm") return 0;
  return isTotal(value) ? 1 : 2;
}

/** `isCounted` says whether the figures of every row were counted. */
export function whichRows({ column: { header }, distinct }: Dimension, isCounted: boolean): Fault {
  const values = distinct.values().sort((a, b) => precedence(a) - precedence(b));
  const asked = { header, values, isPlace: isPlace(header), hasTotal: values.some(isTotal) };
  const counts = distinct.figureCounts();
  const kept = values.map((value) => ({ value, count: counts.get(fold(value)) ?? 0 }));
  const injecting = values.find((value) => meaningOfGroup(value)?.kind === "msm-idu");
  if (injecting && precedence(values[0]) === 0) kept.splice(1, 0, { ...kept[0], value: `${values[0]}|${injecting}` });

  const filters = kept.map(({ value }) => `${header}:${value}`);
  const { choices = [], ...fault } = question("where", datasetFaults["which-rows"](asked), filters);
  const keeps = Object.fromEntries(choices.map((choice, at) => [choice, isCounted ? kept[at].count : null]));
  if (!asked.isPlace) {
    // Known groups may be added up, so only reading them shows how many are left.
    const isKnown = isCounted && values.every((value) => isTotal(value) || meaningOfGroup(value) === null);
    keeps[`column=group:${header}`] = isKnown ? [...counts.values()].reduce((sum, count) => sum + count, 0) : null;
  }
  return { ...fault, choices: Object.keys(keeps), keeps };
}

/** Says which place, people or part of the year the rows are limited to, and whether it had to. */
export function noteScope({ column: { header }, distinct }: Dimension, findings: FileFindings): boolean {
  if (!isBreakdown(header) && !isPlace(header) && !isPartOfYear(header)) return false;
  const values = distinct.values();
  if (values.every((value) => value === "" || isTotal(value))) return true;
  if (!isCode(header) && !values.some(isText)) return false;
  const isOneGroup = values.length === 1 && ["race", "age"].includes(meaningOfGroup(values[0])?.kind ?? "");
  if (isOneGroup) findings.note(datasetCautions["one-group-only"]({ header, value: values[0] }));
  else if (isPartOfYear(header)) findings.note(datasetCautions["part-of-year"]({ header, values }));
  else findings.note(datasetNotes["rows-limited"]({ header, values }));
  return true;
}
