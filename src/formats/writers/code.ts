import { type Expression, parseExpression } from "../../algebra/expression.ts";
import { printExpression } from "../../algebra/print.ts";
import { mapCoefficients } from "../../schemes/coefficients.ts";
import type { Recipe } from "../../schemes/recipe.ts";
import type { Coefficients } from "../../schemes/types.ts";
import { spelledOut } from "../syntax/greek.ts";

/** How a language spells arithmetic. */
export interface Spelling {
  readonly number: (text: string) => string;
  readonly sqrt: string;
  readonly power: (base: string, exponent: string) => string;
}

/** Names that a language or an export uses, or that the reader would take for something else. */
const TAKEN = new RegExp(
  `^(?:[abc](?:t|hat|embedt?)?(?:_?(?:ex|im)plicit)?|(?:Be|Bi|[ei]).?|Q|${[
    "name label title ratios explicit implicit np pow sqrt lambda and as assert async await break class continue def del elif else",
    "except finally for from global if import in is nonlocal not or pass raise return try while with yield none true false end begin",
    "function case catch otherwise switch elseif let local macro module quote struct using do const export auto char default double",
    "enum extern float goto inline int long register short signed sizeof static typedef union unsigned void volatile null self this",
    "real data array convert sym parfor persistent classdef spmd baremodule restrict",
  ]
    .join(" ")
    .replaceAll(" ", "|")})$`,
  "i",
);

/** A name on one line, with nothing that could end a comment or a string unseen. */
export const oneLine = (name: string): string => name.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");

/** The constants and coefficients in a language's arithmetic, with names that are valid in all of them. */
export function spelledIn(
  recipe: Recipe,
  spelling: Spelling,
): { constants: [string, string][]; coefficients: Coefficients } {
  const names = new Map<string, string>();
  for (const { name } of recipe.constants) {
    let safe = spelledOut(name.normalize("NFKC"))
      .replace(/\W/g, "x")
      .replace(/^(?=[_\d])/, "x");
    while (TAKEN.test(safe) || [...names.values()].includes(safe)) safe += "_0";
    names.set(name, safe);
  }
  // The printer places the brackets. What it cannot spell goes through it as a name.
  const verbatim = (name: string): Expression => ({ type: "name", name });
  const convert = (part: Expression): Expression => {
    if (part.type === "number") return verbatim(spelling.number(part.text.replace(/^0+(?=\d)/, "")));
    if (part.type === "name") return verbatim(names.get(part.name) ?? part.name);
    if (part.type === "binary") {
      const [left, right] = [convert(part.left), convert(part.right)];
      const bracketed = (inner: Expression) =>
        inner.type === "name" && part[inner === left ? "left" : "right"].type !== "binary"
          ? inner.name
          : `(${printExpression(inner)})`;
      return part.operator === "^"
        ? verbatim(spelling.power(bracketed(left), bracketed(right)))
        : { ...part, left, right };
    }
    const operand = convert(part.operand);
    return part.type === "sqrt"
      ? verbatim(`${spelling.sqrt}(${printExpression(operand)})`)
      : { ...part, operand };
  };
  const spell = (text: string) => printExpression(convert(parseExpression(text)));
  return {
    constants: recipe.constants.map(({ name, value }) => [names.get(name) ?? name, spell(value)]),
    coefficients: mapCoefficients(recipe, spell),
  };
}
