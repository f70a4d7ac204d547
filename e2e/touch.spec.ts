import { pinch, swipe } from "./support/fingers.ts";
import { open, PHONE } from "./support/page.ts";
import { expect, test } from "./support/test.ts";

test.describe("by touch", { tag: "@chromium" }, () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true, reducedMotion: "reduce" });

  const near = (...values) => values.map((value) => expect.closeTo(value, 0.7));

  test("a tap places the probe, a finger drags it, and two zoom", async ({ app, page }) => {
    await open(app, "view=region&schemes=ars343,cnab&x=-10,0&y=0,10&probe=-1,1");
    await page.touchscreen.tap(...(await app.at(0.3, 0.7)));
    await expect.poll(() => app.numbers("probe")).toEqual(near(-7, 7));
    const path = await Promise.all([0, 0.1, 0.2, 0.3].map((by) => app.at(0.3 + by, 0.7 - by)));
    await swipe(page, ...path.map((point) => [point]));
    await expect.poll(() => app.numbers("probe")).toEqual(near(-4, 4));
    expect(await app.numbers("x")).toEqual([-10, 0]);
    await pinch(page, await app.at(0.5, 0.8));
    await expect.poll(() => app.numbers("x")).toEqual(near(-7.5, -2.5));
  });

  test("two fingers zoom a chart of the lab, and one scrolls past it", async ({ app, page }) => {
    await open(app, "view=lab&schemes=ars343");
    await pinch(page, await app.at(0.5, 0.5));
    await expect.poll(() => app.numbers("x")).toEqual([0.25, 0.75].map((end) => expect.closeTo(end, 1)));
    const [[x, y], bounds] = [await app.at(0.5, 0.1), await app.param("y")];
    await swipe(page, ...[0, 20, 70, 120, 170].map((by) => [[x, y - by]]));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
    expect(await app.param("y")).toBe(bounds);
  });

  test("a lesson from the foot of the list opens at its top", async ({ app, page }) => {
    await open(app, "view=lessons");
    await page.getByRole("link", { name: /Order reduction/ }).tap();
    await expect(page.locator(".plot").first()).toBeVisible();
    await expect(page.getByRole("banner")).toBeInViewport({ ratio: 1 });
  });
});
