import type { PlotPeriod } from "../drawing/plot.ts";
import { counted } from "../format.ts";
import { quoted } from "../labels.ts";
import type { Study } from "../study.ts";
import { bySpan, yearAfter, yearsInForce } from "../timing.ts";
import { yearAt } from "./parts.ts";

const MOST_PERIODS = 3;

/** The years in which a policy holds, where that is not all of them; or else those in which it scales up. */
export function periodsOf(study: Study, kind: "stock" | "flow"): PlotPeriod[] {
  // A year's flow is drawn at its middle.
  const at = (years: number): number => yearAt(study, years, kind) + (kind === "flow" ? 0.5 : 0);
  const groups = bySpan(study);
  const periods = groups.flatMap((same): PlotPeriod[] => {
    const [{ name, span }] = same;
    const { start, full, end } = span;
    const whose =
      groups.length === 1 ? "" : `${same.length === 1 && name ? quoted(name) : counted(same.length, "option")}: `;
    const [inForce, scalingUp] = whose ? ["in force", "scaling up"] : ["In force", "Scaling up"];
    if (start > 0 || end !== null) {
      const label = `${whose}${inForce} ${yearsInForce(study, span)}`;
      return [{ from: at(start), to: at(end ?? study.request.years), label }];
    }
    if (full === 0) return [];
    const until = full === null ? "throughout" : `until ${yearAfter(study, Math.ceil(full))}`;
    return [{ from: at(0), to: at(full ?? study.request.years), label: `${whose}${scalingUp} ${until}` }];
  });
  return periods.slice(0, MOST_PERIODS);
}
