import { describe, expect, test } from "vitest";
import { run } from "../../../engine/library.ts";
import { annexOf } from "../../../engine/report/brief/annex-of.ts";
import { briefOf } from "../../../engine/report/brief/brief-of.ts";
import { chartNames } from "../../../engine/report/charts/index.ts";
import { resultsCsv } from "../../../engine/report/csv.ts";
import { studyOf } from "../../../engine/report/study-of.ts";
import { ONE, PAIR, SENSITIVITY, TWELVE, TWELVE_TODAY } from "../../site/requests.ts";
import { annexText, BROKEN, briefText, chartsIn, firstPageText, wordCount } from "./brief-text.ts";
import { STORED } from "./stored.ts";

const studied = (request) => studyOf(run(request));

const LONG_NAMES = {
  ...ONE,
  scenarios: Array.from({ length: 12 }, (_, index) => ({
    name: `${index} ${"a b ".repeat(19)}`.trim(),
    changes: { "prep.coverage": 0.02 * (index + 1), "prep.prioritization": "some", "prep.adherence": "high" },
  })),
};

describe("a brief", () => {
  test.each(
    Object.entries({
      "twelve options": [TWELVE],
      "twelve timed options in a small state": [TWELVE_TODAY],
      "names of forty words": [LONG_NAMES],
      "a tornado of every input": [SENSITIVITY],
      "twenty runs": [PAIR, ...Array(19).fill(ONE)],
    }),
  )("keeps to 900 words and three charts, and keeps its limits: %s", (_, requests) => {
    const studies = requests.map(studied);
    expect(wordCount(briefText(studies))).toBeLessThanOrEqual(900);
    expect(chartsIn(studies).length).toBeLessThanOrEqual(3);
    expect(briefText(studies)).toContain(studies[0].model.about.limits[0]);
  });

  test("that leaves options out says so, and its annex has them all", () => {
    const studies = [studied({ ...TWELVE, replicates: 1 })];
    expect(briefText(studies)).toMatch(/The first \d+ of 12 rows; the annex has all/);
    for (const { name } of TWELVE.scenarios) expect(annexText(studies)).toContain(name);
  });

  test("shows cautions on its first page by their severity, and every notice in its annex", () => {
    const study = studied(ONE);
    const notice = (severity, detail) => ({ code: "any", severity, detail, values: {} });
    const long = "word ".repeat(80).trim();
    study.result.notices = [notice("info", "Good to know."), notice("caution", "Beware."), notice("caution", long)];
    expect(briefOf([study]).firstPage.cautions).toEqual(["Beware.", "The annex has 1 more caution."]);
    expect(firstPageText([study])).not.toContain("Good to know.");
    for (const { detail } of study.result.notices) expect(annexText([study])).toContain(detail);
  });
});

test.each(STORED)("the stored run %s has a brief, a CSV, and each of its charts once in its annex", (_, study) => {
  const inAnnex = annexOf([study]).flatMap(({ blocks }) => blocks.flatMap(({ chart }) => chart?.name ?? []));
  expect(inAnnex.toSorted()).toEqual(chartNames(study).toSorted());
  expect(wordCount(briefText([study]))).toBeLessThanOrEqual(900);
  expect(`${briefText([study])}\n${annexText([study])}`).not.toMatch(BROKEN);
  expect(resultsCsv(study)).not.toMatch(/NaN|undefined/);
});

test("a warning stored by 1.0.0, which has no severity, stays on the first page", () => {
  const [, study] = STORED.find(([name]) => name === "compare-1.0.0");
  const warned = { ...study, result: { ...study.result, warnings: ["Beware."] } };
  expect(briefOf([warned]).firstPage.cautions).toEqual(["Beware."]);
});
