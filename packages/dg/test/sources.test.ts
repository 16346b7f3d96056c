import { expect, test } from "@jest/globals";
import { rectangleMesh } from "@shoal/mesh";
import { channel, g, jitteredMesh, largest, periodic, simulate, walls } from "./cases.js";

const ocean = { mesh: periodic(rectangleMesh({ x: [0, 2e4], y: [0, 2e4], cells: [2, 2] })) };
const yard = { mesh: jitteredMesh(10, 5), boundaries: { boundary: "wall" } };

test("Coriolis turns a current clockwise in the north", async () => {
  const { state } = await simulate({
    ...ocean,
    initial: { depth: 1, u: 1 },
    coriolis: 1e-4,
    time: { end: Math.PI / 2e-4 },
  });
  expect(largest([...state.u, ...state.v.map((v) => v + 1)])).toBeLessThan(1e-4);
});

test.each([
  ["manning", 0.03, (g * 0.03 ** 2) / Math.cbrt(2)],
  ["chezy", () => 40, g / 40 ** 2],
  ["drag", 0.0025, 0.0025],
])("wind drives a current until %s friction balances it", async (law, coefficient, drag) => {
  const windStress = { x: 3e-3, y: [{ series: -2e-3, pattern: () => 2 }] };
  const { state } = await simulate({
    ...ocean,
    initial: { depth: 2 },
    friction: { [law]: coefficient },
    windStress,
    time: { end: 2e4 },
  });
  const speed = Math.sqrt(5e-3 / drag);
  expect(
    largest([...state.u.map((u) => u - 0.6 * speed), ...state.v.map((v) => v + 0.8 * speed)]),
  ).toBeLessThan(1e-9);
});

test("wind does not shoot a film away, even without friction", async () => {
  const { maxSpeed } = await simulate({
    ...ocean,
    initial: { depth: 1e-5 },
    windStress: { x: 1e-3 },
    time: { end: 100 },
  });
  expect(maxSpeed).toBeCloseTo(2, 6);
});

test("inflows at a point and over an area deliver their volumes onto dry ground", async () => {
  const inflows = [
    { at: { x: 2, y: 2 }, discharge: { times: [0, 1, 3], values: [0, 0.2, 0] } },
    { over: (x, y) => Number(Math.hypot(x - 8, y - 8) < 1.5), discharge: 0.05 },
  ];
  const { volume, state } = await simulate({
    ...yard,
    bed: (x, y) => 2 * Math.exp(-((x + y - 10) ** 2) / 8),
    inflows,
    time: { end: 3 },
  });
  const nearPoint = state.depth.reduce(
    (sum, h, n) => sum + (state.x[n] + state.y[n] < 10 ? h * state.weight[n] : 0),
    0,
  );
  expect(nearPoint).toBeCloseTo(0.3, 3);
  expect(volume.final).toBeCloseTo(0.45, 13);
  expect(Math.abs(volume.error)).toBeLessThan(1e-13);
});

test("rain in time and space delivers the integral of its terms", async () => {
  const rain = [
    { series: { times: [0, 10], values: [0, 2e-3] }, pattern: (x) => x / 10 },
    { series: 1e-3, pattern: (_x, y) => (y / 10) ** 2 },
  ];
  expect((await simulate({ ...yard, rain, time: { end: 10 } })).volume.final).toBeCloseTo(0.5 + 1 / 3, 12);
});

test.each([
  ["infiltration", { infiltration: 1e-4 }, "infiltration", 4e8],
  ["a negative inflow", { inflows: [{ over: 1, discharge: -4e4 }] }, "shortfall", 4e8],
])("%s takes momentum with the water, and no more water than there is", async (_, sink, key, booked) => {
  const problem = { ...ocean, initial: { depth: 1, u: 1 }, ...sink };
  const half = await simulate({ ...problem, time: { end: 5e3 } });
  expect(largest([...half.state.depth.map((h) => h - 0.5), ...half.state.u.map((u) => u - 1)])).toBeLessThan(
    1e-12,
  );
  const { volume, minDepth, maxSpeed } = await simulate({ ...problem, time: { end: 2e4, step: 50 } });
  expect(minDepth).toBeGreaterThanOrEqual(0);
  expect(maxSpeed).toBeLessThan(1 + 1e-9);
  expect(volume[key] / booked).toBeCloseTo(1, 10);
  expect(Math.abs(volume.error)).toBeLessThan(1e-13);
});

test.each(["shoreline", "none"])(
  "in single precision, light rain on deep water is not lost with the limiter %s",
  async (limiter) => {
    const problem = {
      mesh: channel([0, 20], 2),
      boundaries: walls,
      initial: { depth: 10 },
      rain: 1e-3 / 3600,
    };
    const { volume } = await simulate(
      { ...problem, scheme: { limiter }, time: { end: 360 } },
      { precision: "f32" },
    );
    expect((volume.final - volume.initial) / (200 * 1e-4)).toBeCloseTo(1, 1.5);
  },
);

test("a shower that soaks away wholly is measured against what soaked in", async () => {
  const { volume } = await simulate({
    mesh: jitteredMesh(10, 3),
    boundaries: { default: "wall" },
    rain: { times: [0, 10, 11, 60], values: [3e-4, 3e-4, 0, 0] },
    infiltration: 1e-4,
    time: { end: 60 },
  });
  expect(volume.infiltration).toBeCloseTo(0.315, 12);
  expect(volume.final).toBeLessThan(1e-12);
  expect(Math.abs(volume.grossError)).toBeLessThan(1e-13);
});

test("in single precision, rain and infiltration on rough ground close their budget", async () => {
  const ground = {
    bed: (x, y) => 0.3 * Math.sin(x) * Math.cos(y),
    friction: { manning: 0.03 },
    infiltration: (x) => 2e-4 * x,
  };
  const result = await simulate(
    { ...yard, ...ground, rain: (t) => 1e-3 * Number(t < 30), time: { end: 100 } },
    { precision: "f32" },
  );
  expect(result.minDepth).toBe(0);
  expect(result.rejectedSteps).toBeLessThan(5);
  const { final, sources, infiltration } = result.volume;
  expect(Math.abs(final - sources) / infiltration).toBeLessThan(1e-5);
});

test.each([
  [{ friction: { manning: 0.03, drag: 0.01 } }, /friction.drag: both manning and drag/],
  [{ friction: {} }, /friction: no law/],
  [{ friction: { chezy: 0 } }, /chezy: it is 0 at/],
  [{ infiltration: (x) => 5 - x }, /infiltration: it is -/],
  [{ inflows: [{ at: { x: 11, y: 1 }, discharge: 1 }] }, /inflows.0.at: \(11, 1\) is outside the mesh/],
  [{ inflows: [{ over: (x) => Number(x > 11), discharge: 1 }] }, /inflows.0.over: no node/],
  [{ time: { start: 5, end: 5 } }, /time.end: .*above 5/],
  [{ rain: { times: [0, 9], values: [0, 0] }, time: { start: -1, end: 5 } }, /starts at -1 s/],
])("bad source %# is refused", (change, message) =>
  expect(simulate({ ...yard, time: { end: 1 }, ...change })).rejects.toThrow(message),
);
