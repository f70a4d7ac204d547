import { Matrix, pseudoInverse } from "ml-matrix";
import type { MultistepCoefficients } from "../schemes/types.ts";

type Numbers = MultistepCoefficients<number>;

/**
 * Any multistep scheme at other step ratios. Its aⱼ stay, so it stays zero-stable whatever the steps do. The weights
 * change by the least that restores its order on the new nodes.
 */
export function refitted(scheme: Numbers, order: number, ratios: readonly number[]): Numbers {
  const nodes = [0];
  for (let j = 0, step = 1; j < scheme.a.length; step /= ratios[j++]) nodes.push(nodes[j] - step);
  // Measured from their middle and in their span, the nodes give well-conditioned powers.
  const span = -nodes[scheme.a.length] / 2;
  const points = nodes.map((t) => t / span + 1);
  const powers = Array.from({ length: order }, (_, n) => n + 1);
  const wanted = powers.map(
    (q) => span * scheme.a.reduce((rest, a, j) => rest - a * points[j + 1] ** q, points[0] ** q),
  );

  const fitted = (weights: readonly number[], at: readonly number[]) => {
    const slopes = new Matrix(powers.map((q) => at.map((x) => q * x ** (q - 1))));
    const old = Matrix.columnVector(weights);
    return pseudoInverse(slopes)
      .mmul(Matrix.columnVector(wanted).sub(slopes.mmul(old)))
      .add(old)
      .to1DArray();
  };
  if (order === 0) return scheme;
  return {
    kind: "lmm",
    a: scheme.a,
    explicit: fitted(scheme.explicit, points.slice(1)),
    implicit: fitted(scheme.implicit, points),
  };
}
