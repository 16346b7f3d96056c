import type { Experiment } from "../../experiment.js";
import { profile } from "../../figures.js";
import { greatest, least, mean, spaced, sum } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, atMost, below } from "../../targets.js";

const [RAIN, MANNING, WAVENUMBER] = [50e-3 / 3600, 0.03, (2 * Math.PI) / 25];

/** The prototype's errors have one or two digits, and its mesh is not known, so they may be passed by a fifth. */
const ALLOWANCE = 1.2;

const SLOPES = [
  { slope: 0.05, undulation: 0, cells: 10, degree: 1, nodes: "legendre", prototype: 0.002 },
  { slope: 0.05, undulation: 0, cells: 10, degree: 2, nodes: "legendre", prototype: 0.002 },
  { slope: 0.05, undulation: 0, cells: 10, degree: 2, nodes: "lobatto", prototype: 0.002 },
  { slope: 0.05, undulation: 0, cells: 10, degree: 3, nodes: "lobatto", prototype: 0.002 },
  { slope: 0.5, undulation: 0, cells: 10, degree: 2, nodes: "legendre", prototype: 0.005 },
  { slope: 0.05, undulation: 0.15, cells: 10, degree: 2, nodes: "legendre", prototype: 0.074 },
  { slope: 0.05, undulation: 0.15, cells: 20, degree: 2, nodes: "legendre", prototype: 0.018 },
];

export const rainOnSlope: Experiment = {
  name: "rain-slope",
  title: "Rain on a slope",
  groups: [],
  about:
    "Rain of 50 mm/h runs off 100 m of slope as a sheet about 4 mm deep. The error is the relative L1 error of the depth from 20 to 90 m.",
  source:
    "The kinematic depth (n R x / √S)^0.6, with the local slope S. The errors must be within a fifth of an independent prototype's.",
  choices: [
    "The sides are periodic, as the slope has no width. Between walls one element apart, degree 2 on Legendre nodes has about four times the error.",
  ],
  async run(lab): Promise<void> {
    const runs: Run[] = [];
    for (const { slope, undulation, cells, degree, nodes, prototype } of SLOPES) {
      const run = await lab.run("sites/rain-slope.yaml", {
        define: { slope, undulation },
        "mesh.rectangle.cells": [cells, cells / 10],
        scheme: { degree, nodes },
      });
      runs.push(run);
      const exact = (x: number): number =>
        ((MANNING * RAIN * x) / Math.sqrt(slope - undulation * WAVENUMBER * Math.cos(WAVENUMBER * x))) ** 0.6;
      const { x, weight, depth } = run.state;
      const size = run.summary.nodes / run.summary.elements;
      // By whole elements, so that nodes on the two end faces keep their weights.
      const counts = (node: number): boolean =>
        Math.abs(mean(x.subarray(node - (node % size)).subarray(0, size)) - 55) < 35;
      const integral = (of: (node: number) => number): number =>
        sum(weight.map((w, node) => (counts(node) ? w * of(node) : 0)));
      const error =
        integral((node) => Math.abs(depth[node] - exact(x[node]))) / integral((node) => exact(x[node]));
      const label = `slope ${slope}${undulation ? ", undulating" : ""}, ${100 / cells} m, degree ${degree}, ${nodes}`;
      lab.check(`${label}: error`, error, atMost(ALLOWANCE * prototype));
      if (!undulation) continue;
      const stations = spaced(0, 100, 201);
      lab.figure({
        kind: "lines",
        title: label,
        x: { label: "x (m)" },
        y: { label: "depth (mm)" },
        curves: [
          { label: "Shoal", points: profile(stations, (at) => 1e3 * (run.at(at, 4)?.depth ?? Number.NaN)) },
          { label: "kinematic", style: "exact", points: profile(stations, (at) => 1e3 * exact(at)) },
        ],
      });
    }
    const budgets = runs.map(({ summary }) => summary);
    lab.check("least depth (m)", least(budgets.map(({ minDepth }) => minDepth)), atLeast(0));
    lab.check(
      "relative error of the budget",
      greatest(budgets.map(({ volume }) => Math.abs(volume.error))),
      below(1e-11),
    );
    const fallen = budgets.map(({ volume, time }) => Math.abs(volume.sources / (RAIN * 1000 * time) - 1));
    lab.check("relative error of the rain that fell", greatest(fallen), below(1e-11));
  },
};
