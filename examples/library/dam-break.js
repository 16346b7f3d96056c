// A dam breaks onto dry ground. Ritter's solution keeps 4/9 of the depth at the dam.
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation } from "@shoal/dg";
import { shallowWater } from "@shoal/fluxes";
import { rectangleMesh } from "@shoal/mesh";

const simulation = await createSimulation(
  {
    mesh: rectangleMesh({ x: [-5, 5], y: [0, 0.2], cells: [100, 2] }),
    equations: shallowWater({ gravity: 9.81 }),
    scheme: { degree: 2, limiter: "shoreline" },
    initial: { depth: (x) => (x < 0 ? 1 : 0) },
    boundaries: { right: "open", default: "wall" },
    time: { end: 0.5 },
  },
  cpuRuntime(),
);
await simulation.run();
const flowAt = await simulation.snapshot();
console.log(`Depth at the dam: ${flowAt(0, 0.1)?.depth.toFixed(2)} m (exact: ${(4 / 9).toFixed(2)} m)`);
await simulation.dispose();
