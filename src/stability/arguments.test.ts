import { expect, test } from "vitest";
import { I, real, ZERO } from "../algebra/complex.ts";
import {
  amplification,
  courantLimit,
  getScheme,
  modulusGrid,
  SchemeInputError,
  stepLimit,
  stepWindows,
} from "../index.ts";

const scheme = getScheme("ars222");
const courant = (change: object) =>
  courantLimit(scheme, { growth: -1, advection: "upwind1", stiff: "reaction", ...change });
const grid = (change: object) =>
  modulusGrid(scheme, { x: [-1, 0], y: [0, 1], width: 2, height: 2, ...change });

test.each<[string, () => unknown]>([
  ["explicit is 1, but must be a complex number", () => amplification(scheme, 1 as never, ZERO)],
  ["implicit is null", () => amplification(scheme, I, null as never)],
  ["explicit.im is undefined", () => amplification(scheme, { re: 1 } as never, ZERO)],
  ["implicit.re is NaN", () => amplification(scheme, I, real(NaN))],
  ["implicit.re is -Infinity", () => amplification(scheme, I, real(-Infinity))],
  ["ratio is NaN", () => stepLimit(scheme, NaN)],
  ['ratio is "1"', () => stepLimit(scheme, "1" as never)],
  ["ratio is Infinity", () => stepWindows(scheme, Infinity)],
  ["growth is undefined", () => courantLimit(scheme, undefined as never)],
  ["growth is 0.5", () => courant({ growth: 0.5 })],
  ["must be one of central2, upwind1, upwind3", () => courant({ advection: "toString" })],
  ["must be one of reaction, diffusion", () => courant({ stiff: undefined })],
  ["x[0] is undefined", () => modulusGrid(scheme, undefined as never)],
  ["y[1] is NaN", () => grid({ y: [0, NaN] })],
  ["width is 0", () => grid({ width: 0 })],
  ["height is 2.5, but must be a whole number", () => grid({ height: 2.5 })],
  ["100000 × 100000 is past the limit", () => grid({ width: 1e5, height: 1e5 })],
])("a RangeError says: %s", (cause, call) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(cause);
});

test.each(["ars222", undefined, {}])("%j is not a scheme", (value) => {
  expect(() => stepLimit(value as never, 1)).toThrow(SchemeInputError);
});

test("a scheme that is not frozen is read again each time", () => {
  const copy = JSON.parse(JSON.stringify(getScheme("sbdf1")));
  expect(amplification(copy, I, ZERO)).toEqual({ re: 1, im: 1 });
  copy.explicit[0] = "2";
  expect(amplification(copy, I, ZERO)).toEqual({ re: 1, im: 2 });
});

test("a negative ratio is a growing problem, with no stable small step", () => {
  expect(stepLimit(scheme, -1)).toBe(0);
});
