import type { ComponentChildren, JSX } from "preact";
import { useId } from "preact/hooks";
import type { Fault } from "../../../../engine/faults.ts";
import { useFaults } from "./faults.ts";

/** What ties a control to its label, hint and fault. */
export interface Control {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
  "data-pointer": string;
}

interface Props {
  label: string;
  /** Where its value is in the request. Faults at or below it are shown here. */
  pointer: string;
  hint?: ComponentChildren;
  /** Several controls under one label. */
  group?: boolean;
  /** The control goes beside the label. */
  beside?: boolean;
  /** Under the control, before any fault. */
  below?: ComponentChildren;
  children(control: Control): ComponentChildren;
}

export function FaultText({ faults, id }: { faults: readonly Fault[]; id?: string }): JSX.Element | null {
  if (faults.length === 0) return null;
  return (
    <p id={id} class="fault">
      {[...new Set(faults.map((fault) => fault.detail))].join(" ")}
    </p>
  );
}

export function Field({ label, pointer, hint, group, beside, below, children }: Props): JSX.Element {
  const id = useId();
  const faults = useFaults(pointer);
  const describedBy = [faults.length > 0 && `${id}-fault`, hint && `${id}-hint`].filter(Boolean).join(" ");
  const body = (
    <>
      {children({ id, "aria-describedby": describedBy, "aria-invalid": faults.length > 0, "data-pointer": pointer })}
      {below}
      <FaultText id={`${id}-fault`} faults={faults} />
      {hint && (
        <div id={`${id}-hint`} class="hint">
          {hint}
        </div>
      )}
    </>
  );
  return group ? (
    <fieldset class="field" aria-describedby={describedBy} data-pointer={pointer} tabIndex={-1}>
      <legend>{label}</legend>
      {body}
    </fieldset>
  ) : (
    <div class={beside ? "field beside" : "field"}>
      <label for={id}>{label}</label>
      {body}
    </div>
  );
}
