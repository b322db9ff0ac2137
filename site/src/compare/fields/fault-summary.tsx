import type { JSX } from "preact";
import type { Fault } from "../../../../engine/faults.ts";

interface Props {
  faults: readonly Fault[];
  /** The words for where a fault is, if it has a field. */
  fieldNameOf(fault: Fault): string | undefined;
  /** Brings a fault's field onto the page. */
  reveal?(fault: Fault): void;
}

const MOST_LISTED = 6;

function focusField(pointer: string): void {
  const fields = [...document.querySelectorAll<HTMLElement>("[data-pointer]")];
  const depth = ({ dataset }: HTMLElement): number => dataset.pointer?.length ?? 0;
  const holders = fields.filter(({ dataset }) => `${pointer}/`.startsWith(`${dataset.pointer}/`));
  const [nearest] = holders.sort((a, b) => depth(b) - depth(a));
  nearest?.closest("details")?.setAttribute("open", "");
  nearest?.focus();
}

/** Every fault in one place, each leading to its field. */
export function FaultSummary({ faults, fieldNameOf, reveal }: Props): JSX.Element | null {
  if (faults.length === 0) return null;
  const go = (fault: Fault): void => {
    reveal?.(fault);
    requestAnimationFrame(() => focusField(fault.pointer));
  };
  return (
    <div class="notice error fault-summary" role="alert">
      <strong>{faults.length === 1 ? "One thing needs" : `${faults.length} things need`} your attention</strong>
      <ul>
        {faults.slice(0, MOST_LISTED).map((fault) => (
          <li key={fault.pointer + fault.detail}>
            {fieldNameOf(fault) && (
              <button type="button" class="link" onClick={() => go(fault)}>
                {fieldNameOf(fault)}:
              </button>
            )}{" "}
            {fault.detail}
          </li>
        ))}
      </ul>
    </div>
  );
}
