import type { Measure, Observation } from "../contract/observation.ts";
import { datasetFaults } from "../messages/faults/datasets.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import { isCount } from "../simulation/trajectory.ts";
import { type FileFindings, question } from "./findings.ts";
import type { Amount, DecimalMark, Figure } from "./numbers.ts";
import type { CellReading } from "./readings.ts";
import type { DatasetOptions } from "./schemas.ts";
import { unitChoices } from "./stated-units.ts";
import { quoted, rounded } from "./text.ts";

/** An observation that has yet to be given one group. */
export interface Entry {
  observation: Observation;
  /** The readings that it was made from: one, or the parts of a sum. */
  readings: CellReading[];
  groups: (string | null)[];
  /** For a share, the number of people that it is of, if the row gives that. */
  weight: number | null;
}

/** A prevalence or coverage from here to 1 is as believable in percent as it is as a fraction. */
const DOUBTFUL_FROM = 0.45;
/** An incidence under this, per 100 person-years, is more often one per person-year. */
const DOUBTFUL_INCIDENCE = 0.1;
/** An incidence over this, with no unit, is more often a count or a rate per 100,000. */
const UNHEARD_OF_INCIDENCE = 25;
/** Figures of one measure that differ by more than this factor may be in two units. */
const MIXED_RATIO = 20;
const MAX_VALUE = 1e10;

/** Settles what the file as a whole says of decimal marks and of percentages, and applies it to each reading. */
export class Units {
  private readonly findings: FileFindings;
  private readonly options: DatasetOptions;
  private readonly marks = new Set<DecimalMark | null>();
  private readonly semicolons: boolean;
  /** The denominator for a figure that has no unit: 100 for percentages, 1 for fractions. */
  private readonly inferred = new Map<Measure, number>();
  private readonly hasDoubtfulIncidence: boolean;

  constructor(
    readings: readonly CellReading[],
    options: DatasetOptions,
    delimiter: string | null,
    findings: FileFindings,
  ) {
    this.findings = findings;
    this.options = options;
    this.semicolons = delimiter === ";";
    for (const { figure } of readings) if (figure.value.grouped === null) this.marks.add(figure.value.mark);
    const shares = readings.filter(({ name, figure }) => !isCount(name.measure) && !figure.percent);
    this.hasDoubtfulIncidence = shares.some((each) => isBareIncidence(each) && sizeOf(each) > UNHEARD_OF_INCIDENCE);
    for (const measure of new Set(shares.filter((each) => !each.isUnitChosen).map(({ name }) => name.measure))) {
      if (!(measure === "incidence" && this.hasDoubtfulIncidence)) this.infer(measure, shares);
    }
  }

  /** Null, with the reason recorded, for a figure that its measure cannot have. */
  entry(reading: CellReading): Entry | null {
    const { row, year, groups, figure, name, cases } = reading;
    const { measure } = name;
    const size = figure.outOf ?? reading.sampleSize?.value;
    const sampleSize = (size && (size.grouped ?? size.value)) || null;
    const isQuotient = reading.unit === "count" && !isCount(measure);
    const value = isQuotient
      ? (figure.value.grouped ?? figure.value.value) / (sampleSize ?? 0)
      : this.scaled(figure.value, reading);
    const bound = (inline: Amount | undefined, beside: Figure | null): number | null => {
      if (inline) return this.scaled(inline, reading);
      if (!beside || (isQuotient && !beside.percent)) return null;
      return this.scaled(
        beside.value,
        beside.percent && !isCount(measure) ? { ...reading, figure: beside, unit: 100 } : reading,
      );
    };
    const [low, high] = [bound(figure.low, reading.low), bound(figure.high, reading.high)];
    const what = `${quoted(figure.value.text)} under ${quoted(name.label)}`;
    if (Math.max(isCount(measure) ? value : 0, high ?? 0, sampleSize ?? 0) > MAX_VALUE) {
      this.findings.skip(row.number, `${what}, its interval or its sample is too large.`);
    } else if (this.hasDoubtfulIncidence && isBareIncidence(reading)) {
      this.findings.skip(
        row.number,
        `${what} has no unit, and the series is too high for infections per 100 person-years. Put its unit, such as "per 1000", in the header.`,
        [`column=infections:${name.label}`, "unit=incidence:per1000", "unit=incidence:per100000"],
      );
    } else if (isQuotient && !(value <= 1)) {
      this.findings.skip(row.number, `${what} cannot be out of a sample of ${sampleSize ?? 0}.`);
    } else if (!isCount(measure) && !(value <= (measure === "incidence" ? 100 : 1))) {
      this.findings.skip(row.number, `${what} is over 100%.`);
    } else if ((low ?? 0) > value || (high ?? value) < value) {
      this.findings.skip(row.number, `${what} lies outside its own interval.`);
    } else {
      if (isCount(measure) && !Number.isInteger(value)) {
        this.findings.note(datasetNotes["count-has-decimals"]({ label: name.label }));
      }
      const observation = { year, measure, group: null, value: rounded(value), sampleSize, low, high };
      const counted = cases && value > 0 ? (cases.value.grouped ?? cases.value.value) / value : null;
      return { observation, readings: [reading], groups, weight: sampleSize ?? counted };
    }
    return null;
  }

