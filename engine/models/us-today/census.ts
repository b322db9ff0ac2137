import { COUNT, GROUP_COUNT, groupOffset } from "../../simulation/counts.ts";
import { ACUTE_DETECTION, SYMPTOMATIC_SHARE } from "./care.ts";
import { OWN } from "./columns.ts";
import type { Equations } from "./equations.ts";
import * as layout from "./state.ts";

// Copied for speed: where the code is not bundled, an imported constant is looked up at every use.
const { ACUTE, AGE_COUNT, AIDS, CELLS, DIAGNOSED, DIAGNOSED_AIDS, EARLY, INFECTIONS, RACE_COUNT } = layout;
const { STATES, SYMPTOMATIC, WITHOUT_HIV } = layout;

/** A man on PrEP is tested every three months. */
const PREP_TESTS_A_YEAR = 4;

/** Where each count of a group is among the whole population's. */
const WHOLE_COLUMNS = Object.keys(GROUP_COUNT).map((name) => COUNT[name as keyof typeof GROUP_COUNT]);

/** Turns a year's state and person-years into its row. Every rate holds for the whole year, so flows are exact. */
export class Census {
  private readonly equations: Equations;
  /** One cell's counts, as a group's. */
  private readonly counts = new Float64Array(WHOLE_COLUMNS.length);
  /** One cell's men and person-years by state, both levels of activity together. */
  private readonly men = new Float64Array(STATES);
  private readonly years = new Float64Array(STATES);
  private readonly exposed = new Float64Array(CELLS);
  private readonly reach = new Float64Array(CELLS);

  constructor(equations: Equations) {
    this.equations = equations;
  }

  count(state: Float64Array, personYears: Float64Array, row: Float64Array): void {
    const { counts, men, years } = this;
    for (let cell = 0; cell < CELLS; cell++) {
      for (let condition = 0, at = 2 * cell * STATES; condition < STATES; condition++, at++) {
        men[condition] = state[at] + state[at + STATES];
        years[condition] = personYears[at] + personYears[at + STATES];
      }
      counts[GROUP_COUNT.infections] = state[INFECTIONS + cell];
      this.countPeople(cell, row);
      this.countPrevention(cell, state, personYears, row);
      this.countCare(cell, row);
      const race = groupOffset(Math.floor(cell / AGE_COUNT));
      const age = groupOffset(RACE_COUNT + (cell % AGE_COUNT));
      for (let count = 0; count < counts.length; count++) {
        row[WHOLE_COLUMNS[count]] += counts[count];
        row[race + count] += counts[count];
        row[age + count] += counts[count];
      }
    }
    const undiagnosed = row[COUNT.peopleWithHiv] - row[COUNT.peopleDiagnosed];
    row[OWN.usualTesting] = undiagnosed > 0 ? row[OWN.usualTesting] / undiagnosed : 0;
    row[OWN.usualSuppressedShare] /= row[COUNT.peopleWithHiv] || 1;
    this.countSources(personYears, row);
  }

  private countPeople(cell: number, row: Float64Array): void {
    const { counts, men } = this;
    const { care, trends } = this.equations;
    const race = Math.floor(cell / AGE_COUNT);
    const undiagnosed = men[ACUTE] + men[EARLY] + men[SYMPTOMATIC] + men[AIDS];
    const diagnosed = men[DIAGNOSED] + men[DIAGNOSED_AIDS];
    counts[GROUP_COUNT.population] = men[WITHOUT_HIV] + undiagnosed + diagnosed;
    counts[GROUP_COUNT.peopleWithHiv] = undiagnosed + diagnosed;
    counts[GROUP_COUNT.peopleDiagnosed] = diagnosed;
    counts[GROUP_COUNT.peopleTreated] = care[cell].treatedShare * diagnosed;
    counts[GROUP_COUNT.peopleSuppressed] = care[cell].suppressedShare * diagnosed;
    row[OWN.usualTesting] += trends.testing[cell] * undiagnosed;
    row[OWN.usualSuppressedShare] += trends.suppressedShare[race] * (undiagnosed + diagnosed);
    const first = OWN.men + (cell % AGE_COUNT) * STATES;
    for (let condition = 0; condition < STATES; condition++) row[first + condition] += men[condition];
  }

  private countPrevention(cell: number, state: Float64Array, personYears: Float64Array, row: Float64Array): void {
    const { counts } = this;
    const { prep, care, trends } = this.equations;
    let users = 0;
    let prepYears = 0;
    let usualPrepYears = 0;
    for (let stratum = 2 * cell; stratum < 2 * cell + 2; stratum++) {
      users += prep.coverage[stratum] * state[stratum * STATES];
      prepYears += prep.coverage[stratum] * personYears[stratum * STATES];
      usualPrepYears += prep.usualCoverage[stratum] * personYears[stratum * STATES];
    }
    const yearsOffPrep = this.years[WITHOUT_HIV] - prepYears;
    const addedTesting = Math.max(0, care[cell].testing - trends.testing[cell]);
    counts[GROUP_COUNT.prepUsers] = users;
    counts[GROUP_COUNT.prepYears] = prepYears;
    counts[GROUP_COUNT.yearsWithoutHiv] = this.years[WITHOUT_HIV];
    row[COUNT.tests] += PREP_TESTS_A_YEAR * prepYears;
    row[OWN.injectableYears] += prep.injectableShare[2 * cell] * prepYears;
    row[OWN.addedPrepYears] += Math.max(0, prepYears - usualPrepYears);
    row[OWN.routineTesting] += care[cell].testing * yearsOffPrep;
    row[OWN.addedRoutineTesting] += addedTesting * yearsOffPrep;
  }

