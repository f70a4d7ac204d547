import { useMemo } from "react";
import { Figure } from "../../plot/Figure.tsx";
import { describeBreaks, LimitPlot } from "../../plot/LimitPlot.tsx";
import { useViewport } from "../../plot/useViewport.ts";
import { ProbePanel } from "../../probe/ProbePanel.tsx";
import { useSelection, useSettings } from "../../state/store.ts";
import { Checkbox, Segmented, Select } from "../../ui/choices.tsx";
import { useJobs } from "../../workers/useJobs.ts";
import { darPlot, darSettings } from "./settings.ts";

const EQUATIONS = { reaction: "$u_{t} + au_{x} = −cu$", diffusion: "$u_{t} + au_{x} = du_{xx}$" };
const COST = " The cost $s$ is the mean of the evaluations and the solves in one step.";

export function DarView() {
  const selection = useSelection();
  const [values, update] = useSettings(darSettings);
  const { advection, stiff, cost: perCost } = values;
  const viewport = useViewport(
    useMemo(() => darPlot(stiff, perCost), [stiff, perCost]),
    values,
    update,
  );
  const problem = { advection, stiff, perCost };
  const [growth, courant] = viewport.probe;

  const curves = useJobs(
    "courantCurve",
    selection,
    viewport.layout && { ...problem, frame: viewport.layout.frame },
  );
  const readings = useJobs("readSpectrum", selection, { ...problem, growth, courant });

  const caption = `In ${EQUATIONS[stiff]}, advection is taken explicitly and ${stiff} implicitly, with the step $k$ on a grid of width $Δx$. Below a curve, on its shaded side, all Fourier modes are stable.`;
  return (
    <>
      <Figure
        viewport={viewport}
        jobs={[curves, readings]}
        caption={caption + (perCost ? COST : "") + describeBreaks(curves.values)}
        controls={
          <>
            <Segmented
              label="Stiff term"
              options={[
                ["reaction", "Reaction"],
                ["diffusion", "Diffusion"],
              ]}
              value={stiff}
              onChange={(stiff) => update({ stiff })}
            />
            <Select
              label="Advection"
              options={[
                ["central2", "Central, order 2"],
                ["upwind1", "Upwind, order 1"],
                ["upwind3", "Upwind, order 3"],
              ]}
              value={advection}
              onChange={(advection) => update({ advection })}
            />
            <Checkbox label="Scale by cost" checked={perCost} onChange={(cost) => update({ cost })} />
          </>
        }
      >
        {(placed) => <LimitPlot viewport={placed} selection={selection} graphs={curves.values} />}
      </Figure>
      <ProbePanel
        viewport={viewport}
        readings={readings}
        limit={`limit ${viewport.spec.y.symbol}`}
        note="Each scheme is read on its least damped Fourier mode, which turns by $θ$ from one grid point to the next."
      />
    </>
  );
}
