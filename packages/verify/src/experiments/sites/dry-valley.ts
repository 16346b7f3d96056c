import type { Experiment } from "../../experiment.js";
import { profile } from "../../figures.js";
import { greatest, mean, spaced } from "../../numbers.js";
import { below } from "../../targets.js";
import { checkWater } from "../plane/water.js";

const [DISCHARGE, MANNING, CURVATURE] = [20, 0.03, 0.005];

/** What the hydrograph brings in its first 150 s. After that it is steady. */
const FIRST_VOLUME = (60 * 35) / 2 + (90 * (35 + 20)) / 2;

const VALLEYS = [
  { name: "mild", slope: 0.001, outlet: { slope: 0.001 }, across: 12, ends: [900, 1500] },
  { name: "steep", slope: 0.03, outlet: "open", across: 16, ends: [250, 400] },
] as const;

/** In the middle, where each strip of the section carries h^(5/3) √S / n. */
function uniformDepth(slope: number): number {
  const shape = 2 * mean(spaced(0.0005, 0.9995, 1000).map((across) => (1 - across ** 2) ** (5 / 3)));
  return ((DISCHARGE * MANNING * Math.sqrt(CURVATURE)) / (shape * Math.sqrt(slope))) ** (6 / 13);
}

export const dryValley: Experiment = {
  name: "dry-valley",
  title: "A hydrograph onto a dry valley",
  groups: [],
  about:
    "A discharge boundary fills a dry parabolic valley, and settles at 20 m³/s. The mild slope ends at a normal-depth outlet, " +
    "and the steep one, whose flow is supercritical, at an open boundary.",
  source: "The hydrograph's integral, and Manning's uniform flow.",
  choices: [
    "Depths are read along the middle of the valley's lower half: water enters a steep valley at the critical depth, and needs some way to speed up.",
    "The quick set's valley is half as long, with elements half as many across.",
  ],
  async run(lab): Promise<void> {
    const length = lab.full ? 300 : 150;
    for (const { name, slope, outlet, across, ends } of VALLEYS) {
      const end = ends[Number(lab.full)];
      const run = await lab.run("sites/dry-valley.yaml", {
        "define.slope": slope,
        "boundaries.right": outlet,
        "mesh.rectangle.x": [0, length],
        "mesh.rectangle.cells": lab.full ? [30, across] : [10, across / 2],
        "time.end": end,
      });
      checkWater(lab, name, run);
      const delivered = run.summary.volume.boundaries.left / (FIRST_VOLUME + DISCHARGE * (end - 150));
      lab.check(`${name}: relative error of the volume delivered`, Math.abs(delivered - 1), below(1e-6));
      const uniform = uniformDepth(slope);
      const depths = profile(spaced(0, length, 61), (x) => run.at(x, 0)?.depth);
      const errors = depths
        .filter(([x]) => x >= length / 2)
        .map(([, depth]) => Math.abs(depth / uniform - 1));
      lab.check(`${name}: greatest relative error of the depth`, greatest(errors), below(0.02));
      lab.figure({
        kind: "lines",
        title: `The ${name} valley`,
        x: { label: "x (m)" },
        y: { label: "depth in the middle (m)", range: [0, 1.25] },
        curves: [
          { label: "Shoal", points: depths },
          { label: "uniform flow", style: "exact", points: profile([0, length], () => uniform) },
        ],
      });
    }
  },
};
