import { COUNT, sentences } from "../../../../engine/report/findings/phrases.ts";
import { formatCell, formatInput } from "../../../../engine/report/format.ts";
import { type Table, words } from "../../../../engine/report/options-table.ts";
import type { StateCheck, ValidationReport } from "../../../../engine/report/validation.ts";
import type { Outlook } from "../outlook.ts";
import { type Block, type Section, wholePercent } from "./section.ts";
import { hasFewCases } from "./support.ts";

type Hindcast = StateCheck["hindcast"];

const hindcastTable = ({ years }: Hindcast): Table => ({
  caption: "Diagnoses beside a projection from earlier years",
  columns: ["Year", "Diagnoses", "Projected, with its 95% range"],
  rows: years.map(({ year, observed, median, low, high }) => ({
    label: String(year),
    cells: [words(formatInput(observed)), formatCell({ mean: median, low, high }, COUNT)],
  })),
});

function hindcastInWords({ error, repeatError, years }: Hindcast): string {
  const inside = years.filter(({ observed, low, high }) => observed >= low && observed <= high).length;
  return sentences(
    `As a test, the model was fitted again with no data after 2019, and asked for diagnoses in ${years[0].year} to ${years.at(-1)?.year}.`,

    `It was typically off by ${wholePercent(error)}, where simply repeating 2019’s figure was off by ${wholePercent(repeatError)}.`,
    `Its range held the true figure in ${inside} of ${years.length} years.`,
  );
}

/** Three years in one place may be luck, so every page also gives the test's result in general. */
function overallInWords({ rows, states = [] }: ValidationReport): string {
  const row = rows.find(({ figure }) => figure.startsWith("Hindcast: error in diagnoses"));
  return `Across the ${states.filter(({ isLarge }) => isLarge).length} states with the most diagnoses, a fit with no data after 2019 misses later years by a median of ${row?.ours}.`;
}

function headingOf(outlook: Outlook, check?: StateCheck): string {
  if (hasFewCases(outlook)) return "With so few cases, trust the ranges and not the central figures";
  return check
    ? `Fitted to earlier years alone, the model was typically off by ${wholePercent(check.hindcast.error)}`
    : "These are projections, and their ranges leave out some uncertainty";
}

export function trustSection(outlook: Outlook, report: ValidationReport): Section {
  const check = report.states?.find(({ id }) => id === outlook.id);
  const tested: Block[] = check ? [hindcastInWords(check.hindcast), { table: hindcastTable(check.hindcast) }] : [];
  return {
    topic: "How far to trust it",
    heading: headingOf(outlook, check),
    blocks: [
      sentences(
        check &&
          `In the years that it was fitted to, the model’s diagnoses are typically off by ${wholePercent(check.fitError)}.`,
        ...outlook.caveats.map(({ detail }) => detail),
      ),
      ...tested,
      overallInWords(report),
      `No test shows whether the effects of policies are right. They depend on who passes on HIV, which surveillance does not show and the model takes from a national estimate. The data end in ${outlook.dataThrough}, so later changes in funding or behavior are missing. Each place is modeled alone, with no partners across its border, which matters most for a city or a small state. The figures include transgender women, whom CDC’s data do not show apart.`,
    ],
  };
}
