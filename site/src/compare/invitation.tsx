import type { JSX } from "preact";
import { estimateWork } from "../../../engine/analyses/analyses.ts";
import type { Plan } from "../../../engine/analyses/job.ts";
import type { Model } from "../../../engine/models/model.ts";
import { counted } from "../../../engine/report/format.ts";
import { StructureDiagram } from "../components/structure-diagram.tsx";
import { durationInWords } from "./running/time-left.ts";

function sizeInWords(plan: Plan): string {
  const { tasks, costMs } = estimateWork(plan);
  return `These inputs call for ${counted(tasks, "simulation")}, or ${durationInWords(costMs / 1000)} of computing.`;
}

/** What is shown in place of a network model's results until it has been run. */
export function Invitation({ model, plan, isBusy }: { model: Model; plan: Plan | null; isBusy: boolean }): JSX.Element {
  return (
    <div class="invitation">
      {!isBusy && <h2 class="finding">Set up your question, then run the model</h2>}
      <p>
        This model follows thousands of people and their partnerships, so it runs on the server.{" "}
        {isBusy ? "You can leave this page and come back to its link." : plan && sizeInWords(plan)}
      </p>
      <StructureDiagram structure={model.about.structure} />
    </div>
  );
}
