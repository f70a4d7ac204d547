import { expect, test } from "vitest";
import { formatNumber, readNumber } from "./numbers.ts";

test.each([
  [Math.SQRT2, "1.41421"],
  [0.8, "0.8"],
  [0.80000004, "0.800000"],
  [-1234567, "−1.23457×10^{6}"],
  [1e-8, "10^{−8}"],
  [1.00000004e-8, "1.00000×10^{−8}"],
  [999999.7, "1.00000×10^{6}"],
  [0, "0"],
  [Infinity, "∞"],
])("%d is shown as %s", (value, text) => expect(formatNumber(value)).toBe(text));

test.each([
  [" −1.5e-3 ", -0.0015],
  ["0,125", 0.125],
  ["-2,5e3", -2500],
  ["2×10^−3", 0.002],
  ["1/3", 1 / 3],
  ["10^-8", 1e-8],
  ["2*sqrt(2)", Math.sqrt(8)],
  ["0.30000000000000004", 0.1 + 0.2],
])("%j is read as %d", (text, value) => expect(readNumber(text)).toBe(value));

test.each([
  ["", /empty/],
  ["1,000", /decimals or thousands/],
  ["1.2.3", /operator/],
  ["abc", /"abc" is not defined/],
  ["1/0", /divides by zero/],
  ["1e999", /too large/],
])("%j is refused", (text, reason) => expect(() => readNumber(text)).toThrow(reason));
