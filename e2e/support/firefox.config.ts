import { execFileSync } from "node:child_process";
import { defineConfig } from "@playwright/test";
import base from "../../playwright.config.ts";

const executablePath =
  process.env.FIREFOX_PATH ?? execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim();

/** The same tests in an installed Firefox, but for those that need what only Chromium lets a test do. */
export default defineConfig({
  ...base,
  testDir: "..",
  outputDir: "../../test-results",
  testIgnore: "package.spec.ts",
  grepInvert: /@chromium/,
  use: { ...base.use, browserName: "firefox", channel: "moz-firefox", launchOptions: { executablePath } },
});
