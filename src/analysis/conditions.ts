import { HALVES } from "../schemes/parts.ts";
import type { Coefficients, Half, MultistepCoefficients, RungeKuttaCoefficients } from "../schemes/types.ts";
import type { Arithmetic } from "./arithmetic.ts";
import { type Tree, treesOfOrder } from "./trees.ts";

/** That a multistep scheme is exact on tⁿ. With the power 0 it concerns neither half in particular. */
interface Moment {
  readonly power: number;
  readonly halves: readonly Half[];
}

export type Condition = Tree | Moment;

/** The trees of order 7 are 4116, and no published pair needs them. */
export const MAX_TREE_ORDER = 6;

/** The highest order that is checked. A multistep scheme fails at it, if not before. */
export const lastOrderOf = (scheme: Coefficients<unknown>): number =>
  scheme.kind === "rk" ? MAX_TREE_ORDER : 2 * scheme.a.length + 1;

/** The conditions that an order adds to those of the one below. */
export function conditionsOf({ kind }: Coefficients<unknown>, order: number): readonly Condition[] {
  if (kind === "rk") return treesOfOrder(order);
  const moments = HALVES.map((half) => ({ power: order, halves: [half] }));
  return order === 1 ? [{ power: 0, halves: [] }, ...moments] : moments;
}

/** Returns a function that gives the left side of a condition minus the right. */
export function residualsOf<T>(
  scheme: Coefficients<T>,
  arithmetic: Arithmetic<T>,
): (condition: Condition) => T {
  const residual =
    scheme.kind === "rk" ? treeResiduals(scheme, arithmetic) : momentResiduals(scheme, arithmetic);
  return residual as (condition: Condition) => T;
}

function treeResiduals<T>(scheme: RungeKuttaCoefficients<T>, { of, times, inverse, dot }: Arithmetic<T>) {
  const ones = scheme.explicit.b.map(() => of(1));
  const known = new Map<Tree, T[]>();
  const productAt = ({ children }: Tree): T[] =>
    children.length === 0
      ? ones
      : children.map(stageWeights).reduce((a, b) => a.map((x, i) => times(x, b[i])));
  const stageWeights = (tree: Tree): T[] => {
    const cached = known.get(tree);
    if (cached) return cached;
    const product = productAt(tree);
    const weights = scheme[tree.half].A.map((row) => dot(row, product));
    known.set(tree, weights);
    return weights;
  };
  return (tree: Tree) =>
    dot([...scheme[tree.half].b, of(-1)], [...productAt(tree), inverse(of(tree.density))]);
}

function momentResiduals<T>(scheme: MultistepCoefficients<T>, { of, times, inverse, dot }: Arithmetic<T>) {
  // The levels lie at t₀ = 0, t₁ = −1 and so on back, in units of the newest step.
  const nodes = [of(0)];
  for (let j = 0, step = of(1); j < scheme.a.length; j++) {
    nodes.push(dot([nodes[j], step], [of(1), of(-1)]));
    step = times(step, inverse(scheme.ratios?.[j] ?? of(1)));
  }
  const powers = (power: number) =>
    nodes.map((t) => Array.from({ length: power }, () => t).reduce(times, of(1)));
  return ({ power, halves: [half] }: Moment) => {
    const values = dot([of(-1), ...scheme.a], powers(power));
    if (power === 0) return values;
    const slopes = dot(
      half === "explicit" ? [of(0), ...scheme.explicit] : scheme.implicit,
      powers(power - 1),
    );
    return dot([values, slopes], [of(1), of(power)]);
  };
}

const marked = (letter: string, half: Half) => (half === "explicit" ? `\\hat{${letter}}` : letter);
const raised = (base: string, power: number) => (power === 1 ? base : `${base}^{${power}}`);

/** The condition as TeX. A hat marks the explicit half. */
export function formulaOf(condition: Condition): string {
  if ("power" in condition) {
    const { power, halves } = condition;
    if (power === 0) return "\\sum a_j = 1";
    const slopes = `\\sum ${marked("b", halves[0])}_j${power > 1 ? ` ${raised("t_j", power - 1)}` : ""}`;
    return `\\sum a_j ${raised("t_j", power)} + ${power > 1 ? power : ""}${slopes} = 0`;
  }
  const indices = [..."ijklmn"];
  const factorsAt = ({ children }: Tree, at: string): string[] =>
    children.flatMap((child, n) => {
      if (child.children.length > 0) {
        const [next] = indices.splice(1, 1);
        return [`${marked("a", child.half)}_{${at}${next}}`, ...factorsAt(child, next)];
      }
      const count = children.filter((other) => other === child).length;
      return children.indexOf(child) === n ? raised(`${marked("c", child.half)}_${at}`, count) : [];
    });
  const { half, density } = condition;
  const factors = [`${marked("b", half)}_i`, ...factorsAt(condition, "i")];
  return `\\sum ${factors.join(" ")} = ${density === 1 ? "1" : `\\tfrac{1}{${density}}`}`;
}
