import type { Measure } from "../contract/observation.ts";

/** How a measure is named in English and Spanish, as phrases between commas. Word order and filler do not matter. */
interface Names {
  measure: Measure;
  phrases: string;
  /** How figures under these names may differ from the measure. */
  caveat?: string;
  /** Used only for years that no other name of the measure covers. */
  secondBest?: boolean;
}

export const MEASURE_NAMES: readonly Names[] = [
  {
    measure: "population",
    phrases: "population, population size, population size estimate, poblacion, tamano poblacion",
    caveat: "is taken as the number of people whom a model describes, with and without HIV, and not as all residents",
  },
  {
    measure: "peopleWithHiv",
    phrases:
      "people hiv, people living hiv, living hiv, plhiv, plwh, plwhiv, pwh, prevalence undiagnosed diagnosed, people viven hiv, people viviendo hiv, pvv, pvvih, pvvs",
  },
  {
    measure: "peopleDiagnosed",
    phrases: "people diagnosed, people living diagnosed, living diagnosed, plwdh, plwdhi, people diagnosticadas",
  },
  {
    measure: "diagnoses",
    phrases: "diagnoses, diagnosis, newly diagnosed, diagnosticos",
  },
  {
    measure: "diagnoses",
    phrases: "diagnosed cases, hiv cases, casos hiv, casos diagnosticados, casos notificados",
    caveat: "is taken as new diagnoses in the year; some sources count everyone living with HIV",
  },
  {
    measure: "aidsDiagnoses",
    phrases: "aids diagnoses, aids diagnosis, aids cases, aids classifications, diagnosticos sida, casos sida",
  },
  {
    measure: "deaths",
    phrases: "hiv related deaths, aids related deaths, muertes relacionadas hiv, muertes relacionadas sida",
    caveat: "leaves out deaths from other causes, which the model of the US today counts",
  },
  {
    measure: "deaths",
    phrases: "deaths, muertes, defunciones, fallecimientos, fallecidos",
    caveat:
      "may count deaths from any cause among people living with HIV, as the model of the US today does; the others count those related to HIV",
  },
  {
    measure: "deaths",
    phrases: "aids deaths, muertes sida, defunciones sida",
    caveat: "may count deaths from any cause among people ever diagnosed with AIDS",
    secondBest: true,
  },
  {
    measure: "infections",
    phrases: "infections, newly infected, people newly infected, incident infections, infecciones",
    caveat: "is taken as infections acquired in the year, diagnosed or not; some sources mean new diagnoses",
  },
  {
    measure: "prepUsers",
    phrases: "prep users, people prep, people receiving prep, people using prep, people prescribed prep, usuarios prep",
  },
  { measure: "prevalence", phrases: "prevalence, seroprevalence, prevalencia, seroprevalencia" },
  { measure: "incidence", phrases: "incidence, incidencia" },
  {
    measure: "diagnosedShare",
    phrases:
      "diagnosed, knowledge status, know status, aware status, people living know status, diagnosticados, diagnosticadas, conocen estado, conocen diagnostico",
  },
  {
    measure: "treatedShare",
    phrases:
      "treated, art, treatment, art coverage, treatment coverage, receiving art, receiving treatment, antiretroviral therapy, antiretroviral therapy coverage, receiving antiretroviral therapy, tratamiento, tratados, tar, tarv, cobertura tar, cobertura tarv, cobertura tratamiento",
    caveat: "is taken as a share of people diagnosed; some sources divide by all people living with HIV",
  },
  {
    measure: "treatedShare",
    phrases: "receipt medical care, receipt care, care, retained care, retencion",
    caveat: "counts people in care, not all of whom take treatment",
    secondBest: true,
  },
  {
    measure: "suppressedShare",
    phrases:
      "suppressed, suppression, viral suppression, virally suppressed, viral load suppression, suppressed viral load, suppressed viral loads, supresion, supresion viral, suprimidos, carga viral suprimida",
    caveat: "is taken as a share of people diagnosed; some sources divide by those in care or on treatment",
  },
  {
    measure: "linkedShare",
    phrases:
      "linked, linkage, linked care, linkage care, linkage medical care, vinculados, vinculacion, vinculados atencion, vinculacion atencion",
    caveat:
      "may count linkage within one or three months of diagnosis, where Atlanta's model allows a month and New York's a year",
  },
  {
    measure: "prepCoverage",
    phrases: "prep coverage, prep coverage people prescribed, cobertura prep",
    caveat: "is taken as a share of people with an indication for PrEP, which each source defines in its own way",
  },
];
