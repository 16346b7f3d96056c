import type { Experiment } from "../../experiment.js";
import { below } from "../../targets.js";
import { DEGREES, PAPER_1_SCHEMES, STRAIGHT, sized } from "./schemes.js";
import { drift } from "./water.js";

/** Tables 1 and 2 of paper 1, by degree, for 256 and 1024 elements. */
const MESHES = [
  {
    mesh: "straight",
    variant: STRAIGHT,
    published: [
      [1.03e-13, 1.54e-13],
      [9.62e-13, 4.61e-12],
      [2.96e-12, 7.71e-12],
      [1.62e-11, 6.41e-11],
    ],
  },
  {
    mesh: "curved",
    variant: {},
    published: [
      [1.06e-13, 1.64e-13],
      [1.07e-12, 4.06e-12],
      [2.99e-12, 1.16e-11],
      [1.17e-11, 4.66e-11],
    ],
  },
];

export const lake: Experiment = {
  name: "lake",
  title: "Lake at rest",
  groups: ["paper-1"],
  about:
    "Still water lies over an uneven bed (paper 1, section 4.1). The error is the L2 norm, on the nodes, of the change " +
    "in depth and discharge, and must be round-off.",
  source: "Each error must be below its entry in tables 1 and 2 of paper 1.",
  choices: [
    "The paper prints the bed with cos 2πx; here it is 0.1 sin 2πx cos 2πy + 0.5. It states no gravity; here g = 9.81 m/s².",
    "256 elements are 16 × 8 cells cut in two. The tables' columns for 4096 and 16384 elements are not run.",
    "The full set runs to the paper's 0.5 s, and the quick set to 0.05 s.",
  ],
  async run(lab): Promise<void> {
    const sizes = lab.full ? [16, 32] : [16];
    for (const [column, cells] of sizes.entries()) {
      const rows: (string | number)[][] = [];
      for (const { mesh, variant, published } of MESHES) {
        for (const scheme of PAPER_1_SCHEMES) {
          const errors: number[] = [];
          for (const degree of DEGREES) {
            const time = lab.full ? undefined : { "time.end": 0.05 };
            const run = await lab.run("plane/lake.yaml", {
              ...variant,
              ...scheme.variant,
              ...sized(degree, cells, cells / 2),
              ...time,
            });
            const label = `${scheme.label}, ${mesh}, degree ${degree}, ${cells ** 2} elements: L2 error`;
            lab.check(label, drift(run), below(published[degree - 1][column]));
            errors.push(drift(run));
          }
          rows.push([mesh, scheme.label, ...errors]);
        }
        rows.push([mesh, "paper 1", ...published.map((row) => row[column])]);
      }
      const header = ["mesh", "scheme", ...DEGREES.map((degree) => `degree ${degree}`)];
      lab.table({ title: `L2 error on ${cells ** 2} elements`, header, rows });
    }
  },
};
