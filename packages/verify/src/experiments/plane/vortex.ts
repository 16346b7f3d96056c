import { convergence } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";

const LOBATTO = [
  [5.94e-1, 2.19e-1, 6.4e-2, 1.65e-2],
  [1.87e-1, 3.53e-2, 5.32e-3, 8.0e-4],
];

export const vortex: Experiment = {
  name: "vortex",
  title: "Translating vortex",
  groups: ["paper-1"],
  about:
    "A smooth vortex is carried across a periodic domain for 0.5 s with no limiter (paper 1, section 4.2).",
  source: "Errors from an independent prototype.",
  async run(lab): Promise<void> {
    await convergence(lab, {
      title: "SBP, Lobatto faces",
      sizes: lab.full ? [16, 32, 64, 128] : [16, 32],
      sizeLabel: "cells along x",
      errorLabel: "L2 error",
      tolerance: 0.15,
      rows: LOBATTO.map((expected, n) => ({
        label: `degree ${n + 1}`,
        expected,
        order: n + 2,
        async errorAt(cells): Promise<number> {
          const variant = { "scheme.degree": n + 1, "mesh.rectangle.cells": [cells, cells / 2] };
          return (await lab.run("plane/vortex.yaml", variant)).error.l2;
        },
      })),
    });
  },
};
