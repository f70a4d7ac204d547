import { stepperFor } from "../integrate/stepper.ts";
import { SolveFailure, type System } from "../integrate/system.ts";
import { getScheme } from "../schemes/lookup.ts";
import { experiment, pointsParameter, scaleParameter, stepsParameter } from "./define.ts";
import { sharedReference } from "./references.ts";
import { difference, meanSize, nodesOf } from "./vectors.ts";
import { weno } from "./weno.ts";

const [K1, K2] = [50, 100];

/** Continued as an odd function, so that a small undershoot meets no pole. */
const isotherm = (u: number) => (K1 * u) / (1 + K2 * Math.abs(u));

/** The state holds all of u, then all of v. */
function systemOf(size: number, rate: number): System {
  // u with three more cells at each end.
  const wide = new Float64Array(size + 6);
  return {
    explicit(t, w, out) {
      const speed = (-3 / Math.PI) * Math.atan(100 * (t - 1));
      wide.set(w.subarray(0, size), 3);
      wide.fill(speed > 0 ? Math.sin(6 * Math.PI * t) ** 2 : w[0], 0, 3);
      wide.fill(speed > 0 ? w[size - 1] : 0, size + 3);
      out.fill(0, size);
      for (let j = 0, before = 0; j <= size; j++) {
        const face =
          speed > 0
            ? weno(wide[j], wide[j + 1], wide[j + 2], wide[j + 3], wide[j + 4])
            : weno(wide[j + 5], wide[j + 4], wide[j + 3], wide[j + 2], wide[j + 1]);
        if (j > 0) out[j - 1] = speed * (before - face) * size;
        before = face;
      }
    },
    implicit(_t, w, out) {
      for (let j = 0; j < size; j++) {
        out[j] = rate * (w[size + j] - isotherm(w[j]));
        out[size + j] = -out[j];
      }
    },
    solve(_t, h, known, w) {
      const r = h * rate;
      if (r < 0)
        throw new SolveFailure("a negative diagonal entry leaves the stage without a unique solution");
      // u + v is conserved, which leaves (1 + r)u + r·φ(u) = side: a quadratic in |u|.
      for (let j = 0; j < size; j++) {
        const total = known[j] + known[size + j];
        const side = known[j] + r * total;
        const c = Math.abs(side);
        const a = (1 + r) * K2;
        const b = 1 + r + r * K1 - K2 * c;
        const root = Math.sqrt(b * b + 4 * a * c);
        const u = b > 0 ? (2 * c) / (b + root) : (root - b) / (2 * a);
        // Ahead of the front the values fall into the subnormal range, where arithmetic is a hundred times slower.
        w[j] = u < 1e-100 ? 0 : Math.sign(side) * u;
        w[size + j] = Math.abs(total) < 1e-100 ? 0 : total - w[j];
      }
    },
  };
}

export const adsorption = experiment(
  {
    steps: stepsParameter(6000, [500, 40_000]),
    points: pointsParameter(800, [50, 800]),
    rate: scaleParameter("Exchange rate $κ$", 1e6, [10, 1e8]),
    end: { label: "End time", initial: 1.25, range: [0.1, 1.5] },
  },
  {
    id: "adsorption",
    title: "Adsorption and desorption",
    source: "Hundsdorfer, slides 18 to 20",
    description:
      "$u_{t} + au_{x} = κ(v − φ(u)) = −v_{t}$, with $φ = 50u/(1 + 100u)$ and a speed $a$ that turns from 1.5 to −1.5 at $t = 1$. Advection is explicit, by WENO5. The error is that of $u + v$, against the grid's own solution, which takes a while.",
    headline: "error",
    error: "Mean error of $u + v$",
    sizeOf: ({ points }) => [2 * points, 1.5],
    scheduleOf: ({ steps, end }) => ({ steps, end }),
    displayOf: ({ points }) => ({
      kind: "profile",
      fields: ["$u + v$", "$u$"],
      range: [-0.1, 1.7],
      nodes: nodesOf(points, 1 / points, 0.5 / points),
    }),
    pose({ points, rate, end }) {
      const initial = new Float64Array(2 * points);
      const totalOf = (w: Float64Array) => w.subarray(0, points).map((u, j) => u + w[points + j]);
      const schedule = { steps: Math.ceil(end * Math.max(100 * points, 20_000)), end };
      return {
        system: systemOf(points, rate),
        initial,
        reference: () =>
          sharedReference(
            ["adsorption", points, rate, end],
            () => stepperFor(getScheme("sbdf4"))(systemOf(points, rate), initial),
            schedule,
          ),
        errorOf: (w, truth) => meanSize(totalOf(difference(w, truth))),
        fieldsOf: (w) => [totalOf(w), w.subarray(0, points)],
      };
    },
  },
);
