import type { ElementRange, Frame, LongArray, Maps, SavedRun, Sites } from "./observing.js";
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
  /** Before or after a run, or from `onProgress`. */
  save(): Promise<SavedRun<Float64Array>>;
  /** The same, with arrays that are read from the simulation. They are valid until the run goes on. */
  saveLazily(): Promise<SavedRun<LongArray>>;
  /**
   * Goes on from a saved run of the same problem, which then gives the same bits as an unbroken one. The end may be
   * later. Any other difference is a `ProblemError` at its path.
   */
  restore(saved: SavedRun): Promise<void>;
  summary(): Promise<Summary>;
  /** The current time, as an observer would see it. */
  frame(): Frame<Kind>;
  /** In one dimension, y and s are left out. */
  sitesAt(x: ArrayLike<number>, y?: ArrayLike<number>): Sites;
  /** The same points of the reference element in every element, or in some. */
  sitesInElements(r: ArrayLike<number>, s?: ArrayLike<number>, range?: ElementRange): Sites;
  state(range?: ElementRange): Promise<NodalState<Kind>>;
  /** The current flow at any point. */
  snapshot(): Promise<Snapshot<Kind>>;
  diagnostics(): Promise<Diagnostics>;
  /** The scheme's right-hand side for the current state. A limiter acts on it as it would in the next step. */
  rates(): Promise<NodalRates<Kind>>;
  /** Each element's share of high order in the next step, or NaN if it is dry. Paper 2's limiters give 0 wherever they act. */
  blending(): Promise<Float64Array>;
  /** Against an exact solution, at the current time. */
  errorNorms(exact: ExactSolution): Promise<ErrorNorms>;
  /** For water. */
  floodMap(): Promise<FloodMap>;
  /** The same for many sites at once. The depth is 0 on dry ground, and NaN outside the mesh. */
  greatestDepths(): Promise<(sites: Sites) => { readonly depth: Float64Array }>;
  /** For a problem with `maps`. */
  maps(): Promise<(sites: Sites) => Maps>;
  /** Ends the runtime's threads. */
  dispose(): Promise<void>;
}
