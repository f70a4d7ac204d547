import { mapCoefficients } from "../../src/schemes/coefficients.ts";
import type { Constant, Recipe } from "../../src/schemes/recipe.ts";
import type { Half, Tableau } from "../../src/schemes/types.ts";

// Changes to the shape of a recipe.

/** With this many stages or steps. New entries come from `earlier`, a larger state of it, or else are 0. */
export function resized(recipe: Recipe, size: number, earlier?: Recipe): Recipe {
  const sized = (length: number, list: readonly string[], spare: readonly string[] = [], filler = "0") =>
    Array.from({ length }, (_, n) => list[n] ?? spare[n] ?? filler);
  if (recipe.kind === "lmm") {
    const { a, explicit, implicit, ratios } = recipe;
    const old = earlier?.kind === "lmm" ? earlier : undefined;
    return {
      ...recipe,
      a: sized(size, a, old?.a),
      explicit: sized(size, explicit, old?.explicit),
      implicit: sized(size + 1, implicit, old?.implicit),
      ratios: ratios && sized(size - 1, ratios, old?.ratios, "1"),
    };
  }
  const tableau = (half: Half): Tableau => {
    const { A, b, bhat, c } = recipe[half];
    const old = earlier?.kind === "rk" ? earlier[half] : undefined;
    return {
      A: Array.from({ length: size }, (_, i) => sized(size, A[i] ?? [], old?.A[i])),
      b: sized(size, b, old?.b),
      bhat: bhat && sized(size, bhat, old?.bhat),
      c: c && sized(size, c, old?.c),
    };
  };
  return { ...recipe, explicit: tableau("explicit"), implicit: tableau("implicit") };
}

/** With a name replaced wherever an expression uses it. */
export function withRenamed(recipe: Recipe, from: string, to: string): Recipe {
  const renamed = (text: string) =>
    text.replace(/[\d.]+(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{M}\p{N}_]*/giu, (token) =>
      token === from ? to : token,
    );
  const constants = recipe.constants.map((constant) => ({ ...constant, value: renamed(constant.value) }));
  return { ...recipe, ...mapCoefficients(recipe, renamed), constants };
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
