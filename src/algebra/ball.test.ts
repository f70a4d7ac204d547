import fc from "fast-check";
import { expect, test } from "vitest";
import { Ball, ComplexBall, ONE, productError, sumError } from "./ball.ts";

test("productError and sumError are exactly what rounding lost", () => {
  const wholes = fc.maxSafeInteger();
  const property = fc.property(wholes, wholes, (a, b) => {
    expect(BigInt(a * b) + BigInt(productError(a, b))).toBe(BigInt(a) * BigInt(b));
    expect(BigInt(a * b + a) + BigInt(sumError(a * b, a))).toBe(BigInt(a * b) + BigInt(a));
  });
  fc.assert(property, { seed: 1971 });
});

test("a sum keeps what a double would drop", () => {
  expect(new Ball(1).addProduct(new Ball(1e-25), ONE).addProduct(ONE, ONE, -1).settled().hi).toBe(1e-25);
});

test.each([2, 3, 0.1, 7e40])("the reciprocal and square root of %d hold 30 digits", (x) => {
  const root = new Ball(x).sqrt();
  for (const residual of [
    new Ball(1).addProduct(new Ball(x), new Ball(x).reciprocal(), -1),
    new Ball().addProduct(new Ball(x).addProduct(root, root, -1), new Ball(1 / x)),
  ]) {
    expect(residual.settled().hi).toBe(0);
    expect(residual.radius).toBeLessThan(1e-30);
  }
});

test("a product carries the radii of both factors", () => {
  expect(new Ball().addProduct(new Ball(2, 0, 1e-3), new Ball(-5, 0, 1e-4)).radius).toBeCloseTo(5.2e-3, 12);
});

test("complex products and quarter turns", () => {
  const z = ComplexBall.exactly({ re: 1, im: 2 });
  expect(new ComplexBall().addProduct(z, z).rounded()).toEqual({ re: -3, im: 4 });
  const turned = [0, 1, 2, 3, 4].map((n) => Object.values(z.quarterTurns(n).rounded()));
  expect(turned).toEqual([
    [1, 2],
    [-2, 1],
    [-1, -2],
    [2, -1],
    [1, 2],
  ]);
});
