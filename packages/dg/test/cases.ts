import { cpuRuntime } from "@shoal/cpu/node";
import { shallowWater } from "@shoal/fluxes";
import { intervalMesh, joinPeriodic, rectangleMesh, triangleMesh, warpMesh } from "@shoal/mesh";
import { createSimulation } from "../src/index.js";

export const g = 9.81;
export const walls = { left: "wall", right: "wall", bottom: "wall", top: "wall" };
export const rules = ["lobatto", "legendre"].flatMap((nodes) =>
  [1, 2, 3, 4].map((degree) => [nodes, degree]),
);

export const largest = (values) => values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
export const periodic = (mesh) => joinPeriodic(joinPeriodic(mesh, "left", "right"), "bottom", "top");

/** A repeatable number in [0, 1) for any list of numbers. */
export function noise(...keys) {
  const value = 43758.5453 * Math.sin(keys.reduce((sum, key, n) => sum + key * (12.9898 + 65.2432 * n), 1));
  return value - Math.floor(value);
}

/** A square whose inner vertices are moved by up to a fifth of a cell. */
export function jitteredMesh(side, cells, seed = 0) {
  const mesh = rectangleMesh({ x: [0, side], y: [0, side], cells: [cells, cells] });
  const isInner = (n) => [n & ~1, n | 1].every((k) => mesh.vertices[k] > 0 && mesh.vertices[k] < side);
  const vertices = mesh.vertices.map(
    (value, n) => value + (isInner(n) ? (0.4 * side * (noise(n, seed) - 0.5)) / cells : 0),
  );
  return triangleMesh({ vertices, triangles: mesh.triangles });
}

export const unevenInterval = (length, cells) =>
  intervalMesh({
    vertices: Array.from(
      { length: cells + 1 },
      (_, n) => (length * (n + (n % cells ? 0.6 * noise(n) - 0.3 : 0))) / cells,
    ),
  });

/** Paper 1's warping of a rectangle around the origin. */
export const paperWarp = (width, height) => (x, y) => {
  const moved = x + 0.1 * width * Math.cos((Math.PI * x) / width) * Math.cos((1.5 * Math.PI * y) / height);
  return {
    x: moved,
    y: y + 0.1 * height * Math.sin((2 * Math.PI * moved) / width) * Math.cos((Math.PI * y) / height),
  };
};

export const curvedSquare = (degree) =>
  warpMesh(periodic(rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [4, 4] })), degree, paperWarp(2, 2));

/** Hills of about the given height on a square, with a hundredth of that in noise from node to node. */
export function randomTerrain(side, relief, seed) {
  const waves = Array.from({ length: 12 }, (_, n) =>
    [0, 1, 2].map((part) => 2 * Math.PI * (2 * noise(seed, n, part) - 1)),
  );
  const hills = (x, y) =>
    waves.reduce((sum, [kx, ky, phase]) => sum + Math.sin((3 * (kx * x + ky * y)) / side + phase), 0);
  return (x, y) => relief * (hills(x, y) / 12 + noise(x, y) / 100);
}

/** Hands a loaded simulation to `use`, and disposes of it. */
export async function withSimulation({ exact: _, ...problem }, use, options = {}) {
  const simulation = await createSimulation(problem, cpuRuntime({ threads: 1, ...options }));
  try {
    return await use(simulation);
  } finally {
    await simulation.dispose();
  }
}

export function simulate(problem, options = {}) {
  return withSimulation(
    problem,
    async (simulation) => {
      const rows = [];
      const start = await simulation.state();
      await simulation.run({ onGauges: (row) => rows.push(row) });
      const error = problem.exact && (await simulation.errorNorms(problem.exact));
      return { ...(await simulation.summary()), start, state: await simulation.state(), rows, error };
    },
    options,
  );
}

const startingFrom = (exact) => ({
  exact,
  initial: Object.fromEntries(Object.entries(exact).map(([name, f]) => [name, (x, y) => f(x, y, 0)])),
});

export function thacker(cells, scheme = {}, periods = 3) {
  const omega = Math.sqrt(0.2 * g);
  const bed = (x, y) => 0.1 * (x * x + y * y - 1);
  return {
    mesh: rectangleMesh({ x: [-2, 2], y: [-2, 2], cells: [cells, cells] }),
    bed,
    ...startingFrom({
      depth: (x, y, t) =>
        Math.max(0, 0.1 * (x * Math.cos(omega * t) + y * Math.sin(omega * t) - 0.25) - bed(x, y)),
      u: (_x, _y, t) => -0.5 * omega * Math.sin(omega * t),
      v: (_x, _y, t) => 0.5 * omega * Math.cos(omega * t),
    }),
    boundaries: walls,
    scheme,
    time: { end: (2 * Math.PI * periods) / omega },
  };
}

export function vortex(cells, scheme) {
  const swirl = (x, y, t) => (5 / (2 * Math.PI)) * Math.exp(1 - (x - t) ** 2 - y * y);
  return {
    mesh: periodic(rectangleMesh({ x: [-10, 10], y: [-5, 5], cells: [2 * cells, cells] })),
    equations: shallowWater({ gravity: 2 }),
    ...startingFrom({
      depth: (x, y, t) => 1 - swirl(x, y, t) ** 2 / 8,
      u: (x, y, t) => 1 - swirl(x, y, t) * y,
      v: (x, y, t) => swirl(x, y, t) * (x - t),
    }),
    scheme,
    time: { end: 0.5 },
  };
}

/** A channel along x, one square cell wide. */
export const channel = ([from, to], cells) =>
  rectangleMesh({ x: [from, to], y: [0, (to - from) / cells], cells: [cells, 1] });
