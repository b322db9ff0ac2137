import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Observation } from "../../../engine/contract/observation.ts";
import type { Fault } from "../../../engine/faults.ts";
import type { Notice } from "../../../engine/messages/declare.ts";
import { findModel } from "../../../engine/models/catalog.ts";
import { formatNumber } from "../../../engine/report/format.ts";
import { FaultSummary } from "../compare/fields/fault-summary.tsx";
import { Faults } from "../compare/fields/faults.ts";
import { Field } from "../compare/fields/field.tsx";
import { Select, TextInput } from "../compare/fields/inputs.tsx";
import { NumberField } from "../compare/fields/number-field.tsx";
import type { PlaceName } from "../compare/fields/place-search.tsx";
import { Alert } from "../compare/running/run-status.tsx";
import { usePlace } from "../compare/running/use-place.ts";
import { pageFault } from "../lib/page-fault.ts";
import { coverageOfFile, forModeledMen } from "./coverage.ts";
import { COVERAGE, CoverageField } from "./coverage-field.tsx";
import { filePlaceOf } from "./file-place.ts";
import { type Answers, type FitForm, fitForm, POPULATION } from "./fit-form.ts";
import { ModelChoice, suitedModel, usable } from "./model-choice.tsx";
import { seriesOf } from "./series.ts";

interface Props {
  observations: Observation[];
  /** What the reader noted of the file. */
  notices: readonly Notice[];
  places: readonly PlaceName[];
  answers: Answers;
  isBusy: boolean;
  onAnswers(answers: Answers): void;
  onFit(request: object): void;
}

const FIELD_NAMES: Record<string, string> = {
  [COVERAGE]: "People covered",
  "/name": "Name",
  [POPULATION]: "Population",
  "/startYear": "First year",
};
const UNANSWERED: Fault = { ...pageFault("Your file does not say whom it covers. Choose one."), pointer: COVERAGE };

function populationHint({ defaultPopulation }: FitForm): string {
  if (defaultPopulation === null) return "Results are scaled to this number.";
  if (defaultPopulation === "counts") return "Give it if you can. Otherwise it is worked out from your counts.";
  return `Leave it empty to use our estimate, about ${formatNumber(defaultPopulation)}.`;
}

export function ModelStep({ observations, notices, places, answers, isBusy, onAnswers, onFit }: Props): JSX.Element {
  const [wasTried, setTried] = useState(false);
  const set = (changes: Answers): void => onAnswers({ ...answers, ...changes });

  const filePlace = useMemo(() => filePlaceOf(notices, places), [notices, places]);
  const model = findModel(answers.model ?? "") ?? suitedModel(observations, filePlace.within !== undefined);
  // A paper's model has no places, but a file from a state can still be scaled by that state's shares.
  const placeId = model.defaultPlace ? (answers.place ?? filePlace.within ?? model.defaultPlace) : filePlace.within;
  const { place, residentShares = {}, problem } = usePlace(placeId);
  const isLoading = place?.placeId !== placeId;
  const shares = place && { name: place.name, residentShares };

  const stated = coverageOfFile(notices);
  const isAsked = shares !== undefined && stated !== "modeled";
  const coverage = isAsked ? (answers.coverage ?? stated) : "modeled";
  const { form, leftOut } = useMemo(() => {
    const all = usable(model, observations);
    const kept = shares && coverage ? forModeledMen(all, coverage, shares) : all;
    const series = new Set(kept.map(seriesOf));
    return {
      form: fitForm({ model, place: model.defaultPlace ? place : undefined, observations: kept, answers, filePlace }),
      leftOut: all.filter((observation) => !series.has(seriesOf(observation))),
    };
  }, [observations, model, place, coverage, answers, filePlace]);
  const { request } = form;
  const faults = coverage ? form.faults : [UNANSWERED, ...form.faults];
  const shown = wasTried && !isLoading ? faults : [];

  function submit(event: Event): void {
    event.preventDefault();
    setTried(true);
    if (faults.length === 0 && !isBusy && !isLoading) onFit(request);
  }

  return (
    <Faults.Provider value={shown}>
      <form onSubmit={submit}>
        <ModelChoice
          observations={observations}
          model={model}
          onModel={(id) => set({ model: id, preset: undefined })}
        />
        {model.defaultPlace && (
          <Field
            label="Start from the fit for"
            pointer="/place"
            hint="Choose your state. Whatever your figures do not show is taken from there."
          >
            {(control) => (
              <Select
                {...control}
                value={placeId ?? ""}
                options={places.map(({ id, name }) => [id, name])}
                onValue={(id) => set({ place: id })}
              />
            )}
          </Field>
        )}
        {problem && <Alert lead="That place could not be loaded.">{problem}</Alert>}
        {model.presets.length > 1 && (
          <Field
            label="Take the other inputs from"
            pointer="/preset"
            hint={model.presets.find(({ id }) => id === request.preset)?.description}
          >
            {(control) => (
              <Select
                {...control}
                value={request.preset ?? ""}
                options={model.presets.map(({ id, title }) => [id, title])}
                onValue={(id) => set({ model: model.id, preset: id })}
              />
            )}
          </Field>
        )}
        {isAsked && (
          <CoverageField
            coverage={coverage}
            place={shares}
            leftOut={leftOut}
            onCoverage={(next) => set({ coverage: next })}
          />
        )}
        <Field label="Name of your place" pointer="/name" hint="As a brief should write it.">
          {(control) => (
            <TextInput
              {...control}
              text={answers.name ?? filePlace.name}
              isReady={() => true}
              onText={(text) => set({ name: text })}
            />
          )}
        </Field>
        <NumberField
          label="Population"
          pointer={POPULATION}
          unit="people"
          hint={`Not all residents: only the ${model.about.people} in your place, with and without HIV. ${populationHint(form)}`}
          value={answers.population}
          onValue={(value) => set({ population: value })}
        />
        <NumberField
          label="First year of projections"
          pointer="/startYear"
          hint="The model carries the epidemic forward from your figures to this year."
          value={request.startYear}
          onValue={(value) => set({ startYear: value })}
        />
        <FaultSummary faults={shown} fieldNameOf={({ pointer }) => FIELD_NAMES[pointer]} />
        <button type="submit" class="primary" aria-disabled={isBusy || isLoading}>
          Fit the model
        </button>
      </form>
    </Faults.Provider>
  );
}
