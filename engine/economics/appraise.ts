import type { Estimate, ScenarioEconomics, Verdict } from "../contract/figures.ts";
import { ratio } from "../numerics/math.ts";
import { mean } from "../numerics/statistics.ts";
import { breakEven } from "./break-even.ts";
import { type AddedSpending, budgetImpacts, programCosts } from "./budget-impact.ts";
import { added, dalysAverted, incrementalCosts, netBenefits, type PairedAccounts } from "./paired.ts";

export function verdictOn(incrementalCost: number, dalysAverted: number): Verdict | null {
  if (dalysAverted === 0) return "no-effect";
  if (dalysAverted > 0) return incrementalCost < 0 ? "cost-saving" : null;
  return incrementalCost < 0 ? "cheaper-but-worse" : "dominated";
}

export function appraise(
  paired: PairedAccounts,
  estimate: (values: number[]) => Estimate | null,
  program: AddedSpending = programCosts(paired),
): ScenarioEconomics {
  const costs = incrementalCosts(paired);
  const dalys = dalysAverted(paired);
  const verdictWithheld = paired.withholdsVerdict ?? false;
  const verdict = verdictWithheld ? null : verdictOn(mean(costs), mean(dalys));
  const all = budgetImpacts(paired);
  return {
    cost: estimate(paired.arm.map(({ cost }) => cost)),
    incrementalCost: estimate(costs),
    programCost: estimate(program.byReplicate),
    careCost: estimate(all.byReplicate.map((amount, replicate) => amount - program.byReplicate[replicate])),
    infectionsLifetimeCost: estimate(added(paired, ({ infectionsLifetimeCost }) => infectionsLifetimeCost)),
    dalysAverted: estimate(dalys),
    netMonetaryBenefit: estimate(netBenefits(paired)),
    costPerDalyAverted: verdict || verdictWithheld ? null : ratio(mean(costs), mean(dalys)),
    verdict,
    verdictWithheld,
    programCostByYear: program.byYear,
    incrementalCostByYear: all.byYear,
    ...breakEven(paired, estimate),
  };
}
