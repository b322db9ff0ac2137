import { expect, test } from "vitest";
import { run } from "../../../engine/analyses/run.ts";
import { studyOf } from "../../../engine/report/study-of.ts";
import { OPTIMIZE } from "../../site/requests.ts";
import { annexText, briefText, firstPageText } from "./brief-text.ts";

const priority = (name, coverage = 0.05) => ({
  name,
  changes: { "prep.coverage": coverage, "prep.prioritization": name },
});
const lima = (scenarios, more) => [studyOf(run({ model: "lima-prep", scenarios, ...more }))];
const CANNOT_RANK = "The evidence cannot say whether PrEP prevents more among";

test("a brief that headlines one of a paper's scenarios gives the paper's figure, and no other does", () => {
  // Gomez et al. 2012, Table 8.
  expect(firstPageText(lima([priority("some")]))).toContain("found 2,317 infections averted (1,102 to 5,085)");
  for (const studies of [
    lima([priority("some", 0.06)]),
    lima([priority("some")], { years: 9 }),
    lima([priority("some")], { parameters: { "prep.efficacy": 0.5 } }),
    lima([{ ...priority("some"), timing: { delayYears: 1 } }]),
  ])
    expect(firstPageText(studies)).not.toContain("(2012) found");
});

test("where the evidence cannot rank two groups, neither option is the strongest or surely the best value", () => {
  const studies = lima([priority("some"), priority("high")], { replicates: 12 });
  expect(firstPageText(studies)).toContain(CANNOT_RANK);
  expect(briefText(studies) + annexText(studies)).not.toMatch(/strongest|is the best value (of|in)/);
  expect(firstPageText([studyOf(run(OPTIMIZE))])).toContain(CANNOT_RANK);
});

test("priority can be ranked against none, and against more coverage", () => {
  for (const rival of [priority("uniform"), priority("high", 0.2)]) {
    const text = firstPageText(lima([priority("some"), rival]));
    expect(text).toContain("The strongest option");
    expect(text).not.toContain(CANNOT_RANK);
  }
});

test("Lima's cost per DALY is given beside the one that the ImPrEP study found", () => {
  expect(firstPageText(lima([priority("some")]))).toContain("US$1,065 a person-year, found US$6,186 for each DALY");
  expect(firstPageText(lima([]))).not.toContain("US$6,186");
});
