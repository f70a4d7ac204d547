import { describe, expect, test } from "vitest";
import { catalogue } from "../schemes/catalogue/index.ts";
import { mapCoefficients, measureCoefficients } from "../schemes/coefficients.ts";
import { getScheme } from "../schemes/lookup.ts";
import { type Recipe, resolveRecipe } from "../schemes/recipe.ts";
import type { Scheme } from "../schemes/types.ts";
import { EXPORT_FORMATS, exportScheme } from "./export.ts";
import { textOf } from "./fixtures/read.ts";
import { readSavedRecipe, writeRecipe } from "./json.ts";
import { parseScheme } from "./parse.ts";

/** LaTeX adds the row sums as abscissae, so those are left out. */
const numbersOf = (scheme: Scheme) =>
  JSON.stringify(
    mapCoefficients(
      measureCoefficients(scheme),
      ({ value, uncertainty }) => `${value.hi.toPrecision(15)} ± ${uncertainty.toPrecision(1)}`,
    ),
    (key, value: unknown) => (key === "c" ? undefined : value),
  );

const saved = textOf("version-1.json");
const pair = readSavedRecipe(saved);
const unequalSteps: Recipe = {
  name: "Unequal steps",
  kind: "lmm",
  constants: [{ name: "ω", value: "3/2" }],
  a: ["(1+ω)^2/(1+2*ω)", "-ω^2/(1+2*ω)"],
  explicit: ["(1+ω)^2/(1+2*ω)", "-ω*(1+ω)/(1+2*ω)"],
  implicit: ["(1+ω)/(1+2*ω)", "0", "0"],
  ratios: ["ω"],
};
const oneStage: Recipe = {
  name: "One stage",
  kind: "rk",
  constants: [],
  explicit: { A: [["0"]], b: ["1"] },
  implicit: { A: [["1/2"]], b: ["1"] },
};

describe.each(EXPORT_FORMATS)("$label", ({ id, extension }) => {
  const holds = ({ kind }: Scheme | Recipe) => kind === "rk" || extension !== "c";

  test("every catalogue scheme reads back", () => {
    for (const scheme of catalogue.filter(holds)) {
      const read = parseScheme(exportScheme(scheme, id)).scheme;
      expect.soft(numbersOf(read), scheme.id).toEqual(numbersOf(scheme));
      expect.soft(read.name).toBe(scheme.name);
    }
  });

  test.each([pair, unequalSteps, oneStage].filter(holds))("$name reads back with its constants", (recipe) => {
    const read = parseScheme(exportScheme(recipe, id));
    expect(numbersOf(read.scheme)).toEqual(numbersOf(resolveRecipe(recipe)));
    if (recipe === pair) expect(read.recipe).toHaveProperty("implicit.c.length", 2);
    expect(read.recipe.constants).toHaveLength(recipe.constants.length);
  });

  test.each(["*/ \"'$(x)??/ \\end{array} %} =# \\", "a\nA = [[1]]\r\u2028", '"""', "''"])(
    "the name %j stays text",
    (name) => {
      const read = parseScheme(exportScheme({ ...pair, name }, id)).scheme;
      expect(numbersOf(read)).toEqual(numbersOf(resolveRecipe(pair)));
      expect(read.name.replace(/\s/g, "")).toBe(name.replace(/\s/g, ""));
    },
  );
});

test("the C libraries take no multistep scheme", () => {
  expect(() => exportScheme(getScheme("sbdf2"), "sundials")).toThrow("multistep");
  expect(() => exportScheme(getScheme("sbdf2"), "petsc")).toThrow("multistep");
});

test("the C libraries get the sheet's order of a tableau that is printed to four places", () => {
  const printed = mapCoefficients(measureCoefficients(getScheme("ars343")), ({ value }) =>
    value.hi.toFixed(4),
  );
  const recipe = { name: "Printed", constants: [], ...printed };
  expect(exportScheme(recipe, "sundials")).toContain("ARKStepSetTables(arkode_mem, 3,");
  expect(exportScheme(recipe, "petsc")).toContain('TSARKIMEXRegister("Printed", 3,');
});

test("version 1 of the JSON stays as it is, and a later one is named", () => {
  expect(writeRecipe(pair)).toBe(saved);
  expect(() => readSavedRecipe(saved.replace('"version": 1', '"version": 2'))).toThrow("newer version");
  expect(() => readSavedRecipe("{")).toThrow("not valid JSON");
});
