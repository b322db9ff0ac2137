import type { JSX } from "preact";
import type { Block, Part as PartData } from "../../../../engine/report/brief/part.ts";
import { withToken } from "../../lib/api.ts";
import { typeset } from "../../lib/typeset.ts";
import { ChartFigure } from "../chart/chart-figure.tsx";
import { FiguresTable } from "../figures-table.tsx";
import { Definitions, Paragraphs, Part } from "./part.tsx";
import type { ReportedRun } from "./reported-run.ts";

interface BlocksProps {
  blocks: Block[];
  runId: string;
  token?: string;
}

function Blocks({ blocks, runId, token }: BlocksProps): JSX.Element {
  function shown(block: Block, index: number): JSX.Element | false {
    switch (block.type) {
      case "paragraph":
        return <p>{block.text}</p>;
      case "point":
        // A part's points are shown together, as one list.
        return (
          blocks[index - 1]?.type !== "point" && (
            <ul>{blocks.map((other) => other.type === "point" && <li>{typeset(other.text)}</li>)}</ul>
          )
        );
      case "definitions":
        return <Definitions items={block.items} />;
      case "table":
        return (
          <>
            <FiguresTable table={block.table} />
            <div class="table-key">
              <Paragraphs texts={block.key} />
            </div>
          </>
        );
      case "chart":
        return <ChartFigure chart={block.chart} runId={runId} token={token} />;
    }
  }
  return <>{blocks.map(shown)}</>;
}

interface Props {
  parts: PartData[];
  runs: ReportedRun[];
  token?: string;
  /** What follows `/runs/{id}` in the link under a run after the first. */
  onward: "" | "/annex";
}

export function Parts({ parts, runs, token, onward }: Props): JSX.Element {
  return (
    <>
      {parts.map(({ heading, topic, run, blocks }) => (
        <Part heading={heading} topic={topic}>
          <Blocks blocks={blocks} runId={runs[run].id} token={token} />
          {run > 0 && (
            <p class="more">
              <a href={withToken(`/runs/${runs[run].id}${onward}`, token)}>Read this analysis</a>
            </p>
          )}
        </Part>
      ))}
    </>
  );
}
