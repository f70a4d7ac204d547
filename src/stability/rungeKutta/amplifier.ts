import type { Measured } from "../../algebra/measured.ts";
import type { RungeKuttaCoefficients } from "../../schemes/types.ts";
import type { Amplifier, Mode } from "../types.ts";
import { factor } from "./factor.ts";
import { quickTest, sweeper } from "./fast.ts";
import { stabilityFunction } from "./polynomials.ts";
import { sectionOf, verdictOf } from "./section.ts";

export function rungeKuttaAmplifier(
  scheme: RungeKuttaCoefficients<Measured>,
  uncertainty: number,
): Amplifier {
  const R = stabilityFunction(scheme);
  const test = quickTest(R);
  const verdict = (mode: Mode) => verdictOf(R, uncertainty, mode);
  return {
    poles: [...new Set(scheme.implicit.A.map((row, i) => 1 / row[i].value.hi))].filter(Number.isFinite),
    roots: (mode) => [factor(R, mode)],
    verdict,
    isStable: (mode) => test(mode) ?? verdict(mode).stable,
    along: (line) => sectionOf(R, uncertainty, line),
    sweep: sweeper(R),
  };
}
