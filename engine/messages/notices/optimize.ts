import { declareNotices } from "../declare.ts";
import { listOf, plural } from "../grammar.ts";
import { grouped } from "../wording.ts";

type Levers = { levers: readonly string[] };
type Spending = { cost: number; budget: number; currency: string };

const money = (amount: number, currency: string): string =>
  `${currency === "USD" ? "US$" : `${currency} `}${grouped(amount)}`;

export const optimizeNotices = {
  ...declareNotices("caution", {
    "target-out-of-reach": () =>
      "The target is out of reach with these levers. The option shown is the one that comes closest.",
    "changes-over-budget": ({ cost, budget, currency }: Spending) =>
      `The fixed changes alone cost ${money(cost, currency)}, more than the budget of ${money(budget, currency)}, so no plan fits and the result is to change nothing.`,
    "budget-buys-nothing": ({ cost, budget, currency }: Spending) =>
      `No plan that helps was found within the budget of ${money(budget, currency)}. The cheapest found costs ${money(cost, currency)}.`,
    "levers-without-effect": ({ levers }: Levers) =>
      `Moving ${listOf(levers, "disjunction")} gains nothing with the values in force and the fixed changes, so the plan leaves ${plural(levers.length, "it", "them")} alone.`,
    "levers-refused": ({ levers, reason }: Levers & { reason: string }) =>
      `The fixed changes keep ${listOf(levers)} from moving. ${reason}`,
  }),
  ...declareNotices("info", {
    "levers-at-limit": ({ levers }: Levers) =>
      `${listOf(levers)} ${plural(levers.length, "is", "are")} already as high as the optimizer would go, and it never lowers a lever.`,
    "budget-left-over": ({ cost, budget, currency }: Spending) =>
      `The best plan found spends ${money(cost, currency)} of the ${money(budget, currency)}. The rest buys nothing more with these levers.`,
  }),
};
