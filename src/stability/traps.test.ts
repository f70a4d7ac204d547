import { describe, expect, test } from "vitest";
import { I, imaginary, modulus, real, ZERO } from "../algebra/complex.ts";
import {
  amplification,
  catalogue,
  courantLimit,
  defineScheme,
  getScheme,
  modulusGrid,
  stepLimit,
  stepWindows,
} from "../index.ts";
import { amplifierOf } from "./amplifier.ts";
import { expectRelative } from "./fixtures/assertions.ts";
import { exactGrowthSign } from "./fixtures/exact.ts";

const limit = (id: string, ratio: number) => stepLimit(getScheme(id), ratio);
const size = (id: string, x: number, y: number) =>
  modulus(amplification(getScheme(id), imaginary(y), real(x)));

describe("weak growth on the axis", () => {
  test("ARS(2,2,2) has |R|² = 1 + y⁴/4, so no step is stable", () => {
    expect(limit("ars222", 0)).toBe(0);
    for (const y of [1, 1e-3, 1e-20]) {
      const verdict = amplifierOf(getScheme("ars222")).verdict({ explicit: imaginary(y), implicit: ZERO });
      expect(verdict.stable).toBe(false);
      expectRelative(verdict.excess, y ** 4 / 4, 1e-12);
    }
  });

  test("ARS(3,4,3) keeps its 2√2 despite the rounding of its coefficients", () => {
    expectRelative(limit("ars343", 0), 2 * Math.SQRT2, 1e-14);
  });

  test("the principal root grows for SBDF2 and SBDF5, but not for SBDF3", () => {
    expect(limit("sbdf2", 0)).toBe(0);
    expect(limit("sbdf5", 0)).toBe(0);
    expect(limit("sbdf3", 0)).toBeCloseTo(0.6339, 4);
  });

  test("CNLF stays exactly on the circle up to 1", () => {
    expectRelative(limit("cnlf", 0), 1, 1e-14);
    for (const y of [1e-9, 0.3, 0.999999]) {
      const verdict = amplifierOf(getScheme("cnlf")).verdict({ explicit: imaginary(y), implicit: ZERO });
      expect(verdict).toEqual({ excess: 0, stable: true });
    }
  });
});

describe("cancellation in the stiff limit", () => {
  test.each([-1e8, -1e16, -1e100])("ARS(3,4,3) tends to 0.105858·y at x = %d", (x) => {
    expect(size("ars343", x, 2) / 2).toBeCloseTo(0.105858, 6);
    const grid = modulusGrid(getScheme("ars343"), { x: [x, x], y: [2, 2], width: 1, height: 1 });
    expect(grid[0] / 2).toBeCloseTo(0.105858, 6);
  });

  test.each([1e8, 1e16, 1e30])("the limit of ARS(3,4,3) tends to 9.4466 at ratio %d", (ratio) => {
    expect(limit("ars343", ratio)).toBeCloseTo(9.4466, 4);
  });

  test.each(["ars222", "ars343", "ark324", "ark436", "ark548", "ssp433"])("%s is L-stable", (id) => {
    expect(size(id, -1e40, 0)).toBeLessThan(1e-12);
  });

  test.each([
    ["cnab", 1],
    ["mcnab", 1 / 3],
    ["tvb3", 0.6388],
    ["ars233", Math.sqrt(3) - 1],
  ])("%s damps by %d at infinity", (id, damping) => {
    expect(size(id, -1e20, 0)).toBeCloseTo(damping, 4);
  });
});

describe("slivers", () => {
  test("MARS(3,4,3) at ratio 0.50081 is unstable for 4.600 < y < 4.623 only", () => {
    const mars = getScheme("mars343");
    const [first, second] = stepWindows(mars, 0.50081);
    expect(first).toEqual([0, stepLimit(mars, 0.50081)]);
    expect(first[1]).toBeCloseTo(4.6, 2);
    expect(second[0]).toBeCloseTo(4.623, 2);
    expect(["4.59", "4.61", "4.63"].map((y) => exactGrowthSign(mars, "0.50081", y))).toEqual([-1, 1, -1]);
  });

  // R = 1 + μ + cμ² reaches −1 at μ = −4 for c = 1/8, and dips below it for any smaller c.
  const chebyshev = (c: string) =>
    defineScheme({
      explicit: {
        A: [
          [0, 0],
          [0, 0],
        ],
        b: [0, 0],
      },
      implicit: {
        A: [
          [0, 0],
          [c, 0],
        ],
        b: [0, 1],
      },
    });

  test("touching 1 is not crossing it", () => {
    expectRelative(stepLimit(chebyshev("1/8"), 1), 8, 1e-14);
  });

  test("a sliver of relative width 1e-9 is found", () => {
    const [first, second] = stepWindows(chebyshev("1/8 - 1e-19/8"), 1);
    expectRelative(4 - first[1], 4 * Math.sqrt(1e-19), 1e-5);
    expectRelative(second[0] - 4, 4 * Math.sqrt(1e-19), 1e-5);
  });
});

