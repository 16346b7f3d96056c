import { createSimulation, type PlanarProblem, type SchemeOptions, type Summary } from "@shoal/dg";
import type { Kernel, Runtime } from "@shoal/kernel";
import { rectangleMesh } from "@shoal/mesh";
import { sbpOperators } from "@shoal/operators";

export type Scheme = SchemeOptions & { readonly degree: number };

export const STEP = 0.004;

/** Smooth waves over an uneven bed in a walled basin, wet throughout, on about so many elements. */
export function basin(scheme: Scheme, elements: number, steps: number): PlanarProblem {
  const rows = Math.max(1, Math.round(Math.sqrt(elements) / 2));
  return {
    mesh: rectangleMesh({ x: [0, 2 * rows], y: [0, rows], cells: [2 * rows, rows] }),
    bed: (x, y) => 0.2 * Math.sin(x / 5) * Math.cos(y / 4),
    initial: { level: (x, y) => 1 + 0.02 * Math.cos(x / 4 + y / 6) },
    boundaries: { left: "wall", right: "wall", bottom: "wall", top: "wall" },
    scheme,
    time: { end: STEP * steps, step: STEP },
  };
}

/** An element of the SBP method. */
export function nodesIn(scheme: Scheme): number {
  return sbpOperators(scheme.degree, scheme.nodes ?? "lobatto").nodeCount;
}

export interface Trial {
  readonly summary: Summary;
  readonly kernels: readonly Kernel[];
  /** Held by the runtime. */
  readonly bytes: number;
}

export interface TrialHooks {
  readonly signal?: AbortSignal;
  /** Between set-up and the first step. */
  before?(): unknown;
  /** Straight after the last step. */
  after?(): unknown;
}

export async function trial(problem: PlanarProblem, runtime: Runtime, hooks: TrialHooks): Promise<Trial> {
  let loaded: Omit<Trial, "summary"> = { kernels: [], bytes: 0 };
  const load: Runtime["load"] = async (kernels) => {
    const program = await runtime.load(kernels);
    loaded = { kernels, bytes: program.bytes };
    return program;
  };
  const simulation = await createSimulation(problem, { ...runtime, load });
  try {
    await hooks.before?.();
    await simulation.run({ signal: hooks.signal });
    await hooks.after?.();
    return { ...loaded, summary: await simulation.summary() };
  } finally {
    await simulation.dispose();
  }
}
