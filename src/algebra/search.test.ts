import { expect, test } from "vitest";
import { findZero, localMinima, narrowMinimum } from "./search.ts";

test.each<[string, (t: number) => number, number]>([
  ["a smooth function", (t) => t * t - 2, Math.SQRT2],
  ["a flat one", (t) => (t - 1.25) ** 9, 1.25],
  ["a jump", (t) => (t < 0.7 ? -1 : 1), 0.7],
])("findZero reaches full precision on %s", (_, f, zero) => {
  expect(findZero(f, 0, 3, f(0), f(3))).toBeCloseTo(zero, 14);
});

test.each<[string, (t: number) => number]>([
  ["a parabola", (t) => (t - 1.3) ** 2],
  ["a kink", (t) => Math.abs(t - 1.3)],
  ["the edge of an infinite stretch", (t) => (t > 1.3 ? Infinity : -t)],
])("narrowMinimum finds %s", (_, f) => {
  const sample = (at: number) => ({ at, value: f(at) });
  expect(narrowMinimum(f, [sample(0), sample(1), sample(3)], 1e-9).at).toBeCloseTo(1.3, 8);
});

test("localMinima includes the ends and skips the inside of a plateau", () => {
  const samples = [0, 2, 1, 1, 1, 3, 2].map((value, at) => ({ at, value }));
  const brackets = localMinima(samples).map((bracket) => bracket.map(({ at }) => at));
  expect(brackets).toEqual([
    [0, 0, 1],
    [1, 2, 3],
    [3, 4, 5],
    [5, 6, 6],
  ]);
});
