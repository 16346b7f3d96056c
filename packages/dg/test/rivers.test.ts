import { describe, expect, test } from "@jest/globals";
import { rectangleMesh } from "@shoal/mesh";
import { tide } from "../src/index.js";
import { channel, largest, simulate, walls } from "./cases.js";

describe("a hydrograph onto a dry parabolic valley", () => {
  const [length, manning, peak] = [200, 0.03, 20];
  const bank = (y) => y ** 2 / 100;
  /** On the centre line, where each strip of the section follows Manning's law. */
  function uniformDepth(slope) {
    const strips = Array.from({ length: 4000 }, (_, n) => bank((n + 0.5) / 100 - 20));
    const carried = (depth) =>
      strips.reduce(
        (sum, b) => sum + (Math.max(0, depth - b) ** (5 / 3) * Math.sqrt(slope)) / manning / 100,
        0,
      );
    let depth = 1;
    for (let n = 0; n < 50; n++) depth *= (peak / carried(depth)) ** (6 / 13);
    return depth;
  }

  test.each([
    ["mild", 0.001, 900],
    ["steep", 0.03, 200],
  ])("delivers its volume and settles at the uniform depth on a %s slope", async (_, slope, end) => {
    const discharge = { times: [0, 5, 65, end], values: [0, 0, peak, peak] };
    const problem = {
      mesh: rectangleMesh({ x: [0, length], y: [-20, 20], cells: [10, 20] }),
      scheme: { degree: 1 },
      bed: (x, y) => 500 + slope * (length - x) + bank(y),
      friction: { manning },
      gauges: { every: end, points: [120, 180].map((x) => ({ name: `${x}`, x, y: 0 })) },
      time: { end },
    };
    const closed = await simulate({
      ...problem,
      time: { end: 80 },
      boundaries: { ...walls, left: { discharge } },
    });
    expect(closed.volume.final / (peak * 45)).toBeCloseTo(1, 12);
    const { rows, volume } = await simulate({
      ...problem,
      boundaries: { ...walls, left: { discharge }, right: { slope } },
    });
    for (const { depth } of rows[1].readings)
      expect(Math.abs(depth / uniformDepth(slope) - 1)).toBeLessThan(0.02);
    expect(Math.abs(volume.error)).toBeLessThan(1e-12);
  });
});

test("two inlets of different lengths each deliver their own volume, and a dry outlet books its shortfall", async () => {
  const mesh = rectangleMesh({ x: [0, 40], y: [0, 10], cells: [8, 3] });
  const boundaries = {
    left: { discharge: 1 },
    right: { discharge: -0.25 },
    top: { discharge: 2, depth: 0.01 },
    bottom: "wall",
  };
  const { volume } = await simulate({ mesh, bed: (x) => x / 4, boundaries, time: { end: 3 } });
  expect(volume.shortfall).toBeGreaterThan(0.5);
  expect(volume.boundary - volume.shortfall).toBeCloseTo(3 * 2.75, 10);
});

test("a discharge of zero leaves a lake at rest", async () => {
  const lake = { mesh: channel([0, 10], 5), bed: (x, y) => Math.sin(x + y), initial: { level: 0.5 } };
  expect(
    (await simulate({ ...lake, boundaries: { ...walls, left: { discharge: 0 } }, time: { end: 2 } }))
      .maxSpeed,
  ).toBeLessThan(1e-13);
});

test("an incoming wave arrives at its height, and its reflection leaves", async () => {
  const wave = (t) => 100 + 0.001 * Math.exp(-((t - 6) ** 2) / 2);
  const { state, rows } = await simulate({
    mesh: channel([0, 30], 30),
    bed: 99,
    initial: { level: 100 },
    boundaries: { ...walls, left: { wave } },
    scheme: { degree: 3 },
    gauges: { every: 0.05, points: [{ name: "wall", x: 30, y: 0.5 }] },
    time: { end: 32 },
  });
  expect(largest(rows.map(({ readings }) => readings[0].level - 100)) / 0.002).toBeCloseTo(1, 2);
  expect(largest(state.level.map((level) => level - 100))).toBeLessThan(1e-6);
});

describe("a tide", () => {
  const constituents = [
    { period: 44714, amplitude: (x) => 0.55 + x, phase: 40 },
    { period: 86164, amplitude: 0.2 },
  ];
  const expected = (t) =>
    3 +
    0.55 * Math.cos((2 * Math.PI * t) / 44714 - (40 * Math.PI) / 180) +
    0.2 * Math.cos((2 * Math.PI * t) / 86164);

  test.each([
    ["f64", 0],
    ["f32", 864000],
    ["f32", 1e9],
  ])("grows along its ramp and keeps its phase in %s from t = %d", async (precision, start) => {
    const ramp = 20000;
    const { rows } = await simulate(
      {
        mesh: channel([0, 2e4], 2),
        bed: -200,
        friction: { drag: 0.0025 },
        initial: { level: 3 },
        boundaries: { ...walls, left: { level: tide({ constituents, mean: 3, ramp, start }) } },
        gauges: { every: 2000, points: [{ name: "mouth", x: 0, y: 5e3 }] },
        time: { start, end: start + 6e4 },
      },
      { precision },
    );
    expect(rows.map(({ time }) => time - start).slice(0, 2)).toEqual([0, 2000]);
    expect(rows[5].readings[0].level - 3).toBeCloseTo((expected(start + ramp / 2) - 3) / 2, 2);
    expect(
      largest(rows.slice(10).map(({ time, readings }) => readings[0].level - expected(time))),
    ).toBeLessThan(2e-3);
  });
});

test("a normal-depth outlet without friction is refused", () =>
  expect(
    simulate({
      mesh: channel([0, 1], 1),
      boundaries: { ...walls, right: { slope: 0.01 } },
      time: { end: 1 },
    }),
  ).rejects.toThrow(/boundaries.right: without friction/));
