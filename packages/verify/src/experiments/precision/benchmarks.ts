import { showConvergence } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";
import type { Point } from "../../figures.js";
import { DATA } from "../../monai.js";
import { below, near, within } from "../../targets.js";
import { STRAIGHT, sized } from "../plane/schemes.js";
import { thackerError } from "../plane/thacker.js";
import { checkVolume, compareGauges, inBoth } from "./compare.js";

export const singleMonai: Experiment = {
  name: "f32-monai",
  title: "Monai valley in single precision",
  groups: [],
  about: "The Monai tank at degree 1, on a mesh that a software GPU can finish.",
  source: "The same run on the CPU in double precision. The gauges must agree to 0.2 mm throughout.",
  data: DATA,
  async run(lab): Promise<void> {
    const mesh = lab.full ? sized(1, 28, 17) : sized(1, 16, 10);
    const pair = await inBoth(lab, "plane/monai.yaml", { ...STRAIGHT, ...mesh });
    compareGauges(lab, pair, 0.2);
    checkVolume(lab, pair.single);
  },
};

export const singleThacker: Experiment = {
  name: "f32-thacker",
  title: "Thacker's planar bowl in single precision",
  groups: [],
  about: "Three periods of wetting and drying, with the default scheme.",
  source: "The error of the same run on the CPU in double precision, to 2 %.",
  async run(lab): Promise<void> {
    const { single, double } = await inBoth(lab, "plane/thacker-planar.yaml", sized(2, lab.full ? 12 : 8));
    lab.check("L1 depth error / volume", thackerError(single), within(thackerError(double), 0.02));
    checkVolume(lab, single);
  },
};

/** Four units in the last place of depth and discharge, which are about 1, as an L2 norm over 9 m × 9 m. */
const VORTEX_ROUND_OFF = 4 * 2 ** -23 * Math.sqrt(2 * 81);

export const singleVortex: Experiment = {
  name: "f32-vortex",
  title: "Translating vortex in single precision",
  groups: [],
  about: "Paper 1's vortex at degree 4, on finer and finer meshes, until its error meets round-off.",
  source:
    "The errors of the same runs on the CPU in double precision, give or take round-off: four units in the last place " +
    "of depth and discharge. The finest mesh must come within that of the exact solution.",
  choices: [
    "The domain is cut to 9 m × 9 m around the vortex, and the run to 0.01 s, so that a software GPU can finish.",
  ],
  async run(lab): Promise<void> {
    const [singles, doubles]: Point[][] = [[], []];
    for (const cells of lab.full ? [12, 24, 48, 72] : [12, 24, 48]) {
      const { single, double } = await inBoth(lab, "plane/vortex.yaml", {
        ...STRAIGHT,
        "mesh.rectangle": { x: [-4.5, 4.5], y: [-4.5, 4.5], cells: [cells, cells] },
        "scheme.degree": 4,
        "time.end": 0.01,
      });
      const expected = Number(double.error.l2.toPrecision(6));
      lab.check(`${cells} cells: L2 error`, single.error.l2, near(expected, VORTEX_ROUND_OFF));
      singles.push([cells, single.error.l2]);
      doubles.push([cells, double.error.l2]);
    }
    lab.check("the finest mesh: L2 error", singles[singles.length - 1][1], below(VORTEX_ROUND_OFF));
    showConvergence(lab, { title: "Degree 4", sizeLabel: "cells along a side", errorLabel: "L2 error" }, [
      { label: "f32", points: singles },
      { label: "f64", points: doubles, order: 5 },
    ]);
  },
};
