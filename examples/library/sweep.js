// When does a flood reach a house, for each roughness of the ground? Two simulations run at a time in one process,
// and each is cancelled as soon as it has the answer.
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation } from "@shoal/dg";
import { rectangleMesh } from "@shoal/mesh";

const mesh = rectangleMesh({ x: [0, 200], y: [0, 10], cells: [40, 2] });
const runtime = cpuRuntime({ threads: 1 });
const end = 90;

/** @param {number} manning */
async function arrivalTime(manning) {
  const simulation = await createSimulation(
    {
      mesh,
      friction: { manning },
      initial: { depth: (x) => (x < 50 ? 2 : 0) },
      boundaries: { right: "open", default: "wall" },
      gauges: { every: 1, points: [{ name: "house", x: 150, y: 4 }] },
      time: { end },
    },
    runtime,
  );
  const controller = new AbortController();
  /** @type {number | undefined} */
  let arrival;
  try {
    await simulation.run({
      signal: controller.signal,
      onProgress: ({ time }) => console.error(`n = ${manning}: ${time.toFixed(0)} of ${end} s`),
      onGauges({ time, readings: [house] }) {
        if (house.depth < 0.1) return;
        arrival ??= time;
        controller.abort();
      },
    });
  } catch (error) {
    if (error !== controller.signal.reason) throw error;
  } finally {
    await simulation.dispose();
  }
  return arrival;
}

for (const pair of [
  [0.02, 0.04],
  [0.08, 0.16],
]) {
  const arrivals = await Promise.all(pair.map(arrivalTime));
  for (const [i, arrival] of arrivals.entries()) {
    console.log(
      `n = ${pair[i]}: ${arrival === undefined ? `still dry after ${end}` : `flooded after ${arrival}`} s`,
    );
  }
}
