import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./support/test.ts";

const PHONE = { width: 390, height: 844 };
const LESSON = "view=lessons&lesson=why-split&step=2";

/** Waits until every part has loaded, every plot has its final picture, and nothing fades. */
async function settled(page) {
  await page.locator("main").waitFor();
  await page.evaluate(async () => {
    await document.fonts.ready;
    for (let calm = 0; calm < 4;) {
      await new Promise(requestAnimationFrame);
      calm = document.querySelector("[aria-busy=true]") || document.getAnimations().length ? 0 : calm + 1;
    }
  });
}

async function open(app, fragment) {
  await app.page.goto("about:blank");
  await app.page.goto(`${app.address}#${fragment}`);
  await settled(app.page);
}

async function expectAccessible(page, part = "html") {
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await settled(page);
    // Legacy mode only spares the extra page that frames of other origins need.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      .options({ resultTypes: ["violations"] })
      .withTags(["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"])
      .include(part)
      .analyze();
    const faults = violations.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
    expect.soft(faults, `${part} in the ${colorScheme} theme`).toEqual([]);
  }
}

/** Only a table may be wider than the screen, within a box that scrolls by itself. */
async function expectNoSidewaysScroll(page) {
  await settled(page);
  const faults = await page.evaluate((width) => {
    const scrolls = (box) =>
      /auto|scroll/.test(getComputedStyle(box).overflowX) && box.scrollWidth > box.clientWidth;
    const sticksOut = (box) => {
      const { left, right } = box.getBoundingClientRect();
      return box.checkVisibility() && (left < 0 || right > width) && !box.closest("table");
    };
    return [
      ...[document.documentElement].filter((root) => root.scrollWidth > width),
      ...[...document.querySelectorAll("body :not(svg *, input, textarea)")].filter(
        (box) => scrolls(box) && !box.querySelector("table, .katex"),
      ),
      ...[...document.querySelectorAll("a, button, input, select, dialog, .popover-panel")].filter(sticksOut),
    ].map((box) => box.outerHTML.slice(0, 100));
  }, PHONE.width);
  expect.soft(faults).toEqual([]);
}

const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Presses Tab until the focus is on `target`, as someone without a pointer must. */
async function tabTo(target, key = "Tab") {
  await expect(target).toBeAttached();
  for (let presses = 0; presses < 60; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press(key);
  }
  await expect(target).toBeFocused();
}

const numberIn = (text) =>
  Number(
    text
      .replaceAll("−", "-")
      .replace(/^(-?)10\^/, "$11e")
      .replace("×10^", "e")
      .replace("∞", "Infinity"),
  );

/** The rows of the open table, with a number wherever a cell holds one. */
async function numbersShown(page) {
  await expect(page.getByRole("dialog")).toHaveAttribute("aria-busy", "false");
  const rows = await page
    .locator("dialog tbody tr")
    .evaluateAll((all) =>
      all.map((row) =>
        [...row.cells].map((cell) => cell.innerHTML.replace(/<sup[^>]*>/g, "^").replace(/<[^>]*>/g, "")),
      ),
    );
  return rows.map((row) => row.map((text) => (Number.isNaN(numberIn(text)) ? text : numberIn(text))));
}

