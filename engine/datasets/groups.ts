import { group as groupBy } from "d3-array";
import {
  ageBandId,
  type GroupMeaning,
  groupId,
  meaningOfGroup,
  OTHER_RACES,
  plainWords,
} from "../contract/group-names.ts";
import type { Observation } from "../contract/observation.ts";
import { datasetNotes } from "../messages/notices/datasets.ts";
import { isCount } from "../simulation/trajectory.ts";
import type { FileFindings } from "./findings.ts";
import { fold, quoted, remembering, rounded } from "./text.ts";
import type { Entry } from "./units.ts";

/** The groups of CDC's surveillance, as the present-day model has them. */
const RACES = ["black", "hispanic", "other"];
const AGE_BANDS = [
  [13, 24],
  [25, 34],
  [35, 44],
  [45, 54],
  [55, Infinity],
] as const;
const STANDARD = new Set([...RACES, ...AGE_BANDS.map(([from, to]) => ageBandId(from, to))]);
/** Age bands that start by this age leave out almost nobody. */
const ADULT_AGE = 18;

/** The entries of one measure and year that differ only in one column of groups. */
interface Slice {
  entries: Entry[];
  axis: number;
  /** What that column names for this measure and year, also in rows that have no figure. */
  named: GroupMeaning[];
}

const idOf = (meaning: GroupMeaning | null): string | undefined =>
  meaning === null ? undefined : "id" in meaning ? meaning.id : meaning.kind;

/** Adds up a file's groups into those that the models have, and gives each observation one group. */
export class Grouping {
  private readonly findings: FileFindings;
  private readonly seen: ReadonlyMap<string, Set<string>[]>;
  private readonly meaningOf = remembering(meaningOfGroup);
  private readonly keyOf = remembering((name) => idOf(this.meaningOf(name)) ?? fold(name));

  constructor(seen: ReadonlyMap<string, Set<string>[]>, findings: FileFindings) {
    this.seen = seen;
    this.findings = findings;
  }

  observations(entries: readonly Entry[]): Observation[] {
    const byYear = groupBy(entries, ({ observation: { measure, year } }) => `${measure} ${year}`);
    const settled = [...byYear].flatMap(([key, all]) => this.margins(this.merged(all, this.seen.get(key) ?? [])));
    const names = settled.flatMap(({ groups }) => groups.filter((group) => group !== null));
    // "Black", "black" and "Black." are one group. The spelling that sorts first has the capitals and no period.
    const spellings = new Map(
      names
        .toSorted()
        .toReversed()
        .map((name) => [this.keyOf(name), name]),
    );
    return settled.map(({ observation, groups }) => {
      const name = groups.find((group) => group !== null);
      return { ...observation, group: name ? spelling(spellings.get(this.keyOf(name)) ?? name) : null };
    });
  }

  /** Each kind of sum is made in every column before the next, so that a missing part costs the least. */
  private merged(all: Entry[], seen: readonly ReadonlySet<string>[]): Entry[] {
    let merged = all;
    for (const step of [this.withMsm, this.withOtherRaces, this.withAgeBands]) {
      for (const [axis, names] of seen.entries()) {
        const named = [...names].flatMap((name) => this.meaningOf(name) ?? []);
        merged = this.slices(merged, axis).flatMap((entries) => step.call(this, { entries, axis, named }));
      }
    }
    return merged;
  }

  private slices(entries: readonly Entry[], axis: number): Entry[][] {
    const others = ({ groups }: Entry): string =>
      groups.map((group, at) => (at === axis || group === null ? "" : this.keyOf(group))).join("|");
    return [...groupBy(entries, others).values()];
  }

  private meaningIn({ groups }: Entry, axis: number): GroupMeaning | null {
    const name = groups[axis];
    return name === null ? { kind: "total" } : this.meaningOf(name);
  }

  private having({ entries, axis }: Slice, ...ids: string[]): Entry[] {
    return entries.filter((entry) => ids.includes(idOf(this.meaningIn(entry, axis)) ?? ""));
  }

  private skip(entries: readonly Entry[], reason: (label: string) => string): void {
    for (const { row, name } of entries.flatMap(({ readings }) => readings)) {
      this.findings.skip(row.number, reason(quoted(name.label)));
    }
  }

  /** The slice with these parts replaced by their sum, or null if they cannot be added. */
  private replaced({ entries, axis }: Slice, parts: readonly Entry[], group: string | null): Entry[] | null {
    const total = sumOf(parts, axis, group);
    if (!total) return null;
    const names = parts.map(({ groups }) => groups[axis] ?? "").sort();
    this.findings.note(datasetNotes["groups-added"]({ parts: names, group }));
    return [...entries.filter((entry) => !parts.includes(entry)), total];
  }

  /** Men who have sex with men are the whole modeled population, with those of them who also inject. */
  private withMsm(slice: Slice): Entry[] {
    const { axis, named } = slice;
    if (!named.some(({ kind }) => kind === "msm")) return slice.entries;
    const [totals, msm, injecting] = ["total", "msm", "msm-idu"].map((id) => this.having(slice, id));
    this.skip(totals, (label) => `${label} is read for men who have sex with men, and not for the total.`);
    const entries = slice.entries.filter((entry) => !totals.includes(entry));
    const rest = entries.filter((entry) => !msm.includes(entry) && !injecting.includes(entry));
    if (named.some(({ kind }) => kind === "msm-idu")) {
      const isWhole = msm.length === 1 && injecting.length === 1;
      const added = isWhole && this.replaced({ ...slice, entries }, [...msm, ...injecting], null);
      if (added) return added;
      const isShare = msm.some(({ observation }) => !isCount(observation.measure));
      const lost = isShare ? injecting : [...msm, ...injecting];
      this.skip(
        lost,
        (label) => `${label} cannot be added up for men who do and do not also inject: a count is missing.`,
      );
      if (!isShare) return rest;
    }
    return [...rest, ...msm.map((entry) => ({ ...entry, groups: entry.groups.with(axis, null) }))];
  }

