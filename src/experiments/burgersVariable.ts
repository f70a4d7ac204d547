import { linearHalf, stencil } from "../integrate/linear.ts";
import type { System } from "../integrate/system.ts";
import { experiment, pointsParameter, scaleParameter, stepsParameter } from "./define.ts";
import { fineStepper, sharedReference } from "./references.ts";
import { maxError, nodesOf } from "./vectors.ts";

const END = 2;

function systemOf(size: number, viscosity: number): System {
  const density = size / 2;
  return {
    explicit(_t, u, out) {
      for (let j = 0; j < size; j++)
        out[j] = (u[j] * (u[(j + size - 1) % size] - u[(j + 1) % size]) * density) / 2;
    },
    ...linearHalf({
      size,
      isPeriodic: true,
      stencilAt: () => stencil(-1, [1, -2, 1], viscosity * density * density),
    }),
  };
}

export const burgersVariable = experiment(
  {
    steps: stepsParameter(100, [20, 2000]),
    growth: scaleParameter("Last step over first", 8, [0.2, 50]),
    points: pointsParameter(100, [32, 500]),
    viscosity: scaleParameter("Viscosity $ν$", 0.1, [0.02, 1], 0.005),
  },
  {
    id: "burgers-variable",
    title: "Burgers' equation with variable steps",
    source: "Wang and Ruuth (2008)",
    description:
      "$u_{t} + uu_{x} = νu_{xx}$, periodic on $[−1, 1]$, from the steep wave tanh$(4$ sin $πx)$ to $t = 2$, with diffusion implicit. It changes fast at first and then decays slowly, so the steps grow by one ratio. This set-up is ours, since our copy of the paper omits it. The error is against the grid's own solution.",
    headline: "error",
    error: "Max-norm error",
    track: { title: "Largest $|u|$" },
    stiffness: { key: "viscosity", values: [0.02, 0.05, 0.1, 0.2, 0.5] },
    sizeOf: ({ points }) => [points, 1],
    scheduleOf: ({ steps, growth }) => ({ steps, end: END, growth }),
    displayOf: ({ points }) => ({
      kind: "profile",
      fields: ["$u$"],
      range: [-1.2, 1.2],
      nodes: nodesOf(points, 2 / points, -1),
    }),
    pose({ points, viscosity }) {
      const initial = Float64Array.from(nodesOf(points, 2 / points, -1), (x) =>
        Math.tanh(4 * Math.sin(Math.PI * x)),
      );
      return {
        system: systemOf(points, viscosity),
        initial,
        reference: () =>
          sharedReference(
            ["burgers-variable", points, viscosity],
            () => fineStepper(systemOf(points, viscosity), initial),
            { steps: Math.max(4000, 2 * points), end: END },
          ),
        errorOf: maxError,
      };
    },
  },
);
