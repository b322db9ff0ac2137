import { sum } from "d3-array";
import { distance } from "fastest-levenshtein";
import { MEASURES, type Measure } from "../contract/observation.ts";
import { isCount } from "../simulation/trajectory.ts";
import { type Denominator, denominatorOf, withoutDenominators } from "./denominators.ts";
import { MEASURE_NAMES } from "./measure-names.ts";
import { fold, tidy } from "./text.ts";
import { isCounted, keyWords, peoplePer, phraseOf, type Unit, unitOf, wordsOf } from "./words.ts";

/** A measure, as a header or a label gives it. */
export interface Name {
  measure: Measure;
  /** As the file has it. */
  label: string;
  unit: Unit | null;
  denominator: Denominator | null;
  /** Of several names for one measure, the lowest is read. */
  rank: number;
  /** Whether the caller gave the measure, so that no guess may change it. */
  assigned?: boolean;
  caveat?: string;
}

/** What each weakness adds to a name's rank. Each outweighs all those before it. */
export const RANKS = { qualified: 1, ofAllWithHiv: 2, ofFewer: 4, secondBest: 8, notMsm: 16 } as const;

/** Words that leave a measure what it is. A place's word counts only as in "state cases", not "state of diagnosis". */
const QUALIFIERS = new RegExp(
  String.raw`\b(${[
    "(age )?all ages|todas las edades|sex both|both sexes|ambos sexos",
    "(adults?|adultos)( and children)?( age[sd]?)?( 15( 49)?)?|(of population )?age[sd] 15( 49)?",
    "(state|county|city|national) (?=cases|rate|count|total)",
    "(per|each) year|yearly|reported|currently|estimates?|num|are|is|have|achieved?|for",
  ].join("|")})\b`,
  "g",
);
const COUNT_WORDS = /\b(cases|casos)\b|^n\b/;

const KNOWN = new Map(
  MEASURE_NAMES.flatMap((names) =>
    names.phrases.split(", ").map((phrase) => [phrase.split(" ").sort().join(" "), names] as const),
  ),
);

/** The measures that agencies publish. The others come from studies, and are read only under the API's names. */
const PUBLISHED = MEASURES.filter((measure) => MEASURE_NAMES.some((names) => names.measure === measure));

type Names = (typeof MEASURE_NAMES)[number];

function lookUp(phrase: string, unit: Unit | null): Names | null {
  const words = keyWords(phrase);
  for (const kept of [words, words.filter((word) => word !== "hiv")]) {
    const key = kept.toSorted().join(" ");
    const names = KNOWN.get(key);
    if (!names || (names.measure === "population" && words.includes("hiv"))) continue;
    // "Diagnosed" alone could be a count or a share.
    return unit === null && /^diagnos(ed|ticad[oa]s)$/.test(key) ? null : names;
  }
  return null;
}

/** The measure in a phrase that also says whom it covers, or of whom it is a share. */
function lookUpQualified(phrase: string, unit: Unit | null): Names | null {
  const bare = phrase.replace("hiv aids", "hiv").replace(QUALIFIERS, " ").replace(/ +/g, " ").trim();
  const whole = lookUp(bare, unit) ?? lookUp(bare.replace(COUNT_WORDS, " "), unit);
  // An "adult population" is one of all residents, and "n prevalence" is a sample size.
  if (whole) return whole.measure === "population" || (/^n\b/.test(bare) && !isCount(whole.measure)) ? null : whole;
  for (const { rest, allows } of withoutDenominators(bare)) {
    const names = lookUp(rest, unit);
    if (names && allows(names.measure)) return names;
  }
  return null;
}

function named(measure: Measure, text: string, penalty: number): Name {
  const phrase = phraseOf(text);
  const denominator = denominatorOf(phrase, measure);
  const ofOthers = denominator === "withHiv" ? RANKS.ofAllWithHiv : RANKS.ofFewer;
  const rank =
    penalty + (denominator && denominator !== "diagnosed" ? ofOthers : 0) + (/\bmsm\b/.test(phrase) ? 0 : RANKS.notMsm);
  return { measure, label: tidy(text), unit: unitOf(text), denominator, rank };
}

/** A header or a label to which the caller gave a measure. */
export const assignedName = (measure: Measure, text: string): Name => ({ ...named(measure, text, 0), assigned: true });

/** The measure that a header or a label names. Every word has to be known, so "late diagnoses" names none. */
export function nameOf(text: string): Name | null {
  const own = MEASURES.find((measure) => measure.toLowerCase() === fold(text).replace(/[ _.]/g, ""));
  // The API's own names, such as `treatedShare`, say that a figure is a fraction, and of whom.
  if (own && /share|prepcoverage/i.test(text.replace("_", ""))) {
    return { measure: own, label: tidy(text), unit: 1, denominator: "diagnosed", rank: RANKS.notMsm };
  }
  const phrase = phraseOf(text.replace(/\(n\)/i, ""));
  const stated = unitOf(text);
  const plain = lookUp(phrase, stated);
  const unit = stated ?? (!plain && COUNT_WORDS.test(phrase) ? "count" : null);
  const names = plain ?? lookUpQualified(phrase, unit);
  if (!names) return own ? named(own, text, 0) : null;
  const isIncidence = names.measure === "infections" && peoplePer(text) !== null;
  if (unit === "rate" && isCount(names.measure)) return null;
  const penalty = (plain && !isIncidence ? 0 : RANKS.qualified) + (names.secondBest ? RANKS.secondBest : 0);
  return {
    ...named(isIncidence ? "incidence" : names.measure, text, penalty),
    unit,
    caveat: isIncidence ? undefined : names.caveat,
  };
}

export const isQualified = ({ rank }: Name): boolean => (rank & RANKS.qualified) !== 0;

/** 1 for the same word, and less for another form or a misspelling of it. */
function wordLikeness(a: string, b: string): number {
  if (a === b) return 1;
  return Math.min(a.length, b.length) > 4 && (a.slice(0, 6) === b.slice(0, 6) || distance(a, b) <= 1) ? 0.7 : 0;
}

/** How much of a measure's closest name is among these words. Of two names that are there whole, the longer wins. */
function likeness(measure: Measure, words: readonly string[]): number {
  const found = (word: string): number => Math.max(0, ...words.map((other) => wordLikeness(word, other)));
  const scores = [...KNOWN]
    .filter(([, names]) => names.measure === measure)
    .map(([key]) => key.split(" ").filter((word) => word !== "hiv" && word !== "people"))
    .map((known) => sum(known, found) / (known.length + 1));
  return Math.max(...scores);
}

/** The measures that unrecognized text may mean, the likeliest first, and then those that only suit its unit. */
export function likelyMeasures(text: string, unit = unitOf(text)): { likely: Measure[]; possible: Measure[] } {
  const words = wordsOf(text);
  const suited = PUBLISHED.filter((measure) => unit === null || isCount(measure) === isCounted(unit))
    .map((measure) => ({ measure, score: likeness(measure, words) }))
    .sort((a, b) => b.score - a.score);
  return {
    likely: suited.flatMap(({ measure, score }) => (score > 0 ? measure : [])).slice(0, 3),
    possible: suited.map(({ measure }) => measure),
  };
}
