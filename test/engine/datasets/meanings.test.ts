import { expect, test } from "vitest";
import { asOptions, faultsOf, figures, inLines, read } from "./files.ts";

const codesOf = ({ notices }) => notices.map(({ code }) => code);

test.each([
  [
    "each measure of two header rows",
    ",2019,2019_lower,2019_upper,2019,2019_lower,2019_upper\nPlace,Prevalence (%),Prevalence_lower,Prevalence_upper,Deaths,Deaths,Deaths\nLima,15,12,18,40,30,50",
    ["2019 deaths 40 30 50", "2019 prevalence 0.15 0.12 0.18"],
  ],
  [
    "a measure, a year and a bound in three rows",
    ",Prevalence (%),,,,,\n,2019,,,2020,,\nPlace,Estimate,Low,High,Estimate,Low,High\nLima,15,12,18,16,13,19",
    ["2019 prevalence 0.15 0.12 0.18", "2020 prevalence 0.16 0.13 0.19"],
  ],
  [
    "the unit that they name",
    "year,indicator,number,number_min,number_max,proportion,proportion_min,proportion_max\n2019,prevalence,,,,0.15,0.1,0.2\n2019,deaths,40,30,50,,,",
    ["2019 deaths 40 30 50", "2019 prevalence 0.15 0.1 0.2"],
  ],
  [
    "their own row's estimate",
    "Year,Subgroup,Deaths\n2019,All ages lower estimate,30\n2019,All ages estimate,40\n2019,All ages upper estimate,50",
    ["2019 deaths 40 30 50"],
  ],
  [
    "a column that is not read",
    "Year,Prevalence (%),Condom use,Lower,Upper\n2019,25,30,20,40",
    ["2019 prevalence 0.25"],
  ],
  [
    "their figure, past its error",
    "Year,Prevalence (%),SE,Lower,Upper\n2019,25,3,20,31",
    ["2019 prevalence 0.25 0.2 0.31"],
  ],
])("bounds stay with %s", async (_, file, lines) => {
  expect(await figures(file)).toEqual(lines);
});

test.each(["Year,N,Deaths,Prevalence\n2019,500,40,15%", "Year,Prevalence,Deaths,N\n2019,15%,40,500"])(
  "the sample size in %j goes with the share",
  async (file) => {
    expect(await figures(file)).toEqual(["2019 deaths 40", "2019 prevalence 0.15 500"]);
  },
);

test("sample sizes may come before their shares", async () => {
  expect(await figures("Year,N,Prevalence,N,Viral suppression\n2019,500,15%,80,60%")).toEqual([
    "2019 prevalence 0.15 500",
    "2019 suppressedShare 0.6 80",
  ]);
});

test("counts that look like years are not a header, and years repeated on a new page are not counts", async () => {
  expect(await figures("City,Diagnoses,Deaths\nLima,2001,1999", { year: 2019 })).toEqual([
    "2019 diagnoses 2001",
    "2019 deaths 1999",
  ]);
  expect(await figures("Series,2019,2020\nDeaths,40,50\nSeries,2019,2020", { measure: "deaths" })).toEqual([
    "2019 deaths 40",
    "2020 deaths 50",
  ]);
});

test("two surveys of one year are two observations", async () => {
  const file = "Ref,Year,Prevalence,Sample size\n1,2015,12%,300\n2,2019,15%,400\n3,2019,18%,250";
  expect(await figures(file)).toEqual([
    "2015 prevalence 0.12 300",
    "2019 prevalence 0.15 400",
    "2019 prevalence 0.18 250",
  ]);
  expect(await figures("Survey,Year,Population\nA,2019,4000\nB,2019,5000")).toHaveLength(2);
});

test("a title's unit counts, unless the headers state their own or the caller says otherwise", async () => {
  const rates = "Deaths per 100,000 residents\nYear,Deaths\n2019,12";
  expect(await faultsOf(rates)).toMatchObject([{ detail: expect.stringMatching(/title says .* per 100,000/) }]);
  expect(await figures(rates, { unit: "count" })).toEqual(["2019 deaths 12"]);
  expect(await figures("Per 1000\nYear,Deaths,Incidence\n2019,12,3")).toEqual(["2019 deaths 12", "2019 incidence 0.3"]);
  expect(await figures("In thousands\nYear,PLHIV\n2019,4.5")).toEqual(["2019 peopleWithHiv 4500"]);
  for (const title of ["Deaths and rates per 100000", "Deaths fell by 10%", "Note: rates are per 100000"]) {
    expect(await figures(`${title}\nYear,Deaths\n2019,12`)).toEqual(["2019 deaths 12"]);
  }
});

