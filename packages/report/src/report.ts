import type { Grid } from "./grids.js";
import type { Equations, Quantity } from "./quantities.js";

export type Values = ArrayLike<number>;

/** In one dimension there is no y. */
export interface Place {
  readonly x: number;
  readonly y?: number;
}

/** `time` is the simulated time that the run reached. */
export type Status =
  | { readonly kind: "finished" | "steady" | "interrupted"; readonly time: number }
  | { readonly kind: "failed"; readonly time: number; readonly place?: Place; readonly cause: string };

export type MapName = "depth" | "level" | "speed" | "depthSpeed" | "arrival" | "duration";

export type ProfileName = "bed" | "width" | "area" | "highest";

/** The bed is NaN outside the mesh. The rest are NaN there too, and on ground that stayed dry. */
export type Maps = { readonly bed: Values; readonly depth: Values } & Partial<Record<MapName, Values>>;

export interface Gauge extends Place {
  readonly name: string;
  readonly time: Values;
  readonly values: Partial<Record<Quantity, Values>>;
  /** NaN is a gap in the record. */
  readonly observed?: { readonly quantity: Quantity; readonly time: Values; readonly values: Values };
}

export interface CrossSection {
  readonly name: string;
  /** A line in two dimensions, and one point in one. */
  readonly points: readonly Place[];
  readonly time: Values;
  readonly discharge: Values;
}

/** Of water in m³ or gas in kg. `boundary` and `sources` are net amounts in. */
export interface VolumeBudget {
  readonly initial: number;
  readonly final: number;
  readonly boundary: number;
  readonly sources: number;
  /** The imbalance as a share of the largest term. */
  readonly error: number;
  /** The same with infiltration among the terms. It is shown in place of `error`. */
  readonly grossError?: number;
  readonly infiltration?: number;
  readonly shortfall?: number;
}

/** The part of a simulation's summary that the page shows. */
export interface Summary {
  readonly steps: number;
  readonly rejectedSteps: number;
  readonly elements: number;
  readonly nodes: number;
  readonly loopSeconds: number;
  readonly maxDepth: number;
  readonly maxSpeed: number;
  readonly minPressure?: number;
  readonly volume: VolumeBudget;
}

/** Each row holds the step in seconds and the place that set it, which is NaN if none did. */
export interface StepHistory {
  readonly time: Values;
  readonly step: Values;
  readonly x?: Values;
  readonly y?: Values;
}

/** All in SI units, with times rising. A part that is left out has no section on the page. */
export interface Report {
  readonly title: string;
  readonly equations: Equations;
  readonly status: Status;
  /** The clock at the start. It is 0 if left out. */
  readonly startTime?: number;
  /** The date at time 0. */
  readonly date?: string;
  readonly summary?: Summary;
  readonly warnings?: readonly string[];
  /** In two dimensions, on the `maps` grid of `chooseGrids`. */
  readonly maps?: Maps & { readonly grid: Grid };
  /** The depth above which the maps count ground as flooded. */
  readonly wetDepth?: number;
  /** In one dimension, on that grid: a channel's bed, width and highest level, or a nozzle's area. */
  readonly profile?: { readonly grid: Grid } & Partial<Record<ProfileName, Values>>;
  /** From `encodeFrame`, in order of time. */
  readonly frames?: readonly Uint8Array[];
  /** For a channel's Froude number. It is 9.81 if left out. */
  readonly gravity?: number;
  readonly gauges?: readonly Gauge[];
  readonly sections?: readonly CrossSection[];
  /** The volume held, and the net amounts in since the start. */
  readonly budget?: Readonly<Record<"time" | "volume" | "boundary" | "sources", Values>>;
  /** The net amount in through each boundary. */
  readonly boundaries?: readonly { readonly name: string; readonly volume: number }[];
  readonly steps?: StepHistory;
  readonly case: { readonly name: string; readonly text: string; readonly overrides?: readonly string[] };
  readonly version: string;
  /** Such as "CPU, f64, 4 threads". */
  readonly runtime: string;
  readonly scheme?: string;
  /** What was chosen or found in setting the case up. */
  readonly notes?: readonly string[];
  /** Such as "EPSG:32756". */
  readonly coordinateSystem?: string;
}
