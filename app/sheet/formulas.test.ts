import katex from "katex";
import { expect, test } from "vitest";
import { analyse, catalogue, familyScheme, getScheme } from "../../src/index.ts";
import { entriesOf } from "../../src/schemes/coefficients.ts";
import {
  texOfCharacteristic,
  texOfCoefficient,
  texOfRecurrence,
  texOfStabilityFunction,
} from "./formulas.ts";

const squeezed = (lines) =>
  lines.map((line) => line.replace(/\s|\\,|\\left|\\right|\\Big[lr]|\\allowbreak/g, ""));
const functionOf = (scheme, notation = "exact") =>
  squeezed(texOfStabilityFunction(analyse(scheme).stabilityFunction, notation));

test("stability functions", () => {
  expect(functionOf(getScheme("ars111"))).toEqual(["P=1+\\lambda", "Q=1-\\mu"]);
  expect(functionOf(getScheme("ars222"))).toEqual([
    "P=1+\\lambda+(\\sqrt{2}-1)\\mu+\\frac{1}{2}\\lambda^{2}+(\\sqrt{2}-1)\\lambda\\mu",
    "Q=(1-\\frac{2-\\sqrt{2}}{2}\\mu)^{2}",
  ]);
  expect(functionOf(getScheme("ars222"), "decimal")[1]).toBe("Q=(1-0.292893\\mu)^{2}");
  expect(functionOf(familyScheme("family-ssp222", { gamma: "1-sqrt(2)" }))[1]).toBe(
    "Q=(1-(1-\\sqrt{2})\\mu)^{2}",
  );
  expect(functionOf(familyScheme("family-ssp222", { gamma: -0.5 }))[1]).toBe("Q=(1+\\frac{1}{2}\\mu)^{2}");
});

test("a multistep scheme's recurrence and polynomials", () => {
  const { characteristic } = analyse(getScheme("cnlf"));
  expect(
    squeezed([texOfRecurrence(characteristic, "exact"), ...texOfCharacteristic(characteristic, "exact")]),
  ).toEqual([
    "u_n=u_{n-2}+k(2f_{n-1})+k(g_{n}+g_{n-2})",
    "\\rho(\\zeta)=\\zeta^{2}-1",
    "\\hat\\sigma(\\zeta)=2\\zeta",
    "\\sigma(\\zeta)=\\zeta^{2}+1",
  ]);
});

test("KaTeX can set all formulas of all schemes", () => {
  for (const scheme of catalogue) {
    const { stabilityFunction, characteristic, failing, boscarino } = analyse(scheme);
    const lines = ["exact", "decimal"].flatMap((notation) => [
      ...new Set(entriesOf(scheme).map((text) => texOfCoefficient(text, notation))),
      ...(characteristic
        ? [texOfRecurrence(characteristic, notation)]
        : texOfStabilityFunction(stabilityFunction, notation)),
    ]);
    const conditions = [...failing, ...(boscarino?.index2 ?? [])].map(({ formula }) => formula);
    expect(
      () => katex.renderToString([...lines, ...conditions].join(" ; "), { output: "mathml" }),
      scheme.id,
    ).not.toThrow();
  }
});
