import type { JSX } from "preact";
import type { Values } from "../../../../engine/parameters/declare.ts";
import type { DraftScenario, DraftTiming } from "../draft.ts";
import { Field } from "../fields/field.tsx";
import { TextInput } from "../fields/inputs.tsx";
import { ParameterList, usableIn } from "../fields/parameter-list.tsx";
import { nameAfter, nameFor, uniqueName } from "../scenario-names.ts";
import type { PanelProps } from "./panel.tsx";
import { TimingFields } from "./timing-fields.tsx";

/** The name, timing and changes of the selected scenario. `pointer` is where it is in the request. */
export function ScenarioEditor({ draft, setting, edit, pointer }: PanelProps & { pointer: string }): JSX.Element {
  const { scenarios, selected } = draft;
  const { parametersToday: parameters, model, beforeChanges } = setting;
  const scenario = scenarios[selected];
  const others = scenarios.toSpliced(selected, 1).map(({ name }) => name);
  const replace = (next: DraftScenario, gesture?: string): void =>
    edit({ scenarios: scenarios.with(selected, next) }, gesture);
  const { changes, timing } = scenario;
  const proposed = (name: string, next: Pick<DraftScenario, "changes" | "timing">): DraftScenario => ({
    name: uniqueName(name, others),
    ...next,
  });
  const rename = (name: string): void =>
    replace(
      name.trim() === ""
        ? proposed(nameFor(changes, setting, timing), { changes, timing })
        : { ...scenario, name, named: true },
      `${pointer}/name`,
    );
  const change = (next: Values, gesture?: string): void =>
    replace(
      scenario.named
        ? { ...scenario, changes: next }
        : proposed(nameAfter(scenario, next, setting), { changes: next, timing }),
      gesture,
    );
  const retime = (next: DraftTiming | undefined, gesture: string): void =>
    replace(
      scenario.named
        ? { ...scenario, timing: next }
        : proposed(nameFor(changes, setting, next), { changes, timing: next }),
      gesture,
    );
  return (
    <>
      <Field label="Name" pointer={`${pointer}/name`}>
        {(control) => (
          <TextInput {...control} text={scenario.name} isReady={(text) => text.trim() !== ""} onText={rename} />
        )}
      </Field>
      <TimingFields timing={timing} pointer={`${pointer}/timing`} startYear={setting.startYear} onTiming={retime} />
      <ParameterList
        key={selected}
        parameters={parameters}
        names={usableIn(parameters, "changes")}
        first={model.featured}
        pointer={`${pointer}/changes`}
        usual={beforeChanges}
        values={changes}
        onValues={change}
      />
    </>
  );
}
