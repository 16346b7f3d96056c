import { lastRate, showConvergence } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";
import { type Curve, type Point, profile } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { spaced } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, atMost } from "../../targets.js";
import { sized } from "./schemes.js";
import { checkWater, wetLevel } from "./water.js";

const STATIONS = spaced(-1.8, 1.8, 361);
const ERROR_LABEL = "L1 depth error / volume";

const bedAt = (x: number): number => 0.1 * (x ** 2 - 1);

/** Both of Thacker's lenses hold π/20 m³. */
export function thackerError({ error }: Run): number {
  return error.l1Depth / (Math.PI / 20);
}

function exactSurface({ loaded: { exact }, summary }: Run): Point[] {
  return profile(STATIONS, (x) => {
    const depth = exact && "depth" in exact ? exact.depth(x, 0, summary.time) : 0;
    return depth > 0 ? bedAt(x) + depth : undefined;
  });
}

/** Runs degree 2 on finer and finer meshes, and gives the errors. */
async function refine(lab: Lab, name: string, sizes: readonly number[]): Promise<Point[]> {
  const runs: Run[] = [];
  for (const cells of sizes) runs.push(await lab.run(name, sized(2, cells)));
  checkWater(lab, "every mesh", ...runs);
  const points = runs.map((run, n): Point => [sizes[n], thackerError(run)]);
  showConvergence(
    lab,
    { title: "After three periods", sizeLabel: "cells along a side", errorLabel: ERROR_LABEL },
    [{ label: "degree 2", points, order: 2 }],
  );
  const curves: Curve[] = [
    ...runs.map(({ at }, n) => ({
      label: `${sizes[n]} cells`,
      points: profile(STATIONS, (x) => wetLevel(at, x, 0)),
    })),
    { label: "exact", style: "exact", points: exactSurface(runs[0]) },
    { label: "bed", style: "ground", points: profile(STATIONS, bedAt) },
  ];
  lab.figure({
    kind: "lines",
    title: "Along y = 0 after three periods",
    x: { label: "x (m)" },
    y: { label: "level (m)", range: [-0.11, 0.15] },
    curves,
  });
  return points;
}

/** By cells along a side, from an independent prototype. */
const PLANAR_ERRORS = new Map([
  [16, 0.156],
  [32, 0.0431],
]);

export const thackerPlanar: Experiment = {
  name: "thacker-planar",
  title: "Thacker's planar bowl",
  groups: ["benchmarks"],
  about:
    "A tilted lens of water circles a paraboloid three times, wetting and drying its sides, with the default scheme.",
  source: "Thacker's exact solution. The error may be at most 10 % above that of an independent prototype.",
  async run(lab): Promise<void> {
    for (const [cells, error] of await refine(
      lab,
      "plane/thacker-planar.yaml",
      lab.full ? [16, 32, 64] : [8, 16],
    )) {
      const [label, prototype] = [`${cells} cells: ${ERROR_LABEL}`, PLANAR_ERRORS.get(cells)];
      if (prototype) lab.check(label, error, atMost(1.1 * prototype));
      else lab.report(label, error);
    }
  },
};

export const thackerRadial: Experiment = {
  name: "thacker-radial",
  title: "Thacker's radial bowl",
  groups: ["benchmarks"],
  about:
    "A dome of water sinks and rises three times in a paraboloid, and its shore moves in and out, with the default scheme.",
  source:
    "Thacker's exact solution, with the parameters of SWASHES (Delestre et al., 2013). No error is published for this scheme. " +
    "It is of first order at the shore, so the error must fall at least that fast.",
  async run(lab): Promise<void> {
    const errors = await refine(lab, "plane/thacker-radial.yaml", lab.full ? [16, 32, 64] : [12, 24]);
    for (const [cells, error] of errors) lab.report(`${cells} cells: ${ERROR_LABEL}`, error);
    lab.check("last rate", lastRate(errors), atLeast(1));
  },
};
