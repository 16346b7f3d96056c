import type { CpuOptions } from "@shoal/cpu";
import { cpuRuntime } from "@shoal/cpu/node";
import { createSimulation, type Problem, type SchemeOptions } from "@shoal/dg";
import { rectangleMesh } from "@shoal/mesh";
import { sbpOperators } from "@shoal/operators";

export interface Workload extends CpuOptions {
  readonly nodes: number;
  readonly scheme: SchemeOptions & { readonly degree: number };
}

export interface Measurement {
  readonly nodes: number;
  readonly nsPerNodeStage: number;
  /** All that the simulation holds once it is loaded: the runtime's memory, and the host's arrays with the mesh. */
  readonly bytesPerNode: number;
}

/** Nodes times steps in a run: a few tenths of a second. */
const work = 4e6;

/** Smooth waves over an uneven bed in a walled basin, wet throughout. */
function basin({ nodes, scheme }: Workload): Problem {
  const cells = Math.round(
    Math.sqrt(nodes / 2 / sbpOperators(scheme.degree, scheme.nodes ?? "lobatto").nodeCount),
  );
  const step = 0.004;
  return {
    mesh: rectangleMesh({ x: [0, cells], y: [0, cells], cells: [cells, cells] }),
    bed: (x, y) => 0.2 * Math.sin(x / 5) * Math.cos(y / 4),
    initial: { level: (x, y) => 1 + 0.02 * Math.cos(x / 4 + y / 6) },
    boundaries: { left: "wall", right: "wall", bottom: "wall", top: "wall" },
    scheme,
    time: { end: step * Math.max(8, Math.round(work / nodes)), step },
  };
}

/** WebAssembly memory is not counted here. The second collection lets the first one's sweep finish. */
async function hostBytes(): Promise<number> {
  if (!globalThis.gc) throw new Error("Run node with --expose-gc.");
  globalThis.gc();
  await new Promise((resume) => setTimeout(resume, 20));
  globalThis.gc();
  const { arrayBuffers, heapUsed } = process.memoryUsage();
  return arrayBuffers + heapUsed;
}

export async function measure(workload: Workload): Promise<Measurement> {
  const runtime = cpuRuntime(workload);
  let bytes = -(await hostBytes());
  const load: typeof runtime.load = async (kernels) => {
    const program = await runtime.load(kernels);
    bytes += program.bytes;
    return program;
  };
  const simulation = await createSimulation(basin(workload), { ...runtime, load });
  const held = await hostBytes();
  await simulation.run();
  const { nodes, nsPerNodeStage } = await simulation.summary();
  await simulation.dispose();
  return { nodes, nsPerNodeStage, bytesPerNode: (bytes + held) / nodes };
}
