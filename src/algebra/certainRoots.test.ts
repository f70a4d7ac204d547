import fc from "fast-check";
import { expect, test } from "vitest";
import { certainRoots } from "./certainRoots.ts";

const rough = (coefficients, blur = 1e-14) => ({
  value: Float64Array.from(coefficients),
  error: Float64Array.from(coefficients, (c) => blur * Math.abs(c)),
});

const withRoots = (roots) => roots.reduce((p, r) => [...p, 0].map((c, n) => (p[n - 1] ?? 0) - r * c), [1]);

test("finds the positive roots in order, or only the first", () => {
  const p = rough([0, 0, ...withRoots([3, -2, 1e-4, 500]), 0]);
  expect(certainRoots(p, 1e-9, Infinity)).toEqual([1e-4, 3, 500].map((root) => expect.closeTo(root, 11)));
  expect(certainRoots(p, 1e-9, 1)).toEqual([expect.closeTo(1e-4, 18)]);
  expect(certainRoots(rough([1, 0, 1]), 1e-9, Infinity)).toEqual([]);
});

test.each([
  ["a double root", rough(withRoots([1, 1]))],
  ["roots that the errors could merge", rough(withRoots([1, 1.0001]), 1e-6)],
  ["a root that the errors move too far", rough(withRoots([2]), 1e-6)],
  ["a doubtful first term", { value: Float64Array.of(0, 1), error: Float64Array.of(1e-20, 1e-16) }],
  ["a doubtful last term", { value: Float64Array.of(1, 0), error: Float64Array.of(1e-16, 1e-20) }],
  ["no term at all", rough([0, 0])],
])("says nothing of %s", (_, p) => {
  expect(certainRoots(p, 1e-9, Infinity)).toBeUndefined();
});

test("whatever it says is right", () => {
  const roots = fc.uniqueArray(fc.integer({ min: -40, max: 40 }), { minLength: 1, maxLength: 8 });
  let answers = 0;
  fc.assert(
    fc.property(roots, (all) => {
      const found = certainRoots(rough(withRoots(all)), 1e-6, Infinity);
      const positive = all.filter((root) => root > 0).sort((a, b) => a - b);
      answers += Number(!!found);
      if (found) expect(found).toEqual(positive.map((root) => expect.closeTo(root, 5)));
    }),
    { seed: 7, numRuns: 1000 },
  );
  expect(answers).toBeGreaterThan(950);
});
