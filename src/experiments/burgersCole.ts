import { linearHalf, stencil } from "../integrate/linear.ts";
import { maxNorm } from "../integrate/system.ts";
import { experiment, pointsParameter, scaleParameter, stepsParameter } from "./define.ts";
import { difference, nodesOf } from "./vectors.ts";
import { weno } from "./weno.ts";

const END = 0.02;
const TERMS = 40;

/** Cole's solution from sin πx: u = −2ν φₓ/φ, where φ solves the heat equation as a series of cosines. */
function coleSolution(nodes: readonly number[], viscosity: number): (t: number) => Float64Array {
  // The trapezoidal rule is exact to round-off for so smooth a periodic function.
  const angles = nodesOf(4 * TERMS, Math.PI / (2 * TERMS));
  const start = (angle: number) => Math.expm1(Math.cos(angle) / (2 * Math.PI * viscosity));
  const terms = nodesOf(TERMS, 1).map(
    (n) => angles.reduce((sum, angle) => sum + start(angle) * Math.cos(n * angle), 0) / (2 * TERMS),
  );
  return (t) => {
    const now = terms.map((term, n) =>
      n === 0 ? 1 + term / 2 : term * Math.exp(-viscosity * (n * Math.PI) ** 2 * t),
    );
    return Float64Array.from(nodes, (x) => {
      const slope = now.reduce((sum, term, n) => sum + n * term * Math.sin(n * Math.PI * x), 0);
      return (
        (2 * Math.PI * viscosity * slope) /
        now.reduce((sum, term, n) => sum + term * Math.cos(n * Math.PI * x), 0)
      );
    });
  };
}

export const burgersCole = experiment(
  {
    steps: stepsParameter(48, [6, 768]),
    points: pointsParameter(48, [16, 768]),
    reynolds: { ...scaleParameter("Reynolds number $R$", 0.1, [0.02, 20]), limits: [0.01, 20] },
  },
  {
    id: "burgers-cole",
    title: "Burgers' equation against Cole's solution",
    source: "Boscarino (2009), §5",
    description:
      "$u_{t} + (u^{2}/2)_{x} = u_{xx}/R$ from sin $πx$ to $t = 0.02$, with $u = 0$ at both ends. Advection is explicit, by WENO5, and diffusion implicit, of order 4 and of order 3 beside the ends. The paper does not say how the grid follows the step: a study here refines both alike.",
    headline: "error",
    error: "$L_{2}$ error",
    track: { title: "Largest $|u|$", isLogarithmic: true },
    sizeOf: ({ points }) => [points, 3],
    scheduleOf: ({ steps }) => ({ steps, end: END }),
    refined: (settings, factor) => ({
      ...settings,
      steps: settings.steps * factor,
      points: settings.points * factor,
    }),
    displayOf: ({ points }) => ({
      kind: "profile",
      fields: ["$u$"],
      range: [-0.1, 1.1],
      nodes: nodesOf(points + 1, 1 / points),
    }),
    pose({ points, reynolds }) {
      const size = points - 1;
      const nodes = nodesOf(size, 1 / points, 1 / points);
      const scale = (points * points) / (12 * reynolds);
      // Each half of Lax and Friedrichs' split flux, at the nodes from −2 to points + 2.
      const [right, left] = [0, 0].map(() => new Float64Array(points + 5));
      return {
        system: {
          explicit(_t, u, out) {
            const speed = maxNorm(u);
            for (let j = -2; j <= points + 2; j++) {
              // The solution is odd about both ends.
              const value =
                j < 0
                  ? -u[-j - 1]
                  : j > points
                    ? -u[2 * points - j - 1]
                    : j === 0 || j === points
                      ? 0
                      : u[j - 1];
              right[j + 2] = (value * (value / 2 + speed)) / 2;
              left[j + 2] = (value * (value / 2 - speed)) / 2;
            }
            for (let j = 0, before = 0; j <= size; j++) {
              const flux =
                weno(right[j], right[j + 1], right[j + 2], right[j + 3], right[j + 4]) +
                weno(left[j + 5], left[j + 4], left[j + 3], left[j + 2], left[j + 1]);
              if (j > 0) out[j - 1] = (before - flux) * points;
              before = flux;
            }
          },
          ...linearHalf({
            size,
            stencilAt: (j) =>
              j === 0
                ? stencil(0, [-20, 6, 4, -1], scale)
                : j === size - 1
                  ? stencil(-3, [-1, 4, 6, -20], scale)
                  : stencil(-2, [-1, 16, -30, 16, -1], scale),
          }),
        },
        initial: Float64Array.from(nodes, (x) => Math.sin(Math.PI * x)),
        exactAt: coleSolution(nodes, 1 / reynolds),
        errorOf: (u, truth) => Math.hypot(...difference(u, truth)) / Math.sqrt(points),
        fieldsOf: (u) => [[0, ...u, 0]],
      };
    },
  },
);
