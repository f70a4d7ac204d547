import type { System } from "../integrate/system.ts";
import { BY_STEP, experiment, scaleParameter, stepsParameter } from "./define.ts";
import { fineStepper, sharedReference } from "./references.ts";

const energyOf = ([q, p]: Float64Array) => (p * p) / 2 - Math.cos(q);

const PENDULUM: System = {
  explicit: (_t, [, p], out) => out.set([p, 0]),
  implicit: (_t, [q], out) => out.set([0, -Math.sin(q)]),
  // g changes only p and depends only on q, so the implicit stage needs no iteration.
  solve: (_t, h, [q, p], u) => u.set([q, p - h * Math.sin(q)]),
};

export const hamiltonian = experiment(
  {
    step: scaleParameter("Step $k$", 0.4, [0.02, 2]),
    steps: stepsParameter(400, [20, 2000]),
    angle: { label: "Starting angle", initial: 2, range: [0.1, 3.1] },
  },
  {
    id: "hamiltonian",
    title: "A pendulum, split like Verlet",
    source: "Ascher, Ruuth and Spiteri (1997), Examples 2.1 and 2.2",
    description:
      "$q^{′} = p$ explicit, and $p^{′} = −$sin $q$ implicit, which needs no solve. ARS(1,2,2) is then Verlet's scheme: it is symplectic, and its energy $H = p^{2}/2 −$ cos $q$ does not drift. The choice of a pendulum is ours.",
    headline: "drift",
    figures: { drift: "Change of energy" },
    error: "Error at the end",
    track: { title: "Energy $H$" },
    // The reference takes 60 steps to a unit of time.
    sizeOf: ({ step }) => [2, 20 + 100 * step],
    ...BY_STEP,
    displayOf: () => ({ kind: "portrait", fields: ["$q$", "$p$"], range: [-3.3, 3.3] }),
    pose({ step, steps, angle }) {
      const initial = Float64Array.of(angle, 0);
      const end = Number((step * steps).toPrecision(13));
      return {
        system: PENDULUM,
        initial,
        reference: () =>
          sharedReference(["hamiltonian", angle, end], () => fineStepper(PENDULUM, initial), {
            steps: Math.min(1e6, Math.ceil(1000 + 60 * end)),
            end,
          }),
        errorOf: ([q, p], truth) => Math.hypot(q - truth[0], p - truth[1]),
        fieldsOf: ([q, p]) => [[q], [p]],
        trackOf: energyOf,
        figuresOf: (u) => ({ drift: energyOf(u) - energyOf(initial) }),
      };
    },
  },
);