  private scaled(amount: Amount, reading: CellReading): number {
    const { name, unit, figure } = reading;
    if (unit === "thousands") return rounded(1000 * this.byDecimalMark(amount, reading));
    if (isCount(name.measure)) return this.asCount(amount, reading);
    const whole = name.measure === "incidence" ? 100 : 1;
    if (typeof unit === "number" && unit > 100) return rounded((whole * this.byDecimalMark(amount, reading)) / unit);
    const isSettled = figure.percent || unit === 100 || reading.isUnitChosen;
    const per = isSettled ? Number(unit) : (this.inferred.get(name.measure) ?? 1);
    // A figure over 1 cannot be a fraction, whatever the others are.
    return rounded((whole * amount.value) / (figure.value.value > 1 ? 100 : per));
  }

  /** A count of people: a point or comma in it separates thousands, unless the file gives reason for doubt. */
  private asCount(amount: Amount, reading: CellReading): number {
    if (amount.grouped === null || this.options.decimal) return this.byDecimalMark(amount, reading);
    if (this.marks.has(amount.mark)) return this.askMark(amount, reading);
    return amount.mark === "comma" && !this.semicolons ? amount.grouped : this.byDecimalMark(amount, reading);
  }

  private byDecimalMark(amount: Amount, reading: CellReading): number {
    if (amount.grouped === null) return amount.value;
    const shown = [...this.marks].filter((mark) => mark !== null);
    const mark = this.options.decimal ?? (shown.length === 1 ? shown[0] : null);
    if (mark === null) return this.askMark(amount, reading);
    return mark === amount.mark ? amount.value : amount.grouped;
  }

  private askMark(amount: Amount, { row, name }: CellReading): number {
    const asked = { text: amount.text, label: name.label, row: row.number };
    const message = datasetFaults["which-decimal-mark"]({
      ...asked,
      whole: amount.grouped ?? 0,
      decimal: amount.value,
    });
    this.findings.ask(question("decimal", message, ["point", "comma"]));
    return amount.value;
  }

  private infer(measure: Measure, shares: readonly CellReading[]): void {
    const own = shares.filter((each) => each.name.measure === measure && sizeOf(each) > 0 && sizeOf(each) <= 100);
    const bare = own.filter(({ unit }) => unit === null || unit === 1);
    const ask = (reading: CellReading): void => {
      const cell = { text: reading.figure.value.text, label: reading.name.label, row: reading.row.number };
      const message =
        measure === "incidence"
          ? datasetFaults["which-incidence-unit"](cell)
          : datasetFaults["which-unit"]({
              ...cell,
              asFraction: rounded(100 * sizeOf(reading)),
              asPercent: sizeOf(reading),
            });
      this.findings.ask(question("unit", message, unitChoices(measure)));
    };
    const canBeRare = !measure.endsWith("Share");
    const percents = own.filter(({ unit }) => unit === 100);
    if (percents.length > 0 && measure !== "incidence") {
      // Under a header in percent, 0.26 is often a spreadsheet's 26% that has lost its format.
      const [least, most] = extremes(percents);
      if (sizeOf(most) <= (canBeRare ? DOUBTFUL_FROM : 1) || areMixed(least, most)) ask(least);
    }
    if (bare.length === 0) return;

    const [least, most] = extremes(bare);
    const isStated = bare.every(({ unit }) => unit === 1) && sizeOf(most) <= 1;
    const per = !isStated && (sizeOf(most) > 1 || measure === "incidence") ? 100 : 1;
    this.inferred.set(measure, per);
    if (isStated) return;
    const others = shares.filter(({ name, unit }) => name.measure.endsWith("Share") && (unit === null || unit === 1));
    const amongPercents = others.some((each) => sizeOf(each) > 1);
    if (measure === "incidence") {
      if (sizeOf(most) < DOUBTFUL_INCIDENCE) ask(most);
    } else if (per === 100) {
      if (areMixed(least, most)) ask(least);
    } else if (canBeRare && (amongPercents || (others.length === 0 && sizeOf(most) >= DOUBTFUL_FROM))) {
      ask(most);
    }
    const unit =
      measure === "incidence" ? "infections per 100 person-years" : per === 100 ? "percentages" : "fractions";
    const example = measure === "incidence" ? null : `${sizeOf(most)} is ${rounded((100 * sizeOf(most)) / per)}%`;
    this.findings.note(datasetNotes["unit-assumed"]({ label: most.name.label, unit, example }));
  }
}

const sizeOf = ({ figure }: CellReading): number => figure.value.value;

const isBareIncidence = ({ name, unit }: CellReading): boolean => name.measure === "incidence" && unit === null;

function extremes(readings: readonly CellReading[]): [least: CellReading, most: CellReading] {
  const sorted = readings.toSorted((a, b) => sizeOf(a) - sizeOf(b));
  return [sorted[0], sorted[sorted.length - 1]];
}

const areMixed = (least: CellReading, most: CellReading): boolean =>
  sizeOf(least) <= 1 && sizeOf(most) > Math.max(1, MIXED_RATIO * sizeOf(least));
