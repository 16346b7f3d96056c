import { describe, expect, test } from "@jest/globals";
import { channel } from "@shoal/fluxes";
import { intervalMesh, joinEnds } from "@shoal/mesh";
import { lineOperators } from "@shoal/operators";
import fc from "fast-check";
import { g, largest, noise, simulate, unevenInterval, withSimulation } from "./cases.js";

const degrees = [1, 2, 3, 4, 5, 6, 7, 8];
const closed = { left: "wall", right: "wall" };
const reach = (length, cells) => ({ mesh: intervalMesh({ x: [0, length], cells }), equations: channel() });
const stepped = (seed, min, max) => (x) => min + (max - min) * noise(Math.floor(7 * x), seed);

test.each(degrees)("the rates of degree %d are those of paper 3's matrices and flux (6)", (degree) => {
  const mesh = joinEnds(unevenInterval(1, 5));
  const problem = {
    mesh,
    equations: channel(),
    width: stepped(1, 0.5, 2),
    bed: stepped(2, 0, 1),
    initial: { depth: stepped(3, 0.5, 2), u: stepped(4, -2, 2) },
    scheme: { degree, limiter: "none", surfaceFlux: "entropy-conservative" },
    time: { end: 1 },
  };
  return withSimulation(problem, async (simulation) => {
    const { width: a, bed: b, depth: h, u, weight } = await simulation.state();
    const flux = (L, R) => {
      const mass = (a[L] * h[L] * u[L] + a[R] * h[R] * u[R]) / 2;
      return [mass, (mass * (u[L] + u[R])) / 2 + (g / 2) * a[L] * h[L] * (h[R] + b[R])];
    };
    const { Q, nodeCount } = lineOperators(degree);
    const found = await simulation.rates();
    for (const [part, name] of ["h", "hu"].entries()) {
      const expected = h.map((_, n) => {
        const i = n % nodeCount;
        let loss = 0;
        for (let j = 0; j <= degree; j++) loss += (Q.get(i, j) - Q.get(j, i)) * flux(n, n - i + j)[part];
        if (i === 0) loss -= flux(n, (n + h.length - 1) % h.length)[part];
        if (i === degree) loss += flux(n, (n + 1) % h.length)[part];
        return -loss / (weight[n] * a[n]);
      });
      expect(largest(expected.map((rate, n) => rate - found[name][n])) / largest(expected)).toBeLessThan(
        1e-12,
      );
    }
  });
});

test.each(degrees)(
  "a lake of degree %d stays at rest across jumps in width and bed, and beside islands",
  async (degree) => {
    const lake = {
      mesh: unevenInterval(1, 14),
      equations: channel(),
      width: stepped(1, 0.1, 10),
      bed: stepped(2, 1000, 1002),
    };
    const result = await simulate({
      ...lake,
      initial: { level: 1001.3 },
      boundaries: closed,
      scheme: { degree },
      time: { end: 0.2 },
    });
    expect(result.minDepth).toBe(0);
    expect(result.maxSpeed).toBeLessThan(1e-12);
  },
);

test.each(["f64", "f32"])(
  "floods down random channels stay positive, slow and conservative in %s",
  (precision) =>
    fc.assert(
      fc.asyncProperty(fc.noShrink(fc.nat(1e4)), fc.constantFrom(...degrees), async (seed, degree) => {
        const ground = {
          width: stepped(seed, 0.1, 5),
          bed: (x) => 0.3 * Math.sin(3 * x + seed) + stepped(seed + 1, 0, 0.3)(x),
        };
        const initial = { level: (x) => (x < 1 ? 1.5 : -1) };
        const problem = {
          mesh: unevenInterval(4, 30),
          equations: channel(),
          ...ground,
          initial,
          boundaries: closed,
        };
        const result = await simulate({ ...problem, scheme: { degree }, time: { end: 2 } }, { precision });
        expect(result.minDepth).toBe(0);
        expect(result.maxSpeed).toBeLessThan(2 * Math.sqrt(g * 1.8) * 1.5);
        expect(Math.abs(result.volume.error)).toBeLessThan(precision === "f64" ? 1e-13 : 1e-5);
        expect(result.entropy.final).toBeLessThan(result.entropy.initial);
      }),
      { numRuns: 8 },
    ),
);

