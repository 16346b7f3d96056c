import { expect, test } from "@jest/globals";
import { channel } from "@shoal/fluxes";
import { math } from "@shoal/kernel";
import { intervalMesh, joinEnds } from "@shoal/mesh";
import { integrators } from "../src/internal/index.js";
import { curvedSquare, largest, noise, simulate, vortex, withSimulation } from "./cases.js";

const ring = { mesh: joinEnds(intervalMesh({ x: [0, 100], cells: 4 })), equations: channel() };

test.each([
  ["ssp-rk2", 2],
  ["ssp-rk3", 3],
  ["rk4", 4],
  ["low-storage-rk4", 4],
])("%s has order %d, and books its source", async (integrator, order) => {
  // dh/dt = h cos t, so h = exp(sin t).
  const source = ({ t }, { h }) => ({ h: math`${h} * cos(${t})` });
  const errorWith = async (step) => {
    const problem = { ...ring, initial: { depth: 1 }, source, scheme: { limiter: "none" } };
    const { state, volume } = await simulate({ ...problem, time: { end: 1, step, integrator } });
    expect(Math.abs(volume.error)).toBeLessThan(1e-14);
    return Math.abs(state.depth[0] - Math.exp(Math.sin(1)));
  };
  expect(Math.log2((await errorWith(1 / 40)) / (await errorWith(1 / 80)))).toBeCloseTo(order, 0.5);
});

test.each(
  integrators.slice(1).flatMap((integrator) => [
    [integrator, { method: "modal", degree: 2, nodes: "lobatto" }],
    [integrator, { method: "modal", degree: 4 }],
    [integrator, { limiter: "none", degree: 3, surfaceFlux: "entropy-conservative" }],
  ]),
)("the automatic step of %s keeps noise from growing under %j", async (integrator, scheme) => {
  const initial = { depth: (x, y) => 1 + 1e-6 * noise(x, y) };
  const result = await simulate({
    mesh: curvedSquare(scheme.degree),
    initial,
    scheme,
    time: { end: 0.5, integrator },
  });
  expect(result.steps).toBeGreaterThan(20);
  expect(largest(result.state.depth.map((h) => h - 1))).toBeLessThan(1e-5);
});

test.each([0.0001, 0.004, 0.03])(
  "gauge rows every %d s are all there, and linear within a step",
  async (every) => {
    const gauges = {
      every,
      points: [
        { name: "a", x: 10 },
        { name: "b", x: 90 },
      ],
    };
    const { rows } = await simulate({
      ...ring,
      initial: { depth: 1 },
      rain: 2,
      gauges,
      time: { end: 2.4, step: 0.004 },
    });
    expect(rows).toHaveLength(Math.round(2.4 / every) + 1);
    expect(
      largest(rows.flatMap(({ time, readings }) => readings.map(({ depth }) => depth - 1 - 2 * time))),
    ).toBeLessThan(1e-12);
  },
);

test("diagnostics come at the start, after each interval and at the end, and change no bit", async () => {
  const problem = { ...vortex(8, { limiter: "none" }), bed: 10, time: { end: 0.5, step: 0.004 } };
  const rows = [];
  const state = await withSimulation({ ...problem, diagnostics: { every: 0.15 } }, async (simulation) => {
    await simulation.run({ onDiagnostics: (row) => rows.push(row) });
    return simulation.state();
  });
  expect(state).toEqual((await simulate(problem)).state);
  expect(rows.map(({ time }) => Math.round(time / 0.05))).toEqual([0, 3, 6, 9, 10]);
  const energyAt = (n) =>
    state.depth[n] * ((state.u[n] ** 2 + state.v[n] ** 2) / 2 + state.depth[n] + 2 * 10);
  const [before, last] = rows.slice(-2);
  expect(last.energy).toBeCloseTo(
    state.weight.reduce((sum, weight, n) => sum + weight * energyAt(n), 0),
    8,
  );
  const slope = (last.entropy - before.entropy) / (last.time - before.time);
  expect((before.entropyRate + last.entropyRate) / 2 / slope).toBeCloseTo(1, 1);
});

test.each([
  [{ scheme: { method: "modal", limiter: "node" } }, /scheme.limiter: the modal method has no limiter/],
  [{ scheme: { method: "modal", degree: 8 } }, /scheme.degree: .* 6, 7\./],
  [{ scheme: { limiter: "node", lowOrder: { radius: 0.1 } } }, /lowOrder.radius: it is too small.* 0.9/],
  [{ scheme: { lowOrder: { radius: 2 } } }, /the linear-exact operator has no radius/],
  [{ scheme: { surfaceFlux: "roe" } }, /scheme.surfaceFlux: .*wet-dry/],
  [{ scheme: { sampling: "gauss" } }, /for intervals/],
  [{ time: { end: 1, integrator: "rk4" } }, /time.integrator: .*ssp-rk2 or ssp-rk3/],
  [{ width: 2 }, /width: the equations "shallow-water" have none/],
  [{ equations: channel() }, /mesh: it does not suit/],
  [{ source: () => ({ rho: 1 }) }, /source.rho: .*h, hu, hv/],
])("%j is refused", (change, message) =>
  expect(simulate({ ...vortex(2, {}), ...change })).rejects.toThrow(message),
);
