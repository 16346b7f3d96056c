import type { EquationsKind } from "./problem.js";
import type {
  Description,
  Diagnostics,
  ErrorNorms,
  ExactSolution,
  FloodMap,
  NodalRates,
  NodalState,
  RunOptions,
  Snapshot,
  Summary,
} from "./results.js";

/** A problem that is loaded on a runtime. Make one with `createSimulation`. Ask for results before or after a run. */
export interface Simulation<Kind extends EquationsKind = EquationsKind> {
  describe(): Description;
  /** Runs to the end time or a steady state, or on from where an aborted run stopped. A failure is a `SimulationError`. */
  run(options?: RunOptions<Kind>): Promise<void>;
  summary(): Promise<Summary>;
  state(): Promise<NodalState<Kind>>;
  /** The current flow at any point. */
  snapshot(): Promise<Snapshot<Kind>>;
  diagnostics(): Promise<Diagnostics>;
  /** The scheme's right-hand side for the current state. A limiter acts on it as it would in the next step. */
  rates(): Promise<NodalRates<Kind>>;
  /** Against an exact solution, at the current time. */
  errorNorms(exact: ExactSolution): Promise<ErrorNorms>;
  /** For water. */
  floodMap(): Promise<FloodMap>;
  /** Ends the runtime's threads. */
  dispose(): Promise<void>;
}
