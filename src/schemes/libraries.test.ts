import { expect, test } from "vitest";
import {
  amplification,
  analyse,
  catalogue,
  defineScheme,
  getScheme,
  type Scheme,
  stepLimit,
} from "../index.ts";
import { IDS_IN_LIBRARIES, LIBRARIES, type LibraryId, libraryNames } from "./libraries.ts";

const entries = IDS_IN_LIBRARIES.flatMap((id) => libraryNames(id).map((entry) => ({ id, ...entry })));

const differs = (id: string, library: LibraryId) =>
  libraryNames(id).find((entry) => entry.library === library)?.differs;

function pair(id: string) {
  const scheme = getScheme(id);
  if (scheme.kind !== "rk") throw new Error(`${id} is not a Runge-Kutta pair`);
  return scheme;
}

/** The scheme with its implicit weights in both halves, and optionally another last explicit row. */
function withImplicitWeights(id: string, lastRow?: readonly string[]): Scheme {
  const { explicit, implicit } = pair(id);
  const A = lastRow ? [...explicit.A.slice(0, -1), lastRow] : explicit.A;
  return defineScheme({ explicit: { A, b: implicit.b }, implicit });
}

test("every id in the table is a catalogue id and has a name", () => {
  const ids = catalogue.map(({ id }) => id);
  for (const id of IDS_IN_LIBRARIES) {
    expect(ids).toContain(id);
    expect(libraryNames(id)).not.toEqual([]);
  }
});

test("names come in the order of the libraries, one for each at most", () => {
  for (const id of IDS_IN_LIBRARIES) {
    const found = libraryNames(id).map(({ library }) => library);
    expect(found).toEqual(
      LIBRARIES.map((library) => library.id).filter((library) => found.includes(library)),
    );
  }
});

test.each(["", "nothing", "tvb3", "KenCarp4", "constructor", "__proto__", "toString"])(
  "%j has no names",
  (id) => {
    expect(libraryNames(id)).toEqual([]);
  },
);

test("a SUNDIALS name is the implicit table and then the explicit one, with the scheme's stages and order", () => {
  for (const { id, name } of entries.filter(({ library }) => library === "sundials")) {
    const scheme = pair(id);
    const { order } = analyse(scheme);
    const suffix = [scheme.explicit.b.length, order - 1, order].join("_");
    expect(name).toMatch(new RegExp(`^(ARKODE_\\w+)_(?:E?S)?DIRK_${suffix}, \\1_ERK_${suffix}$`));
  }
});

test("the differences are the ones that are checked below", () => {
  expect(entries.filter((entry) => entry.differs).map(({ id, library }) => `${id} ${library}`)).toEqual([
    "ars121 julia",
    "ars443 petsc",
    "ars443 julia",
    "bhr553 julia",
    "bpr353 petsc",
  ]);
});

test("PETSc has one row of weights, so its scheme differs exactly where ours has two", () => {
  for (const entry of entries.filter(({ library }) => library === "petsc")) {
    const { explicit, implicit } = pair(entry.id);
    expect(entry.differs !== undefined, entry.id).toBe(explicit.b.join() !== implicit.b.join());
  }
});

test.each(["petsc", "julia"] as const)(
  "ARS(4,4,3) in %s loses the imaginary axis but keeps its order",
  (library) => {
    const theirs = withImplicitWeights("ars443");
    expect(stepLimit(theirs, 0)).toBe(0);
    expect(stepLimit(getScheme("ars443"), 0)).toBeCloseTo(1.57, 2);
    expect(differs("ars443", library)).toContain("0 instead of 1.57");
    expect(analyse(theirs).order).toBe(3);
    expect(stepLimit(theirs, 10)).toBeCloseTo(3.93, 2);
    expect(stepLimit(getScheme("ars443"), 10)).toBe(Infinity);
  },
);

test("PETSc's bpr3 is of first order, and the 3/5 is the cause", () => {
  expect(pair("bpr353").explicit.A.at(-1)).toEqual(["1/4", "0", "3/4", "0", "0"]);
  const theirs = withImplicitWeights("bpr353", ["1/4", "0", "3/5", "0", "0"]);
  expect(analyse(theirs).order).toBe(1);
  expect(analyse(withImplicitWeights("bpr353")).order).toBe(3);
  expect(analyse(getScheme("bpr353")).order).toBe(3);
  expect(differs("bpr353", "petsc")).toContain("1 instead of 3");
  expect(stepLimit(theirs, 0)).toBe(0);
  expect(stepLimit(getScheme("bpr353"), 0)).toBeCloseTo(1.73, 2);
});

test("IMEXEulerARK is forward Euler on the imaginary axis, and ARS(1,2,1) is not", () => {
  // u₁ = u₀ + k f(u₀ + k g(u₀)) + k g(u₁), with f explicit and g implicit.
  const theirs = defineScheme({
    explicit: {
      A: [
        [0, 0, 0],
        [0, 0, 0],
        [0, 1, 0],
      ],
      b: [0, 1, 0],
    },
    implicit: {
      A: [
        [0, 0, 0],
        [1, 0, 0],
        [0, 0, 1],
      ],
      b: [0, 0, 1],
    },
  });
  // R = (1 + λ(1 + μ))/(1 − μ).
  const { re, im } = amplification(theirs, { re: 0, im: 1 }, { re: -3, im: 0 });
  expect(re).toBeCloseTo(1 / 4, 12);
  expect(im).toBeCloseTo(-1 / 2, 12);
  expect(stepLimit(theirs, 0)).toBe(0);
  expect(stepLimit(getScheme("ars121"), 0)).toBeCloseTo(1, 9);
  expect(differs("ars121", "julia")).toContain("0 instead of 1.");
});

test("BHR553 is the starred member", () => {
  const c4 = (id: string) => pair(id).explicit.A[3]?.reduce((sum, entry) => sum + Number(entry), 0);
  expect(c4("bhr553-star")).toBeCloseTo(1.5, 12);
  expect(c4("bhr553")).toBeCloseTo(2.34, 2);
  expect(differs("bhr553", "julia")).toContain("1.5 instead of 2.34");
  expect(libraryNames("bhr553-star")).toEqual([{ library: "julia", name: "BHR553" }]);
});
