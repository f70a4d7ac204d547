import { experiment, pointsParameter, scaleParameter } from "./define.ts";
import { difference, meanSize, nodesOf } from "./vectors.ts";

export const orderReduction = experiment(
  {
    step: scaleParameter("Step $k$", 0.01, [5e-4, 0.05], 1e-6),
    points: pointsParameter(100, [20, 400]),
    rate: scaleParameter("Rate $k_{1} = k_{2}/2$", 1e6, [1, 1e8]),
  },
  {
    id: "order-reduction",
    title: "Order reduction at a steady state",
    source: "Hundsdorfer, slide 17",
    description:
      "$u_{t} + u_{x} = −k_{1}u + k_{2}v$, $v_{t} = k_{1}u − k_{2}v + 1$ to $t = 1$, started at its steady state. Advection is explicit, with first-order upwind differences, and the reaction and the source are implicit. A scheme whose halves have different abscissae does not even keep that state.",
    headline: "error",
    error: "Mean error of $v$",
    stiffness: { key: "rate", values: [1, 10, 100, 1e3, 1e4, 1e6] },
    sizeOf: ({ points }) => [2 * points, 1],
    scheduleOf: ({ step }) => ({ steps: Math.max(1, Math.round(1 / step)), end: 1 }),
    refined: (settings, factor) => ({ ...settings, step: settings.step / factor }),
    displayOf: ({ points }) => ({
      kind: "profile",
      fields: ["$u$", "$v$"],
      range: [0, 2.2],
      nodes: nodesOf(points, 1 / points, 1 / points),
    }),
    pose({ points, rate }) {
      // The state holds all of u, then all of v.
      const [k1, k2] = [rate, 2 * rate];
      const steady = nodesOf(points, 1 / points, 1 + 1 / points);
      const initial = Float64Array.of(...steady, ...steady.map((u) => (k1 * u + 1) / k2));
      return {
        system: {
          explicit(_t, w, out) {
            out.fill(0);
            for (let j = 0; j < points; j++) out[j] = ((j === 0 ? 1 : w[j - 1]) - w[j]) * points;
          },
          implicit(_t, w, out) {
            for (let j = 0; j < points; j++) {
              out[j] = k2 * w[points + j] - k1 * w[j];
              out[points + j] = 1 - out[j];
            }
          },
          solve(_t, h, known, w) {
            for (let j = 0; j < points; j++) {
              const total = known[j] + known[points + j] + h;
              w[j] = (known[j] + h * k2 * total) / (1 + h * (k1 + k2));
              w[points + j] = total - w[j];
            }
          },
        },
        initial,
        exactAt: () => initial,
        errorOf: (w, truth) => meanSize(difference(w, truth).subarray(points)),
        fieldsOf: (w) => [w.subarray(0, points), w.subarray(points)],
      };
    },
  },
);