test.each([
  ["Year,Count,Count_min\n2019,15.5,12.5", ["measure=prevalence", "unit=percent"], "2019 prevalence 0.155 0.125"],
  ["Year,HIV cases\n2019,4100", ["measure=peopleDiagnosed"], "2019 peopleDiagnosed 4100"],
  ["Year,Indicator,Value\n2019,Caseload,4100", ["measure=peopleDiagnosed"], "2019 peopleDiagnosed 4100"],
  ["Year,Value\n2019,3", ["measure=incidence", "unit=per1000"], "2019 incidence 0.3"],
  ["Place,2019,\n,Men,Women\nLima,120,30", ["column=diagnoses:Men"], "2019 diagnoses 120"],
])("what the caller says of %j outranks a guess: %j", async (file, choices, line) => {
  expect(await figures(file, asOptions(...choices))).toEqual([line]);
});

test("a measure that the caller gives is never changed into another, or ignored in silence", async () => {
  expect(await faultsOf("Year,Count\n2019,15", { measure: "prevalence" })).toMatchObject([
    { choices: expect.arrayContaining(["unit=prevalence:percent"]) },
  ]);
  const content = await read("Year,Diagnoses,Deaths\n2019,120,12", { measure: "prevalence" });
  expect(codesOf(content)).toContain("measure-option-unused");
});

test("a cascade of any denominators becomes one of people diagnosed", async () => {
  // Of 1,000 people with HIV, 800 are diagnosed, 600 treated and 540 suppressed.
  const expected = ["2019 diagnosedShare 0.8", "2019 treatedShare 0.75", "2019 suppressedShare 0.675"];
  for (const [treated, suppressed] of [
    [
      ["PLHIV on ART (%)", 60],
      ["Percent of people on ART who are virally suppressed", 90],
    ],
    [
      ["Percent of people who know their status who are on ART", 75],
      ["Viral suppression (% of PLHIV)", 54],
    ],
  ]) {
    const file = `Year,PLHIV who know their status (%),${treated[0]},${suppressed[0]}\n2019,80,${treated[1]},${suppressed[1]}`;
    expect(await figures(file)).toEqual(expected);
  }
});

test.each([
  "Year,On treatment (% of people living with HIV)\n2019,60",
  "Percent of people living with HIV\nYear,On treatment\n2019,60",
])("a share that cannot be converted, as in %j, is marked as a proxy", async (file) => {
  const content = await read(file);
  expect(content.observations).toMatchObject([{ value: 0.6, proxy: expect.stringMatching(/living with HIV/) }]);
  expect(content.notices).toContainEqual(expect.objectContaining({ code: "other-denominator", severity: "caution" }));
});

test.each([
  ["Number of people (all ages) living with HIV", "peopleWithHiv 40"],
  ["Adults and children newly infected with HIV", "infections 40"],
  ["Deaths - HIV/AIDS - Sex: Both - Age: All Ages", "deaths 40"],
  ["Deaths among PLHIV", "deaths 40"],
  ["New infections per 1000 uninfected population", "incidence 4"],
  ["prep_users", "prepUsers 40"],
])("%j is a known measure", async (header, line) => {
  expect(await figures(`Year,${header}\n2019,40`)).toEqual([`2019 ${line}`]);
});

test("columns that only sound like measures are not read, and one note lists them", async () => {
  const headers = ["Age at diagnosis", "County population", "Children living with HIV", "Male Rate", "Age 13-24 Cases"];
  const content = await read(`Year,Diagnoses,${headers.join()}\n2019,120,31,90000,4,2.5,12`);
  expect(inLines(content)).toEqual(["2019 diagnoses 120"]);
  expect(content.notices.filter(({ severity }) => severity === "info")).toMatchObject([
    { code: "columns-not-read", values: { headers } },
  ]);
});

test("a share of infections by source is read under the API's name, and is never offered as a guess", async () => {
  expect(await figures("Year,undiagnosedSourceShare,PrEP users\n2022,38%,4100")).toEqual([
    "2022 prepUsers 4100",
    "2022 undiagnosedSourceShare 0.38",
  ]);
  const [{ choices }] = await faultsOf("Year,Value\n2022,38%");
  expect(choices).toContain("measure=prevalence");
  expect(choices.join()).not.toContain("SourceShare");
});
