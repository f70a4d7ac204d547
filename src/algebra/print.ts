import type { Expression } from "./expression.ts";

const SUM = 1;
const PRODUCT = 2;
const POWER = 3;
const ATOM = 4;

function rankOf(expression: Expression): number {
  if (expression.type === "negate") return PRODUCT;
  if (expression.type !== "binary") return ATOM;
  return "+-".includes(expression.operator) ? SUM : expression.operator === "^" ? POWER : PRODUCT;
}

const startsNegative = (expression: Expression): boolean =>
  expression.type === "negate" ||
  (expression.type === "binary" && expression.operator !== "^" && startsNegative(expression.left));

/** Text that `parseExpression` reads back to the same value, with no more brackets than that takes. */
export function printExpression(expression: Expression): string {
  const within = (part: Expression, least: number, isFirst = false) =>
    rankOf(part) >= least && (isFirst || !startsNegative(part))
      ? printExpression(part)
      : `(${printExpression(part)})`;
  switch (expression.type) {
    case "number":
      return expression.text;
    case "name":
      return expression.name;
    case "sqrt":
      return `sqrt(${printExpression(expression.operand)})`;
    case "negate":
      return `-${within(expression.operand, POWER)}`;
    case "binary": {
      const { operator, left, right } = expression;
      const rank = rankOf(expression);
      return within(left, rank === POWER ? ATOM : rank, true) + operator + within(right, rank + 1);
    }
  }
}

/** TeX that holds nothing but digits, the commands written here, and what `symbolOf` gives for names. */
export function texOf(expression: Expression, symbolOf?: (name: string) => string): string {
  const tex = (part: Expression) => texOf(part, symbolOf);
  const within = (part: Expression, least: number, isFirst = false) =>
    rankOf(part) >= least && (isFirst || !startsNegative(part)) ? tex(part) : `\\left(${tex(part)}\\right)`;
  switch (expression.type) {
    case "number":
      return expression.text.replace(/e\+?(.*)/i, " \\cdot 10^{$1}");
    case "name":
      if (!symbolOf) throw new TypeError("A name has no TeX.");
      return symbolOf(expression.name);
    case "sqrt":
      return `\\sqrt{${tex(expression.operand)}}`;
    case "negate":
      return `-${within(expression.operand, PRODUCT)}`;
    case "binary": {
      const { operator, left, right } = expression;
      if (operator === "^") return `{${within(left, ATOM, true)}}^{${tex(right)}}`;
      if (operator === "/") {
        const [sign, top] = left.type === "negate" ? ["-", left.operand] : ["", left];
        return `${sign}\\frac{${tex(top)}}{${tex(right)}}`;
      }
      if (operator !== "*") return `${tex(left)} ${operator} ${within(right, PRODUCT)}`;
      const factor = within(right, PRODUCT);
      return within(left, PRODUCT, true) + (/^\\(sqrt|left)/.test(factor) ? " " : " \\cdot ") + factor;
    }
  }
}