describe("a river that starts dry", () => {
  const [slope, n, width, depth] = [0.001, 0.03, 4, 1.5];
  const river = {
    ...reach(500, 10),
    width,
    friction: { manning: n },
    bed: (x) => slope * (500 - x),
    time: { end: 1e5, steady: 1e-7 },
  };

  test.each([
    ["bed", depth],
    ["perimeter", (width * depth) / (width + 2 * depth)],
  ])("settles at Manning's depth with friction on the %s", async (on, radius) => {
    const discharge = (width * depth * radius ** (2 / 3) * Math.sqrt(slope)) / n;
    const result = await simulate({
      ...river,
      friction: { manning: n, on },
      boundaries: { left: { discharge }, right: { level: depth } },
    });
    expect(result.steady.reached).toBe(true);
    expect(result.time).toBeLessThan(2e4);
    expect(largest(result.state.depth.map((h) => h - depth))).toBeLessThan(1e-5);
  });

  test("gathers its rain and side inflows", async () => {
    const sideInflows = [
      { x: [120, 230], discharge: 2 },
      { x: [333, 333], discharge: 0.5 },
    ];
    const gauges = { every: 1e3, points: [{ name: "outlet", x: 500 }] };
    const result = await simulate({
      ...river,
      rain: 1e-4,
      sideInflows,
      gauges,
      boundaries: { left: "wall", right: { level: depth } },
    });
    expect(result.volume.sources / result.time).toBeCloseTo(2.7, 10);
    expect(result.state.discharge.at(-1)).toBeCloseTo(2.7, 2);
    expect(Object.keys(result.rows[0].readings[0])).toEqual(["level", "depth", "u", "discharge"]);
  });

  test("does not stop before a late flood has passed", async () => {
    const discharge = { times: [0, 3e4, 3.1e4, 1e5], values: [1, 1, 5, 5] };
    const result = await simulate({ ...river, boundaries: { left: { discharge }, right: { level: depth } } });
    expect(result.steady.reached).toBe(true);
    expect(result.state.discharge.at(-1)).toBeCloseTo(5, 2);
  });

  test("keeps the depth of a supercritical inflow, from either end", async () => {
    const [chute, jet] = [
      { ...reach(50, 10), time: { end: 60 } },
      { discharge: 3, depth: 0.3 },
    ];
    for (const boundaries of [
      { left: jet, right: "open" },
      { left: "open", right: jet },
    ]) {
      const { state } = await simulate({ ...chute, boundaries });
      expect(largest(state.depth.map((h) => h - 0.3))).toBeLessThan(1e-8);
    }
  });
});

test("a hydrograph delivers its volume, and a withdrawal books what it could not take", async () => {
  const pond = { ...reach(10, 10), width: 2, time: { end: 100 } };
  const filled = await simulate({
    ...pond,
    boundaries: { left: { discharge: { times: [0, 33, 100], values: [0, 1, 0] } }, right: "wall" },
  });
  expect(filled.volume.final).toBeCloseTo(50, 10);
  const { volume, minDepth } = await simulate({
    ...pond,
    initial: { depth: 1 },
    boundaries: { left: "wall", right: { discharge: -0.5 } },
  });
  expect(minDepth).toBeGreaterThanOrEqual(0);
  expect(volume.final).toBeLessThan(1);
  expect(volume.shortfall - volume.boundary).toBeCloseTo(50, 10);
});

test.each([
  [{ width: (x) => 5 - x }, /width: it is 0 at x = 5\. It must be above 0/],
  [{ initial: { discharge: 1 } }, /initial.discharge: .*starts dry/],
  [{ initial: { depth: 1, u: 1, discharge: 1 } }, /both u and a discharge/],
  [{ sideInflows: [{ x: [5, 11], discharge: 1 }] }, /sideInflows.0.x: .*from 0 to 10/],
  [{ boundaries: { ...closed, left: { pressure: 1 } } }, /boundaries.left: .*\{ discharge, depth \}/],
  [{ scheme: { method: "modal" } }, /for triangles/],
  [{ gauges: { every: 1, points: [{ name: "g", x: 12 }] } }, /"g" at x = 12 is outside/],
])("bad channel %# is refused", (change, message) =>
  expect(simulate({ ...reach(10, 10), boundaries: closed, time: { end: 1 }, ...change })).rejects.toThrow(
    message,
  ),
);
