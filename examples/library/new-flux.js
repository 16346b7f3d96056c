// A flux that Shoal does not have: written once, tested against the laws, and run on the CPU and on the GPU.
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation } from "@shoal/dg";
import { entropyConservativeFlux, levelJump } from "@shoal/fluxes";
import { fluxLaws } from "@shoal/fluxes/testing";
import { GpuError, gpuRuntime } from "@shoal/gpu/node";
import { math } from "@shoal/kernel";
import { rectangleMesh } from "@shoal/mesh";
import fc from "fast-check";

/**
 * The entropy-conservative flux less ½ R|Λ|Rᵀ[v], which damps each of the three waves at its own speed, as Roe's does.
 * @type {import("@shoal/fluxes").TwoPointFlux}
 */
const roeFlux = (L, R, n, equations) => {
  const g = equations.gravity;
  const [nx, ny] = [math`${n.x} / ${n.length}`, math`${n.y} / ${n.length}`];
  const [h, u, v] = [math`(${L.h} + ${R.h}) / 2`, math`(${L.u} + ${R.u}) / 2`, math`(${L.v} + ${R.v}) / 2`];
  const [du, dv] = [math`${R.u} - ${L.u}`, math`${R.v} - ${L.v}`];
  const [c, un] = [math`sqrt(${g} * ${h})`, math`${u} * ${nx} + ${v} * ${ny}`];

  // Each wave's speed times its strength.
  const squeeze = math`${c} / ${g} * (${du} * ${nx} + ${dv} * ${ny})`;
  const fast = math`abs(${un} + ${c}) * (${levelJump(L, R)} + ${squeeze}) / 2`;
  const slow = math`abs(${un} - ${c}) * (${levelJump(L, R)} - ${squeeze}) / 2`;
  const shear = math`abs(${un}) * ${h} * (${dv} * ${nx} - ${du} * ${ny})`;

  const [mass, push] = [math`${fast} + ${slow}`, math`${c} * (${fast} - ${slow})`];
  const central = entropyConservativeFlux(L, R, n, equations);
  return {
    h: math`${central.h} - ${n.length} / 2 * ${mass}`,
    hu: math`${central.hu} - ${n.length} / 2 * (${mass} * ${u} + ${push} * ${nx} - ${shear} * ${ny})`,
    hv: math`${central.hv} - ${n.length} / 2 * (${mass} * ${v} + ${push} * ${ny} + ${shear} * ${nx})`,
  };
};

// In a test, write fc.assert(laws.consistency) for each law that the flux is meant to obey.
for (const [name, law] of Object.entries(fluxLaws(roeFlux))) {
  console.log(`${name}: ${fc.check(law, { numRuns: 500, seed: 1 }).failed ? "fails" : "holds"}`);
}

/**
 * A hump of water spreads in a basin. The flux does not keep depths positive, so the ground stays wet.
 * @param {import("@shoal/kernel").Runtime} runtime
 */
async function depthsOn(runtime) {
  const simulation = await createSimulation(
    {
      mesh: rectangleMesh({ x: [-1, 1], y: [-1, 1], cells: [8, 8] }),
      scheme: { degree: 2, limiter: "none", surfaceFlux: roeFlux },
      initial: { depth: (x, y) => 1 + 0.2 * Math.exp(-10 * (x * x + y * y)) },
      boundaries: { default: "wall" },
      time: { end: 0.1, step: 0.004 },
    },
    runtime,
  );
  try {
    await simulation.run();
    const { entropy } = await simulation.summary();
    console.log(
      `${runtime.backend}: the energy falls by ${(entropy.initial - entropy.final).toExponential(1)}`,
    );
    return (await simulation.state()).depth;
  } finally {
    await simulation.dispose();
  }
}

const onCpu = await depthsOn(cpuRuntime());
try {
  const onGpu = await depthsOn(await gpuRuntime());
  const difference = Math.max(...onCpu.map((depth, node) => Math.abs(depth - onGpu[node])));
  console.log(`The depths differ by at most ${difference.toExponential(0)} m`);
} catch (error) {
  if (!(error instanceof GpuError && ["no-adapter", "no-package"].includes(error.kind))) throw error;
  console.log(`Not run on a GPU. ${error.message}`);
}
