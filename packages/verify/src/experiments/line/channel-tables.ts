import type { Experiment } from "../../experiment.js";
import type { Run } from "../../run.js";
import { near } from "../../targets.js";
import { type ErrorTable, errorTable, resolution, TABLE_TOLERANCE } from "./error-tables.js";
import { exactOf, nodalNorm } from "./measures.js";

const PUBLISHED: ErrorTable = {
  title: "Table 1, the paper's variant",
  variant: { "scheme.surfaceFlux": "printed-penalty", "scheme.sampling": "gauss", "time.cfl": 0.01 },
  sizes: [2, 4, 8, 16, 32],
  quick: 3,
  errors: [
    [1.439, 1.258, 5.138e-1, 2.011e-1, 7.213e-2],
    [1.222, 2.958e-1, 1.003e-1, 1.575e-2, 2.527e-3],
    [7.055e-1, 1.158e-1, 1.476e-2, 6.901e-4, 7.883e-5],
    [4.066e-1, 3.277e-2, 1.888e-3, 1.823e-4, 6.985e-6],
  ],
};

const CORRECTED: ErrorTable = {
  title: "Table 1, corrected",
  sizes: [8, 16, 32, 64, 128],
  quick: 3,
  errors: [
    [3.347e-1, 1.318e-1, 4.392e-2, 1.242e-2, 3.234e-3],
    [4.056e-2, 8.227e-3, 1.046e-3, 1.33e-4, 1.668e-5],
    [1.018e-2, 5.914e-4, 5.071e-5, 3.342e-6, 2.114e-7],
    [1.316e-3, 9.832e-5, 3.695e-6, 1.158e-7, 3.677e-9],
  ],
};

/** Once the flow is resolved, shock capturing must cost no accuracy. */
const CAPTURING: ErrorTable = {
  title: "Table 1, default limiter and flux",
  variant: { "scheme.limiter": null, "scheme.surfaceFlux": null, "time.integrator": null },
  sizes: CORRECTED.sizes.slice(2),
  quick: 2,
  errors: CORRECTED.errors.map((row) => row.slice(2)),
};

/** x, h and hu at the end. */
const FINE_SOLUTION = [
  [0, 4.498557748, 0.680367729],
  [0.25, 4.604209836, 1.059689836],
  [0.5, 3.240692449, -0.314104884],
  [0.75, 3.857570508, -1.875787811],
];

const TABLE_2: readonly ErrorTable[] = [
  {
    title: "Table 2, the paper's variant",
    variant: { "scheme.surfaceFlux": "plain-penalty", "scheme.sampling": "gauss" },
    sizes: [16, 32, 64, 128, 256],
    quick: 3,
    errors: [
      [4.804e-1, 1.301e-1, 3.442e-2, 8.952e-3, 2.281e-3],
      [8.465e-2, 9.887e-3, 1.229e-3, 1.544e-4, 1.933e-5],
      [8.53e-3, 4.728e-4, 2.963e-5, 1.868e-6, 1.171e-7],
      [1.001e-3, 3.446e-5, 1.089e-6, 3.387e-8, 1.053e-9],
      [1.388e-4, 1.822e-6, 2.839e-8, 4.48e-10, 7.04e-12],
    ],
  },
  {
    title: "Table 2, corrected",
    sizes: [16, 32, 64, 128, 256],
    quick: 3,
    errors: [
      [5.911e-1, 1.617e-1, 4.466e-2, 1.175e-2, 2.996e-3],
      [9.043e-2, 1.137e-2, 1.48e-3, 1.898e-4, 2.395e-5],
      [9.457e-3, 5.15e-4, 3.121e-5, 1.95e-6, 1.216e-7],
      [1.008e-3, 3.66e-5, 1.225e-6, 3.91e-8, 1.229e-9],
      [1.427e-4, 1.906e-6, 2.932e-8, 4.583e-10, 7.177e-12],
    ],
  },
];

type Flow = (x: number) => { readonly depth: number; readonly u: number };

function errorAgainst({ state }: Run<"channel">, flow: Flow): number {
  return nodalNorm(state, (node, x) => {
    const { depth, u } = flow(x);
    return [state.depth[node] - depth, state.depth[node] * state.u[node] - depth * u];
  });
}

const GAUSS_START =
  "The paper's variant samples the data at Gauss points, as its authors did. The corrected one samples at the nodes.";

export const channelConvergence: Experiment = {
  name: "channel-convergence",
  title: "Channel against a fine mesh",
  groups: ["paper-3"],
  about: "Smooth periodic flow over a varying bed and width, with no limiter (paper 3, table 1).",
  source: `Errors from an independent prototype, whose first table gives the paper's printed entries. ${TABLE_TOLERANCE}`,
  choices: [
    "g = 1 and the end time is 0.1. The fine mesh has degree 5 and 300 elements, or 150 in the quick set.",
    "The paper's variant has the penalty matrix printed under (27), which is ∂v/∂U. The corrected one has ∂U/∂v.",
    GAUSS_START,
  ],
  async run(lab): Promise<void> {
    const name = "line/channel-smooth.yaml";
    const fine = await lab.run<"channel">(name, { ...resolution(5, lab.full ? 300 : 150), "time.cfl": 0.4 });
    const flow: Flow = (x) => fine.at(x) ?? { depth: Number.NaN, u: Number.NaN };
    for (const [x, h, hu] of FINE_SOLUTION) {
      lab.check(`fine mesh: h at x = ${x}`, flow(x).depth, near(h, 1e-8));
      lab.check(`fine mesh: hu at x = ${x}`, flow(x).depth * flow(x).u, near(hu, 1e-8));
    }
    for (const table of [PUBLISHED, CORRECTED, CAPTURING])
      await errorTable<"channel">(lab, name, table, (run) => errorAgainst(run, flow));
  },
};

export const channelManufactured: Experiment = {
  name: "channel-manufactured",
  title: "Channel with a manufactured solution",
  groups: ["paper-3"],
  about:
    "A source makes a chosen flow exact over a varying bed and width, with no limiter (paper 3, table 2).",
  source: `Errors from an independent prototype, whose first table gives the paper's printed entries. ${TABLE_TOLERANCE}`,
  choices: [
    "The domain is [−1, 1], g = 1 and the end time is 0.1. The printed 8.46e2 is read as 8.46e-2, and 7.04e-11 as 7.04e-12.",
    "The paper's variant has the plain penalty (22). The corrected one has ∂U/∂v times the jump in v.",
    GAUSS_START,
  ],
  async run(lab): Promise<void> {
    for (const table of TABLE_2) {
      await errorTable<"channel">(lab, "line/channel-manufactured.yaml", table, (run) => {
        const [depth, u] = [exactOf(run, "depth"), exactOf(run, "u")];
        return errorAgainst(run, (x) => ({ depth: depth(x), u: u(x) }));
      });
    }
  },
};
