import { describe, expect, test } from "@jest/globals";
import { rectangleMesh } from "@shoal/mesh";
import { channel, g, largest, periodic, simulate, walls } from "./cases.js";

describe("open boundaries", () => {
  const height = 1e-3;
  const hump = (x) => height * Math.exp(-(((x - 50) / 6) ** 2));

  test.each([1, 2, 3, 4])(
    "a long wave leaves under 0.1 % of its height behind at degree %d",
    async (degree) => {
      const { state, volume } = await simulate({
        mesh: channel([0, 100], 100),
        bed: -1,
        initial: { level: hump, u: (x) => 2 * (Math.sqrt(g * (1 + hump(x))) - Math.sqrt(g)) },
        boundaries: { ...walls, right: "open" },
        scheme: { degree },
        time: { end: 26 },
      });
      expect(largest(state.depth.map((depth) => depth - 1))).toBeLessThan(1e-3 * height);
      expect(volume.boundary / (height * 6 * Math.sqrt(Math.PI))).toBeCloseTo(-1, 3);
      expect(Math.abs(volume.error)).toBeLessThan(1e-13);
    },
  );

  test.each([
    [1, 0.5],
    [-8, 3],
  ])("a uniform current of (%d, %d) m/s passes through", async (u, v) => {
    const { state } = await simulate({
      mesh: rectangleMesh({ x: [0, 10], y: [0, 10], cells: [5, 5] }),
      initial: { depth: 1, u, v },
      boundaries: { left: "open", right: "open", bottom: "open", top: "open" },
      time: { end: 10 },
    });
    expect(
      largest([...state.u.map((found) => found - u), ...state.v.map((found) => found - v)]),
    ).toBeLessThan(1e-11);
  });
});

describe("level boundaries", () => {
  const tide = (t) => 100 + 0.2 * Math.sin(t / 20);
  const times = Array.from({ length: 1001 }, (_, n) => n / 10);

  test.each([
    ["function", tide],
    ["table", { times, values: times.map(tide) }],
  ])("the level follows a %s, and what enters is booked", async (_, level) => {
    const { rows, volume } = await simulate({
      mesh: channel([0, 50], 10),
      bed: (x) => 98 + x / 20,
      initial: { level: 100 },
      boundaries: { ...walls, left: { level } },
      time: { end: 100 },
      gauges: { every: 2.5, points: [{ name: "mouth", x: 0, y: 2 }] },
    });
    expect(largest(rows.map(({ time, readings }) => readings[0].level - tide(time)))).toBeLessThan(5e-4);
    expect(volume.boundary).toBeLessThan(-20);
    expect(Math.abs(volume.error)).toBeLessThan(1e-13);
  });

  test("each boundary has its own series, and a short surge onto dry ground is not stepped over", async () => {
    const surge = { times: [0, 500, 501, 505, 506, 510], values: [-1, -1, 0.5, 0.5, -1, -1] };
    const { state, volume } = await simulate({
      mesh: channel([0, 100], 50),
      boundaries: { ...walls, left: { level: -5 }, right: { level: surge } },
      time: { end: 510 },
    });
    // Critical inflow at a depth of 0.5 m for 4 s, over a width of 2 m, of which a little drains back.
    expect(volume.final / (0.5 * Math.sqrt(g * 0.5) * 4 * 2)).toBeCloseTo(1, 0);
    expect(largest(state.depth.filter((_, n) => state.x[n] < 20))).toBe(0);
    expect(Math.abs(volume.error)).toBeLessThan(1e-13);
  });
});

describe("sources", () => {
  const pond = {
    mesh: rectangleMesh({ x: [0, 20], y: [0, 10], cells: [4, 2] }),
    boundaries: walls,
    time: { end: 600 },
  };

  test.each([
    ["a constant", 1e-5, 6e-3, 12],
    [
      "a table with a burst shorter than a step",
      { times: [0, 100, 100.01, 100.02, 600], values: [0, 0, 0.5, 0, 0] },
      5e-3,
      9,
    ],
    ["a formula with jumps", (t) => (t > 100 && t < 130 ? 1e-4 : 0), 3e-3, 5],
  ])("rain from %s onto dry ground arrives whole", async (_, rain, depth, digits) => {
    const { volume, state } = await simulate({ ...pond, rain });
    expect(volume.sources / (200 * depth)).toBeCloseTo(1, digits);
    expect(state.depth[7] / depth).toBeCloseTo(1, digits);
    expect(Math.abs(volume.error)).toBeLessThan(1e-13);
  });

  test("rain on a slope settles to the kinematic sheet, which a gauge reads", async () => {
    const [rain, manning, slope] = [50e-3 / 3600, 0.03, 0.05];
    const sheet = (x) => ((manning * rain * x) / Math.sqrt(slope)) ** 0.6;
    const { rows, volume, steps } = await simulate({
      mesh: channel([0, 100], 10),
      bed: (x) => -slope * x,
      friction: { manning },
      rain,
      boundaries: { ...walls, right: "open" },
      time: { end: 1500 },
      gauges: { every: 1500, points: [35, 55, 75].map((x) => ({ name: `${x}`, x, y: 4 })) },
    });
    expect(largest(rows[1].readings.map(({ depth }, n) => depth / sheet(35 + 20 * n) - 1))).toBeLessThan(
      0.01,
    );
    expect(steps).toBeLessThan(2000);
    expect(Math.abs(volume.error)).toBeLessThan(1e-12);
  });

  test("friction slows a uniform current as Manning's law says", async () => {
    const { state } = await simulate({
      mesh: periodic(pond.mesh),
      friction: { manning: 0.03 },
      initial: { depth: 0.5, u: 0.6, v: -0.8 },
      time: { end: 100 },
    });
    const speed = 1 / (1 + (100 * g * 0.03 ** 2) / 0.5 ** (4 / 3));
    expect(state.u[3] / (0.6 * speed)).toBeCloseTo(1, 2);
    expect(state.v[3] / state.u[3]).toBeCloseTo(-4 / 3, 12);
  });
});
