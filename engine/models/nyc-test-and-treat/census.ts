import { COUNT, GROUP_COUNT, groupOffset } from "../../simulation/counts.ts";
import type { NycEquations } from "./equations.ts";
import type { NycValues } from "./parameters/index.ts";
import {
  AGES,
  AIDS,
  BAND_YEARS,
  CARE_STATES,
  CELLS,
  IN_CARE,
  LATE,
  ON_ART,
  OUT_OF_CARE,
  OWN_COLUMNS,
  REMAINING_COLUMNS,
  UNDIAGNOSED,
} from "./state.ts";
import type { Stratum } from "./stratum.ts";

// By stage. Table 1 has symptoms begin at a CD4 count of 350.
const YEARS_OFF_ART = [COUNT.yearsEarly, COUNT.yearsEarly, COUNT.yearsEarly, COUNT.yearsSymptomatic, COUNT.yearsAids];
const SOURCE_OFF_ART = [COUNT.acute, COUNT.chronic, COUNT.chronic, COUNT.chronic, COUNT.aids];

const SOURCE_COLUMNS = [
  COUNT.acute,
  COUNT.chronic,
  COUNT.aids,
  COUNT.undiagnosed,
  COUNT.diagnosedUntreated,
  COUNT.treated,
  COUNT.toInsertive,
];

/** The counts that groups have too. */
type GroupCounts = Record<
  "population" | "peopleWithHiv" | "infections" | "deaths" | "aidsDiagnoses" | "yearsWithoutHiv",
  number
>;

function addTo(row: Float64Array, at: number, columns: GroupCounts, counts: GroupCounts): void {
  row[at + columns.population] += counts.population;
  row[at + columns.peopleWithHiv] += counts.peopleWithHiv;
  row[at + columns.infections] += counts.infections;
  row[at + columns.deaths] += counts.deaths;
  row[at + columns.aidsDiagnoses] += counts.aidsDiagnoses;
  row[at + columns.yearsWithoutHiv] += counts.yearsWithoutHiv;
}

/** Adds a stratum's men with HIV who outlive the year or leave the model, for costing to value. */
function countSurvivors(stratum: Stratum, state: Float64Array, years: Float64Array, row: Float64Array): void {
  const { age, withHivAt, exitRate } = stratum;
  const remainingAt = row.length - OWN_COLUMNS + age * CELLS;
  const departedAt = remainingAt + REMAINING_COLUMNS;
  const turning65 = age === AGES - 1 ? 1 / BAND_YEARS[age] : 0;
  for (let cell = 0, cells = CELLS; cell < cells; cell++) {
    row[remainingAt + cell] += state[withHivAt + cell];
    row[departedAt + cell] += exitRate * years[withHivAt + cell];
    row[departedAt + cells + cell] += turning65 * years[withHivAt + cell];
  }
}

/** Fills a year's row. Rates hold all year, so each flow is a rate times the person-years at risk of it. */
export class Census {
  private readonly equations: NycEquations;
  private readonly suppressedShare: number;

  constructor(values: NycValues, equations: NycEquations) {
    this.equations = equations;
    this.suppressedShare = values["art.suppressedShare"];
  }

  count(state: Float64Array, years: Float64Array, row: Float64Array): void {
    const { rates, strata } = this.equations;
    for (const stratum of strata) {
      this.countStratum(stratum, state, years, row);
      this.weighSources(stratum, years, row);
      countSurvivors(stratum, state, years, row);
    }
    row[COUNT.tests] += rates.testingWithoutHiv * row[COUNT.yearsWithoutHiv];
    row[COUNT.linked] = rates.linkedShare * row[COUNT.diagnoses];
    row[COUNT.peopleSuppressed] = this.suppressedShare * row[COUNT.peopleTreated];
    row[COUNT.yearsSuppressed] = this.suppressedShare * row[COUNT.yearsOnArt];
    const weight = row[COUNT.acute] + row[COUNT.chronic] + row[COUNT.aids];
    for (const column of SOURCE_COLUMNS) row[column] = weight > 0 ? (row[column] / weight) * row[COUNT.infections] : 0;
  }

