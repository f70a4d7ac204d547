import { readFile } from "node:fs/promises";

/** The file that a click on the button gives: `{ name, bytes }`. */
export async function downloadFrom(button) {
  const page = button.page();
  if (page.context().browser().browserType().name() === "chromium") {
    const [file] = await Promise.all([page.waitForEvent("download"), button.click()]);
    return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
  }
  // An installed Firefox tells Playwright of no download, so the file is taken as the page hands it over.
  await page.evaluate(() => {
    const create = URL.createObjectURL;
    let last;
    URL.createObjectURL = (blob) => create((last = blob));
    window.handedOver = new Promise((resolve) => {
      HTMLAnchorElement.prototype.click = function () {
        const reader = Object.assign(new FileReader(), {
          onload: () => resolve([this.download, reader.result]),
        });
        reader.readAsDataURL(last);
      };
    });
  });
  await button.click();
  const [name, data] = await page.evaluate(() => window.handedOver);
  return { name, bytes: Buffer.from(data.split(",")[1], "base64") };
}
