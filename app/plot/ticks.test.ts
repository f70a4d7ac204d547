import fc from "fast-check";
import { expect, test } from "vitest";
import { rangeFault } from "./plotSettings.ts";
import { ticksOf } from "./ticks.ts";

const labels = (scale, range, length) =>
  ticksOf({ scale, range, length }, "across", 13).flatMap(({ label }) => label ?? []);

test.each([
  ["linear", [-10, 0], 1000, "−10 −9 −8 −7 −6 −5 −4 −3 −2 −1 0"],
  ["linear", [0, 2.4], 500, "0 0.5 1.0 1.5 2.0"],
  ["linear", [0, 4e-7], 500, "0 10^{−7} 2×10^{−7} 3×10^{−7} 4×10^{−7}"],
  ["log", [0.01, 100], 900, "0.01 0.1 1 10 100"],
  ["log", [0.2, 15], 900, "0.2 0.5 1 2 5 10"],
  ["log", [0.2, 15], 400, "0.2 0.5 1 2 5 10"],
  ["log", [0.2, 15], 200, "0.3 1 3 10"],
  ["log", [0.2, 15], 100, "1 10"],
  ["log", [1e-12, 1e12], 500, "10^{−12} 10^{−9} 10^{−6} 10^{−3} 1 10^{3} 10^{6} 10^{9} 10^{12}"],
  ["log", [0.5008, 0.5012], 500, "0.5008 0.5009 0.5010 0.5011 0.5012"],
  ["symlog", [-1e4, 10], 900, "−10000 −1000 −100 −10 −1 0 1 10"],
])("a %s axis over %j", (scale, range, length, expected) => {
  expect(labels(scale, range, length).join(" ")).toBe(expected);
});

test("any axis that can be shown has at least two labels, all different and within it", () => {
  const size = fc.integer({ min: -180, max: 180 }).map((n) => 10 ** (n / 10));
  fc.assert(
    fc.property(
      fc.constantFrom("linear", "log", "symlog"),
      fc.constantFrom(1, -1),
      size,
      size,
      (scale, sign, from, span) => {
        const range = [sign * from, sign * from + span];
        fc.pre(rangeFault(range, scale) === undefined);
        const ticks = ticksOf({ scale, range, length: 700 }, "across", 13).filter(({ label }) => label);
        expect(ticks.length).toBeGreaterThanOrEqual(2);
        expect(new Set(ticks.map(({ label }) => label)).size).toBe(ticks.length);
        for (const { value } of ticks) expect(value >= range[0] && value <= range[1]).toBe(true);
      },
    ),
    { seed: 1, numRuns: 2000 },
  );
});
