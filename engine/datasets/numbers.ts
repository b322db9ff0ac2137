import { fold } from "./text.ts";

export type DecimalMark = "point" | "comma";

/** A number as it was written. */
export interface Amount {
  text: string;
  /** Its value, reading a single point or comma as the decimal mark. */
  value: number;
  /** Its value if that mark separates thousands instead, where the digits allow both. */
  grouped: number | null;
  /** The decimal mark of `value`. */
  mark: DecimalMark | null;
}

/** A cell such as `26.1% (23.7 - 28.4)` or `45/300`. */
export interface Figure {
  value: Amount;
  percent: boolean;
  low?: Amount;
  high?: Amount;
  outOf?: Amount;
}

const NUMBER = String.raw`[.,]?\d(?:[\d.,'’]| (?=\d{3}(?!\d)))*?(?:e[+-]?\d+)?`;
const PART = `(${NUMBER})( ?%)?`;
const RANGE = `${PART} ?(?:[-–—−;]|to|a|, ) ?${PART}`;
const INTERVAL_WORDS = "(?:(?:95 ?% ?(?:ci|ic|cri)|(?:ci|ic)(?: ?95 ?%)?)[:,]? ?)?";
const FIGURE = new RegExp(String.raw`^\+?${PART}(?: ?[(\[]${INTERVAL_WORDS}${RANGE}[)\]])?$`);
const INTERVAL = new RegExp(String.raw`^[(\[]?${RANGE}[)\]]?$`);
const QUOTIENT = new RegExp(String.raw`^(${NUMBER}) ?(?:/|of|out of|de) ?(${NUMBER})(?: \([\d.,]+ ?%\))?$`);
/** Agencies write a row of nines for a missing figure. */
const NINES = /^9{4,}$/;
const MAX_LENGTH = 80;

function parseAmount(text: string): Amount | null {
  const bare = text.replace(/[ '’]/g, "");
  const amount = (digits: string, mark: DecimalMark | null, grouped: number | null = null): Amount | null =>
    Number.isFinite(Number(digits)) ? { text, value: Number(digits), grouped, mark } : null;
  if (/^\d+(e[+-]?\d+)?$/.test(bare)) return amount(bare, null);
  if (/^\d*[.,]\d+(e[+-]?\d+)?$/.test(bare)) {
    const grouped = /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? Number(text.replace(/[.,]/, "")) : null;
    return amount(bare.replace(",", "."), bare.includes(",") ? "comma" : "point", grouped);
  }
  if (/^\d{1,3}(,\d{2,3})*,\d{3}(\.\d+)?$/.test(bare)) return amount(bare.replaceAll(",", ""), "point");
  if (/^\d{1,3}(\.\d{3})+(,\d+)?$/.test(bare)) return amount(bare.replaceAll(".", "").replace(",", "."), "comma");
  return null;
}

/** Null for anything but a number that is not negative. */
export function parseFigure(cell: string): Figure | null {
  const text = fold(cell).replace(/^="(.*)"$|^'(.*)$/, "$1$2");
  if (text.length > MAX_LENGTH) return null;
  const quotient = QUOTIENT.exec(text);
  if (quotient) {
    const [value, outOf] = quotient.slice(1).map(parseAmount);
    return value && outOf ? { value, percent: false, outOf } : null;
  }
  const match = FIGURE.exec(text);
  const value = match && parseAmount(match[1]);
  if (!value || NINES.test(String(value.value))) return null;
  const percent = (match[2] ?? match[6]) !== undefined;
  if (match[3] === undefined) return { value, percent };
  const [low, high] = [parseAmount(match[3]), parseAmount(match[5])];
  return low && high ? { value, percent, low, high } : null;
}

/** A cell such as `23.7 - 28.4`. */
export function parseInterval(cell: string): [Figure, Figure] | null {
  const text = fold(cell);
  const match = text.length > MAX_LENGTH ? null : INTERVAL.exec(text);
  const [low, high] = match ? [match[1], match[3]].map((end) => parseFigure(end + (match[4] ?? ""))) : [];
  return low && high ? [low, high] : null;
}

const inRange = (year: number): number | null => (Number.isInteger(year) && year >= 1950 && year <= 2100 ? year : null);

const MONTH = "(?:jan|ene|feb|mar|apr|abr|may|jun|jul|aug|ago|sep|set|oct|nov|dec|dic)[a-z]*\\.?";
const DATED = new RegExp(
  [
    String.raw`(?:[cf]y ?)?(\d{4})`,
    String.raw`(\d{4})[-/.]\d\d?[-/.]\d\d?(?:[t ][\d:.z]+)?`,
    String.raw`\d\d?[-/.]\d\d?[-/.](\d{4})`,
    String.raw`(?:\d\d?(?:[ -]| de )${MONTH}|${MONTH} \d\d?,?)(?:[ -]| de )(\d{4})`,
  ]
    .map((form) => `^${form}$`)
    .join("|"),
);

/** A year, with any remark in brackets after it, or a date. Null for part of a year or a span of years. */
export function parseYear(cell: string): number | null {
  const text = fold(cell).replace(/ ?\((?![^)]*\b(q[1-4]|t[1-4]|jan|ene))[^)]*\)$/, "");
  const match = DATED.exec(text);
  if (match) return inRange(Number(match.slice(1).find(Boolean)));
  const figure = parseFigure(text);
  return figure && !figure.outOf ? inRange(figure.value.grouped ?? figure.value.value) : null;
}
