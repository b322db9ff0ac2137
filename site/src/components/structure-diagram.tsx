import type { JSX } from "preact";
import type { About } from "../../../engine/models/model.ts";
import { FONT_SIZE, LINE_HEIGHT, text } from "../../../engine/report/drawing/text.ts";
import { GRAY } from "../../../engine/report/palette.ts";
import { ARROW_LABEL_SIZE, layOut, turned } from "../lib/diagram.ts";
import "../styles/reference.css";

type Props = Pick<About, "structure">;

/** Room for a label above the first row of boxes. */
const HEADROOM = 18;

function Drawing({ structure, width, name }: Props & { width: number; name: string }): JSX.Element {
  const { height, boxes, arrows } = layOut(structure, width);
  const head = `arrowhead-${name}`;
  return (
    <svg
      class={name}
      aria-hidden="true"
      viewBox={`0 ${-HEADROOM} ${width} ${height + 2 * HEADROOM}`}
      font-size={FONT_SIZE}
    >
      <marker id={head} viewBox="0 0 8 8" refX="7" refY="4" markerWidth="6.5" markerHeight="6.5" orient="auto">
        <path d="M0 0 8 4 0 8z" fill={GRAY} />
      </marker>
      {arrows.map(({ path }) => (
        <path d={path} fill="none" stroke={GRAY} stroke-width="1.2" marker-end={`url(#${head})`} />
      ))}
      {boxes.map(({ lines, ...box }) => (
        <g>
          <rect {...box} rx="3" />
          {text(lines, box.x + box.width / 2, box.y + (box.height - lines.length * LINE_HEIGHT) / 2, {
            anchor: "middle",
            bold: true,
          })}
        </g>
      ))}
      <g class="arrow-labels">
        {arrows.map(
          ({ label }) =>
            label &&
            text(label.lines, label.x + label.width / 2, label.y, {
              anchor: "middle",
              color: GRAY,
              size: ARROW_LABEL_SIZE,
            }),
        )}
      </g>
    </svg>
  );
}

/** It runs across a wide page and down a narrow one. A screen reader gets the same flows as a list. */
export function StructureDiagram({ structure }: Props): JSX.Element {
  const labelOf = (id: string): string | undefined => structure.boxes.find((box) => box.id === id)?.label;
  return (
    <figure class="diagram">
      <Drawing structure={structure} width={800} name="across" />
      <Drawing structure={turned(structure)} width={328} name="down" />
      <ul class="visually-hidden">
        {structure.arrows.map(({ from, to, label }) => (
          <li>
            From “{labelOf(from)}” to “{labelOf(to)}”{label && `: ${label}`}
          </li>
        ))}
      </ul>
      <figcaption class="note">{structure.caption}</figcaption>
    </figure>
  );
}
