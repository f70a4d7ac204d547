import { linearHalf, stencil } from "../integrate/linear.ts";
import type { System } from "../integrate/system.ts";
import { experiment, pointsParameter, scaleParameter, stepsParameter } from "./define.ts";
import { fineStepper, sharedReference } from "./references.ts";
import { maxError, nodesOf } from "./vectors.ts";

const END = 1;

function systemOf(points: number, viscosity: number, isUpwind: boolean): System {
  const size = points - 1;
  // Engquist and Osher's flux is upwind on both sides of 0.
  const flux = (left: number, right: number) =>
    isUpwind ? (Math.max(left, 0) ** 2 + Math.min(right, 0) ** 2) / 2 : (left * left + right * right) / 4;
  return {
    explicit(_t, u, out) {
      for (let j = 0; j < size; j++)
        out[j] = (flux(j > 0 ? u[j - 1] : 0, u[j]) - flux(u[j], j + 1 < size ? u[j + 1] : 0)) * points;
    },
    ...linearHalf({ size, stencilAt: () => stencil(-1, [1, -2, 1], viscosity * points * points) }),
  };
}

export const burgersLayer = experiment(
  {
    steps: stepsParameter(80, [10, 1000]),
    points: pointsParameter(63, [16, 512]),
    viscosity: scaleParameter("Viscosity $ν$", 0.001, [5e-4, 0.1]),
    differences: {
      label: "Advection",
      choices: [
        ["upwind", "Upwind, order 1"],
        ["central", "Central, order 2"],
      ],
    },
  },
  {
    id: "burgers-layer",
    title: "Burgers' equation with a boundary layer",
    source: "Ascher, Ruuth and Spiteri (1997), §4.2",
    description:
      "$u_{t} + uu_{x} = νu_{xx}$ from sin $πx$, with $u = 0$ at both ends and diffusion implicit. A layer forms at $x = 1$. The paper gives no grid, step or end: ours ends at $t = 1$, and the error is against the grid's own solution.",
    headline: "error",
    error: "Max-norm error",
    track: { title: "Largest $|u|$" },
    stiffness: { key: "viscosity", values: [0.001, 0.003, 0.01, 0.03, 0.1] },
    sizeOf: ({ points }) => [points, 1],
    scheduleOf: ({ steps }) => ({ steps, end: END }),
    displayOf: ({ points }) => ({
      kind: "profile",
      fields: ["$u$"],
      range: [-0.1, 1.4],
      nodes: nodesOf(points + 1, 1 / points),
    }),
    pose({ points, viscosity, differences }) {
      const make = () => systemOf(points, viscosity, differences === "upwind");
      const initial = Float64Array.from(nodesOf(points - 1, 1 / points, 1 / points), (x) =>
        Math.sin(Math.PI * x),
      );
      return {
        system: make(),
        initial,
        reference: () =>
          sharedReference(
            ["burgers-layer", points, viscosity, differences],
            () => fineStepper(make(), initial),
            { steps: Math.max(3000, 2 * points), end: END },
          ),
        errorOf: maxError,
        fieldsOf: (u) => [[0, ...u, 0]],
      };
    },
  },
);
