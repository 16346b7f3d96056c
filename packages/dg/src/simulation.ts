/// <reference lib="esnext.disposable" preserve="true" />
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
  /** The mesh, the water at the start and the first step. */
  describe(): Description;
  /** Runs to the end time or a steady state, or on from where an aborted run stopped. A failure is a `SimulationError`. */
  run(options?: RunOptions<Kind>): Promise<void>;
  /** All that `restore` needs. Take it before or after a run, or from `onProgress`. */
  save(): Promise<SavedRun<Float64Array>>;
  /** The same, with arrays that are read from the simulation. They are valid until the run goes on. */
  saveLazily(): Promise<SavedRun<LongArray>>;
  /**
   * Goes on from a saved run of the same problem, which then gives the same bits as an unbroken one. The end may be
   * later. Any other difference is a `ProblemError` at its path.
   */
  restore(saved: SavedRun): Promise<void>;
  /** Steps, extremes and the volume budget so far. */
  summary(): Promise<Summary>;
  /** The current time, as an observer would see it. */
  frame(): Frame<Kind>;
  /** Finds points once, to read them in many frames. In one dimension, y and s are left out. */
  sitesAt(x: ArrayLike<number>, y?: ArrayLike<number>): Sites;
  /** The same points of the reference element in every element, or in some. */
  sitesInElements(r: ArrayLike<number>, s?: ArrayLike<number>, range?: ElementRange): Sites;
  /** The flow at the nodes. */
  state(range?: ElementRange): Promise<NodalState<Kind>>;
  /** The current flow at any point. */
  snapshot(): Promise<Snapshot<Kind>>;
  /** Volume, energy, entropy and the entropy's rate. */
  diagnostics(): Promise<Diagnostics>;
  /** The scheme's right-hand side for the current state. A limiter acts on it as it would in the next step. */
  rates(): Promise<NodalRates<Kind>>;
  /** Each element's share of high order in the next step, or NaN if it is dry. Paper 2's limiters give 0 wherever they act. */
  blending(): Promise<Float64Array>;
  /** Against an exact solution, at the current time. */
  errorNorms(exact: ExactSolution): Promise<ErrorNorms>;
  /** For water: the greatest depth so far at any point. */
  floodMap(): Promise<FloodMap>;
  /** The same for many sites at once. The depth is 0 on dry ground, and NaN outside the mesh. */
  greatestDepths(): Promise<(sites: Sites) => { readonly depth: Float64Array }>;
  /** Peaks, arrival and duration, for a problem with `maps`. */
  maps(): Promise<(sites: Sites) => Maps>;
  /** Frees its threads and memory. A run that is under way stops, and rejects. */
  dispose(): Promise<void>;
  /** The same, for `await using`. */
  [Symbol.asyncDispose](): Promise<void>;
}
