/** The water at a point. Where it is dry, depth, u and v are 0 and the level is the bed. */
export interface Reading {
  readonly level: number;
  readonly depth: number;
  readonly u: number;
  readonly v: number;
}

/** One reading for each gauge, in the order of the problem's points. */
export interface GaugeRow {
  readonly time: number;
  readonly readings: readonly Reading[];
}

export interface Progress {
  readonly time: number;
  readonly steps: number;
  readonly rejectedSteps: number;
}

export interface RunOptions {
  /** Called many times a second. */
  readonly onProgress?: (progress: Progress) => void;
  readonly onGauges?: (row: GaugeRow) => void;
  /** Stops the run after a whole step; `run` then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/** In m³. `boundary` and `sources` are net volumes in. */
export interface VolumeBudget {
  readonly initial: number;
  readonly final: number;
  readonly boundary: number;
  readonly sources: number;
  /** (final − initial − boundary − sources) over the largest of the four in magnitude. */
  readonly error: number;
}

export interface Summary extends Progress {
  readonly elements: number;
  readonly nodes: number;
  readonly backend: string;
  readonly precision: string;
  readonly threads: number;
  readonly loopSeconds: number;
  readonly nsPerNodeStage: number;
  /** Over every node and step, as are `maxDepth` and `maxSpeed`. */
  readonly minDepth: number;
  readonly maxDepth: number;
  readonly maxSpeed: number;
  readonly volume: VolumeBudget;
}

/** Values at the nodes, element by element. */
export interface NodalState {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly bed: Float64Array;
  readonly depth: Float64Array;
  readonly u: Float64Array;
  readonly v: Float64Array;
}

/** The time derivatives of depth and discharge, in the order of `NodalState`. */
export type NodalRates = Readonly<Record<"h" | "hu" | "hv", Float64Array>>;

/** Velocities that are left out are 0. */
export interface ExactSolution {
  readonly depth: (x: number, y: number, time: number) => number;
  readonly u?: (x: number, y: number, time: number) => number;
  readonly v?: (x: number, y: number, time: number) => number;
}

export interface ErrorNorms {
  /** ∫|h − exact| */
  readonly l1Depth: number;
  /** √∫(e_h² + e_hu² + e_hv²) */
  readonly l2: number;
}

/** The bed and the greatest depth so far at a point, or undefined outside the mesh. Dry ground has depth 0. */
export type FloodMap = (x: number, y: number) => { readonly bed: number; readonly depth: number } | undefined;

export interface Range {
  readonly min: number;
  readonly max: number;
}

/** What can be known of a problem without running it. */
export interface Description {
  readonly elements: number;
  readonly nodes: number;
  readonly degree: number;
  readonly nodeFamily: string;
  readonly limiter: string;
  readonly integrator: string;
  readonly area: number;
  readonly bed: Range;
  readonly depth: Range;
  /** The share of the area that starts wet, from 0 to 1. */
  readonly wetShare: number;
  readonly volume: number;
  /** The first step, and the centre of the element that sets it. No place is given for a fixed step, or where nothing moves. */
  readonly step: {
    readonly seconds: number;
    readonly limitedAt?: { readonly x: number; readonly y: number };
  };
  /** The run's length over the first step. */
  readonly expectedSteps: number;
}
