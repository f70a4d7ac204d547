import type { Constant, Recipe } from "../../src/schemes/recipe.ts";
import type { Tableau } from "../../src/schemes/types.ts";

// Changes to the shape of a recipe.

export const sizeOf = (recipe: Recipe): number =>
  (recipe.kind === "rk" ? recipe.explicit.b : recipe.a).length;

const sized = (list: readonly string[], length: number, filler = "0") =>
  Array.from({ length }, (_, n) => list[n] ?? filler);

/** With this many stages or steps. The last ones are dropped, or zeros are added. */
export function resized(recipe: Recipe, size: number): Recipe {
  if (recipe.kind === "lmm") {
    const { a, explicit, implicit, ratios } = recipe;
    return {
      ...recipe,
      a: sized(a, size),
      explicit: sized(explicit, size),
      implicit: sized(implicit, size + 1),
      ratios: ratios && sized(ratios, size - 1, "1"),
    };
  }
  const tableau = ({ A, b, bhat, c }: Tableau): Tableau => ({
    A: Array.from({ length: size }, (_, i) => sized(A[i] ?? [], size)),
    b: sized(b, size),
    bhat: bhat && sized(bhat, size),
    c: c && sized(c, size),
  });
  return { ...recipe, explicit: tableau(recipe.explicit), implicit: tableau(recipe.implicit) };
}

/** New embedded weights start as the weights. */
export function withEmbedded(recipe: Recipe, isWanted: boolean): Recipe {
  if (recipe.kind === "lmm") return recipe;
  const tableau = (old: Tableau): Tableau => ({ ...old, bhat: isWanted ? (old.bhat ?? old.b) : undefined });
  return { ...recipe, explicit: tableau(recipe.explicit), implicit: tableau(recipe.implicit) };
}

export function withNewConstant(recipe: Recipe, wanted?: string): Recipe {
  const names = [wanted ?? [], ..."gdeh", ...Array.from({ length: 101 }, (_, n) => `x${n + 1}`)].flat();
  const name = names.find((free) => !recipe.constants.some((constant) => constant.name === free)) ?? "x";
  return { ...recipe, constants: [...recipe.constants, { name, value: "0.5" }] };
}

/** Round ends that leave room on both sides of a value. */
export function rangeAround(value: number): NonNullable<Constant["range"]> {
  const reach = 10 ** Math.max(0, Math.floor(Math.log10(Math.abs(value))));
  return [reach * Math.floor(value / reach - 0.25), reach * Math.ceil(value / reach + 0.25)];
}
