import { SchemeInputError } from "../../schemes/errors.ts";
import type { Recipe } from "../../schemes/recipe.ts";
import type { Half, Tableau } from "../../schemes/types.ts";
import { oneLine, spelledIn } from "./code.ts";

/** The libraries ask for the order of the method, and of its embedded weights (0 if there are none). */
export interface Orders {
  readonly order: number;
  readonly embedded: number;
}

/** Every literal is a float, so that no division is one of integers. */
const float = (text: string) => (/^\d+$/.test(text) ? `${text}.0` : text);
/** Two question marks could open a trigraph. */
const string = (name: string) => `"${oneLine(name).replace(/["\\?]/g, "\\$&")}"`;

function pairIn(
  recipe: Recipe,
  library: string,
  number: (text: string) => string,
  sqrt: string,
  pow: string,
) {
  const { constants, coefficients } = spelledIn(recipe, {
    number,
    sqrt,
    power: (base, exponent) => `${pow}(${base}, ${exponent})`,
  });
  if (coefficients.kind === "rk")
    return { constants, pair: coefficients, stages: coefficients.explicit.b.length };
  throw new SchemeInputError(
    `${library} takes Runge-Kutta pairs only, and this is a multistep scheme. Export it as JSON, LaTeX, NumPy, Julia or MATLAB.`,
  );
}

export function writeSundials(recipe: Recipe, { order, embedded }: Orders): string {
  const number = (text: string) => `SUN_RCONST(${float(text)})`;
  const { constants, pair, stages } = pairIn(recipe, "SUNDIALS' ARKStep", number, "SUNRsqrt", "SUNRpowerR");
  const table = (B: string, { A, b, bhat, c }: Tableau) => {
    const isZero = (entry: string) => entry === number("0");
    const set = (member: string, entries: readonly string[] = []) =>
      entries.flatMap((entry, j) =>
        isZero(entry) && (member.startsWith("A") || j > 0) ? [] : [`${B}->${member}[${j}] = ${entry};`],
      );
    return [
      "",
      `ARKodeButcherTable ${B} = ARKodeButcherTable_Alloc(${stages}, ${bhat ? "SUNTRUE" : "SUNFALSE"});`,
      `if (${B} == NULL) return ARK_MEM_FAIL;`,
      `${B}->q = ${order};`,
      `${B}->p = ${bhat ? embedded : 0};`,
      ...A.flatMap((row, i) => set(`A[${i}]`, row)),
      ...set("b", b),
      ...set("d", bhat),
      ...(c ? set("c", c) : [`sum_rows(${B});`]),
    ];
  };
  const body = [
    `const char *name = ${string(recipe.name)};`,
    "(void)name;",
    ...constants.map(([name, value]) => `const sunrealtype ${name} = ${value};`),
    ...table("Be", pair.explicit),
    ...table("Bi", pair.implicit),
    "",
    `const int flag = ARKStepSetTables(arkode_mem, ${order}, ${pair.explicit.bhat && pair.implicit.bhat ? embedded : 0}, Bi, Be);`,
    "ARKodeButcherTable_Free(Be);",
    "ARKodeButcherTable_Free(Bi);",
    "return flag;",
  ];
  const sumRows = [
    "/* The abscissae are the row sums. */",
    "static void sum_rows(ARKodeButcherTable table)",
    ...block([
      "for (int i = 0; i < table->stages; i++)",
      "  for (int j = 0; j <= i; j++) table->c[i] += table->A[i][j];",
    ]),
  ];
  const includes = ["#include <arkode/arkode_arkstep.h>", "#include <sundials/sundials_math.h>", ""];
  return [
    ...includes,
    ...(pair.explicit.c && pair.implicit.c ? [] : sumRows),
    "int set_tables(void *arkode_mem)",
    ...block(body),
  ].join("\n");
}

export function writePetsc(recipe: Recipe, { order }: Orders): string {
  const { constants, pair, stages } = pairIn(
    recipe,
    "PETSc's TSARKIMEX",
    float,
    "PetscSqrtReal",
    "PetscPowReal",
  );
  // PETSc reads the explicit embedded weights only if there are implicit ones, and copies those if there are not.
  const isEmbedded = pair.explicit.bhat !== undefined && pair.implicit.bhat !== undefined;
  const arrays = (half: Half, t: string) => {
    const { A, b, bhat, c } = pair[half];
    const vector = (name: string, entries?: readonly string[]) =>
      entries ? [`const PetscReal ${name}${t}[${stages}] = {${entries.join(", ")}};`] : [];
    const rows = A.map((row) => `  {${row.join(", ")}},`);
    return [
      `/* The ${half} tableau */`,
      `const PetscReal A${t}[${stages}][${stages}] = {`,
      ...rows,
      "};",
      ...vector("b", b),
      ...vector("c", c),
      ...vector("bembed", isEmbedded ? bhat : undefined),
      "",
    ];
  };
  const tableaux = `&At[0][0], bt, ${pair.implicit.c ? "ct" : "NULL"}, &A[0][0], b, ${pair.explicit.c ? "c" : "NULL"}`;
  const body = [
    ...constants.map(([name, value]) => `const PetscReal ${name} = ${value};`),
    ...arrays("explicit", ""),
    ...arrays("implicit", "t"),
    "PetscFunctionBeginUser;",
    `PetscCall(TSARKIMEXRegister(${string(recipe.name)}, ${order}, ${stages}, ${tableaux}, ${isEmbedded ? "bembedt, bembed" : "NULL, NULL"}, 0, NULL, NULL));`,
    "PetscFunctionReturn(PETSC_SUCCESS);",
  ];
  return ["#include <petscts.h>", "", "PetscErrorCode RegisterScheme(void)", ...block(body)].join("\n");
}

const block = (lines: readonly string[]) => ["{", ...lines.map((line) => line && `  ${line}`), "}", ""];
