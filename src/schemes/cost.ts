import { measureScheme, readCoefficients } from "./define.ts";
import type { Scheme, Tableau } from "./types.ts";
import type { Measured } from "../algebra/measured.ts";

export interface StepCost {
  /** Evaluations of the explicit term that the result depends on. */
  evaluations: number;
  /** Implicit solves that the result depends on. */
  solves: number;
  /** The mean of the two, and 1 for any multistep scheme: our reading of s_av in Hundsdorfer's slide 15. */
  mean: number;
}

/** The work that one step really needs. A stage or an evaluation that nothing uses is not counted. */
export function stepCost(scheme: Scheme): StepCost {
  const measured = measureScheme(readCoefficients(scheme));
  if (measured.kind === "lmm") {
    const evaluations = Number(measured.explicit.some(({ value }) => value.hi !== 0));
    return { evaluations, solves: Number(measured.implicit[0].value.hi !== 0), mean: 1 };
  }

  const { explicit, implicit } = measured;
  const needed: number[] = [];
  const uses = ({ A, b }: Tableau<Measured>, stage: number) =>
    [b, ...needed.map((i) => A[i])].some((row) => row[stage].value.hi !== 0);
  let evaluations = 0;
  let solves = 0;
  for (let stage = explicit.b.length - 1; stage >= 0; stage--) {
    if (uses(explicit, stage)) evaluations++;
    else if (!uses(implicit, stage)) continue;
    if (implicit.A[stage][stage].value.hi !== 0) solves++;
    needed.push(stage);
  }
  return { evaluations, solves, mean: (evaluations + solves) / 2 };
}
