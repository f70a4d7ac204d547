import { readRecipe, type Recipe, resolveRecipe } from "../schemes/recipe.ts";
import type { Scheme } from "../schemes/types.ts";
import { SchemeInputError } from "../schemes/errors.ts";
import { decodeText } from "./limits.ts";

export interface ParsedScheme {
  scheme: Scheme;
  notes: string[];
  recipe: Recipe;
  format: string;
  alternatives: { label: string; recipe: Recipe }[];
}

export function parseScheme(input: string | Uint8Array): ParsedScheme {
  let spec: unknown;
  try {
    spec = JSON.parse(typeof input === "string" ? input : decodeText(input));
  } catch (cause) {
    throw new SchemeInputError("The text is not JSON.", { cause });
  }
  const recipe = readRecipe(spec);
  return {
    scheme: resolveRecipe(recipe),
    notes: ["Read as JSON."],
    recipe,
    format: "JSON",
    alternatives: [],
  };
}
