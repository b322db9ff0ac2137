import { extent, greatest } from "d3-array";
import { listOf } from "../../messages/grammar.ts";
import { chanceCorrelation } from "../../numerics/rank-correlation.ts";
import { counted, exactly, formatNumber } from "../format.ts";
import { named, OUTCOMES, outcomeInSentence, quoted, spanInWords, unitOf } from "../labels.ts";
import { noticesOf } from "../notices.ts";
import { parameterOf, type StudyOf } from "../study.ts";
import { type Findings, keyFigure, sentences, thresholdOf } from "./phrases.ts";

const MOST_NAMED = 3;

export function sensitivityFindings(study: StudyOf<"sensitivity">): Findings {
  const { outcome, base, tornado, correlations, economics } = study.result;
  const unit = unitOf(outcome, economics.currency);
  const what = outcomeInSentence(outcome);
  const name = named(study.request.scenarios[0].name);
  const results = tornado.flatMap(({ atMin, atMax }) => [atMin, atMax]);
  const [lowest = null, highest = null] = extent(results, (result) => result ?? undefined);
  const widest = tornado.find(({ atMin, atMax }) => atMin !== null && atMax !== null && atMin !== atMax);
  const chance = chanceCorrelation(study.request.samples, correlations.length);
  const strongest = greatest(correlations, ({ coefficient }) =>
    coefficient && Math.abs(coefficient) > chance ? Math.abs(coefficient) : undefined,
  );
  const written = (value: number | null): string => formatNumber(value ?? 0, unit);
  const undefinedCount = results.filter((result) => result === null).length;
  const crosses = (line: number): boolean => lowest !== null && highest !== null && lowest < line && highest > line;
  // An input that leaves no ratio, as the scenario then saves money or gains no health, matters more than any bar shows.
  const decisive = base === null ? [] : tornado.filter(({ atMin, atMax }) => atMin === null || atMax === null);
  const isWithheld = base === null && noticesOf(study).some(({ code }) => code === "verdict-withheld");
  const isFlat = widest !== undefined && written(lowest) === written(highest);
  const holdsFit =
    study.model.hasPlaces && tornado.every(({ parameter }) => parameterOf(study, parameter)?.basis !== "fitted");
  function verdict(): string {
    if (isWithheld) return `the model gives no figure for the ${what}`;
    if (decisive.length > MOST_NAMED) return `the ${what} hangs on ${counted(decisive.length, "input")}`;
    if (decisive.length > 0) return `the ${what} hangs on ${listOf(decisive.map(({ label }) => quoted(label)))}`;
    if (isFlat) return `none of the ${counted(tornado.length, "input")} varied moves the ${what} noticeably`;
    if (widest) return `the ${what} depends most on ${quoted(widest.label)}`;
    return `no input ${undefinedCount > 0 ? "can be shown to move" : "moves"} the ${what}`;
  }
  return {
    headline: `For ${name}, ${verdict()}`,
    summary: [
      sentences(
        `This analysis varies ${counted(tornado.length, "input")}, each across a stated range.`,
        study.result.uncertainty === "none" && "It starts from the model’s single best fit.",
        base === null && `With every input at its usual value, the ${what} is undefined.`,
        holdsFit &&
          "It leaves the fitted inputs as they are, so it shows only part of the uncertainty: a comparison with ranges shows more.",
        widest &&
          !isFlat &&
          `Moving ${quoted(widest.label)} from ${spanInWords(parameterOf(study, widest.parameter), widest)} takes the ${what} from ${written(widest.atMin)} to ${written(widest.atMax)}.`,
        widest &&
          !isFlat &&
          strongest &&
          `When all vary at once, the result ${strongest.parameter === widest.parameter ? "still follows that input" : `follows ${quoted(strongest.label)}`} most closely.`,
      ),
      sentences(
        outcome === "costPerDalyAverted" &&
          widest &&
          (undefinedCount === 0 || crosses(economics.willingnessToPay)) &&
          `${crosses(economics.willingnessToPay) ? "One input alone can carry" : "No one input carries"} the ratio across the threshold of ${thresholdOf(economics)}.`,
        crosses(0) && "Within these ranges the result changes sign.",
        undefinedCount > 0 &&
          !isWithheld &&
          `At ${undefinedCount} of the ${results.length} ends there is no figure${outcome === "costPerDalyAverted" ? ", as the scenario then saves money or gains no health" : ""}.`,
      ),
    ].filter(Boolean),
    keyFigures: Object.entries({
      "Base case": base,
      "Lowest, varying one input": lowest,
      "Highest, varying one input": highest,
    }).map(([label, value]) => keyFigure(label, value === null ? null : exactly(value), unit)),
    caption: { subject: OUTCOMES[outcome].label, detail: study.request.scenarios[0].name },
    charts: ["tornado"],
  };
}