test.describe("passes axe in both themes, and fits a phone:", () => {
  test.use({ reducedMotion: "reduce" });

  for (const [fragment, landmark = ".plot"] of [
    ["view=step&schemes=ars343,sbdf2,family-ssp222,nosuch"],
    ["view=region&schemes=ars343"],
    ["view=dar&schemes=cnab"],
    ["view=joint&schemes=cnab"],
    ["view=waves&schemes=cnab"],
    ["view=ratio"],
    ["view=advisor&library=dedalus"],
    ["view=catalogue&library=dedalus", ".data-table"],
    ["view=scheme&schemes=ars122", ".katex"],
    ["view=lab&schemes=ars343,cnab"],
    ["view=papers&paper=notes"],
    ["view=lessons", ".lesson-list"],
    [LESSON],
    ["view=lessons&lesson=why-split&step=5&present=1"],
    ["view=region&schemes=ars222,cnab&embed=1"],
    ["view=step&schemes=cnab&present=1"],
  ]) {
    test(fragment, async ({ app, page }) => {
      await open(app, fragment);
      await expect(page.locator(landmark).first()).toBeVisible();
      await expectAccessible(page);
      await page.setViewportSize(PHONE);
      await expectNoSidewaysScroll(page);
      await page
        .locator(".panel > details")
        .evaluateAll((panels) => panels.forEach((panel) => (panel.open = true)));
      await expectNoSidewaysScroll(page);
    });
  }

  test("the menus, the numbers and the editor", async ({ app, page }) => {
    await page.setViewportSize(PHONE);
    await open(app, "schemes=ars222");
    await expectAccessible(page);
    const check = async (name, part = ".popover-panel") => {
      await button(page, name).last().click();
      await expect(page.locator(part).locator("a, button, input").first()).toBeVisible();
      await expectAccessible(page, part);
      await expectNoSidewaysScroll(page);
      if (part !== ".editor") await page.keyboard.press("Escape");
    };
    for (const name of ["Export", "Presets", "Present", "Share", "Bounds"]) await check(name);
    await page.getByText("1 selected").click();
    await check("Edit a copy of ARS(2,2,2)", ".editor");
    await check("Start from");
    await page.locator(".editor").getByRole("button", { name: "Export" }).click();
    await expectAccessible(page, ".popover-panel");
    await expectNoSidewaysScroll(page);
    await open(app, "view=ratio&schemes=sbdf2&x=1,1.1");
    await check("Show the numbers", "dialog");
  });
});

test("the keyboard alone chooses a scheme, moves the plot and the probe, and reads the numbers", async ({
  app,
  page,
}) => {
  const { keyboard } = page;
  await open(app, "view=region&schemes=ars343&show=boundaries&x=-10,0&y=0,10&probe=-2,1");
  await tabTo(button(page, "Skip to the selection"));
  await keyboard.press("Enter");
  await expect(button(page, "Edit a copy of ARS(3,4,3)")).toBeFocused();
  await tabTo(page.getByPlaceholder(/^Search/));
  await keyboard.type("cnab");
  await tabTo(page.getByRole("checkbox", { name: "CNAB", exact: true }));
  await keyboard.press("Space");
  await expect.poll(() => app.drawn()).toEqual(["ars343", "cnab"]);
  const announcement = page.locator(".announcement");
  await expect(announcement).toHaveText("ARS(3,4,3): stable. CNAB: stable.");

  await tabTo(page.getByRole("slider", { name: "Probe" }), "Shift+Tab");
  for (let n = 0; n < 2; n++) await keyboard.press("Shift+ArrowUp");
  await expect(announcement).toHaveText("ARS(3,4,3): stable. CNAB: grows.");
  await tabTo(app.plot, "Shift+Tab");
  await keyboard.press("ArrowLeft");
  await expect.poll(() => app.numbers("x")).toEqual([-11, -1]);

  await tabTo(button(page, "Show the numbers"), "Shift+Tab");
  await keyboard.press("Enter");
  await expect(page.getByLabel("Points of")).toBeFocused();
  await keyboard.press("ArrowDown");
  await expect(page.getByLabel("Points of")).toHaveValue("CNAB");
  await keyboard.press("Escape");
  await expect(button(page, "Show the numbers")).toBeFocused();

  await tabTo(button(page, "Presets"), "Shift+Tab");
  await keyboard.press("Enter");
  await tabTo(page.getByRole("link", { name: /^Figure 3.1/ }));
  await keyboard.press("Escape");
  await expect(button(page, "Presets")).toBeFocused();
});

test("the keyboard alone goes through a lesson, and the focus is never lost", async ({ app, page }) => {
  await open(app, "view=lessons");
  await tabTo(page.getByRole("link", { name: /Why split at all/ }));
  await page.keyboard.press("Enter");
  await expect(page.getByText(/^\w+ view$/)).toBeFocused();
  const next = page.getByRole("link", { name: /^Next/ });
  await tabTo(next);
  for (const step of [2, 3, 4, 5]) {
    await page.keyboard.press("Enter");
    await expect(page.getByText(`${step} of 5`)).toBeVisible();
    await expect(next).toBeFocused();
  }
  await tabTo(page.getByRole("radio").last(), "Shift+Tab");
  await page.keyboard.press("Space");
  await tabTo(button(page, "Run it"));
  await page.keyboard.press("Enter");
  await expect(page.getByText(/You were right|Not so/)).toBeVisible();
});

