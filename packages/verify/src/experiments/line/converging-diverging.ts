import type { Experiment } from "../../experiment.js";
import { type Curve, paired } from "../../figures.js";
import { figure, greatest } from "../../numbers.js";
import { below, near, within } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { average, fallThrough, froude } from "./measures.js";
import { along, exactCurve } from "./plots.js";
import { convergingDivergingFlow } from "./steady-flows.js";

const LENGTH = 500;

const SCHEMES: readonly { label: string; isLimited: boolean; variant: Variant }[] = [
  {
    label: "no limiter",
    isLimited: false,
    variant: { "scheme.limiter": "none", "scheme.surfaceFlux": "plain-penalty", "time.integrator": "rk4" },
  },
  { label: "default scheme", isLimited: true, variant: {} },
];

export const convergingDiverging: Experiment = {
  name: "converging-diverging",
  title: "Converging-diverging channel",
  groups: ["paper-3"],
  about:
    "20 m³/s turns critical in a throat and returns through a hydraulic jump (paper 3, figure 2). " +
    "The paper's scheme overshoots at the jump, and the default must not.",
  source: "The exact steady flow. The tolerances are from an independent prototype.",
  choices: [
    "The contraction ends at x = 400, not at the printed 450. The inlet sets the discharge alone.",
    "No overshoot is taken to mean a peak Froude number within 2 % of the exact one.",
  ],
  async run(lab): Promise<void> {
    const exact = convergingDivergingFlow();
    const peak = exact.froude(exact.jump - 1e-9);
    for (const { label: scheme, isLimited, variant } of SCHEMES) {
      const [depths, froudes]: Curve[][] = [[], []];
      for (const elements of lab.full ? [200, 400] : [200]) {
        const { state, at } = await lab.run<"channel">("line/converging-diverging.yaml", {
          ...variant,
          "mesh.interval.cells": elements,
        });
        const label = `${scheme}, ${elements} elements`;
        const numbers = paired(state.x, froude(state));
        lab.check(`${label}: depth at the inlet (m)`, at(0)?.depth ?? Number.NaN, near(exact.depth(0), 1e-5));
        lab.check(`${label}: discharge at x = 50 (m³/s)`, at(50)?.discharge ?? Number.NaN, near(20, 1e-3));
        lab.check(
          `${label}: depth in the throat (m)`,
          at(250)?.depth ?? Number.NaN,
          near(exact.depth(250), 5e-4),
        );
        lab.check(
          `${label}: place of the jump (m)`,
          fallThrough(numbers, 1),
          near(exact.jump, LENGTH / elements),
        );
        const error = average(state, (node, x) => Math.abs(state.depth[node] - exact.depth(x)));
        lab.check(`${label}: mean depth error (m)`, error, below(5e-3));
        const highest = [`${label}: peak Froude number`, greatest(froude(state))] as const;
        if (isLimited) lab.check(...highest, within(peak, 0.02));
        else lab.report(...highest, `exact ${figure(peak)}`);
        depths.push({ label: `${elements} elements`, points: paired(state.x, state.depth) });
        froudes.push({ label: `${elements} elements`, points: numbers });
      }
      lab.figure(
        along(`Depth, ${scheme}`, { label: "depth (m)", range: [0.6, 2.4] }, [
          ...depths,
          exactCurve([0, LENGTH], exact.depth),
        ]),
      );
      lab.figure(
        along(`Froude number, ${scheme}`, { label: "Froude number", range: [0, 3] }, [
          ...froudes,
          exactCurve([0, LENGTH], exact.froude),
        ]),
      );
    }
  },
};
