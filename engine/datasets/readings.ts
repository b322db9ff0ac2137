import { meaningOfGroup } from "../contract/group-names.ts";
import type { Measure } from "../contract/observation.ts";
import { datasetCautions, datasetNotes } from "../messages/notices/datasets.ts";
import { grouped } from "../messages/wording.ts";
import { isCount } from "../simulation/trajectory.ts";
import { type Assignments, type Column, cellsOf, isMeasure } from "./columns.ts";
import type { Figures, Series } from "./companions.ts";
import { type Denominator, denominatorOf } from "./denominators.ts";
import type { FileFindings } from "./findings.ts";
import { type Layout, likelyAssignments } from "./layout.ts";
import { assignedName, likelyMeasures, type Name, nameOf } from "./names.ts";
import { type Figure, parseFigure, parseInterval, parseYear } from "./numbers.ts";
import type { DatasetOptions } from "./schemas.ts";
import { isBlank, type Row } from "./sheet.ts";
import { ChosenUnits, suits, unitChoices } from "./stated-units.ts";
import type { Table } from "./table.ts";
import { fold, quoted, remembering, tidy } from "./text.ts";
import type { Title } from "./title.ts";
import { isCounted, phraseOf, type Unit, unitOf } from "./words.ts";

/** A figure with its meaning, before its decimal mark and its unit are settled. */
export interface CellReading {
  row: Row;
  year: number;
  name: Name;
  /** One for each column of groups. Null is its total. */
  groups: (string | null)[];
  /** The same for readings of one year, measure and group. */
  key: string;
  figure: Figure;
  /** What the caller or else the file says of its unit. */
  unit: Unit | null;
  isUnitChosen: boolean;
  denominator: Denominator | null;
  /** The people counted in a share, where the row gives both. */
  cases: Figure | null;
  sampleSize: Figure | null;
  low: Figure | null;
  high: Figure | null;
  /** Where the row holds a bound of another row's figure, as UNAIDS's "All ages lower estimate" does. */
  bound: "low" | "high" | null;
}

interface Cell extends Figures {
  figure: Figure | null;
  unit: Unit | null;
  isFromTitle: boolean;
}

/** A count's measure when it is given as a share, and the other way round. */
const AS_SHARE: Partial<Record<Measure, Measure>> = { peopleWithHiv: "prevalence", peopleDiagnosed: "diagnosedShare" };
const AS_COUNT: Partial<Record<Measure, Measure>> = {
  prevalence: "peopleDiagnosed",
  diagnosedShare: "peopleDiagnosed",
};
const BOUND_ROW = / ?\b(lower|upper)(?= estimate$)/i;
/** Suggestions are made for this many unknown labels, since each takes a search. */
const MAX_SUGGESTED = 20;

/** Turns rows into readings, and says why of whatever it leaves out. */
export class RowReader {
  /** By measure and year, the groups that each column names, with or without a figure. */
  readonly groupsSeen = new Map<string, Set<string>[]>();
  private readonly layout: Layout;
  private readonly findings: FileFindings;
  private readonly title: Title;
  private readonly defaultYear: number | null;
  private readonly chosenUnits: ChosenUnits;
  private readonly nameOf: (label: string) => Name | null;
  /** The measures of the headers and the first rows. */
  private readonly measures: Measure[];
  private readonly suggested = new Set<string>();
  private readonly hasOneLabel: boolean;
  private readonly yearOf = remembering(parseYear);
  private readonly figureOf = remembering(parseFigure);
  private readonly unitOf = remembering(unitOf);
  private readonly phraseOf = remembering(phraseOf);
  private readonly folded = remembering(fold);
  private readonly groupOf = remembering((cell) => {
    const name = tidy(cell).replace(BOUND_ROW, "");
    return name === "" || meaningOfGroup(name)?.kind === "total" ? null : name;
  });

  constructor(table: Table, layout: Layout, assignments: Assignments, options: DatasetOptions, findings: FileFindings) {
    this.layout = layout;
    this.findings = findings;
    this.title = table.title;
    this.defaultYear = options.year ?? null;
    this.chosenUnits = new ChosenUnits(options.unit);
    const labels = [...new Set(layout.measure ? cellsOf(layout.measure, table.sample).map(fold) : [])];
    this.hasOneLabel = labels.length === 1;
    if (options.measure && labels.length > 1) {
      findings.note(datasetCautions["measure-option-unused"]({ measure: options.measure }));
    }
    this.nameOf = remembering((label) => {
      const isOnly = this.hasOneLabel && fold(label) === labels[0];
      const assigned = assignments.get(fold(label)) ?? (isOnly ? options.measure : undefined);
      if (assigned === undefined) return nameOf(label);
      return isMeasure(assigned) ? assignedName(assigned, label) : null;
    });
    const names = [...layout.series.map(({ name }) => name), ...labels.map(this.nameOf)];
    this.measures = names.flatMap((name) => name?.measure ?? []);
  }

