import { group as groupBy } from "d3-array";
import type { Fault } from "../faults.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import { isCount } from "../simulation/trajectory.ts";
import { type Dimension, holdsText } from "./dimensions.ts";
import { type FileFindings, question } from "./findings.ts";
import { RANKS } from "./names.ts";
import type { CellReading } from "./readings.ts";
import { fold, quoted, remembering } from "./text.ts";
import { isBreakdown, isId, isPlace, isRemark, isSourceName, isSurveyName } from "./vocabulary.ts";

/** Up to this many revised figures are asked about one by one, and not through the remarks beside them. */
const FEW_CONFLICTS = 3;

/** Readings of one year, measure and group. */
type Rivals = readonly CellReading[];

/** Sorts out a file's several figures for one year, measure and group. */
export class Overlaps {
  private readonly sets: Rivals[];
  private readonly bounds: ReadonlyMap<string, CellReading[]>;
  private readonly varying: readonly Dimension[];
  private readonly findings: FileFindings;
  private readonly folded = remembering(fold);

  constructor(readings: readonly CellReading[], dimensions: readonly Dimension[], findings: FileFindings) {
    this.findings = findings;
    this.varying = dimensions.filter(({ distinct }) => distinct.values().length > 1);
    const figures = readings.filter(({ bound }) => bound === null);
    this.sets = bestNamed([...groupBy(figures, ({ key }) => key).values()], findings);
    this.bounds = groupBy(
      readings.filter(({ bound }) => bound !== null),
      ({ key }) => key,
    );
    findings.figureCount = this.sets.length;
  }

  /** The columns on which the caller has to choose. With `isPartial`, only the file's first rows were kept. */
  openDimensions(isPartial: boolean): Dimension[] {
    const known = this.varying.filter((dimension) => {
      const { header } = dimension.column;
      if (isPlace(header) && holdsText(dimension)) return true;
      return isBreakdown(header) && (isPartial || this.sets.some((set) => this.differsIn(dimension, set)));
    });
    if (known.length > 0) return known;
    const rows = new Set(this.sets.flat().map(({ row }) => row)).size;
    // Names are easier to choose among than codes, and are longer.
    const length = ({ distinct }: Dimension): number => distinct.values().join("").replace(/\d/g, "").length;
    return this.varying
      .filter((dimension) => this.isFilter(dimension, rows))
      .sort((a, b) => length(b) / b.distinct.values().length - length(a) / a.distinct.values().length)
      .slice(0, 1);
  }

  /** One reading for each year, measure and group, or one for each survey. It asks about other conflicts. */
  settled(): CellReading[] {
    const kept = this.sets.map((set) => this.withoutRepeats(set));
    const conflict = kept.find((set) => set.length > 1 && !this.areSurveys(set));
    if (conflict) this.findings.ask(whichFigure(conflict));
    for (const [first, second] of kept) {
      if (second) this.findings.note(datasetNotes["surveys-kept"]({ label: first.name.label }));
    }
    const alone = new Set(kept.flatMap((set) => (set.length === 1 ? set[0].key : [])));
    for (const [key, bounds] of this.bounds) {
      if (alone.has(key)) continue;
      for (const { row } of bounds) this.findings.skip(row.number, "It is a bound, and has no one figure to go with.");
    }
    return kept.flat().map((reading) => (alone.has(reading.key) ? this.withBounds(reading) : reading));
  }

  private differsIn({ column: { index } }: Dimension, set: Rivals): boolean {
    return set.some(({ row }) => this.folded(row.cells[index] ?? "") !== this.folded(set[0].row.cells[index] ?? ""));
  }

