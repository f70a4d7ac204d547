import { expect, test } from "vitest";
import { Evaluator } from "../algebra/evaluate.ts";
import { resolveRecipe } from "./recipe.ts";

const resolve = (entry, ...constants) =>
  resolveRecipe({
    name: "Test",
    constants: constants.map((text) => text.split("=")).map(([name, value]) => ({ name, value })),
    a: ["1"],
    explicit: [entry],
    implicit: ["1", "0"],
  }).explicit[0];

test.each([
  ["1 - 1/3", [], "1 - 1/3"],
  ["1-2*g", ["g=1/3"], "1/3"],
  ["δ", ["γ=1-1/sqrt(2)", "δ=1-1/(2*γ)"], "-sqrt(2)/2"],
  ["1-2*g", ["g=(3+3^0.5)/6"], "-sqrt(3)/3"],
  ["g*g", ["g=1-1/sqrt(8)"], "(9-4*sqrt(2))/8"],
  ["(1-g)/2", ["g=0.4358665215"], "(1-0.4358665215)/2"],
  ["1-g^2", ["g=-0.4358665215"], "1-(-0.4358665215)^2"],
])("%s with %j is written as %s", (entry, constants, text) =>
  expect(resolve(entry, ...constants)).toBe(text),
);

test("a long chain of constants does not grow", () => {
  const chain = Array.from({ length: 90 }, (_, n) => `x${n + 1}=(x${n}+2/x${n})/2`);
  const text = resolve("x90*1", "x0=1.00001", ...chain);
  expect(text.length).toBeLessThan(130);
  expect(new Evaluator().evaluate(text).value.hi).toBeCloseTo(Math.SQRT2, 14);
});

test.each([
  [["h", "g=1"], /explicit, entry 1: .*"h" is not defined/, "explicit, entry 1"],
  [["g", "g=h", "h=1"], /"h" is not defined/, "constant 1"],
  [["g", "g=1", "g=2"], /defined twice/, "constant 2"],
  [["1", "2g=1"], /"2g" is no name/, "constant 1"],
  [["z", "x=1e100", "y=x*x", "z=y*y"], /too large/, "constant 2"],
])("%j is refused", (parts, message, place) => {
  expect(() => resolve(...parts)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), place }),
  );
});
