import { convergence, lastRate } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";
import type { Run } from "../../run.js";
import { DEGREES, LOW_ORDER, PAPER_2_SCHEMES, SHORELINE, STRAIGHT, sized } from "./schemes.js";
import { VORTEX_ERRORS, VORTEX_STUDY } from "./vortex-errors.js";
import { checkWater } from "./water.js";

/** From an independent prototype, at degree 2. */
const LOW_ORDER_ERRORS = [0.82, 0.52, 0.3, 0.16];

export const limitedVortex: Experiment = {
  name: "limited-vortex",
  title: "Translating vortex with limiters",
  groups: ["paper-2"],
  about:
    "The vortex on straight elements with Legendre faces (paper 2, section 5.2 and figure 8). It stays far from dry, so " +
    "the published limiters should leave it alone. Shoreline takes a coarse vortex for a bore, and damps it.",
  source:
    "An independent prototype, to 15 %: its errors with no limiter for both limiters, and its errors at degree 2 for low order alone.",
  choices: [
    "The vortex is corrected as for paper 1, and runs for 0.5 s, as there. Steps are by Heun's method, as in paper 2.",
  ],
  async run(lab): Promise<void> {
    for (const scheme of [...PAPER_2_SCHEMES, SHORELINE]) {
      const runs: Run[] = [];
      const expectedAt = (degree: number): readonly number[] => {
        if (scheme === LOW_ORDER) return degree === 2 ? LOW_ORDER_ERRORS : [];
        return scheme === SHORELINE ? [] : VORTEX_ERRORS.legendre.straight[degree - 1];
      };
      const rows = (lab.full ? DEGREES : [1, 2]).map((degree) => ({
        label: `degree ${degree}`,
        expected: expectedAt(degree),
        count: lab.full ? 3 : 2,
        order: scheme === LOW_ORDER ? undefined : degree + 1,
        async errorAt(cells: number): Promise<number> {
          const variant = {
            ...STRAIGHT,
            "scheme.nodes": "legendre",
            ...scheme.variant,
            ...sized(degree, cells, cells / 2),
          };
          const run = await lab.run("plane/vortex.yaml", variant);
          runs.push(run);
          return run.error.l2;
        },
      }));
      for (const { label, points } of await convergence(lab, { ...VORTEX_STUDY, title: scheme.label, rows }))
        lab.report(`${scheme.label}, ${label}: last rate`, lastRate(points));
      checkWater(lab, scheme.label, ...runs);
    }
  },
};