  private countCare(cell: number, row: Float64Array): void {
    const { counts, years } = this;
    const care = this.equations.care[cell];
    const usualDeaths = this.equations.trends.deathsWithHiv[cell % AGE_COUNT];
    const diagnosedYears = years[DIAGNOSED] + years[DIAGNOSED_AIDS];
    const lateDiagnoses = care.aidsDiagnosis * years[AIDS];
    const diagnoses =
      care.testing * (ACUTE_DETECTION * years[ACUTE] + years[EARLY]) +
      care.symptomaticDiagnosis * years[SYMPTOMATIC] +
      lateDiagnoses;
    const addedDeaths =
      care.excessDeathRatio * usualDeaths * diagnosedYears + care.diagnosedAidsDeaths * years[DIAGNOSED_AIDS];
    const deaths = addedDeaths + care.undiagnosedAidsDeaths * years[AIDS];
    const untreated = 1 - care.treatedShare;
    counts[GROUP_COUNT.diagnoses] = diagnoses;
    counts[GROUP_COUNT.aidsDiagnoses] = lateDiagnoses + care.progression * years[DIAGNOSED];
    counts[GROUP_COUNT.deaths] = deaths;
    counts[GROUP_COUNT.deathsAmongDiagnosed] = addedDeaths + usualDeaths * diagnosedYears;
    row[OWN.deaths + (cell % AGE_COUNT)] += deaths;
    row[COUNT.tests] += diagnoses;
    row[COUNT.yearsEarly] += years[ACUTE] + years[EARLY] + untreated * (1 - SYMPTOMATIC_SHARE) * years[DIAGNOSED];
    row[COUNT.yearsSymptomatic] += years[SYMPTOMATIC] + untreated * SYMPTOMATIC_SHARE * years[DIAGNOSED];
    row[COUNT.yearsAids] += years[AIDS] + untreated * years[DIAGNOSED_AIDS];
    row[COUNT.yearsOnArt] += care.treatedShare * diagnosedYears;
    row[COUNT.yearsSuppressed] += care.suppressedShare * diagnosedYears;
    row[COUNT.yearsSupported] += care.supportedShare * diagnosedYears;
  }

  /** Divides the year's infections among the partners' states, by the year's person-time. */
  private countSources(personYears: Float64Array, row: Float64Array): void {
    const { mixing, susceptibility, care, acuteRatio, diagnosedRatio } = this.equations;
    const { exposed, reach } = this;
    for (let cell = 0; cell < CELLS; cell++) {
      const at = 2 * cell * STATES;
      exposed[cell] =
        susceptibility[2 * cell] * personYears[at] + susceptibility[2 * cell + 1] * personYears[at + STATES];
    }
    mixing.toPartners(exposed, reach);
    let acute = 0;
    let chronic = 0;
    let aids = 0;
    let treated = 0;
    let diagnosed = 0;
    for (let cell = 0; cell < CELLS; cell++) {
      const { suppressedShare, treatedShare } = care[cell];
      const perContact = reach[cell] / mixing.contactsIn(personYears, cell);
      for (let level = 0; level < 2; level++) {
        const at = (2 * cell + level) * STATES;
        const weight = perContact * (level === 0 ? mixing.lowerActivity : mixing.higherActivity);
        const unsuppressed = diagnosedRatio * (1 - suppressedShare);
        const everDiagnosed =
          weight * diagnosedRatio * (personYears[at + DIAGNOSED] + personYears[at + DIAGNOSED_AIDS]);
        acute += weight * acuteRatio * personYears[at + ACUTE];
        chronic +=
          weight *
          (personYears[at + EARLY] + personYears[at + SYMPTOMATIC] + unsuppressed * personYears[at + DIAGNOSED]);
        aids += weight * (personYears[at + AIDS] + unsuppressed * personYears[at + DIAGNOSED_AIDS]);
        diagnosed += (1 - suppressedShare) * everDiagnosed;
        treated += (treatedShare - suppressedShare) * everDiagnosed;
      }
    }
    const total = acute + chronic + aids;
    const scale = total > 0 ? row[COUNT.infections] / total : 0;
    row[COUNT.acute] = scale * acute;
    row[COUNT.chronic] = scale * chronic;
    row[COUNT.aids] = scale * aids;
    row[COUNT.undiagnosed] = scale * (total - diagnosed);
    row[COUNT.diagnosedUntreated] = scale * (diagnosed - treated);
    row[COUNT.treated] = scale * treated;
  }
}
