import type { BarsPlot, Line } from "../drawing/plot.ts";
import { racesOf } from "../findings/equity.ts";
import { capitalized } from "../format.ts";
import { quoted, unitOf } from "../labels.ts";
import { seriesStroke } from "../palette.ts";
import { reportedGroups, unreportedInWords } from "../reported-groups.ts";
import { avertedBy, isLoss, type StudyOf } from "../study.ts";
import type { Figure } from "./chart.ts";
import {
  type ChartArm,
  directionOf,
  harmNote,
  leadingArms,
  notes,
  placeAndPeriod,
  pointsOf,
  rangeNote,
  timeAxis,
} from "./parts.ts";
import { periodsOf } from "./periods.ts";

type Comparison = StudyOf<"compare">;

const RATE = "New infections per 100 person-years without HIV.";

function byGroup(study: Comparison, arms: ChartArm[], outcome: "incidence" | "infectionsAverted"): BarsPlot {
  const groups = reportedGroups(study, arms[0].result);
  const several = groups.some(({ dimension }) => dimension !== groups[0].dimension);
  const { turn } = directionOf(outcome === "infectionsAverted" && isLoss(study.result));
  const rows = groups.map(({ dimension, group, label }) => ({
    label,
    section: several ? capitalized(dimension) : undefined,
    bars: arms.flatMap((arm) => {
      const figure = arm.result.groups.find((g) => g.dimension === dimension && g.group === group)?.outcomes[outcome];
      return figure ? [{ ...turn(figure), label: arm.label, color: arm.color }] : [];
    }),
  }));
  return { type: "bars", heading: "Group", unit: unitOf(outcome, ""), rows: rows.filter((row) => row.bars.length > 0) };
}

/** A chart can be embedded without its brief, so it carries its own caution. */
const groupsNote = (study: Comparison): string =>
  notes(
    racesOf(study, study.result.scenarios[0]).length > 0 ? "Race is not a cause of these differences." : "",
    unreportedInWords(study),
  ) ?? "";

function incidenceByRace(study: Comparison, arms: ChartArm[]): Figure {
  const [baseline, leader] = arms;
  const lines = arms.flatMap((arm) =>
    racesOf(study, arm.result).map(({ label, series }, index): Line => {
      const isBackdrop = leader && arm === baseline;
      return {
        label: isBackdrop ? `${label}, baseline` : label,
        color: seriesStroke(index).color,
        dash: isBackdrop ? "2 3" : undefined,
        style: isBackdrop ? undefined : "band",
        points: pointsOf(study, series?.year ?? [], series?.incidence, "flow"),
      };
    }),
  );
  return {
    name: "incidence-by-race",
    title: "The rate of new HIV infections, by race",
    subtitle: `${RATE} ${leader ? `${quoted(leader.label)} against the baseline. ` : ""}${placeAndPeriod(study)}`,
    note: notes(rangeNote(study, "Bands"), groupsNote(study)),
    plot: {
      type: "lines",
      x: timeAxis(study),
      unit: unitOf("incidence", ""),
      lines,
      periods: periodsOf(study, "flow"),
    },
  };
}

/** Who is at risk, and who gains or loses by the scenario with the largest effect. */
export function groups(study: Comparison): Figure[] {
  const arms = leadingArms(study.result, 1).filter((arm, index) => index === 0 || avertedBy(arm.result) !== 0);
  const { verb } = directionOf(isLoss(study.result));
  const risk: Figure = {
    name: "groups",
    title: "The rate of new HIV infections in each group",
    subtitle: `${RATE} ${placeAndPeriod(study)}`,
    note: notes(rangeNote(study, "Whiskers"), groupsNote(study)),
    plot: byGroup(study, arms, "incidence"),
  };
  const change = arms.slice(1).map((arm) => {
    const plot = byGroup(study, [arm], "infectionsAverted");
    const bars = plot.rows.flatMap((row) => row.bars);
    return {
      name: "groups-averted",
      title: `HIV infections ${verb} in each group`,
      subtitle: `${quoted(arm.label)} against the baseline. ${placeAndPeriod(study)}`,
      note: notes(rangeNote(study, "Whiskers"), harmNote(bars, verb), groupsNote(study)),
      plot,
    };
  });
  return [risk, ...change, incidenceByRace(study, arms)];
}
