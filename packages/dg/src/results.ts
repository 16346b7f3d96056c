import type { Observer } from "./observing.js";
import type { EquationsKind } from "./problem.js";

/** What a gauge reads. */
export const quantities = {
  "shallow-water": ["level", "depth", "u", "v"],
  channel: ["level", "depth", "u", "discharge"],
  nozzle: ["density", "u", "pressure", "mach"],
} as const;

type Named<Names extends readonly string[], Value> = Readonly<Record<Names[number], Value>>;

/** The flow at a point. Where it is dry, the level is the bed and the rest is 0. */
export type Reading<Kind extends EquationsKind = EquationsKind> = {
  [Each in Kind]: Named<(typeof quantities)[Each], number>;
}[Kind];

/** One reading for each gauge, in the order of the problem's points. */
export interface GaugeRow<Kind extends EquationsKind = EquationsKind> {
  readonly time: number;
  readonly readings: readonly Reading<Kind>[];
}

interface Sites {
  "shallow-water": ["x", "y", "weight", "bed"];
  channel: ["x", "weight", "bed", "width"];
  nozzle: ["x", "weight", "area"];
}

/** Values at the nodes, element by element. `weight` is a node's share of the mesh's area or length. */
export type NodalState<Kind extends EquationsKind = EquationsKind> = {
  [Each in Kind]: Named<[...Sites[Each], ...(typeof quantities)[Each]], Float64Array>;
}[Kind];

interface Parts {
  "shallow-water": ["h", "hu", "hv"];
  channel: ["h", "hu"];
  nozzle: ["rho", "rhou", "E"];
}

/** The time derivatives of the conserved quantities, in the order of `NodalState`. */
export type NodalRates<Kind extends EquationsKind = EquationsKind> = {
  [Each in Kind]: Named<Parts[Each], Float64Array>;
}[Kind];

/** Totals over the mesh. */
export interface Diagnostics {
  readonly time: number;
  /** Of water, or the mass of gas. */
  readonly volume: number;
  /** For water it is per unit density, with the potential energy counted from elevation 0. */
  readonly energy: number;
  /** The convex entropy, which the schemes conserve or dissipate. For water it is the energy. */
  readonly entropy: number;
  /** Σ m v · dU/dt: the entropy's rate before time stepping adds its error, with boundaries and sources. */
  readonly entropyRate: number;
}

/** How far a run has come. */
export interface Progress {
  readonly time: number;
  readonly steps: number;
  readonly rejectedSteps: number;
}

/** What a run reports, and how it is stopped. */
export interface RunOptions<Kind extends EquationsKind = EquationsKind> {
  /**
   * Called many times a second, when all else up to its time has been reported. The run waits for it, so it may `save`.
   * Most calls fall where the wall clock puts them. Those that are `repeatable` come at the same steps in every run.
   */
  onProgress?(progress: Progress, repeatable: boolean): unknown;
  readonly observers?: readonly Observer<Kind>[];
  onGauges?(row: GaugeRow<Kind>): void;
  onDiagnostics?(row: Diagnostics): void;
  /** Stops the run after a whole step; `run` then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** In m³ of water or kg of gas. `boundary` and `sources` are net amounts in. */
export interface VolumeBudget {
  readonly initial: number;
  readonly final: number;
  readonly boundary: number;
  readonly sources: number;
  /** (final − initial − boundary − sources) over the largest of the four in magnitude. */
  readonly error: number;
  /** The same with `infiltration` among them. Where all water soaks away, `error` is round-off over round-off. */
  readonly grossError: number;
  /** The part of `boundary` that passed each of the mesh's boundaries. */
  readonly boundaries: Readonly<Record<string, number>>;
  /** What the ground took up. `sources` is net of it. */
  readonly infiltration?: number;
  /** Where water may be withdrawn: what withdrawals asked for and the water could not give. */
  readonly shortfall?: number;
}

/** A run so far. */
export interface Summary extends Progress {
  readonly elements: number;
  readonly nodes: number;
  readonly backend: string;
  readonly precision: string;
  /** In each rank. */
  readonly threads: number;
  readonly ranks: number;
  readonly loopSeconds: number;
  readonly nsPerNodeStage: number;
  /** Over every node and step, as are `maxDepth`, `maxSpeed` and `minPressure`. A nozzle's depth is its density. */
  readonly minDepth: number;
  readonly maxDepth: number;
  readonly maxSpeed: number;
  /** For a nozzle. */
  readonly minPressure?: number;
  readonly volume: VolumeBudget;
  readonly entropy: { readonly initial: number; readonly final: number };
  /** With `time.steady`: whether the run stopped at a steady state, and the latest change, if it was measured. */
  readonly steady?: { readonly reached: boolean; readonly change?: number };
}

/** In one dimension y is 0. */
export type ExactField = (x: number, y: number, time: number) => number;

/** Velocities that are left out are 0. */
export type ExactSolution =
  | { readonly depth: ExactField; readonly u?: ExactField; readonly v?: ExactField }
  | { readonly density: ExactField; readonly u?: ExactField; readonly pressure: ExactField };

/** In one dimension they are per unit width or area. */
export interface ErrorNorms {
  /** ∫|h − exact|, or the same of the density. */
  readonly l1Depth: number;
  /** The root of the integral of all conserved quantities' squared errors. */
  readonly l2: number;
}

/** The bed and the greatest depth so far at a point, or undefined outside the mesh. Dry ground has depth 0. */
export type FloodMap = (x: number, y: number) => { readonly bed: number; readonly depth: number } | undefined;

/** What a gauge would read at a point, or undefined outside the mesh. */
export type Snapshot<Kind extends EquationsKind = EquationsKind> = (
  x: number,
  y?: number,
) => Reading<Kind> | undefined;

/** The least and the greatest of some values. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/** In one dimension there is no y. */
export interface Place {
  readonly x: number;
  readonly y?: number;
}

/** What can be known of a problem without running it. A nozzle has a bed of 0, and its density for a depth. */
export interface Description {
  readonly equations: EquationsKind;
  readonly elements: number;
  readonly nodes: number;
  readonly method: string;
  readonly degree: number;
  readonly nodeFamily: string;
  readonly limiter: string;
  readonly integrator: string;
  /** In one dimension, the length. */
  readonly area: number;
  readonly bed: Range;
  /** In one dimension, the width or the area of the section. */
  readonly section?: Range;
  readonly depth: Range;
  /** The share of the area that starts wet, from 0 to 1. */
  readonly wetShare: number;
  readonly volume: number;
  readonly localSteps: boolean;
  readonly step: {
    /** Of the first step, or the finest of its local steps. */
    readonly seconds: number;
    /** The centre of the element that sets it. There is none for a fixed step, or where nothing moves. */
    readonly limitedAt?: Place;
    /** Up to ten elements with water that allow the shortest steps, the shortest first. */
    readonly limiting: readonly {
      readonly element: number;
      readonly place: Place;
      readonly seconds: number;
    }[];
    /** The step that the middle one of the elements with water allows. */
    readonly median?: number;
  };
  /** The run's length over the first step. */
  readonly expectedSteps: number;
}
