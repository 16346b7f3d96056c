import { joinPeriodic, rectangleMesh, warpMesh } from "@shoal/mesh";

const square = rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [10, 10] });
const graded = {
  ...square,
  vertices: square.vertices.map((at) => 50 + (50 * Math.sinh(3 * at)) / Math.sinh(3)),
};
const curved = warpMesh(
  joinPeriodic(
    joinPeriodic(rectangleMesh({ x: [0, 100], y: [0, 100], cells: [5, 5] }), "left", "right"),
    "bottom",
    "top",
  ),
  2,
  (x, y) => ({ x: x + 3 * Math.sin((Math.PI * y) / 50), y: y + 3 * Math.sin((Math.PI * x) / 50) }),
);

const records = {
  maps: { wetDepth: 0.01 },
  diagnostics: { every: 1 },
  sections: [
    {
      name: "across",
      line: [
        [41, -9],
        [45, 109],
      ],
    },
    {
      name: "inlet",
      line: [
        [0.1, 20],
        [0.1, 80],
      ],
    },
  ],
  gauges: {
    every: 0.25,
    points: [
      { name: "corner", x: 50, y: 50 },
      { name: "bank", x: 20, y: 71 },
    ],
  },
};

const flood = {
  ...records,
  mesh: graded,
  bed: (x, y, element) => Math.sin(x / 9) * Math.cos(y / 7) - x / 30 + (element % 3) / 100,
  friction: { manning: (x) => 0.02 + x / 1e4 },
  initial: { level: (x) => (x < 40 ? 1 : -99) },
  boundaries: {
    left: { discharge: (t) => 10 * t },
    right: { slope: 0.01 },
    top: { level: (t) => t / 8 - 1 },
    bottom: "open",
  },
  rain: [{ series: (t) => 1e-4 * t, pattern: (_, y) => Number(y < 20) }],
  infiltration: 2e-5,
  inflows: [
    { at: { x: 50, y: 50 }, discharge: (t) => t - 2 },
    { over: (x, y) => Number(Math.hypot(x - 60, y - 50) < 20), discharge: 3 },
  ],
  windStress: { x: 1e-3 },
  coriolis: 1e-3,
  scheme: { degree: 1 },
  time: { end: 6 },
};

const waves = {
  ...records,
  sections: records.sections.slice(0, 1),
  mesh: curved,
  bed: (x) => Math.sin((Math.PI * x) / 50),
  initial: { level: (x, y) => 4 + Math.exp(-((x - 40) ** 2 + (y - 50) ** 2) / 400), u: 1 },
  time: { end: 2, steady: 1e-9 },
};

export const problems = {
  flood,
  "flood with one step": {
    ...flood,
    scheme: { degree: 2, nodes: "legendre" },
    time: { end: 1, localSteps: false },
  },
  "convex limiter": { ...waves, scheme: { limiter: "node" } },
  unlimited: { ...waves, scheme: { degree: 3, limiter: "none" } },
  modal: { ...waves, scheme: { method: "modal" }, source: ({ y }) => ({ h: y }), time: { end: 0.02 } },
};