  private countStratum(stratum: Stratum, state: Float64Array, years: Float64Array, row: Float64Array): void {
    const stages = this.equations.rates.byAge[stratum.age];
    let undiagnosed = 0;
    let untreated = 0;
    let treated = 0;
    let yearsOnArt = 0;
    let tests = 0;
    let diagnoses = 0;
    let aidsDiagnoses = 0;
    let deaths = 0;
    for (let stage = 0, at = stratum.withHivAt; stage < stages.length; stage++, at += CARE_STATES) {
      const { progression, testing, diagnosis, deathOnArt } = stages[stage];
      const undiagnosedYears = years[at + UNDIAGNOSED];
      const untreatedYears = years[at + OUT_OF_CARE] + years[at + IN_CARE];
      const treatedYears = years[at + ON_ART];
      undiagnosed += state[at + UNDIAGNOSED];
      untreated += state[at + OUT_OF_CARE] + state[at + IN_CARE];
      treated += state[at + ON_ART];
      yearsOnArt += treatedYears;
      tests += testing * undiagnosedYears;
      diagnoses += diagnosis * undiagnosedYears;
      deaths += deathOnArt * treatedYears;
      const yearsOffArt = undiagnosedYears + untreatedYears;
      if (stage === LATE) aidsDiagnoses += progression * yearsOffArt;
      if (stage === AIDS) deaths += progression * yearsOffArt;
      row[YEARS_OFF_ART[stage]] += yearsOffArt;
    }
    row[COUNT.peopleDiagnosed] += untreated + treated;
    row[COUNT.peopleTreated] += treated;
    row[COUNT.yearsOnArt] += yearsOnArt;
    row[COUNT.tests] += tests;
    row[COUNT.diagnoses] += diagnoses;

    const peopleWithHiv = undiagnosed + untreated + treated;
    const counts = {
      population: peopleWithHiv + state[stratum.withoutHivAt],
      peopleWithHiv,
      infections: state[stratum.infectionsAt],
      deaths,
      aidsDiagnoses,
      yearsWithoutHiv: years[stratum.withoutHivAt],
    };
    addTo(row, 0, COUNT, counts);
    addTo(row, groupOffset(stratum.age), GROUP_COUNT, counts);
    addTo(row, groupOffset(AGES + stratum.activity), GROUP_COUNT, counts);
  }

  /** Adds the risk that its men's partnerships carried over the year. Infections are shared out by that. */
  private weighSources({ withHivAt, partners, risks }: Stratum, years: Float64Array, row: Float64Array): void {
    let fromUndiagnosed = 0;
    let fromUntreated = 0;
    let fromTreated = 0;
    let toInsertive = 0;
    for (let stage = 0, at = withHivAt; stage < risks.total.length; stage++, at += CARE_STATES) {
      const risk = risks.total[stage];
      const insertive = risks.insertive[stage];
      const undiagnosed = partners * years[at + UNDIAGNOSED];
      const untreated = partners * (years[at + OUT_OF_CARE] + years[at + IN_CARE]);
      const treated = partners * years[at + ON_ART];
      fromUndiagnosed += undiagnosed * risk.undiagnosed;
      fromUntreated += untreated * risk.diagnosed;
      fromTreated += treated * risk.onArt;
      toInsertive += undiagnosed * insertive.undiagnosed + untreated * insertive.diagnosed + treated * insertive.onArt;
      row[SOURCE_OFF_ART[stage]] += undiagnosed * risk.undiagnosed + untreated * risk.diagnosed;
    }
    row[COUNT.undiagnosed] += fromUndiagnosed;
    row[COUNT.diagnosedUntreated] += fromUntreated;
    row[COUNT.treated] += fromTreated;
    row[COUNT.chronic] += fromTreated;
    row[COUNT.toInsertive] += toInsertive;
  }
}
