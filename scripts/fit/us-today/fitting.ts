import { run } from "../../../engine/analyses/run.ts";
import type { Observation } from "../../../engine/contract/observation.ts";
import type { CalibrateResult, FittedSetting } from "../../../engine/contract/result.ts";
import { ESTIMATED } from "../../../engine/models/us-today/calibration.ts";
import { log } from "../../../engine/numerics/math.ts";
import type { Values } from "../../../engine/parameters/declare.ts";
import { nationalEvidence } from "./national-evidence.ts";
import { stateEvidence } from "./state-evidence.ts";
import { inYear, rowsOf, type Tables, total } from "./tables.ts";

/** Males are about this share of residents aged 13 and over. */
const MALE_SHARE = 0.49;

/** How far a race's share of the modeled men may lie from its share of a state's residents. */
const CENSUS_SPREAD = 0.15;

/** Each race's share of residents in the first year of the census's rows, and its growth until the last. */
function demographyOf(rows: Tables["census"]): { shares: Values; growth: Values } {
  const years = rows.map(({ year }) => year);
  const [firstYear, lastYear] = [Math.min(...years), Math.max(...years)];
  const [first, last] = [firstYear, lastYear].map((year) => {
    const [men, black, hispanic] = (["men", "black", "hispanic"] as const).map((column) =>
      total(inYear(rows, year), (row) => row[column]),
    );
    return { all: men / MALE_SHARE, black, hispanic, other: men / MALE_SHARE - black - hispanic };
  });
  const growthOf = (race: keyof typeof first): number =>
    Number((log(last[race] / first[race]) / (lastYear - firstYear)).toFixed(5));
  return {
    shares: {
      "population.share.black": first.black / first.all,
      "population.share.hispanic": first.hispanic / first.all,
    },
    growth: Object.fromEntries(
      (["black", "hispanic", "other"] as const).map((race) => [`population.growth.${race}`, growthOf(race)]),
    ),
  };
}

interface Problem {
  name: string;
  observations: Observation[];
  census: Tables["census"];
  /** Where the priors are centered, if not at the declared defaults. */
  centers: Values;
  scope: "national" | "local";
}

/** The request that a user could send. Every prior is written out, so a fit does not depend on the one before. */
function calibrate({ name, observations, census, centers, scope }: Problem): CalibrateResult {
  const { shares, growth } = demographyOf(census);
  const held = { ...growth, "trends.lastYear": Math.max(...observations.map(({ year }) => year)) };
  const modes = { ...centers, ...shares };
  const free = ESTIMATED.map(([parameter, { min, max, prior, default: declared }]) => [
    parameter,
    {
      min,
      max,
      mode: modes[parameter] ?? declared,
      spread: scope === "local" && parameter in shares ? CENSUS_SPREAD : prior[scope],
    },
  ]);
  const request = { model: "us-today", preset: "nation", name, observations, parameters: held };
  const { result } = run({ ...request, analysis: "calibrate", free: Object.fromEntries(free) });
  const { fittedSetting } = result;
  return { ...result, fittedSetting: { ...fittedSetting, parameters: { ...held, ...fittedSetting.parameters } } };
}

/** `given` centers priors on values that the tables do not inform. */
export function fitNation(tables: Tables, given: Values = {}): CalibrateResult {
  const survey = tables["prep-surveys"].reduce((a, b) => (b.year > a.year ? b : a));
  const centers = {
    "prep.raceRatio.black": survey.black / survey.white,
    "prep.raceRatio.hispanic": survey.hispanic / survey.white,
    ...given,
  };
  const observations = nationalEvidence(tables);
  return calibrate({ name: "the United States", observations, census: tables.census, centers, scope: "national" });
}

/** A state's priors are centered on the nation's fit. */
export function fitState(tables: Tables, state: string, nation: FittedSetting): CalibrateResult {
  const [{ name }] = rowsOf(tables.states, state);
  return calibrate({
    name: state === "DC" ? `the ${name}` : name,
    observations: stateEvidence(tables, state),
    census: rowsOf(tables.census, state),
    centers: nation.parameters,
    scope: "local",
  });
}
