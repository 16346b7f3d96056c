import { loadCase } from "@shoal/case";
import { cpuRuntime } from "@shoal/cpu/node";
import { memoryFolder, Recording, type Run, writeResults } from "@shoal/outputs";

/** What the default outputs add, each as a share of the bare time loop. */
export interface OutputsMeasurement {
  readonly nodes: number;
  readonly steps: number;
  readonly bareSeconds: number;
  /** Tracking the maps in the kernels, which adds to the loop itself. */
  readonly tracking: number;
  /** Tables and the animation's frames, between the batches of the loop. */
  readonly observing: number;
  /** The checkpoint, the maps, the picture and the report. It does not grow with the length of a run. */
  readonly atEnd: number;
}

const [ROUNDS, SHORT_RUN] = [6, 6];

const CASE = `mesh: { rectangle: { x: [0, 1000], y: [0, 500], cells: [80, 40] } }
bed: 0.002 * x + 0.3 * sin(x / 50) * cos(y / 40)
friction: { manning: 0.03 }
initial: { level: "x < 300 ? 5 : 3" }
time: { end: 1 }
`;

const cpuSeconds = (): number => {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
};

async function simulationOf(end: number, tracksMaps: boolean): Promise<Omit<Run, "folder">> {
  const loaded = await loadCase("dam-break.yaml", new TextEncoder().encode(CASE), {
    runtime: cpuRuntime({ threads: 1 }),
    readFile: () => new Uint8Array(),
    overrides: [`time.end=${end}`],
    tracksMaps,
  });
  return { loaded, simulation: await loaded.createSimulation() };
}

async function loopSeconds(end: number, tracksMaps: boolean): Promise<number> {
  const { simulation } = await simulationOf(end, tracksMaps);
  const before = cpuSeconds();
  await simulation.run();
  const seconds = cpuSeconds() - before;
  await simulation.dispose();
  return seconds;
}

/** A dam break over a wet bed, for `end` seconds on one thread. The files go to memory, so no disk is timed. */
export async function measureOutputs(end = 600): Promise<OutputsMeasurement> {
  // The kernels differ by little, so they are compared in short runs that take turns, and the best counts.
  const best = [Infinity, Infinity];
  for (let round = 0; round < 2 * ROUNDS; round++)
    best[round % 2] = Math.min(best[round % 2], await loopSeconds(SHORT_RUN, round % 2 === 1));
  const tracking = best[1] / best[0] - 1;

  const run = { ...(await simulationOf(end, true)), folder: memoryFolder() };
  const started = performance.now();
  const recording = await Recording.open(run);
  await recording.advance();
  const advanced = performance.now();
  await recording.close(true);
  const summary = await run.simulation.summary();
  const status = { kind: "finished", time: end } as const;
  await writeResults(recording, { status, summary, warnings: [], version: "", runtime: "" });
  const ended = performance.now();
  await run.simulation.dispose();

  const bareSeconds = summary.loopSeconds / (1 + tracking);
  return {
    nodes: summary.nodes,
    steps: summary.steps,
    bareSeconds,
    tracking,
    observing: ((advanced - started) / 1e3 - summary.loopSeconds) / bareSeconds,
    atEnd: (ended - advanced) / 1e3 / bareSeconds,
  };
}
