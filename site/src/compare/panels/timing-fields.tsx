import type { JSX } from "preact";
import type { DraftTiming } from "../draft.ts";
import { useOwnFaults } from "../fields/faults.ts";
import { FaultText } from "../fields/field.tsx";
import { NumberField } from "../fields/number-field.tsx";
import { spanOf } from "../timing-words.ts";
import { Fold } from "./panel.tsx";

interface Props {
  timing: DraftTiming | undefined;
  /** Where the timing is in the request. */
  pointer: string;
  startYear: number | null;
  onTiming(timing: DraftTiming | undefined, gesture: string): void;
}

const FIELDS: { name: keyof DraftTiming; label: string; usual: string; hint?: string }[] = [
  { name: "delayYears", label: "Starts after", usual: "0" },
  { name: "rampYears", label: "Phased in over", usual: "0", hint: "Numbers move in equal yearly steps." },
  {
    name: "durationYears",
    label: "Ends after",
    usual: "never",
    hint: "Counted from its start. Then the baseline’s values return.",
  },
];

/** When a scenario's changes start, how fast they build up, and when they end. */
export function TimingFields({ timing, pointer, startYear, onTiming }: Props): JSX.Element {
  function set(name: keyof DraftTiming, value: DraftTiming[typeof name]): void {
    const given = Object.entries({ ...timing, [name]: value }).filter(([, years]) => years !== undefined);
    onTiming(given.length > 0 ? Object.fromEntries(given) : undefined, `${pointer}/${name}`);
  }
  return (
    <Fold title="Timing" summary={spanOf(timing, startYear)} pointers={[pointer]}>
      <div class="timing" data-pointer={pointer} tabIndex={-1}>
        <FaultText faults={useOwnFaults(pointer)} />
        {FIELDS.map(({ name, label, usual, hint }) => (
          <NumberField
            key={name}
            label={label}
            hint={hint}
            pointer={`${pointer}/${name}`}
            unit="years"
            placeholder={usual}
            value={timing?.[name] ?? undefined}
            onValue={(value) => set(name, value)}
          />
        ))}
      </div>
    </Fold>
  );
}
