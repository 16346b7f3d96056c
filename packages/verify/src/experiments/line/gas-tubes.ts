import type { Experiment } from "../../experiment.js";
import { type Point, paired } from "../../figures.js";
import { greatest } from "../../numbers.js";
import { above, below } from "../../targets.js";
import { along } from "./plots.js";

export const nozzleEntropy: Experiment = {
  name: "nozzle-entropy",
  title: "Entropy conservation in a nozzle",
  groups: ["paper-3"],
  about:
    "With no penalty, jumps in gas and area fill the nozzle with noise, yet make no entropy (paper 3, figure 3).",
  source: "Round-off. The paper's residual lies between 1e-14 and 1e-12.",
  choices: [
    "The jump at x = 0 lies just inside an element; exactly on the face, the pressure turns negative.",
  ],
  async run(lab): Promise<void> {
    const { diagnostics } = await lab.run<"nozzle">("line/nozzle-entropy.yaml");
    const residuals = diagnostics.map(({ time, entropyRate }): Point => [time, Math.abs(entropyRate)]);
    const drift = (total: "volume" | "energy" | "entropy"): number =>
      greatest(diagnostics.map((row) => Math.abs(row[total] - diagnostics[0][total])));
    lab.check("greatest entropy residual", greatest(residuals.map(([, size]) => size)), below(1e-10));
    lab.check("drift in mass", drift("volume"), below(1e-10));
    lab.check("drift in energy", drift("energy"), below(1e-10));
    lab.report("drift in entropy, which is the error of time stepping", drift("entropy"));
    lab.figure({
      kind: "lines",
      title: "Figure 3 of paper 3",
      x: { label: "time" },
      y: { label: "entropy residual", log: true },
      curves: [{ label: "|Σ m v · dU/dt|", points: residuals }],
    });
  },
};

const TUBES = [
  ["Two rarefactions", "line/tube-vacuum.yaml"],
  ["Strong blast", "line/tube-blast.yaml"],
  ["Sod's tube with a step", "line/tube-step.yaml"],
];

export const gasTubes: Experiment = {
  name: "gas-tubes",
  title: "Shock tubes of varying area",
  groups: ["shocks"],
  about:
    "The default scheme must survive a near vacuum, a pressure ratio of 1e9, and an area that falls to a twentieth. " +
    "These show robustness, not accuracy.",
  source: "Positivity and the conservation of mass. There is no exact solution to compare with.",
  async run(lab): Promise<void> {
    for (const [title, name] of TUBES) {
      const { summary, state } = await lab.run<"nozzle">(name);
      lab.check(`${title}: least density`, summary.minDepth, above(0));
      lab.check(`${title}: least pressure`, summary.minPressure ?? Number.NaN, above(0));
      lab.check(`${title}: relative error in mass`, Math.abs(summary.volume.error), below(1e-12));
      const curves = [{ label: "density", points: paired(state.x, state.density) }];
      lab.figure(along(title, { label: "density (kg/m³)", log: true }, curves, { size: "third" }));
    }
  },
};
