import { describe, expect, test } from "vitest";
import { Evaluator } from "./evaluate.ts";
import { ExpressionError } from "./expression.ts";

const evaluate = (text: string) => new Evaluator().evaluate(text);

test.each([
  ["1 + 2*3", 7],
  ["1 - 2 - 3", -4],
  ["8/4/2", 1],
  ["-2^2", -4],
  ["2^3^2", 512],
  ["2**-2", 0.25],
  ["4^1.5", 8],
  ["−.5E+1", -5],
  ["+3.", 3],
  ["√2/2", Math.SQRT1_2],
  ["sqrt(1 + 1)", Math.SQRT2],
  ["0.1 + 0.2", 0.3],
])("%s is %d", (text, value) => {
  expect(evaluate(text).value.hi).toBe(value);
});

test.each([
  ["a number is missing", "1 +"],
  ["a closing bracket is missing", "(1"],
  ['"2" stands where an operator should', "1 2"],
  ['"," stands where an operator should', "0,5"],
  ['"." stands where an operator should', "Math.PI"],
  ["sqrt needs brackets", "sqrt 2"],
  ["divides by zero", "1/(sqrt(2)^2 - 2)"],
  ["divides by zero", "0^-1"],
  ["negative number", "(-1)^0.5"],
  ["whole or half number", "2^(1/3)"],
  ["whole or half number", "9^9^9"],
  ["too large", "1e999"],
  ["too large", "10^1000"],
  ["nested more than 100 deep", `${"(".repeat(200)}1${")".repeat(200)}`],
  ["nested more than 100 deep", `${"√".repeat(200)}1`],
  ["longer than 2000 characters", `${"1+".repeat(1000)}1`],
])("an ExpressionError says: %s (%#)", (cause, text) => {
  expect(() => evaluate(text)).toThrow(ExpressionError);
  expect(() => evaluate(text)).toThrow(cause);
});

describe("the digits state the precision", () => {
  test.each(["0.25", "0.4661", "0.015625", "0.500000", "1/3", "15551/30000", "sqrt(2)", "1e-20"])(
    "%s is exact",
    (text) => {
      expect(evaluate(text).uncertainty).toBe(0);
    },
  );

  test.each([
    ["0.43587", 1e-5],
    ["4.358665215e-1", 1e-10],
    ["3 * 0.333333", 3e-6],
    ["1/0.50001", 4e-5],
    ["sqrt(4.0001)", 2.5e-5],
    ["2684624/1147171", 1147171 ** -2],
    ["0.010000000000000009", 2 ** -50],
    ["0.435866521508458999416", 0.4358665 * 2 ** -50],
  ])("%s is known to %d", (text, uncertainty) => {
    expect(evaluate(text).uncertainty / uncertainty).toBeCloseTo(1, 3);
  });

  test("what lies below it is zero, and what lies above is kept", () => {
    expect(evaluate("1 - 3*0.333333").settled().hi).toBe(0);
    expect(evaluate("1 - 3*0.333331").settled().hi).toBe(7e-6);
    expect(evaluate("1 - 3*0.333").settled().hi).toBe(1e-3);
  });

  test("the error of one literal cancels against itself", () => {
    expect(evaluate("(1 - 0.43587) + 0.43587").uncertainty).toBe(0);
  });
});
