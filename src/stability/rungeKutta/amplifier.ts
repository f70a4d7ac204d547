import type { Measured } from "../../algebra/measured.ts";
import type { RungeKuttaCoefficients } from "../../schemes/types.ts";
import type { Amplifier, Mode } from "../types.ts";
import { factor } from "./factor.ts";
import { quickTest, roughModulus, sweeper, tablesOf } from "./fast.ts";
import { columnModuli } from "./moduli.ts";
import { stabilityFunction } from "./polynomials.ts";
import { quickSections } from "./quickSection.ts";
import { sectionOf, verdictOf } from "./section.ts";

export function rungeKuttaAmplifier(
  scheme: RungeKuttaCoefficients<Measured>,
  uncertainty: number,
): Amplifier {
  const R = stabilityFunction(scheme);
  const test = quickTest(R);
  const quickSection = quickSections(R, uncertainty);
  const tables = tablesOf(R);
  const sweep = sweeper(R, tables);
  const verdict = (mode: Mode) => verdictOf(R, uncertainty, mode);
  return {
    poles: [...new Set(scheme.implicit.A.map((row, i) => 1 / row[i].value.hi))].filter(Number.isFinite),
    roots: (mode) => [factor(R, mode)],
    verdict,
    isStable: (mode) => test(mode) ?? verdict(mode).stable,
    along: (line, need) => quickSection(line, need) ?? sectionOf(R, uncertainty, line),
    sweep,
    roughModulus: (mode) => roughModulus(R, tables, mode),
    moduli: (...grid) => columnModuli(tables, sweep, ...grid),
  };
}