  /** `other` is everyone who is neither Black nor Hispanic, so a file's "Other" beside "White" is only a part of it. */
  private withOtherRaces(slice: Slice): Entry[] {
    const named = new Set(slice.named.map(idOf));
    const hasRemainder = [...RACES, "white"].every((id) => named.has(id));
    if (!hasRemainder && !OTHER_RACES.every((id) => named.has(id))) return slice.entries;
    const parts = [...OTHER_RACES, "other"].filter((id) => named.has(id)).map((id) => this.having(slice, id));
    const added = parts.every(({ length }) => length === 1) && this.replaced(slice, parts.flat(), "other");
    const remainder = this.having(slice, "other");
    const renamed = (entry: Entry): Entry => ({ ...entry, groups: entry.groups.with(slice.axis, "Other (not White)") });
    return added || slice.entries.map((entry) => (remainder.includes(entry) ? renamed(entry) : entry));
  }

  private withAgeBands(slice: Slice): Entry[] {
    return AGE_BANDS.reduce((entries, [from, to]) => {
      const within = entries.filter((entry) => {
        const band = this.meaningIn(entry, slice.axis);
        return band?.kind === "age" && band.from >= from && band.to <= to;
      });
      const span = this.spanOf(within, slice.axis);
      const isWhole = within.length > 1 && span?.from === from && span.to === to;
      return (isWhole && this.replaced({ ...slice, entries }, within, ageBandId(from, to))) || entries;
    }, slice.entries);
  }

  /** The ages that these entries cover, if they are bands with no gap or overlap. */
  private spanOf(entries: readonly Entry[], axis: number): { from: number; to: number } | null {
    const bands = entries
      .map((entry) => this.meaningIn(entry, axis))
      .filter((meaning) => meaning?.kind === "age")
      .sort((a, b) => a.from - b.from);
    const isUnbroken = bands.every(({ from }, at) => at === 0 || from === bands[at - 1].to + 1);
    if (bands.length === 0 || bands.length < entries.length || !isUnbroken) return null;
    return { from: bands[0].from, to: bands[bands.length - 1].to };
  }

  /** Whether these are all the races, or all the ages. */
  private isEveryone(entries: readonly Entry[], axis: number): boolean {
    const span = this.spanOf(entries, axis);
    if (span) return span.from <= ADULT_AGE && span.to === Infinity;
    return String(entries.map((entry) => idOf(this.meaningIn(entry, axis))).sort()) === String(RACES);
  }

  /** An observation has one group, so entries with two are added up over each, unless the file gives that total. */
  private margins(entries: readonly Entry[]): Entry[] {
    const depth = ({ groups }: Entry): number => groups.filter((group) => group !== null).length;
    const crossed = entries.filter((entry) => depth(entry) > 1);
    if (crossed.length === 0) return [...entries];
    const kept = entries.filter((entry) => depth(entry) <= 1);
    const unused = new Set(crossed);
    for (const axis of crossed[0].groups.keys()) {
      for (const slice of this.slices(entries, axis)) {
        const isOpen = slice.every((entry) => depth(entry) === 2 && entry.groups[axis] !== null);
        const total = isOpen && this.isEveryone(slice, axis) && sumOf(slice, axis, null);
        if (!total) continue;
        kept.push(total);
        for (const entry of slice) unused.delete(entry);
        this.findings.note(datasetNotes["crossed-groups-added"]());
      }
    }
    this.skip([...unused], (label) => `${label} is for two groups at once, whose totals are given or lack a part.`);
    return kept;
  }
}

/** Counts are added. Shares are averaged by their weights, and cannot be without them. */
function sumOf(parts: readonly Entry[], axis: number, group: string | null): Entry | null {
  const [{ observation, groups }] = parts;
  const sum = (term: (part: Entry) => number | null | undefined): number | null =>
    parts.every((part) => term(part) != null) ? parts.reduce((total, part) => total + Number(term(part)), 0) : null;
  const weight = sum((part) => part.weight);
  const counted = isCount(observation.measure);
  if (!counted && !weight) return null;
  const total = Number(sum((part) => part.observation.value * (counted ? 1 : Number(part.weight) / Number(weight))));
  const sampleSize = sum((part) => part.observation.sampleSize);
  return {
    observation: { ...observation, value: rounded(total, counted ? 12 : 4), sampleSize, low: null, high: null },
    readings: parts.flatMap(({ readings }) => readings),
    groups: groups.with(axis, group),
    weight,
  };
}

/** A standard group goes by its id. A name that is the id in plain words, as "Black men" or "25 to 34" is, stays. */
function spelling(name: string): string {
  const id = groupId(name);
  if (id === null || !STANDARD.has(id)) return name;
  const words = plainWords(name).replace(/^age[ds]? | men$|(?<=\d) to\b/g, "");
  return words === plainWords(id) || words === "latino" ? name : id;
}