test("with reduced motion the lab shows the end of the run, and nothing fades", async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(app, "view=lab&problem=stiff-decay&schemes=ars111&set=steps:20");
  await expect(page.locator(".clock")).toContainText("step 20,");
  await expect(button(page, "Play")).toBeVisible();
  const fading = () =>
    page.evaluate(() => {
      document.querySelector("figure").ariaBusy = "true";
      return [...document.querySelectorAll("*")]
        .flatMap((element) => [null, "::before", "::after"].map((part) => getComputedStyle(element, part)))
        .filter((style) => parseFloat(style.transitionDuration) + parseFloat(style.animationDuration) > 0)
        .length;
    });
  await open(app, "view=region");
  expect(await fading()).toBe(0);
  await page.emulateMedia({ reducedMotion: "no-preference" });
  expect(await fading()).toBeGreaterThan(0);
});

// ARS(1,1,1) is forward and backward Euler, so its factor is (1 + kλ)/(1 − kμ).
test.describe("the table of numbers holds", () => {
  const show = async (app, fragment) => {
    await open(app, `schemes=ars111&${fragment}`);
    await button(app.page, "Show the numbers").first().click();
    return numbersShown(app.page);
  };
  const expectOn = (rows, law, digits = 4) => {
    expect(rows.length).toBeGreaterThan(8);
    for (const [x, y] of rows) expect(law(x, y)).toBeCloseTo(1, digits);
  };

  test("a step limit", async ({ app }) => {
    expectOn(
      await show(app, "x=0.01,0.8&y=0.01,10"),
      (ratio, limit) => (limit * (1 - ratio ** 2)) / (2 * ratio),
    );
  });

  test("a heat map's boundary and contours", async ({ app, page }) => {
    const factor = (x, y) => Math.hypot(1, y) / Math.abs(1 - x);
    expectOn(await show(app, "view=region&x=-6,-1&y=0,6"), factor, 2);
    await page.getByLabel("Points of").selectOption("|R| = 0.6");
    expectOn(await numbersShown(page), (x, y) => factor(x, y) / 0.6, 2);
  });

  test("a run up to the step that is shown", async ({ app, page }) => {
    const rows = await show(app, "view=lab&problem=stiff-decay&set=step:0.1,steps:20,alpha:-2,rate:0&at=10");
    expect(rows).toHaveLength(11);
    expectOn(rows, (t, u) => u * 1.2 ** (t / 0.1));
    await expect(page.getByRole("dialog")).toContainText("Up to step 10.");
  });

  test("a solution on a square", async ({ app }) => {
    const rows = await show(app, "view=lab&problem=multigrid&set=side:32,steps:4&at=0");
    expect(rows).toHaveLength(16);
    // It starts as sin 2π(x + y), with a ripple.
    for (const [row, ...values] of rows)
      for (const [n, u] of values.entries())
        expect(Math.abs(u - Math.sin((2 * Math.PI * (row + 2 * n)) / 32))).toBeLessThan(0.05);
  });

  test("a scatter plot's schemes", async ({ app }) => {
    const rows = await show(app, "view=catalogue&show=scatter&search=ARS(3,4,3)");
    expect(rows).toContainEqual(["ARS(3,4,3)", 2.82843, 2.78529]);
  });
});

test.describe("by touch", { tag: "@chromium" }, () => {
  test.use({ viewport: PHONE, hasTouch: true, isMobile: true, reducedMotion: "reduce" });

  /** Each of the `moves` holds the place of every finger. */
  async function swipe(page, ...moves) {
    const input = await page.context().newCDPSession(page);
    for (const [n, fingers] of [...moves, []].entries()) {
      await input.send("Input.dispatchTouchEvent", {
        type: n === 0 ? "touchStart" : n < moves.length ? "touchMove" : "touchEnd",
        touchPoints: fingers.map(([x, y], id) => ({ x, y, id })),
      });
    }
  }
  const near = (...values) => values.map((value) => expect.closeTo(value, 0.7));
  const pinch = (page, [x, y]) =>
    swipe(
      page,
      ...[40, 50, 65, 80].map((gap) => [
        [x - gap, y],
        [x + gap, y],
      ]),
    );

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
