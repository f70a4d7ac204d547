import { execFileSync } from "node:child_process";
import { defineConfig } from "@playwright/test";
import { settings } from "./settings.ts";

const executablePath =
  process.env.FIREFOX_PATH ?? execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim();

/** The same tests in an installed Firefox, but for those that need what only Chromium lets a test do. */
export default defineConfig({
  ...settings,
  testDir: "..",
  outputDir: "../../test-results",
  testIgnore: "package.spec.ts",
  grepInvert: /@chromium/,
  use: { ...settings.use, browserName: "firefox", channel: "moz-firefox", launchOptions: { executablePath } },
});
