import type { Values } from "../../parameters/declare.ts";
import { isAnalysis, ranked, type Study } from "../study.ts";

const MOST_SPECIFIC = 2;

/** What the option in the headline changes. */
function headlineChanges(study: Study): Values {
  if (isAnalysis(study, "compare")) return ranked(study.result)[0]?.changes ?? {};
  if (isAnalysis(study, "sweep")) return { ...study.request.changes, ...study.result.points[0].values };
  if (isAnalysis(study, "sensitivity")) return study.request.scenarios[0].changes;
  if (isAnalysis(study, "optimize")) return study.result.best.changes;
  return isAnalysis(study, "places") ? study.request.changes : {};
}

/** The two or three limits most likely to change the decision. A model lists first those that matter most. */
export function mainLimits(study: Study): string[] {
  const { limits, limitsOfChanges = {} } = study.model.about;
  const changes = headlineChanges(study);
  const specific = Object.entries(limitsOfChanges).flatMap(([name, limit]) => (name in changes ? [limit] : []));
  const first = [...new Set(specific)].slice(0, MOST_SPECIFIC);
  return [...new Set([...first, ...limits])].slice(0, first.length > 0 ? 3 : 2);
}
