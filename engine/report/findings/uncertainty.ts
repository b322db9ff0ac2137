import { bisectCenter, greatest } from "d3-array";
import { counted, formatInput, formatNumber, money, SHARE } from "../format.ts";
import { named } from "../labels.ts";
import type { Study, StudyOf } from "../study.ts";
import { unrankedInWords } from "./paper.ts";

/** What the ranges mean, and what they leave out. */
export function rangesInWords({ request, result, model }: Study): string {
  const runs = counted(request.replicates, "simulation");
  const opening = `Figures are means of ${runs}, and ranges span the middle 95% of them.`;
  if (result.analysis === "calibrate") return "Ranges span the middle 95% of the fitted sample.";
  if (result.analysis === "sensitivity")
    return "The spread shown comes from the ranges stated for the inputs. The model is not fitted again as they move, so an input that shapes the epidemic’s past also moves it away from the data.";
  if (model.kind === "network" && request.replicates === 1) {
    return "These figures come from a single simulation, so chance alone may explain a difference. Run more replicates before relying on them.";
  }
  switch (result.uncertainty) {
    case "none":
      return "The main figures come from the model’s single best fit, so they have no ranges. They are no more certain for that.";
    case "stochastic":
      return `${opening} The ranges show chance alone, in who meets whom and who acquires HIV. They leave out uncertainty about the inputs, so the true ranges are wider.`;
    case "parameter":
      return `${opening} Each simulation draws the uncertain inputs anew. The ranges leave out uncertainty about the model’s structure.`;
    case "both":
      return `${opening} Each simulation draws the uncertain inputs anew and has its own run of chance. The ranges leave out uncertainty about the model’s structure.`;
  }
}

export function choiceInWords(study: StudyOf<"compare">): string {
  const { result } = study;
  const { acceptability, willingnessToPay, currency } = result.economics;
  const isJudged = result.scenarios.every(({ economics }) => !economics.verdictWithheld);
  if (!acceptability || result.scenarios.length < 2 || !isJudged || unrankedInWords(study)) return "";
  const at = bisectCenter(acceptability.willingnessToPay, willingnessToPay);
  const likeliest = greatest(acceptability.scenarios, ({ probability }) => probability[at]);
  if (!likeliest) return "";
  const unit = money(currency);
  const name = likeliest.name === result.scenarios[0].name ? "the baseline" : named(likeliest.name);
  const worth = acceptability.evpi[at];
  const research =
    worth > 0
      ? `Research that removed all uncertainty about the inputs would be worth up to ${formatNumber(worth, unit)} to this choice.`
      : "";
  return `If a year of healthy life is worth ${formatInput(acceptability.willingnessToPay[at], unit)}, ${name} is the best value in ${likeliest.probability[at] === 1 ? "every simulation" : `${formatNumber(likeliest.probability[at], SHARE)} of simulations`}. ${research}`.trim();
}
