import { convergence } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";
import { DEGREES, MODAL, SBP_LEGENDRE, SBP_LOBATTO, STRAIGHT, sized } from "./schemes.js";
import { VORTEX_ERRORS, VORTEX_STUDY } from "./vortex-errors.js";
import { levelMap, outlines } from "./water.js";

const SCHEMES = [
  [MODAL, VORTEX_ERRORS.modal],
  [SBP_LEGENDRE, VORTEX_ERRORS.legendre],
  [SBP_LOBATTO, VORTEX_ERRORS.lobatto],
] as const;

const MESHES = [
  ["straight", STRAIGHT],
  ["curved", {}],
] as const;

export const vortex: Experiment = {
  name: "vortex",
  title: "Translating vortex",
  groups: ["paper-1"],
  about:
    "A smooth vortex crosses a periodic domain for 0.5 s with no limiter (paper 1, section 4.2 and figures 3 to 7). " +
    "The error in depth and discharge is taken after projection to the scheme's degree.",
  source:
    "Errors from an independent prototype, to 15 %, since paper 1 only plots its own. " +
    "The full set also reports the curved entries that the prototype lacks.",
  choices: [
    "The velocity has exp(1 − r²) where the paper prints its square, which does not solve the equations.",
    "The warp's formula for y takes the x that has already moved.",
  ],
  async run(lab): Promise<void> {
    for (const [mesh, shape] of MESHES) {
      const run = await lab.run("plane/vortex.yaml", { ...shape, ...sized(4, 16, 8) });
      lab.figure(
        levelMap(run, run.at, {
          title: `The vortex at 0.5 s on 256 ${mesh} elements of degree 4`,
          range: [0.4, 1],
          edges: outlines(run),
        }),
      );
    }
    for (const [scheme, errors] of SCHEMES) {
      for (const [mesh, shape] of MESHES) {
        const rows = DEGREES.map((degree) => {
          const expected = errors[mesh][degree - 1];
          return {
            label: `degree ${degree}`,
            expected,
            count: lab.full ? Math.max(3, expected.length) : Math.min(2, expected.length),
            order: degree + 1,
            async errorAt(cells: number): Promise<number> {
              const variant = { ...shape, ...scheme.variant, ...sized(degree, cells, cells / 2) };
              return (await lab.run("plane/vortex.yaml", variant)).error.l2;
            },
          };
        });
        await convergence(lab, {
          ...VORTEX_STUDY,
          title: `${scheme.label}, ${mesh}`,
          rows,
        });
      }
    }
  },
};
