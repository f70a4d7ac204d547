import Complex from "complex.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Ball, ComplexBall } from "./ball.ts";
import { type Complex as Point, distance, modulus, real } from "./complex.ts";
import { complexRoots } from "./complexRoots.ts";
import { positiveRoots } from "./realRoots.ts";
import { rootsInsideCircle } from "./schurCohn.ts";

/** Π (z − root), the constant first. */
const withRoots = (roots: readonly Point[]) =>
  roots.reduce(
    (p, root) => [...p, Complex.ZERO].map((c, n) => (p[n - 1] ?? Complex.ZERO).sub(c.mul(root))),
    [Complex.ONE],
  );

// Sixteenths keep the coefficients exact.
const sixteenths = fc.integer({ min: -24, max: 24 }).map((n) => n / 16);
const rootSets = fc.uniqueArray(fc.record({ re: sixteenths, im: sixteenths }), {
  minLength: 1,
  maxLength: 7,
  selector: ({ re, im }) => `${re} ${im}`,
});
const runs = { seed: 1637, numRuns: 300 };

describe("positiveRoots", () => {
  const found = (roots: number[]) => positiveRoots(withRoots(roots.map(real)).map(({ re }) => new Ball(re)));
  const near = (roots: number[]) => roots.map((root) => expect.closeTo(root, 14));

  test("finds the positive roots of odd multiplicity, in order", () => {
    expect(found([3, -1, 0, 0.5, 2, 2])).toEqual(near([0.5, 3]));
    expect(found([-1, -2])).toEqual([]);
    expect(positiveRoots([new Ball(), new Ball()])).toEqual([]);
  });

  test("tells close roots apart", () => {
    expect(found([1, 1 + 2 ** -40])).toEqual(near([1, 1 + 2 ** -40]));
  });

  test("finds roots of any size", () => {
    expect(found([1e-100, 1, 1e100]).map(Math.log10)).toEqual(near([-100, 0, 100]));
  });

  test("recovers random roots", () => {
    const property = fc.property(fc.uniqueArray(sixteenths, { maxLength: 8 }), (roots) => {
      expect(found(roots)).toEqual(near(roots.filter((root) => root > 0).sort((a, b) => a - b)));
    });
    fc.assert(property, runs);
  });
});

describe("complexRoots", () => {
  function expectRecovered(roots: Point[], tolerance: number) {
    const found = complexRoots(withRoots(roots).map(ComplexBall.exactly));
    expect(found).toHaveLength(roots.length);
    for (const root of roots) {
      const matches = (list: Point[]) => list.filter((z) => distance(z, root) <= tolerance * modulus(root));
      expect(matches(found)).toHaveLength(matches(roots).length);
    }
  }

  test("recovers random roots", () => {
    fc.assert(
      fc.property(rootSets, (roots) => expectRecovered(roots, 1e-9)),
      runs,
    );
  });

  test("gives a double root to 14 digits, and zeros exactly", () => {
    expectRecovered([1, 1, 0.5, 0, 0].map(real), 1e-14);
  });

  test("does not overflow", () => {
    expectRecovered([1e100, -2e100, 3e100].map(real), 1e-13);
  });
});

describe("rootsInsideCircle", () => {
  function inside(roots: Point[]) {
    const p = withRoots(roots).slice(0, -1);
    return rootsInsideCircle(
      { re: Float64Array.from(p, (c) => c.re), im: Float64Array.from(p, (c) => c.im) },
      1e-12,
    );
  }

  test("agrees with random roots", () => {
    // The odd factor keeps products of roots off the circle, where the test ties.
    const property = fc.property(rootSets, (unscaled) => {
      const roots = unscaled.map((root) => new Complex(root).mul(0.613));
      expect(inside(roots)).toBe(roots.every((root) => modulus(root) < 1));
    });
    fc.assert(property, runs);
  });

  test("leaves a root on the circle undecided", () => {
    expect(inside([real(0.5), { re: 0.6, im: 0.8 }])).toBeUndefined();
  });
});
