import { group as groupBy } from "d3-array";
import type { Measure } from "../contract/observation.ts";
import { datasetCautions, datasetNotes } from "../messages/notices/datasets.ts";
import { DENOMINATOR_WORDS } from "./denominators.ts";
import type { FileFindings } from "./findings.ts";
import { RANKS } from "./names.ts";
import { quoted, rounded } from "./text.ts";
import type { Entry } from "./units.ts";

const DIGITS = 4;

/**
 * Makes every share treated or suppressed one of people diagnosed, as the models count it. A share of everyone with HIV
 * is divided by the share diagnosed, and one of people on treatment is multiplied by the share treated.
 */
export function ofPeopleDiagnosed(entries: readonly Entry[], findings: FileFindings): Entry[] {
  const keyOf = ({ readings: [{ key, name }] }: Entry, measure: Measure): string => key.replace(name.measure, measure);
  // The share treated is converted first, since the share suppressed may need it.
  return (["treatedShare", "suppressedShare"] as const).reduce(
    (all, measure) => {
      const byKey = groupBy(all, (entry) => keyOf(entry, entry.observation.measure));
      const shareBeside = (entry: Entry, other: Measure, isSecondBest = false): number | null => {
        const [found, second] = byKey.get(keyOf(entry, other)) ?? [];
        const isSound = found && !second && !found.observation.proxy;
        return isSound && ((found.readings[0].name.rank & RANKS.secondBest) !== 0) === isSecondBest
          ? found.observation.value
          : null;
      };
      return all.flatMap((entry) => {
        const [{ denominator, name, row }] = entry.readings;
        if (name.measure !== measure || denominator === null || denominator === "diagnosed") return entry;
        const { observation } = entry;
        const about = { label: name.label, of: DENOMINATOR_WORDS[denominator] };
        const isOfAll = denominator === "withHiv";
        const share = isOfAll
          ? shareBeside(entry, "diagnosedShare")
          : shareBeside(entry, "treatedShare", denominator === "inCare");
        if (!share) {
          const needs = isOfAll
            ? "the share diagnosed"
            : `the share of people diagnosed who are ${about.of.slice("people ".length)}`;
          findings.note(datasetCautions["other-denominator"]({ ...about, needs }));
          return { ...entry, observation: { ...observation, proxy: `${about.of}, in place of those diagnosed` } };
        }
        const factor = isOfAll ? 1 / share : share;
        if (rounded(observation.value * factor) > 1) {
          findings.skip(
            row.number,
            `${quoted(name.label)} is a share of ${about.of}, and is over the share diagnosed.`,
          );
          return [];
        }
        findings.note(datasetNotes["denominator-converted"](about));
        const scaled = (value: number): number => Math.min(1, rounded(value * factor, DIGITS));
        const [low, high] = [observation.low, observation.high].map((end) => (end == null ? null : scaled(end)));
        const weight = entry.weight && entry.weight / factor;
        return { ...entry, weight, observation: { ...observation, value: scaled(observation.value), low, high } };
      });
    },
    [...entries],
  );
}
