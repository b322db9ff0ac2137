import { LIMITS } from "../../contract/limits.ts";
import { modelFaults } from "../../messages/faults/models.ts";
import { sum } from "../../numerics/statistics.ts";
import { type Clash, mustBe, sharesFit } from "../clashes.ts";
import { sizeFits } from "../shared/agent-limit.ts";
import { checkAgentPrep } from "../shared/agent-prep.ts";
import { demographyOf, partnerStatusRates, partnerStatusShares, quintileRates } from "./layers.ts";
import type { AtlantaValues } from "./parameters/index.ts";
import { PARTNER_STATUSES } from "./parameters/network.ts";

/** The paper's own entry rate lets a population grow by a seventh. */
const MOST_MEN = 1.15 * LIMITS.agents;
const ROUNDING = 1e-9;
const ROLES = ["role.receptiveShare", "role.insertiveShare"] as const;

function networkClashes(values: AtlantaValues): Clash[] {
  const shares = partnerStatusShares(values);
  const withMain = sum(shares.filter((_, status) => PARTNER_STATUSES[status].main === 1));
  const withCasual = (degree: number): number =>
    sum(shares.filter((_, status) => PARTNER_STATUSES[status].casual === degree));
  const [larger, smaller] = ROLES.toSorted((a, b) => values[b] - values[a]);
  const anyPairs = shares[0] < 1 || sum(quintileRates(values)) > 0;
  const clashes = sharesFit(values, larger, smaller);
  if (shares[0] < -ROUNDING) {
    clashes.push({ parameter: "degree.main1casual0", ...modelFaults["degree-shares-exceed-whole"]() });
  } else if (sum(quintileRates(values)) > 0 && sum(partnerStatusRates(values)) === 0) {
    clashes.push({ parameter: "oneTime.rate.main0casual0", ...modelFaults["network-lacks-one-time-rates"]() });
  }
  if (withCasual(2) > 0 && withCasual(1) === 0) {
    const parameters = ["degree.main0casual1", "degree.main1casual1"];
    clashes.push({ parameter: parameters[0], ...modelFaults["network-lacks-first-partners"]({ parameters }) });
  }
  if ((anyPairs && values[larger] === 1) || withMain > 2 * (1 - values[larger]) + ROUNDING) {
    clashes.push({ parameter: larger, ...modelFaults["network-lacks-matching-roles"]({ parameter: larger }) });
  }
  return clashes;
}

export const check = (values: AtlantaValues): Clash[] => [
  ...networkClashes(values),
  ...mustBe(values, "viralLoad.peak", "at least", "viralLoad.setPoint"),
  ...mustBe(values, "viralLoad.fatal", "above", "viralLoad.setPoint"),
  ...mustBe(values, "viralLoad.partlySuppressed", "below", "viralLoad.setPoint"),
  ...mustBe(values, "viralLoad.suppressed", "at most", "viralLoad.partlySuppressed"),
  ...sharesFit(values, "ccr5.heterozygousShare", "ccr5.homozygousShare"),
  ...sizeFits(demographyOf(values), MOST_MEN),
  ...checkAgentPrep(values),
];
