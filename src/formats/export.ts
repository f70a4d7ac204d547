import { SchemeInputError } from "../schemes/errors.ts";
import { type Recipe, recipeOf } from "../schemes/recipe.ts";
import type { Scheme } from "../schemes/types.ts";
import { writeRecipe } from "./json.ts";

export const EXPORT_FORMATS = [
  { id: "json", label: "JSON", extension: "json" },
  { id: "latex", label: "LaTeX", extension: "tex" },
  { id: "numpy", label: "NumPy", extension: "py" },
  { id: "julia", label: "Julia", extension: "jl" },
  { id: "matlab", label: "MATLAB", extension: "m" },
  { id: "sundials", label: "SUNDIALS", extension: "c" },
  { id: "petsc", label: "PETSc", extension: "c" },
] as const;

export type ExportFormat = (typeof EXPORT_FORMATS)[number]["id"];

export function exportScheme(source: Scheme | Recipe, format: ExportFormat): string {
  if (format !== "json") throw new SchemeInputError(`There is no export as ${format}.`);
  return writeRecipe("constants" in source ? source : recipeOf(source));
}
