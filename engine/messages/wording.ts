import { closest, distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 80;

/** A caller's value as it may be shown in a message. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = typeof value === "string" ? JSON.stringify(value.slice(0, LONGEST_QUOTE)) : String(value);
  return typeof value === "string" && value.length > LONGEST_QUOTE ? `${text}…` : text;
}

/** A whole number with thousands separators, the same in every locale. */
export const grouped = (count: number): string => String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");

/** A caller's value among a message's values. Text is cut short, and a list or an object is only named. */
export type Given = { given: string | number | boolean | null; givenType: string };

export function givenAs(value: unknown): Given {
  if (typeof value === "string") return { given: shortened(value), givenType: "string" };
  if (typeof value === "number" || typeof value === "boolean") return { given: value, givenType: typeof value };
  return { given: null, givenType: Array.isArray(value) ? "array" : value === null ? "null" : "object" };
}

export const quoteGiven = ({ given, givenType }: Given): string =>
  quote(givenType === "array" ? [] : givenType === "object" ? {} : given);

/** With one character more than `quote` shows, so that it still marks the cut. */
const shortened = (text: string): string => text.slice(0, LONGEST_QUOTE + 1);

/** A name that is not known, and the known one that it may be a slip for. */
export type Unknown = { given: string; nearest: string | null };

export function unknownAmong(name: string, known: readonly string[]): Unknown {
  const given = shortened(name);
  if (known.length === 0) return { given, nearest: null };
  const nearest = known.find((candidate) => candidate.endsWith(`.${given}`)) ?? closest(given, known);
  const isNear = nearest.includes(given) || distance(given, nearest) <= Math.max(2, nearest.length / 2);
  return { given, nearest: isNear ? nearest : null };
}

/** ` Did you mean "…"?`, or nothing where no name is near. */
export const suggesting = (nearest: string | null): string => (nearest === null ? "" : ` Did you mean "${nearest}"?`);

/** The same among a few names, which are all worth listing. */
export type NotAChoice = Unknown & { choices: readonly string[] };

export const notAChoice = (name: string, choices: readonly string[]): NotAChoice => ({
  ...unknownAmong(name, choices),
  choices,
});

export const notAChoiceInWords = ({ given, nearest, choices }: NotAChoice, what: string): string =>
  `${quote(given)} is not ${what}.${suggesting(nearest)} The choices are: ${choices.join(", ")}.`;

/** Says that a name is not among the few that are known, and which those are. */
export const notAmong = (name: string, what: string, known: readonly string[]): string =>
  notAChoiceInWords(notAChoice(name, known), what);