  read(row: Row): CellReading[] {
    const { layout } = this;
    const year = layout.year ? this.yearOf(cellOf(row, layout.year)) : this.defaultYear;
    const label = cellOf(row, layout.measure);
    const name = this.nameOf(label);
    if (layout.year && year === null) {
      const cell = cellOf(row, layout.year);
      return this.skip(row, isBlank(cell) ? "It has no year." : `${quoted(cell)} is not one year from 1950 to 2100.`);
    }
    if (!name && layout.series.some((series) => !series.name)) {
      if (isBlank(label)) return this.skip(row, "It names no measure.");
      return this.skip(row, `${quoted(label)} is not a measure that the models use.`, this.suggestions(label));
    }
    return layout.series.flatMap((series) => {
      const known = { name: series.name ?? name, year: series.year ?? year };
      return known.name && known.year ? this.readSeries(row, series, known.name, known.year) : [];
    });
  }

  private skip(row: Row, reason: string, offers?: readonly string[]): [] {
    this.findings.skip(row.number, reason, offers);
    return [];
  }

  private suggestions(label: string): string[] {
    if (this.suggested.has(label) || this.suggested.size >= MAX_SUGGESTED) return [];
    this.suggested.add(label);
    const text = tidy(label);
    const all = likelyMeasures(text).possible.map((measure) => `${measure}:${text}`);
    const likely = likelyAssignments(text);
    return (this.hasOneLabel || likely.length === 0 ? all : likely).map((choice) => `column=${choice}`);
  }

  private readSeries(row: Row, series: Series, given: Name, year: number): CellReading[] {
    const figureIn = (column?: Column): Figure | null => this.figureOf(cellOf(row, column));
    const sampleSize = figureIn(series.sampleSize);
    const cells = series.values.map((figures) => this.cell(row, figures, series, given));
    const name = given.assigned ? given : renamed(given, cells, series);
    const groups = this.groupsIn(row, `${name.measure} ${year}`);
    const usable = cells
      .map((cell) => ({ cell, rank: rankOf(name.measure, cell, sampleSize !== null) }))
      .filter(({ cell, rank }) => rank !== null && (!cell.isFromTitle || suits(name.measure, cell.unit ?? "rate")))
      .sort((a, b) => Number(a.rank) - Number(b.rank))
      .map(({ cell }) => cell);
    const chosen = usable.find(({ figure }) => figure);
    if (!chosen?.figure) return this.skipCell(row, usable[0] ?? cells[0], name, series);

    const { figure, column, isFromTitle } = chosen;
    if (isFromTitle) this.findings.note(datasetNotes["unit-from-title"]({ title: this.title.unit?.line ?? "" }));
    const stated = chosen.unit === "rate" ? null : chosen.unit;
    const canBeOverruled = !figure.percent && (isFromTitle || stated === null || stated === 1 || stated === 100);
    const chosenUnit = canBeOverruled ? this.chosenUnits.of(name) : null;
    const [low, high] = parseInterval(cellOf(row, chosen.interval)) ?? [figureIn(chosen.low), figureIn(chosen.high)];
    const bound = this.layout.groups.map((each) => BOUND_ROW.exec(cellOf(row, each).trim())?.[1]).find(Boolean);
    const elsewhere = [cellOf(row, this.layout.unit), column.name ? "" : column.label].map(this.phraseOf);
    return [
      {
        row,
        year,
        name,
        groups,
        key: `${year} ${name.measure} ${groups.map((group) => this.folded(group ?? "")).join("|")}`,
        figure,
        unit: chosenUnit ?? stated,
        isUnitChosen: chosenUnit !== null,
        denominator: name.denominator ?? denominatorOf([...elsewhere, this.title.shareOf].join(", "), name.measure),
        cases: cells.find((cell) => cell !== chosen && cell.unit === "count")?.figure ?? null,
        sampleSize,
        low,
        high,
        bound: bound ? (bound.toLowerCase() === "lower" ? "low" : "high") : null,
      },
    ];
  }

  private groupsIn(row: Row, key: string): (string | null)[] {
    const groups = this.layout.groups.map((column) => this.groupOf(cellOf(row, column)));
    if (groups.length === 0) return groups;
    const seen = this.groupsSeen.get(key) ?? groups.map(() => new Set<string>());
    this.groupsSeen.set(key, seen);
    for (const [at, group] of groups.entries()) if (group !== null && seen[at].size < 200) seen[at].add(group);
    return groups;
  }

