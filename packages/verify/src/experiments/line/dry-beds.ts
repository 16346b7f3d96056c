import { convergence } from "../../convergence.js";
import type { Experiment } from "../../experiment.js";
import { type Point, paired } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest } from "../../numbers.js";
import type { Run } from "../../run.js";
import { atLeast, below, within } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { resolution } from "./error-tables.js";
import { exactOf, integral } from "./measures.js";
import { along, bedCurve, exactCurve, exactLevelCurve, levelCurve } from "./plots.js";

function checkWater(lab: Lab, label: string, { summary }: Run<"channel">): void {
  lab.check(`${label}: least depth (m)`, summary.minDepth, atLeast(0));
  lab.check(`${label}: relative error in volume`, Math.abs(summary.volume.error), below(1e-12));
}

export const damBreakContraction: Experiment = {
  name: "dam-break-contraction",
  title: "Dry dam break through a contraction",
  groups: ["dry-beds"],
  about: "1 m of water runs onto a dry bed, chokes in a contraction, and sloshes between the walls for 6 s.",
  source: "An independent prototype: on 400 elements for the values after 1 s, and on 100 for the energy.",
  async run(lab): Promise<void> {
    const name = "line/dam-break-contraction.yaml";
    const { at, state } = await lab.run<"channel">(name, { "time.end": 1 });
    // A face lies at x = 5, and each side of it has a node there.
    const first = state.x.findLastIndex((x) => x < 5 + 1e-9);
    const passed = integral(state, (node) => (node >= first ? state.width[node] * state.depth[node] : 0));
    lab.check("after 1 s: depth at x = 4.01 (m)", at(4.01)?.depth ?? Number.NaN, within(0.4141, 0.03));
    lab.check("after 1 s: depth at x = 5.01 (m)", at(5.01)?.depth ?? Number.NaN, within(0.4686, 0.03));
    lab.check("after 1 s: volume beyond x = 5 (m³)", passed, within(0.2551, 0.03));
    const width = { label: "width", points: paired(state.x, state.width) };
    lab.figure(
      along("After 1 s", { label: "depth and width (m)", range: [0, 1.1] }, [
        levelCurve(state, "depth"),
        width,
      ]),
    );

    const energies = [];
    for (const [degree, elements] of lab.full
      ? [
          [3, 100],
          [2, 50],
          [5, 50],
        ]
      : [[3, 100]]) {
      const run = await lab.run<"channel">(name, resolution(degree, elements));
      const label = `degree ${degree}, ${elements} elements`;
      const points = run.diagnostics.map(
        ({ time, energy }): Point => [time, energy / run.diagnostics[0].energy],
      );
      checkWater(lab, label, run);
      lab.report(
        `${label}: greatest speed (m/s)`,
        run.summary.maxSpeed,
        "a front in an even channel has 6.26",
      );
      lab.check(`${label}: share of the energy left`, points[points.length - 1][1], within(0.362, 0.03));
      const rises = points.slice(1).map(([, share], n) => share - points[n][1]);
      lab.check(`${label}: greatest rise of that share in 0.02 s`, greatest(rises), below(1e-6));
      energies.push({ label, points });
    }
    lab.figure({
      kind: "lines",
      title: "Energy",
      x: { label: "time (s)" },
      y: { label: "share of the initial energy" },
      curves: energies,
    });
  },
};

interface Scheme {
  readonly label: string;
  readonly variant?: Variant;
  readonly expected?: readonly number[];
}

interface FrontStudy {
  readonly name: string;
  readonly sizes: readonly number[];
  readonly exactSpeed: number;
  /** The first is the default. */
  readonly schemes: readonly Scheme[];
}

/** Checks the L1 errors of a case with an exact solution, and gives the first scheme's runs. */
async function depthErrors(
  lab: Lab,
  { name, sizes, exactSpeed, schemes }: FrontStudy,
): Promise<Run<"channel">[]> {
  const runs: Run<"channel">[] = [];
  await convergence(lab, {
    title: "Degree 3",
    sizes,
    sizeLabel: "elements",
    errorLabel: "L1 error in depth",
    tolerance: 0.25,
    rows: schemes.map(({ label, variant, expected }) => ({
      label,
      expected,
      async errorAt(elements): Promise<number> {
        const run = await lab.run<"channel">(name, { ...variant, "mesh.interval.cells": elements });
        checkWater(lab, `${label}, ${elements} elements`, run);
        lab.report(
          `${label}, ${elements} elements: greatest speed (m/s)`,
          run.summary.maxSpeed,
          `exact ${exactSpeed}`,
        );
        runs.push(run);
        return run.error.l1Depth;
      },
    })),
  });
  return runs.slice(0, sizes.length);
}

const HYDROSTATIC = { "scheme.surfaceFlux": "hydrostatic", "scheme.lowOrder.flux": "hydrostatic" };
const SOURCE =
  "The exact solution. The errors are from an independent prototype, which has the hydrostatic flux.";

export const ritter: Experiment = {
  name: "ritter",
  title: "Ritter's dam break",
  groups: ["dry-beds"],
  about: "1 m of water runs onto a flat, dry bed for 0.5 s.",
  source: SOURCE,
  async run(lab): Promise<void> {
    const [, , finest] = await depthErrors(lab, {
      name: "line/ritter.yaml",
      sizes: [50, 100, 200],
      exactSpeed: 6.26,
      schemes: [
        { label: "default scheme", expected: [5.8e-2, 3.4e-2, 1.9e-2] },
        {
          label: "low order alone",
          variant: { "scheme.limiter": "low-order" },
          expected: [1.1e-1, 7.6e-2, 4.8e-2],
        },
      ],
    });
    const exact = exactCurve(finest.state.x, exactOf(finest, "depth"));
    lab.figure(
      along("Default scheme, 200 elements", "depth (m)", [levelCurve(finest.state, "depth"), exact]),
    );
  },
};

export const thackerLine: Experiment = {
  name: "thacker-1d",
  title: "Thacker's bowl in a channel",
  groups: ["dry-beds"],
  about: "A flat surface rocks in a parabolic bowl for one period, wetting and drying both banks.",
  source: SOURCE,
  choices: [
    "The default flux holds back less water on a slope than the hydrostatic one, so those errors are its upper bounds.",
  ],
  async run(lab): Promise<void> {
    const [sizes, expected] = [
      [25, 50, 100],
      [4.0e-2, 1.4e-2, 4.3e-3],
    ];
    const runs = await depthErrors(lab, {
      name: "line/thacker.yaml",
      sizes,
      exactSpeed: 1.57,
      schemes: [{ label: "default scheme" }, { label: "hydrostatic flux", variant: HYDROSTATIC, expected }],
    });
    for (const [n, { error }] of runs.entries())
      lab.check(
        `default scheme, ${sizes[n]} elements: L1 error over the prototype's`,
        error.l1Depth / expected[n],
        below(1),
      );
    const finest = runs[runs.length - 1];
    const curves = [bedCurve(finest.state), levelCurve(finest.state), exactLevelCurve(finest)];
    lab.figure(along("Default scheme, 100 elements, after one period", "level (m)", curves));
  },
};
