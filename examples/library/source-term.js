// A source of your own: a tide drives a uniform sea against linear drag, du/dt = a cos(ωt) − k u.
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation } from "@shoal/dg";
import { math } from "@shoal/kernel";
import { joinPeriodic, rectangleMesh } from "@shoal/mesh";

const [a, omega, k, end] = [0.1, 2, 0.5, 4];
const square = rectangleMesh({ x: [0, 10], y: [0, 10], cells: [4, 4] });

const simulation = await createSimulation(
  {
    mesh: joinPeriodic(square, "left", "right"),
    initial: { depth: 2 },
    boundaries: { default: "wall" },
    // It is called once, on values that stand for all nodes and times. So its arithmetic is written with `math`.
    source: ({ t }, { h, u }) => ({ hu: math`${h} * (${a} * cos(${omega} * ${t}) - ${k} * ${u})` }),
    time: { end, integrator: "ssp-rk3" },
  },
  cpuRuntime(),
);
await simulation.run();
const flowAt = await simulation.snapshot();
await simulation.dispose();

const swing = k * Math.cos(omega * end) + omega * Math.sin(omega * end);
const exact = (a * (swing - k * Math.exp(-k * end))) / (k ** 2 + omega ** 2);
console.log(`u = ${flowAt(5, 5)?.u.toFixed(6)} m/s (exact: ${exact.toFixed(6)} m/s)`);
