import fc from "fast-check";
import { expect, test } from "vitest";
import { closedForm, decimalForm } from "./closedForm.ts";
import { Evaluator } from "./evaluate.ts";
import { parseExpression } from "./expression.ts";
import { printExpression, texOf } from "./print.ts";

const value = (text) => new Evaluator().evaluate(text);

test.each([
  ["2/3-1/18", "11/18"],
  ["0.611111", "11/18"],
  ["0.435867", undefined],
  ["0.435866521508459", undefined],
  ["0.2928932188134524", "(2-sqrt(2))/2"],
  ["sqrt(2)+sqrt(3)", undefined],
  ["1/(1+sqrt(3))", "(sqrt(3)-1)/2"],
  ["sqrt(2)*sqrt(2)-2", "0"],
])("%s has the closed form %s", (text, closed) => expect(closedForm(value(text), [2, 3])).toBe(closed));

test("any small surd is recognised", () => {
  const whole = fc.integer({ min: -9999, max: 9999 });
  fc.assert(
    fc.property(whole, whole, fc.integer({ min: 1, max: 9999 }), (p, q, r) => {
      const text = `(${p}+${q}*sqrt(57))/${r}`;
      expect(value(`${closedForm(value(text), [57])}-${text}`).settled().hi).toBe(0);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ["-2/3", "-0.666666666666666666666667"],
  ["1-0.435867", "0.564133"],
  ["1000/7", "142.857142857142857142857"],
  ["0.00012345678+0", "0.00012345678"],
])("%s has the decimal form %s", (text, decimal) => expect(decimalForm(value(text))).toBe(decimal));

test("an expression is printed so that it reads back the same", () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("2", "0.5", "g").map(parseExpression),
      fc.record({ type: fc.constantFrom("negate", "sqrt"), operand: tie("tree") }),
      fc.record({
        type: fc.constant("binary"),
        operator: fc.constantFrom(..."+-*/^"),
        left: tie("tree"),
        right: tie("tree"),
      }),
    ),
  }));
  fc.assert(
    fc.property(
      tree,
      (expression) => void expect(parseExpression(printExpression(expression))).toEqual(expression),
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test.each([
  ["-2*sqrt(2)/3", "\\frac{-2 \\sqrt{2}}{3}"],
  ["-1/3", "-\\frac{1}{3}"],
  ["1-(2-3)*1e-3", "1 - \\left(2 - 3\\right) \\cdot 1 \\cdot 10^{-3}"],
])("%s is set as %s", (text, tex) => expect(texOf(parseExpression(text))).toBe(tex));
