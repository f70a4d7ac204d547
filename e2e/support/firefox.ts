/** With an installed Firefox, Playwright's `fill` sets a value without typing it, and `goBack` waits for a load. */
export function adaptToFirefox(page) {
  Object.getPrototypeOf(page.locator("body")).fill = async function (text) {
    await this.focus();
    await this.evaluate((box, value) => {
      if (box.type === "range") {
        Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(box, value);
        return box.dispatchEvent(new Event("input", { bubbles: true }));
      }
      box.select();
      return document.execCommand(value ? "insertText" : "delete", false, value);
    }, text);
  };
  const go = (by) =>
    page.evaluate(
      (delta) =>
        new Promise((resolve) => {
          addEventListener("popstate", () => resolve(), { once: true });
          history.go(delta);
        }),
      by,
    );
  Object.assign(page, { goBack: () => go(-1), goForward: () => go(1) });
}
