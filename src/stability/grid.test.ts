import { describe, expect, test } from "vitest";
import { imaginary, modulus, real } from "../algebra/complex.ts";
import { amplification, catalogue, getScheme, modulusGrid } from "../index.ts";
import { expectFactor } from "./fixtures/assertions.ts";

// Both have the factor (1 + iy)/(1 − x).
describe.each(["ars111", "sbdf1"])("the layout for %s", (id) => {
  const euler = getScheme(id);

  test("is row by row, the first at y[0], with both ends included", () => {
    expect(modulusGrid(euler, { x: [-3, -1], y: [0, 0.75], width: 3, height: 2 })).toEqual(
      Float32Array.of(1 / 4, 1 / 3, 1 / 2, 1.25 / 4, 1.25 / 3, 1.25 / 2),
    );
  });

  test("follows ranges that run backwards", () => {
    expect(modulusGrid(euler, { x: [0, -1], y: [0.75, 0], width: 2, height: 2 })).toEqual(
      Float32Array.of(1.25, 0.625, 1, 0.5),
    );
  });

  test("puts a single point at the start of each range", () => {
    expect(modulusGrid(euler, { x: [-1, 0], y: [0.75, 9], width: 1, height: 1 })).toEqual(
      Float32Array.of(0.625),
    );
  });
});

test("fills a buffer that it is given, and refuses one of another size", () => {
  const [grid, out] = [{ x: [-1, 0], y: [0, 0], width: 2, height: 1 }, new Float32Array(2)];
  expect(modulusGrid(getScheme("ars111"), grid, out)).toBe(out);
  expect([...out]).toEqual([0.5, 1]);
  expect(() => modulusGrid(getScheme("ars111"), grid, new Float32Array(3))).toThrow("2 × 1 values");
});

test.each(["ark436", "ark548", "sbdf3", "sbdf6", "cnlf"])(
  "%s agrees on fine rows, across poles and ties",
  (id) => {
    const [scheme, width] = [getScheme(id), 1281];
    modulusGrid(scheme, { x: [-10, 10], y: [-1, 1], width, height: 3 }).forEach((value, n) => {
      const factor = amplification(scheme, imaginary(Math.floor(n / width) - 1), real((n % width) / 64 - 10));
      if (value < Infinity) expectFactor(real(value), real(modulus(factor)), 2e-7);
      else expect(modulus(factor)).toBeGreaterThan(1e38);
    });
  },
);

test.each(catalogue)("$id agrees with amplification at mild and at stiff points", (scheme) => {
  for (const left of [-6, -6e9]) {
    modulusGrid(scheme, { x: [left, 0], y: [-1, 2], width: 9, height: 4 }).forEach((value, n) => {
      const factor = amplification(scheme, imaginary(Math.floor(n / 9) - 1), real(left * (1 - (n % 9) / 8)));
      expectFactor(real(value), real(modulus(factor)), 2e-7);
    });
  }
});
