import { COUNT, diagnosticsOffset, GROUP_COUNT, groupOffset } from "../simulation/counts.ts";
import { type Calendar, NOBODY } from "./calendar.ts";
import { AIDS, NO_HIV, PARTLY_SUPPRESSED, type People, SUPPRESSED, SYMPTOMATIC, UNDIAGNOSED } from "./people.ts";
import { RECORD } from "./record-widths.ts";

/** How people fall into a model's groups. */
export interface Grouping {
  groupCount: number;
  /** The ages at which the second and later age bands begin. */
  bandAges: readonly number[];
  /** The groups of someone of this kind in this age band. */
  groupsOf(kind: number, band: number): readonly number[];
}

const STAGES = AIDS + 1;
const CARE_STATES = SUPPRESSED + 1;
const STATES = STAGES * CARE_STATES * 2;

/** Keeps a running count of people by group and state, and writes a year's row from it without visiting anyone. */
export class Census {
  private row: Float64Array;
  private readonly people: People;
  private readonly bandAges: readonly number[];
  /** By stratum, which is a kind and an age band. */
  private readonly groupOffsets: readonly (readonly number[])[];
  private readonly birthdays: Calendar;
  /** Each person's cell: a stratum and a state. */
  private readonly cells: Int32Array;
  private readonly counts: Int32Array;
  /** The year's time in each cell, were everyone to stay where they are for its `stepsLeft`. */
  private readonly personSteps: Float64Array;
  private stepsLeft = 0;

  constructor(people: People, { groupCount, bandAges, groupsOf }: Grouping) {
    const bands = bandAges.length + 1;
    this.row = new Float64Array(diagnosticsOffset(groupCount));
    this.people = people;
    this.bandAges = bandAges;
    this.groupOffsets = Array.from({ length: people.demography.lifeTables.length * bands }, (_, stratum) =>
      groupsOf(Math.floor(stratum / bands), stratum % bands).map(groupOffset),
    );
    this.birthdays = people.calendar();
    this.cells = people.records.integers();
    this.counts = people.keep(new Int32Array(this.groupOffsets.length * STATES));
    this.personSteps = new Float64Array(this.counts.length);
  }

  add(person: number): void {
    const { people, bandAges } = this;
    let band = 0;
    while (band < bandAges.length && people.stepsUntil(person, bandAges[band]) <= 0) band++;
    if (band < bandAges.length) this.birthdays.schedule(person, people.stepsUntil(person, bandAges[band]));
    this.addTo(person, people.kinds[person] * (bandAges.length + 1) + band);
  }

  remove(person: number): void {
    const cell = this.cells[person * RECORD];
    this.counts[cell]--;
    this.personSteps[cell] -= this.stepsLeft;
  }

  /** To be called when a person's stage, care or use of PrEP has changed. */
  update(person: number): void {
    this.remove(person);
    this.addTo(person, this.stratumOf(person));
  }

  /** Adds to one of the year's `COUNT`s. */
  count(count: number, amount = 1): void {
    this.row[count] += amount;
  }

  /** Counts an event for the population and for the person's groups. */
  countFor(person: number, event: "infections" | "deaths" | "aidsDiagnoses"): void {
    this.row[COUNT[event]]++;
    for (const offset of this.groupOffsets[this.stratumOf(person)]) this.row[offset + GROUP_COUNT[event]]++;
  }

  openYear(row: Float64Array): void {
    this.row = row;
    this.stepsLeft = this.people.demography.stepsPerYear;
    for (let cell = 0; cell < this.counts.length; cell++) this.personSteps[cell] = this.counts[cell] * this.stepsLeft;
  }

  /** Ends a step: moves people on who reach an age band. */
  advance(): void {
    const { birthdays } = this;
    for (let person = birthdays.take(); person !== NOBODY; person = birthdays.take()) {
      this.remove(person);
      this.add(person);
    }
    this.stepsLeft--;
  }

  closeYear(): void {
    const { row } = this;
    for (let cell = 0; cell < this.counts.length; cell++) {
      const people = this.counts[cell];
      if (people === 0 && this.personSteps[cell] === 0) continue;
      const years = this.personSteps[cell] / this.people.demography.stepsPerYear;
      const stage = cell % STAGES;
      const care = Math.floor(cell / STAGES) % CARE_STATES;
      const onPrep = Math.floor(cell / (STAGES * CARE_STATES)) % 2 === 1;
      const credit = (columns: typeof GROUP_COUNT, offset: number): void => {
        row[offset + columns.population] += people;
        if (stage === NO_HIV) row[offset + columns.yearsWithoutHiv] += years;
        else row[offset + columns.peopleWithHiv] += people;
        if (onPrep) row[offset + columns.prepYears] += years;
        if (onPrep && stage === NO_HIV) row[offset + columns.prepUsers] += people;
      };
      credit(COUNT, 0);
      for (const offset of this.groupOffsets[Math.floor(cell / STATES)]) credit(GROUP_COUNT, offset);
      if (stage !== NO_HIV) this.creditCare(stage, care, people, years);
    }
  }

  private creditCare(stage: number, care: number, people: number, years: number): void {
    const { row } = this;
    if (care !== UNDIAGNOSED) row[COUNT.peopleDiagnosed] += people;
    if (care < PARTLY_SUPPRESSED) {
      row[stage === AIDS ? COUNT.yearsAids : stage === SYMPTOMATIC ? COUNT.yearsSymptomatic : COUNT.yearsEarly] +=
        years;
      return;
    }
    row[COUNT.peopleTreated] += people;
    row[COUNT.yearsOnArt] += years;
    if (care !== SUPPRESSED || stage === AIDS) return;
    row[COUNT.peopleSuppressed] += people;
    row[COUNT.yearsSuppressed] += years;
  }

  private stratumOf(person: number): number {
    return (this.cells[person * RECORD] / STATES) | 0;
  }

  private addTo(person: number, stratum: number): void {
    const { stages, care, onPrep } = this.people;
    const cell = stratum * STATES + (onPrep[person] * CARE_STATES + care[person]) * STAGES + stages[person];
    this.cells[person * RECORD] = cell;
    this.counts[cell]++;
    this.personSteps[cell] += this.stepsLeft;
  }
}
