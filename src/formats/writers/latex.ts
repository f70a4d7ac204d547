import { closedForm, decimalForm, EXACT_HEIGHT, radicandsIn } from "../../algebra/closedForm.ts";
import { Evaluator } from "../../algebra/evaluate.ts";
import { namesIn, parseExpression } from "../../algebra/expression.ts";
import { printExpression, texOf } from "../../algebra/print.ts";
import { mapCoefficients } from "../../schemes/coefficients.ts";
import { HALVES } from "../../schemes/parts.ts";
import type { Recipe } from "../../schemes/recipe.ts";
import type { Tableau } from "../../schemes/types.ts";
import { spelledOut } from "../syntax/greek.ts";
import { oneLine } from "./code.ts";

const RECURRENCE = String.raw`u_n = \sum_{j \ge 1} a_j u_{n-j} + k \sum_{j \ge 1} b^{E}_j f_{n-j} + k \sum_{j \ge 0} b^{I}_j g_{n-j}`;

/** A constant keeps its name if that is a letter that the display does not use. Any other becomes a numbered p. */
function symbolsOf({ constants }: Recipe): Map<string, string> {
  const symbolOf = (name: string, n: number) => {
    if (/^[α-ξπρσ-ω]$/.test(name)) return `\\${spelledOut(name)}`;
    if (
      /^(?:alpha|beta|gamma|delta|theta)$/.test(name) &&
      !constants.some((other) => other.name !== name && spelledOut(other.name) === name)
    )
      return `\\${name}`;
    return /^[d-eg-jl-mq-tv-z]$/.test(name) ? name : `p_{${n + 1}}`;
  };
  return new Map(constants.map(({ name }, n) => [name, symbolOf(name, n)]));
}

export function writeLatex(recipe: Recipe): string {
  const symbols = symbolsOf(recipe);
  const tex = (text: string) => texOf(parseExpression(text), (name) => symbols.get(name) ?? "");
  const scheme = mapCoefficients(withAbscissae(recipe), tex);
  const display = (lines: readonly string[]) => ["\\[", ...lines, "\\]"];
  const list = (name: string, entries?: readonly string[]) =>
    entries?.length ? display([`${name} = \\left[ ${entries.join(", ")} \\right]`]) : [];
  const body =
    scheme.kind === "lmm"
      ? [
          ...display([RECURRENCE]),
          ...list("a", scheme.a),
          ...list("b^{E}", scheme.explicit),
          ...list("b^{I}", scheme.implicit),
          ...list("\\mathrm{ratios}", scheme.ratios),
        ]
      : HALVES.flatMap((half) => [`% The ${half} tableau`, ...display(array(scheme[half]))]);
  const constants = recipe.constants.flatMap(({ name, value }) =>
    display([`${symbols.get(name)} = ${tex(value)}`]),
  );
  return [`% Scheme: ${oneLine(recipe.name)}`, ...body, ...constants, ""].join("\n");
}

/** A printed tableau shows its row sums, whether or not the recipe states them. */
function withAbscissae(recipe: Recipe): Recipe {
  if (recipe.kind === "lmm") return recipe;
  const sumOf = (row: readonly string[]) => {
    const terms = row.filter((entry) => entry !== "0").map(parseExpression);
    if (terms.length === 0) return "0";
    const sum = terms.reduce((left, right) => ({ type: "binary", operator: "+", left, right }));
    if (terms.length === 1 || namesIn(sum).length > 0) return printExpression(sum);
    const evaluator = new Evaluator();
    const number = row.map((entry) => evaluator.evaluate(entry)).reduce((total, entry) => total.plus(entry));
    return closedForm(number, radicandsIn(row), EXACT_HEIGHT) ?? decimalForm(number, 16);
  };
  const completed = (tableau: Tableau) => ({ ...tableau, c: tableau.c ?? tableau.A.map(sumOf) });
  return { ...recipe, explicit: completed(recipe.explicit), implicit: completed(recipe.implicit) };
}

function array({ A, b, bhat, c }: Tableau): string[] {
  const row = (first: string, entries: readonly string[]) => `  ${[first, ...entries].join(" & ")} \\\\`;
  return [
    `\\begin{array}{c|${"c".repeat(b.length)}}`,
    ...A.map((entries, i) => row(c?.[i] ?? "", entries)),
    "  \\hline",
    ...(bhat ? [b, bhat] : [b]).map((weights) => row("", weights)),
    "\\end{array}",
  ];
}
