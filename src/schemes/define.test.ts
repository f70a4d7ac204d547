import { describe, expect, test } from "vitest";
import { defineScheme, getScheme, SchemeInputError, type SchemeSpec, stepLimit } from "../index.ts";

const euler = {
  explicit: {
    A: [
      [0, 0],
      [1, 0],
    ],
    b: [1, 0],
  },
  implicit: {
    A: [
      [0, 0],
      [0, 1],
    ],
    b: [0, 1],
  },
};
const sbdf1 = { a: [1], explicit: [1], implicit: [1, 0] };

describe("a valid spec", () => {
  test("needs only its coefficients", () => {
    expect(defineScheme(sbdf1)).toEqual({
      id: "custom",
      name: "Custom scheme",
      aliases: [],
      kind: "lmm",
      a: ["1"],
      explicit: ["1"],
      implicit: ["1", "0"],
    });
    const { kind, explicit, implicit } = getScheme("ars111");
    expect(defineScheme(euler)).toMatchObject({ kind, explicit, implicit });
  });

  test("keeps its description and embedded weights, and drops unknown fields", () => {
    const spec = {
      ...euler,
      explicit: { ...euler.explicit, bhat: [0.5, "1/2"] },
      id: "mine",
      order: 1,
      colour: "red",
    };
    const scheme = defineScheme(spec);
    expect(scheme).toMatchObject({ id: "mine", name: "mine", order: 1, explicit: { bhat: ["0.5", "1/2"] } });
    expect(scheme).not.toHaveProperty("colour");
  });

  test("may mix numbers and expressions", () => {
    const scheme = defineScheme({
      a: [4 / 3, " −1/3 "],
      explicit: ["sqrt(16/9)", "-2*3^-1"],
      implicit: ["2/3", 0, -0],
    });
    expect(stepLimit(scheme, 0)).toBe(0);
    expect(stepLimit(scheme, 0.5)).toBeCloseTo(stepLimit(getScheme("sbdf2"), 0.5), 12);
  });

  test("is copied and frozen, and the original left alone", () => {
    const spec = { a: [1], explicit: [1], implicit: [1, 0], aliases: ["one"] };
    const scheme = defineScheme(spec);
    spec.explicit[0] = 2;
    spec.aliases.push("two");
    expect(scheme).toMatchObject({ explicit: ["1"], aliases: ["one"] });
    expect([scheme, scheme.explicit, scheme.aliases].every(Object.isFrozen)).toBe(true);
  });

  test("is not confused with a catalogue scheme of the same id", () => {
    expect(stepLimit(getScheme("ars343"), 0)).toBeGreaterThan(2);
    expect(stepLimit(defineScheme({ ...euler, id: "ars343" }), 0)).toBe(0);
  });
});

describe("a bad spec", () => {
  const withExplicit = (change: object) => ({ ...euler, explicit: { ...euler.explicit, ...change } });
  const withEntry = (entry: unknown) => ({ ...sbdf1, implicit: [1, entry] });

  test.each<[string, unknown]>([
    ["an object that holds its coefficients, not null", null],
    ["not a list", []],
    ["use getScheme", "ars343"],
    ["explicit is missing", {}],
    ['kind is "glm"', { ...euler, kind: "glm" }],
    ["implicit is missing", { explicit: euler.explicit }],
    ["a is missing", { explicit: [1], implicit: [1, 0] }],
    ["a is empty", { ...sbdf1, a: [] }],
    ["limit of 12 steps", { ...sbdf1, a: new Array(13).fill(0) }],
    ["explicit has length 2, but needs 1", { ...sbdf1, explicit: [0, 1] }],
    ["implicit has length 1, but needs 2", { ...sbdf1, implicit: [1] }],
    ["explicit.A is empty", withExplicit({ A: [] })],
    ["limit of 32 stages", withExplicit({ A: new Array(33).fill([]) })],
    ["explicit.A, row 2 has length 1", withExplicit({ A: [[0, 0], [1]] })],
    ["explicit.A, row 1 is missing", withExplicit({ A: new Array(2) })],
    ["explicit.b is missing", withExplicit({ b: undefined })],
    ["explicit.bhat has length 1", withExplicit({ bhat: [1] })],
    ["has 1 stages and the implicit one 2", withExplicit({ A: [[0]], b: [1] })],
    [
      "explicit.A, row 2, column 2 is not zero",
      withExplicit({
        A: [
          [0, 0],
          [1, 1],
        ],
      }),
    ],
    [
      "implicit.A, row 1, column 2 is not zero",
      {
        ...euler,
        implicit: {
          A: [
            [1, 1],
            [0, 1],
          ],
          b: [0, 1],
        },
      },
    ],
    ["implicit, entry 2 is NaN", withEntry(NaN)],
    ["implicit, entry 2 is Infinity", withEntry(Infinity)],
    ["implicit, entry 2 is null", withEntry(null)],
    ["implicit, entry 1 is undefined", { ...sbdf1, implicit: new Array(2) }],
    ['implicit, entry 2: cannot read "1/0": it divides by zero', withEntry("1/0")],
    ["a number is missing", withEntry("")],
    ['"gamma" is not defined', withEntry("1 - gamma")],
    ["square root of a negative number", withEntry("sqrt(-2)")],
    ["past the limit of 1e+6", withEntry(1e7)],
    ["id is 3, but must be text", { ...sbdf1, id: 3 }],
    ["must be a list of texts", { ...sbdf1, aliases: [1] }],
    ["order is 1.5", { ...sbdf1, order: 1.5 }],
    ['provenance is "rumour"', { ...sbdf1, provenance: "rumour" }],
  ])("is refused with: %s", (cause, spec) => {
    const define = () => defineScheme(spec as SchemeSpec);
    expect(define).toThrow(SchemeInputError);
    expect(define).toThrow(cause);
  });
});
