import react from "@vitejs/plugin-react";
import { defineConfig } from "vitest/config";

export default defineConfig({
  // Relative addresses let the build work from any sub-path.
  base: "./",
  plugins: [react()],
  build: { outDir: "dist/site", assetsInlineLimit: 0, license: { fileName: "licences/scripts.md" } },
  worker: { format: "es" },
  // The time limit only catches a hang: no test measures speed.
  test: { include: ["{src,app}/**/*.test.ts"], testTimeout: 120_000 },
});