describe("jumps and asymptotes", () => {
  test.each([1e-9, 0.3, 0.9, 1 - 1e-6, 1 - 1e-12])("ARS(1,1,1) has the limit 2r/(1 − r²) at r = %d", (r) => {
    expectRelative(limit("ars111", r), (2 * r) / ((1 - r) * (1 + r)), 1e-13);
  });

  test.each([1, 1 + 1e-12, 1e30])("ARS(1,1,1) is unbounded at r = %d", (r) => {
    expect(limit("ars111", r)).toBe(Infinity);
  });

  test("the limit of ARK5(4)8L[2]SA jumps where a sliver is born", () => {
    const ratios = Array.from({ length: 201 }, (_, n) => 10 ** (-4 + n / 40));
    const rises = ratios.slice(1).map((r, n) => limit("ark548", r) / limit("ark548", ratios[n]));
    const at = rises.indexOf(Math.max(...rises));
    let [low, high] = [ratios[at], ratios[at + 1]];
    const between = Math.sqrt(limit("ark548", low) * limit("ark548", high));
    while (high - low > 1e-11 * high) {
      const middle = (low + high) / 2;
      if (limit("ark548", middle) < between) low = middle;
      else high = middle;
    }
    expect(limit("ark548", high) / limit("ark548", low)).toBeGreaterThan(1.2);

    const [first, second] = stepWindows(getScheme("ark548"), low);
    expectRelative(second[0], first[1], 1e-3);
    expectRelative(second[1], limit("ark548", high), 1e-6);
    const inside = ((first[1] + second[0]) / 2).toFixed(15);
    expect(exactGrowthSign(getScheme("ark548"), (low * (1 - 1e-9)).toFixed(20), inside)).toBe(1);
  });
});

describe("poles", () => {
  const withPoles = catalogue.filter((scheme) => amplifierOf(scheme).poles.some((pole) => pole < 0));

  test("three IMKG schemes have one at negative x", () => {
    expect(withPoles.map(({ family }) => family)).toEqual(["IMKG", "IMKG", "IMKG"]);
  });

  test.each(withPoles)("no stable step of $id reaches its pole", (scheme) => {
    const pole = Math.max(...amplifierOf(scheme).poles.filter((x) => x < 0));
    expect(modulus(amplification(scheme, I, real(pole * (1 + 1e-9))))).toBeGreaterThan(1e3);
    for (const ratio of [1, 100, 1e8]) expect(ratio * stepLimit(scheme, ratio)).toBeLessThan(-pole);
  });

  test.each([
    defineScheme({ explicit: { A: [[0]], b: [1] }, implicit: { A: [["-1/2"]], b: [1] } }),
    defineScheme({ a: [1], explicit: [1], implicit: ["-1/2", "3/2"] }),
  ])("the factor at a pole is Infinity, never NaN ($kind)", (scheme) => {
    expect(amplification(scheme, I, real(-2))).toEqual({ re: Infinity, im: 0 });
    const grid = modulusGrid(scheme, { x: [-4, 0], y: [0, 0], width: 3, height: 1 });
    expect([...grid]).toEqual([5, Infinity, 1]);
  });
});

describe("the root condition", () => {
  const atRest = (a: (string | number)[]) =>
    amplifierOf(defineScheme({ a, explicit: a.map(() => 0), implicit: [1, ...a.map(() => 0)] })).verdict({
      explicit: ZERO,
      implicit: ZERO,
    });

  test("(ζ − 1)²(ζ − ½) has a double root at 1 and is not stable", () => {
    expect(atRest(["5/2", -2, "1/2"])).toEqual({ excess: 0, stable: false });
  });

  test.each([
    ["(ζ − 1)(ζ + 1)²", [-1, 1, 1], false],
    ["(ζ − 1)(ζ² + 1)²", [1, -2, 2, -1, 1], false],
    ["(ζ − 1)³", [3, -3, 1], false],
    ["(ζ − 1)²(ζ − ⅓) to six digits", [2.33333, -1.66667, 0.333333], false],
    ["(ζ − 1)(ζ − 2)", [3, -2], false],
    ["(ζ − 1)(ζ + 1)", [0, 1], true],
    ["ζ⁴ − 1", [0, 0, 0, 1], true],
    ["(ζ − 1)(ζ − ½)²", [2, -1.25, 0.25], true],
    ["(ζ − 1)(ζ − 1 + 1e-12)", ["2 - 1e-12", "1e-12 - 1"], true],
  ])("%s", (_, a, stable) => {
    expect(atRest(a).stable).toBe(stable);
  });
});

test.each(["ark548", "ark437"])("the Courant limit of %s follows √−g up to the largest stiffness", (id) => {
  const limit = (growth) => courantLimit(getScheme(id), { growth, advection: "central2", stiff: "reaction" });
  expect(limit(-1e30) / limit(-1e12) / 1e9).toBeCloseTo(1, 4);
});
