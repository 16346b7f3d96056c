import type { NodalState } from "@shoal/dg";
import type { Experiment } from "../../experiment.js";
import type { Run } from "../../run.js";
import { near } from "../../targets.js";
import { type ErrorTable, errorTable, resolution, TABLE_TOLERANCE, tableEntry } from "./error-tables.js";
import { exactOf, GAMMA, nodalNorm } from "./measures.js";

const TABLE_4: ErrorTable = {
  title: "Table 4, even mesh",
  sizes: [2, 4, 8, 16, 32],
  quick: 3,
  errors: [
    [2.054e-2, 1.335e-2, 8.004e-3, 3.798e-3, 1.627e-3],
    [1.003e-2, 1.055e-2, 3.672e-3, 6.631e-4, 8.613e-5],
    [1.267e-2, 4.106e-3, 5.704e-4, 3.884e-5, 2.453e-6],
    [7.481e-3, 1.188e-3, 7.096e-5, 2.458e-6, 8.211e-8],
    [5.173e-3, 3.524e-4, 9.723e-6, 1.594e-7, 2.475e-9],
  ],
};

/** The error in all three conserved quantities, on the finest mesh of table 4. */
const TABLE_4_TOTAL = [7.111e-3, 3.207e-4, 9.0e-6, 2.966e-7, 8.917e-9];

const TABLE_5: ErrorTable = {
  title: "Table 5, uneven mesh",
  variant: { "mesh.warp.x": "x - 0.3 * sin(pi * x)" },
  sizes: [4, 8, 16, 32, 64],
  quick: 3,
  errors: [
    [2.043e-2, 1.184e-2, 6.434e-3, 2.923e-3, 1.182e-3],
    [1.189e-2, 7.4e-3, 2.394e-3, 3.893e-4, 5.145e-5],
    [8.546e-3, 2.319e-3, 3.304e-4, 1.991e-5, 1.285e-6],
    [4.282e-3, 6.655e-4, 3.391e-5, 1.165e-6, 3.875e-8],
    [2.448e-3, 1.516e-4, 4.39e-6, 6.558e-8, 1.035e-9],
  ],
};

/** x, then ρ, ρu and E at the end. */
const FINE_SOLUTION = [
  [0, 0.944251606, 0.0609998104, 2.309051284],
  [0.5, 0.8567075768, -0.0644023393, 2.0157075611],
];

const TABLE_6: ErrorTable = {
  title: "Table 6",
  sizes: [5, 10, 20, 40, 80],
  quick: 3,
  errors: [
    [8.514e-1, 3.107e-1, 8.833e-2, 2.28e-2, 5.712e-3],
    [2.354e-1, 3.277e-2, 4.936e-3, 8.505e-4, 1.621e-4],
    [3.518e-2, 2.307e-3, 1.501e-4, 1.143e-5, 7.91e-7],
    [5.539e-3, 2.1e-4, 1.029e-5, 5.082e-7, 2.6e-8],
    [9.145e-4, 1.838e-5, 3.182e-7, 5.14e-9, 7.817e-11],
  ],
};

/** On a smooth area the other penalties must give the entries of the paper's. */
const CORRECTED_FLUXES = ["lax-friedrichs", "rusanov"];

interface Gas {
  readonly density: number;
  readonly u: number;
  readonly pressure: number;
}

const conserved = ({ density, u, pressure }: Gas): number[] => [
  density,
  density * u,
  pressure / (GAMMA - 1) + (density * u ** 2) / 2,
];

/** Over the first so many of ρ, ρu and E. */
function errorAgainst(state: NodalState<"nozzle">, flow: (x: number) => Gas, parts = 3): number {
  return nodalNorm(state, (node, x) => {
    const found = conserved({
      density: state.density[node],
      u: state.u[node],
      pressure: state.pressure[node],
    });
    return conserved(flow(x))
      .slice(0, parts)
      .map((value, part) => found[part] - value);
  });
}

export const nozzleConvergence: Experiment = {
  name: "nozzle-convergence",
  title: "Nozzle against a fine mesh",
  groups: ["paper-3"],
  about: "Smooth periodic flow of gas on even and uneven meshes, with no limiter (paper 3, tables 4 and 5).",
  source: `Errors from an independent prototype, which gives the paper's table 4. ${TABLE_TOLERANCE}`,
  choices: [
    "The ends are periodic, and the error is that of the density alone, as in the paper's numbers though not its text.",
    "The paper's table 5 repeats its table 4, so the uneven mesh has only the prototype to compare with.",
    "The penalty is (22) with λ = max|u| + max c. The fine mesh has degree 5 and 160 elements.",
  ],
  async run(lab): Promise<void> {
    const name = "line/nozzle-smooth.yaml";
    const fine = await lab.run<"nozzle">(name, resolution(5, 160));
    const flow = (x: number): Gas =>
      fine.at(x) ?? { density: Number.NaN, u: Number.NaN, pressure: Number.NaN };
    for (const [x, ...expected] of FINE_SOLUTION) {
      for (const [part, label] of ["ρ", "ρu", "E"].entries())
        lab.check(`fine mesh: ${label} at x = ${x}`, conserved(flow(x))[part], near(expected[part], 1e-9));
    }
    for (const table of [TABLE_4, TABLE_5])
      await errorTable<"nozzle">(
        lab,
        name,
        table,
        ({ state }) => errorAgainst(state, flow, 1),
        "L2 error in density",
      );

    for (const degree of lab.full ? [1, 2, 3, 4, 5] : [3]) {
      for (const flux of CORRECTED_FLUXES) {
        const { state } = await lab.run<"nozzle">(name, {
          ...resolution(degree, 32),
          "scheme.surfaceFlux": flux,
        });
        const label = `Table 4 with ${flux}, degree ${degree}, 32 elements: L2 error`;
        lab.check(
          `${label} in density`,
          errorAgainst(state, flow, 1),
          tableEntry(TABLE_4.errors[degree - 1][4], 32),
        );
        lab.check(`${label} in all`, errorAgainst(state, flow), tableEntry(TABLE_4_TOTAL[degree - 1], 32));
      }
    }
  },
};

export const nozzleManufactured: Experiment = {
  name: "nozzle-manufactured",
  title: "Nozzle with a manufactured solution",
  groups: ["paper-3"],
  about:
    "A source makes a chosen flow of gas exact, with no limiter (paper 3, table 6). Even degrees lose half an order or more.",
  source: `Errors from an independent prototype, which gives each entry of the paper's table on the mesh that it belongs to. ${TABLE_TOLERANCE}`,
  choices: [
    "The paper's table mixes two sequences of meshes for degrees 2, 3 and 5. Its rates belong to the entries here.",
    "The penalty is (22) with λ = max|u| + max c.",
  ],
  async run(lab): Promise<void> {
    const name = "line/nozzle-manufactured.yaml";
    const errorOf = (run: Run<"nozzle">): number => {
      const [density, u, pressure] = ["density", "u", "pressure"].map((field) => exactOf(run, field));
      return errorAgainst(run.state, (x) => ({ density: density(x), u: u(x), pressure: pressure(x) }));
    };
    await errorTable(lab, name, TABLE_6, errorOf);
    for (const degree of lab.full ? [2, 3, 4] : [3]) {
      const run = await lab.run<"nozzle">(name, {
        ...resolution(degree, 20),
        "scheme.surfaceFlux": "lax-friedrichs",
      });
      const label = `Table 6 with lax-friedrichs, degree ${degree}, 20 elements: L2 error`;
      lab.check(label, errorOf(run), tableEntry(TABLE_6.errors[degree - 1][2], 20));
    }
  },
};
