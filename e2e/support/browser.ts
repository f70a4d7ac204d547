import { execSync } from "node:child_process";

/** The Chromium for the tests. Undefined stands for Playwright's own. */
export async function chromiumPath() {
  if (process.env.CHROMIUM_PATH) return process.env.CHROMIUM_PATH;
  if (process.platform === "linux" && process.arch === "x64") {
    // This package carries its browser, so the tests need nothing but the npm registry.
    const { default: bundled } = await import("@sparticuz/chromium");
    return bundled.executablePath();
  }
  if (!process.env.TEST_WORKER_INDEX)
    execSync("npx playwright install --only-shell chromium", { stdio: "inherit" });
  return undefined;
}
