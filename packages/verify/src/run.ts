import type { Case } from "@shoal/case";
import {
  type Diagnostics,
  type EquationsKind,
  type ErrorNorms,
  type FloodMap,
  type GaugeRow,
  type NodalState,
  type Progress,
  type Simulation,
  SimulationError,
  type Snapshot,
  type Summary,
} from "@shoal/dg";
import { figure } from "./numbers.js";

/** What is kept of a run. Its threads and memory are already freed. */
export interface Run<Kind extends EquationsKind = "shallow-water"> {
  readonly loaded: Case;
  /** Why it did not reach its end. Only a run with a cap on its steps may not. */
  readonly stopped?: string;
  readonly summary: Summary;
  readonly initial: NodalState<Kind>;
  readonly state: NodalState<Kind>;
  /** The last flow at any point. */
  readonly at: Snapshot<Kind>;
  /** The greatest depth so far at any point. A nozzle has none. */
  readonly flood: FloodMap;
  /** Against the case's `exact`. NaN if it has none. */
  readonly error: ErrorNorms;
  /** With `output.gauges`. */
  readonly gauges: readonly GaugeRow<Kind>[];
  /** With `output.diagnostics`. */
  readonly diagnostics: readonly Diagnostics[];
  /** Wherever the time loop paused for the flow's or the outputs' sake, and not for the clock on the wall. */
  readonly pauses: readonly Progress[];
  /** From `Lab.film`: the flow at each row of the diagnostics. */
  readonly frames: readonly Frame<Kind>[];
}

export interface Frame<Kind extends EquationsKind = "shallow-water"> {
  readonly time: number;
  readonly at: Snapshot<Kind>;
}

const NO_ERROR: ErrorNorms = { l1Depth: Number.NaN, l2: Number.NaN };

export interface Limits {
  readonly maxSteps: number;
  readonly keepsFrames?: boolean;
  readonly signal?: AbortSignal;
}

/** Runs to the end, to a failure, or past `maxSteps`. Where it stops does not depend on the clock on the wall. */
export async function advance<Kind extends EquationsKind>(
  loaded: Case,
  simulation: Simulation<Kind>,
  { maxSteps, keepsFrames, signal }: Limits,
): Promise<Run<Kind>> {
  const initial = await simulation.state();
  const gauges: GaugeRow<Kind>[] = [];
  const diagnostics: Diagnostics[] = [];
  const frames: Frame<Kind>[] = [];
  const pauses: Progress[] = [];
  let stopped: string | undefined;
  for (let isOver = false; !isOver && !stopped; ) {
    const pause = new AbortController();
    try {
      await simulation.run({
        signal: pause.signal,
        onGauges: (row) => gauges.push(row),
        onDiagnostics(row): void {
          diagnostics.push(row);
          if (keepsFrames) pause.abort();
        },
        onProgress({ time, steps, rejectedSteps }, repeatable): void {
          if (repeatable) pauses.push({ time, steps, rejectedSteps });
          if (repeatable && steps + rejectedSteps > maxSteps)
            stopped = `passed the cap of ${maxSteps} steps at t = ${figure(time)} s`;
          if (stopped || signal?.aborted) pause.abort();
        },
      });
      [isOver, stopped] = [true, undefined];
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof SimulationError)
        stopped = `failed at t = ${figure(error.time)} s: ${error.problem}`;
      else if (error !== pause.signal.reason) throw error;
    }
    if (keepsFrames && frames.length < diagnostics.length)
      frames.push({ time: diagnostics[frames.length].time, at: await simulation.snapshot() });
  }
  return {
    loaded,
    stopped,
    summary: await simulation.summary(),
    initial,
    state: await simulation.state(),
    at: await simulation.snapshot(),
    flood: loaded.equations === "nozzle" ? (): undefined => undefined : await simulation.floodMap(),
    error: loaded.exact ? await simulation.errorNorms(loaded.exact) : NO_ERROR,
    gauges,
    diagnostics,
    pauses,
    frames,
  };
}
