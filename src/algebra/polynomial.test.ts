import { expect, test } from "vitest";
import { Ball, ComplexBall } from "./ball.ts";
import {
  addSquaredModulus,
  complexValueAt,
  derivative,
  powers,
  roughValueAt,
  settledValueAt,
  splitValueAt,
  zeros,
} from "./polynomial.ts";

const balls = (...values: number[]) => values.map((value) => new Ball(value));
// 1 + 2i·z + 3z²
const p = [
  { re: 1, im: 0 },
  { re: 0, im: 2 },
  { re: 3, im: 0 },
].map(ComplexBall.exactly);

test("both evaluations give p(1 + i) = −1 + 8i", () => {
  const z = { re: 1, im: 1 };
  expect(complexValueAt(p, ComplexBall.exactly(z)).rounded()).toEqual({ re: -1, im: 8 });
  expect(roughValueAt(p, z)).toEqual({ re: -1, im: 8, error: expect.closeTo(0, 12) });
});

test("derivative", () => {
  expect(derivative(p).map((c) => c.rounded())).toEqual([
    { re: 0, im: 2 },
    { re: 6, im: 0 },
  ]);
});

test("|p(t)|² = 1 + 10t² + 9t⁴", () => {
  const sum = zeros(5);
  addSquaredModulus(sum, p);
  expect(sum.map((c) => c.hi)).toEqual([1, 0, 10, 0, 9]);
});

test("powers", () => {
  expect(powers({ re: 1, im: 1 }, 3).map((c) => [c.re.hi, c.im.hi])).toEqual([
    [1, 0],
    [1, 1],
    [0, 2],
    [-2, 2],
  ]);
});

test("splitValueAt neither underflows nor overflows", () => {
  const q = balls(0, 0, 5, 0, -7, 0);
  expect(splitValueAt(q, 1e-200)).toMatchObject({ value: { hi: 5 }, power: 2 });
  expect(splitValueAt(q, 1e200)).toMatchObject({ value: { hi: -7 }, power: 4 });
});

test("settledValueAt is 0 at a rounded root, and only there", () => {
  expect(settledValueAt(balls(-1, 0, 2), Math.SQRT1_2)).toBe(0);
  expect(settledValueAt(balls(-1, 0, 2), Math.SQRT1_2 + 1e-12)).toBeGreaterThan(2e-12);
});