  /** A cell with its unit: its own sign, else the caller's option, else a header's or a label's, else the title's. */
  private cell(row: Row, figures: Figures, series: Series, name: Name): Cell {
    const { column } = figures;
    const figure = this.figureOf(cellOf(row, column));
    const withUnit = (unit: Unit | null, isFromTitle = false): Cell => ({ ...figures, figure, unit, isFromTitle });
    if (figure?.percent) return withUnit(100);
    if (column.role === "positives" || figure?.outOf) return withUnit("count");
    const units = [column.unit, this.unitOf(cellOf(row, this.layout.unit)), (column.name ?? name).unit];
    const stated = units.find((unit) => unit !== null && unit !== "rate") ?? (units.includes("rate") ? "rate" : null);
    const isAlone = series.values.length === 1;
    const chosenUnit = isAlone ? this.chosenUnits.particular(name) : null;
    // A header may call a percentage "Count". The caller's unit is applied once the cell is chosen.
    if (chosenUnit !== null && (stated === null || !suits(name.measure, stated))) return withUnit(null);
    const titled = this.title.unit?.unit;
    if (!titled || this.chosenUnits.of(name) !== null) return withUnit(stated);
    if (stated === "rate") return suits(name.measure, titled) ? withUnit(titled, true) : withUnit(stated);
    return stated === null && isAlone && this.takesTitle(name, titled) ? withUnit(titled, true) : withUnit(stated);
  }

  /** A title's unit is meant for the measures that it suits. If it suits none, they are not what they seem. */
  private takesTitle({ measure }: Name, unit: Unit): boolean {
    const { series, others } = this.layout;
    const columns = [...series.flatMap(({ values }) => values.map(({ column }) => column)), ...others];
    // Where some headers state that unit, those that do not have another.
    if (columns.some((column) => column.unit === unit || (column.unit === "rate" && unit !== "thousands")))
      return false;
    return suits(measure, unit) || !this.measures.some((other) => suits(other, unit));
  }

  private skipCell(row: Row, { column, figure, unit, isFromTitle }: Cell, name: Name, series: Series): [] {
    const what = quoted(this.layout.measure && series.year === null ? name.label : column.header);
    if (!figure) {
      const cell = cellOf(row, column);
      const why = isBlank(cell) ? "" : `: ${quoted(cell)} is missing, suppressed or not a number from 0 up`;
      return this.skip(row, `${what} has no figure${why}.`);
    }
    if (isFromTitle) {
      const stated = typeof unit === "number" ? `a rate per ${grouped(unit)}` : `in ${unit}`;
      const needed = isCount(name.measure) ? "a count" : "a share";
      return this.skip(row, `The title says that the figure under ${what} is ${stated}, where ${needed} is needed.`);
    }
    if (isCount(name.measure)) return this.skip(row, `${what} is a rate, where a count is needed.`);
    const offers = series.values.length === 1 ? unitChoices(name.measure).map((choice) => `unit=${choice}`) : [];
    return this.skip(row, `${what} is a count with no sample size, where a share or rate is needed.`, offers);
  }
}

const cellOf = (row: Row, column?: Column): string => (column ? (row.cells[column.index] ?? "") : "");

/** Agencies call a count of cases "prevalence" or "incidence", and a percentage "people living with HIV". */
function renamed(name: Name, cells: readonly Cell[], series: Series): Name {
  const asShare = AS_SHARE[name.measure];
  if (asShare && cells.every(({ unit }) => unit === 100)) return { ...name, measure: asShare };
  if (
    name.measure === "incidence" &&
    !series.sampleSize &&
    cells.every(({ unit, figure }) => isCounted(unit) && !figure?.outOf)
  ) {
    return { ...name, measure: "infections", caveat: "is a count here, taken as new infections" };
  }
  const asCount = AS_COUNT[name.measure];
  const hasShare = cells.some(
    ({ figure, unit }) => figure && (figure.outOf || unit === null || unit === 1 || unit === 100),
  );
  const hasCases = cells.some(({ unit, column }) => isCounted(unit) && column.role === "value");
  if (!asCount || hasShare || !hasCases || series.sampleSize) return name;
  return { ...name, measure: asCount, caveat: "is a count here, taken as people living with diagnosed HIV" };
}

/** How well a cell's unit suits a measure: 0 is best, and null will not do. */
function rankOf(measure: Measure, { unit, figure }: Cell, hasSampleSize: boolean): number | null {
  if (unit === null) return 1;
  if (isCount(measure)) return isCounted(unit) && !figure?.outOf ? 0 : null;
  if (unit === "rate") return 2;
  if (typeof unit === "number") return unit <= 100 ? 0 : 2;
  return unit === "count" && measure !== "incidence" && (hasSampleSize || figure?.outOf) ? 3 : null;
}
