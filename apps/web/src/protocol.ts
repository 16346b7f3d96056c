import type { Description, EquationsKind, ErrorNorms, Place } from "@shoal/dg";
import type { Extent } from "@shoal/mesh";
import type { Grid } from "@shoal/report";

// What passes between the page and the solver's worker.

export type Backend = "auto" | "cpu" | "gpu";

/** By their paths from the case's folder. */
export type DataFiles = ReadonlyMap<string, Blob>;

export interface CaseInput {
  readonly name: string;
  readonly text: string;
  readonly files: DataFiles;
}

/** What a raster may need said before it can be read, as `shoal init` takes it. */
export interface RasterKeys {
  readonly variable?: string;
  readonly band?: number;
  readonly crs?: string;
}

/** An error as plain data, since a class loses its fields between threads. */
export interface Fault {
  readonly message: string;
  /** In the case. */
  readonly line?: number;
  /** Where a run failed. */
  readonly near?: Place;
}

export interface Mark extends Place {
  readonly name: string;
}

export interface Opened {
  readonly title?: string;
  readonly equations: EquationsKind;
  readonly description: Description;
  readonly extent: Extent;
  /** Whether the mesh has other coordinates than the case. */
  readonly isProjected: boolean;
  readonly start: number;
  readonly end: number;
  readonly gravity: number;
  /** Shallower water is not drawn. */
  readonly wetDepth: number;
  /** Whether the greatest values are tracked. */
  readonly hasMaps: boolean;
  /** At the start. Levels then show the waves; over dry ground they would mostly show its height. */
  readonly isMostlyWet: boolean;
  readonly hasReport: boolean;
  readonly gauges: readonly Mark[];
  /** The case's, or one that suits it. */
  readonly gaugeEvery: number;
  readonly inflows: readonly Mark[];
  /** The data files that the case read. */
  readonly used: readonly string[];
  readonly warnings: readonly string[];
  /** Such as "WebAssembly, 4 threads, f64". */
  readonly runtime: string;
}

/** What the page wants to be shown. */
export interface Look {
  /** For what does not change, which can afford to be finer. */
  readonly ground: Grid;
  readonly flow: Grid;
  /** The greatest values so far, in place of the present ones. */
  readonly isGreatest: boolean;
  readonly hasLimiter: boolean;
}

export interface Ground {
  readonly grid: Grid;
  /** NaN outside the mesh. */
  readonly bed: Float64Array;
  /** In one dimension, the width or the area. */
  readonly section?: Float64Array;
}

export interface Flow {
  readonly grid: Grid;
  /** What a gauge reads, and in two dimensions `speed`. NaN outside the mesh. */
  readonly fields: Readonly<Record<string, Float64Array>>;
  /** For each element, its share of high order. */
  readonly blending?: Float64Array;
}

/** Each element as a polygon of `corners` points; in one dimension, its two ends. */
export interface Outlines {
  readonly corners: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
}

export interface GaugeReading {
  readonly name: string;
  readonly time: number;
  readonly values: Readonly<Record<string, number>>;
}

export type Status = "paused" | "running" | "finished" | "failed";

/** Readings, warnings and the ground come once. */
export interface Update {
  readonly status: Status;
  readonly time: number;
  /** Simulated seconds in a second. */
  readonly rate?: number;
  readonly volumeError?: number;
  readonly ground?: Ground;
  readonly flow?: Flow;
  readonly readings: readonly GaugeReading[];
  readonly ending?: Ending;
}

export interface Ending {
  readonly fault?: Fault;
  readonly isSteady?: boolean;
  readonly error?: ErrorNorms;
  readonly warnings: readonly string[];
}

/** The next picture is sent once it has settled. */
export type Listener = (update: Update) => Promise<void>;
