export type Operator = "+" | "-" | "*" | "/" | "^";

export type Expression =
  | { type: "number"; text: string }
  | { type: "name"; name: string }
  | { type: "negate" | "sqrt"; operand: Expression }
  | { type: "binary"; operator: Operator; left: Expression; right: Expression };

export const MAX_NESTING = 100;
export const MAX_EXPRESSION_LENGTH = 2000;

/** Says what is wrong with an expression. The caller adds where it stands. */
export class ExpressionError extends Error {}

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{M}\p{N}_]*|\*\*|\S/giu;

export const isName = (text: string): boolean =>
  /^[\p{L}_][\p{L}\p{M}\p{N}_]{0,39}$/u.test(text) && text !== "sqrt";

/** Reads arithmetic on decimal numbers and names: + − * / ^, brackets and sqrt. Nothing is evaluated as code. */
export function parseExpression(text: string): Expression {
  if (text.length > MAX_EXPRESSION_LENGTH) {
    throw new ExpressionError(`it is longer than ${MAX_EXPRESSION_LENGTH} characters`);
  }
  const tokens: string[] = text.replaceAll("−", "-").replace(/[×·]/g, "*").match(TOKEN) ?? [];
  let position = 0;

  const accept = <T extends string>(...options: T[]): T | undefined => {
    const found = options.find((option) => option === tokens[position]);
    if (found) position++;
    return found;
  };

  const chain = (operators: Operator[], operand: () => Expression): Expression => {
    let left = operand();
    for (let operator; (operator = accept(...operators));) {
      left = { type: "binary", operator, left, right: operand() };
    }
    return left;
  };

  const sum = (depth: number): Expression => chain(["+", "-"], () => chain(["*", "/"], () => signed(depth)));

  const signed = (depth: number): Expression => {
    if (depth > MAX_NESTING) throw new ExpressionError(`it is nested more than ${MAX_NESTING} deep`);
    if (accept("+")) return signed(depth + 1);
    if (accept("-")) return { type: "negate", operand: signed(depth + 1) };
    const left = atom(depth);
    return accept("^", "**") ? { type: "binary", operator: "^", left, right: signed(depth + 1) } : left;
  };

  const atom = (depth: number): Expression => {
    if (accept("sqrt", "√")) {
      if (tokens[position - 1] === "sqrt" && tokens[position] !== "(") {
        throw new ExpressionError("sqrt needs brackets");
      }
      if (depth > MAX_NESTING) throw new ExpressionError(`it is nested more than ${MAX_NESTING} deep`);
      return { type: "sqrt", operand: atom(tokens[position] === "(" ? depth : depth + 1) };
    }
    if (accept("(")) {
      const inner = sum(depth + 1);
      if (!accept(")")) throw unexpected("a closing bracket");
      return inner;
    }
    if (isName(tokens[position] ?? "")) return { type: "name", name: tokens[position++] };
    if (!/^\.?\d/.test(tokens[position] ?? "")) throw unexpected("a number");
    return { type: "number", text: tokens[position++] };
  };

  const unexpected = (wanted: string) =>
    new ExpressionError(
      position < tokens.length
        ? `"${tokens[position]}" stands where ${wanted} should`
        : `${wanted} is missing`,
    );

  const expression = sum(0);
  if (position < tokens.length) throw unexpected("an operator");
  return expression;
}

export function namesIn(expression: Expression): string[] {
  if (expression.type === "binary") return [...namesIn(expression.left), ...namesIn(expression.right)];
  return expression.type === "name"
    ? [expression.name]
    : "operand" in expression
      ? namesIn(expression.operand)
      : [];
}

/** The expression with each name that has a meaning replaced by it. */
export function substituted(expression: Expression, meanings: ReadonlyMap<string, Expression>): Expression {
  const visit = (part: Expression) => substituted(part, meanings);
  if (expression.type === "name") return meanings.get(expression.name) ?? expression;
  if (expression.type === "binary")
    return { ...expression, left: visit(expression.left), right: visit(expression.right) };
  return "operand" in expression ? { ...expression, operand: visit(expression.operand) } : expression;
}
