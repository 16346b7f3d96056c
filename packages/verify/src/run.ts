import type { Case } from "@shoal/case";
import {
  type Diagnostics,
  type EquationsKind,
  type ErrorNorms,
  type GaugeRow,
  type NodalState,
  type Simulation,
  SimulationError,
  type Snapshot,
  type Summary,
} from "@shoal/dg";
import { figure } from "./numbers.js";

/** What is kept of a run. Its threads and memory are already freed. */
export interface Run<Kind extends EquationsKind = "shallow-water"> {
  readonly loaded: Case;
  /** Why it did not reach its end. Only `Lab.attempt` gives such a run. */
  readonly stopped?: string;
  readonly summary: Summary;
  readonly initial: NodalState<Kind>;
  readonly state: NodalState<Kind>;
  /** The last flow at any point. */
  readonly at: Snapshot<Kind>;
  /** Against the case's `exact`. NaN if it has none. */
  readonly error: ErrorNorms;
  /** With `output.gauges`. */
  readonly gauges: readonly GaugeRow<Kind>[];
  /** With `output.diagnostics`. */
  readonly diagnostics: readonly Diagnostics[];
}

const NO_ERROR: ErrorNorms = { l1Depth: Number.NaN, l2: Number.NaN };

/** Runs to the end, to a failure, or past `maxSteps`. Where it stops does not depend on the clock on the wall. */
export async function advance<Kind extends EquationsKind>(
  loaded: Case,
  simulation: Simulation<Kind>,
  maxSteps: number,
  signal?: AbortSignal,
): Promise<Run<Kind>> {
  const initial = await simulation.state();
  const gauges: GaugeRow<Kind>[] = [];
  const diagnostics: Diagnostics[] = [];
  const stop = new AbortController();
  let stopped: string | undefined;
  try {
    await simulation.run({
      signal: stop.signal,
      onGauges: (row) => gauges.push(row),
      onDiagnostics: (row) => diagnostics.push(row),
      onProgress({ time, steps, rejectedSteps }): void {
        if (signal?.aborted || steps + rejectedSteps > maxSteps) stop.abort(time);
      },
    });
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof SimulationError) stopped = `failed at t = ${figure(error.time)} s: ${error.problem}`;
    else if (error === stop.signal.reason)
      stopped = `passed the cap of ${maxSteps} steps at t = ${figure(stop.signal.reason)} s`;
    else throw error;
  }
  return {
    loaded,
    stopped,
    summary: await simulation.summary(),
    initial,
    state: await simulation.state(),
    at: await simulation.snapshot(),
    error: loaded.exact ? await simulation.errorNorms(loaded.exact) : NO_ERROR,
    gauges,
    diagnostics,
  };
}
