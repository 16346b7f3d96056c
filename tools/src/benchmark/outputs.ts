import { loadCase } from "@shoal/case";
import { cpuRuntime } from "@shoal/cpu/node";
import type { RunOptions, Simulation } from "@shoal/dg";
import { memoryFolder, type Run } from "@shoal/outputs";
import { Recording, writeResults } from "@shoal/outputs/internal";

/** What the default outputs add, each as a share of the processor time of the bare loop. */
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

const SLICES = { count: 25, seconds: 1.5 };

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

async function timed(action: () => unknown): Promise<number> {
  const before = cpuSeconds();
  await action();
  return cpuSeconds() - before;
}

/** Runs on to the next multiple of the slice. */
function slice(simulation: Simulation): Promise<void> {
  const [stop, from] = [new AbortController(), simulation.frame().time];
  const observe = ({ time }: { time: number }): void => void (time > from && stop.abort());
  return simulation
    .run({ signal: stop.signal, observers: [{ every: SLICES.seconds, observe }] })
    .catch((error) => {
      if (error !== stop.signal.reason) throw error;
    });
}

/** The two kernels differ by less than the machine's noise, so they take short turns and the median counts. */
async function trackingShare(end: number): Promise<number> {
  const [bare, tracked] = [
    (await simulationOf(end, false)).simulation,
    (await simulationOf(end, true)).simulation,
  ];
  const ratios: number[] = [];
  while (ratios.length < SLICES.count)
    ratios.push((await timed(() => slice(tracked))) / (await timed(() => slice(bare))));
  await Promise.all([bare.dispose(), tracked.dispose()]);
  return ratios.sort((a, b) => a - b)[SLICES.count >> 1] - 1;
}

/** A dam break over a wet bed, for `end` seconds on one thread. The files go to memory, so no disk is timed. */
export async function measureOutputs(end = 600): Promise<OutputsMeasurement> {
  const tracking = await trackingShare(end);
  const { loaded, simulation } = await simulationOf(end, true);
  let observing = 0;
  const counted =
    <Given extends unknown[]>(listener: (...given: Given) => unknown) =>
    async (...given: Given): Promise<void> => {
      const seconds = await timed(() => listener(...given));
      observing += seconds;
    };
  const run = simulation.run.bind(simulation);
  simulation.run = ({ observers = [], onProgress = () => {}, ...others }: RunOptions = {}) =>
    run({
      ...others,
      onProgress: counted(onProgress),
      observers: observers.map(({ every, observe }) => ({ every, observe: counted(observe) })),
    });

  const before = cpuSeconds();
  const recording = await Recording.open({ loaded, simulation, folder: memoryFolder() });
  observing += cpuSeconds() - before;
  await recording.advance();
  const bareSeconds = (cpuSeconds() - before - observing) / (1 + tracking);
  const summary = await simulation.summary();
  const atEnd = await timed(async () => {
    await recording.close(true);
    const status = { kind: "finished", time: end } as const;
    await writeResults(recording, { status, summary, warnings: [], version: "", runtime: "" });
  });
  await simulation.dispose();
  const { nodes, steps } = summary;
  return {
    nodes,
    steps,
    bareSeconds,
    tracking,
    observing: observing / bareSeconds,
    atEnd: atEnd / bareSeconds,
  };
}
