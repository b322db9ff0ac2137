import { LIMITS } from "../../contract/limits.ts";
import { modelFaults } from "../../messages/faults/models.ts";
import { type Clash, mustBe, sharesFit } from "../clashes.ts";
import { sizeFits } from "../shared/agent-limit.ts";
import { checkAgentPrep } from "../shared/agent-prep.ts";
import { demographyOf, hasRaces, raceShares } from "./demography.ts";
import { LAYER_NAMES, raceMixing } from "./layers.ts";
import { MEN_OF_RACE, RACES } from "./parameters/declaring.ts";
import type { SourcesValues } from "./parameters/index.ts";

/** The paper's own entries would take its population 18% past its start if nobody died. */
const MOST_AGENTS = 1.2 * LIMITS.agents;

function raceMixingFits(values: SourcesValues): Clash[] {
  if (!hasRaces(values)) return [];
  return LAYER_NAMES.flatMap((layer) => {
    const impossible = raceMixing(values, layer).find(({ share }) => share < 0);
    if (!impossible) return [];
    const level = (impossible.levels[1] + 1) % RACES.length;
    const race = RACES[level];
    const parameter = `${layer}.sameRaceShare.${race}` as const;
    const least = values[parameter] - impossible.share / raceShares(values)[level];
    return [
      { parameter, ...modelFaults["network-lacks-other-races"]({ parameter, people: MEN_OF_RACE[race], least }) },
    ];
  });
}

export function check(values: SourcesValues): Clash[] {
  const raceFaults = sharesFit(values, "race.blackShare", "race.latinoShare");
  return [
    ...(raceFaults.length > 0 ? raceFaults : raceMixingFits(values)),
    ...RACES.flatMap((race) => sharesFit(values, `role.insertiveShare.${race}`, `role.receptiveShare.${race}`)),
    ...mustBe(values, "art.fullLoad", "below", "art.partialLoad"),
    ...mustBe(values, "art.partialLoad", "below", "chronic.setPoint"),
    ...mustBe(values, "chronic.setPoint", "below", "acute.peakLoad"),
    ...mustBe(values, "chronic.setPoint", "below", "aids.fatalLoad"),
    ...sizeFits(demographyOf(values), MOST_AGENTS),
    ...checkAgentPrep(values),
  ];
}