  /** Whether choosing one of a column's values is a way forward. An id would keep one row, and lose the other years. */
  private isFilter(dimension: Dimension, rows: number): boolean {
    const { header } = dimension.column;
    const conflicts = this.sets.filter((set) => this.differsIn(dimension, set));
    const years = new Set(this.sets.flat().map(({ row, year }) => (row.cells.includes(String(year)) ? year : 0)));
    const isRowId = dimension.distinct.values().length >= Math.min(rows, 500) && years.size > 1;
    if (conflicts.length === 0 || isSurveyName(header) || isRowId) return false;
    if (isRemark(header)) return conflicts.length > FEW_CONFLICTS;
    if (isId(header) || isSourceName(header)) return !conflicts.every((set) => this.areSurveys(set));
    return holdsText(dimension) || 2 * conflicts.length >= this.sets.length;
  }

  /** Shares with samples or intervals of their own, or figures that the file gives to different studies. */
  private areSurveys(set: Rivals): boolean {
    const isSampled = ({ name, figure, sampleSize, low }: CellReading): boolean =>
      !isCount(name.measure) && (sampleSize ?? figure.outOf ?? low ?? figure.low) !== undefined;
    const hasOneLabel = set.every(({ name }) => this.folded(name.label) === this.folded(set[0].name.label));
    return hasOneLabel && (set.every(isSampled) || this.ofDifferentStudies(set));
  }

  private ofDifferentStudies(set: Rivals): boolean {
    return this.varying.some((dimension) => isSurveyName(dimension.column.header) && this.differsIn(dimension, set));
  }

  private withoutRepeats(set: Rivals): Rivals {
    const kept = new Map<string, CellReading>();
    const studies = this.varying.filter(({ column }) => isSurveyName(column.header));
    for (const reading of set) {
      const { figure, sampleSize, row } = reading;
      const size = (sampleSize?.value ?? figure.outOf)?.value;
      const key = [figure.value.value, size, ...studies.map(({ column }) => row.cells[column.index])].join();
      const first = kept.get(key);
      if (first) this.findings.skip(row.number, `It repeats row ${first.row.number}.`);
      else kept.set(key, reading);
    }
    return [...kept.values()];
  }

  private withBounds(reading: CellReading): CellReading {
    const end = (side: "low" | "high"): CellReading["low"] =>
      this.bounds.get(reading.key)?.find(({ bound }) => bound === side)?.figure ?? reading[side];
    return { ...reading, low: end("low"), high: end("high") };
  }
}

const isOfMsm = ({ name }: CellReading): boolean => name.rank < RANKS.notMsm;

/** Keeps each year's best label. A series for men who have sex with men is never filled in from one for everyone. */
function bestNamed(sets: readonly Rivals[], findings: FileFindings): Rivals[] {
  const mixed = sets.filter((set) => set.some(isOfMsm) && !set.every(isOfMsm));
  const ofMsm = new Map(mixed.flatMap((set) => set.filter(isOfMsm)).map(({ name }) => [name.measure, name]));
  const kept = sets.map((set) => {
    const best = set.reduce((a, b) => (b.name.rank < a.name.rank ? b : a));
    const name = isOfMsm(best) ? best.name : (ofMsm.get(best.name.measure) ?? best.name);
    for (const other of set.filter((reading) => reading.name.rank !== name.rank)) {
      findings.skip(other.row.number, `${quoted(name.label)} is used in place of ${quoted(other.name.label)}.`);
    }
    return set.filter((reading) => reading.name.rank === name.rank);
  });
  return kept.filter((set) => set.length > 0);
}

function whichFigure(set: Rivals): Fault {
  const other = set.find(({ name }) => fold(name.label) !== fold(set[0].name.label));
  const rivals = [set[0], other ?? set[1]].map(({ row, name, figure }) => ({
    row: row.number,
    label: name.label,
    text: figure.value.text,
  }));
  const message = datasetFaults["which-figure"]({ measure: set[0].name.measure, year: set[0].year, rivals });
  const choices = rivals.map(({ row, label }) => (other ? `ignore:${label}` : row));
  return question(other ? "column" : "skipRow", message, choices);
}
