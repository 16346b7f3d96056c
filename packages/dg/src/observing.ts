import type { EquationsKind } from "./problem.js";
import type { NodalState, Place, Reading, VolumeBudget } from "./results.js";

/** Points that have been found in the mesh, so that they can be read many times. Outside, `element` is −1 and `bed` NaN. */
export interface Sites {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly bed: Float64Array;
  readonly element: Int32Array;
  readonly r: Float64Array;
  readonly s: Float64Array;
}

/** What gauges at the sites would read, or NaN outside the mesh. */
export type Readings<Kind extends EquationsKind = EquationsKind> = {
  [Each in Kind]: Readonly<Record<keyof Reading<Each>, Float64Array>>;
}[Kind];

/** Some consecutive elements, by which a large mesh is read a piece at a time. */
export interface ElementRange {
  readonly first: number;
  readonly count: number;
}

/** The flow at one time, which may lie within a step. It is valid until the run goes on. */
export interface Frame<Kind extends EquationsKind = EquationsKind> {
  readonly time: number;
  read(sites: Sites): Promise<Readings<Kind>>;
  state(range?: ElementRange): Promise<NodalState<Kind>>;
  /** Since the start. `final` is the volume now. */
  budget(): Promise<VolumeBudget>;
  /** Through each of the problem's sections, in m³/s or kg/s. */
  discharges(): Promise<number[]>;
  /** The step that the run now wants, and the centre of the element that allows the shortest, if any does. */
  step(): Promise<{ readonly seconds: number; readonly limitedAt?: Place }>;
}

/** Is shown the start, and each multiple of `every` up to the end. It does not change the steps. */
export interface Observer<Kind extends EquationsKind = EquationsKind> {
  readonly every: number;
  observe(frame: Frame<Kind>): void | Promise<void>;
}

/**
 * Over every step so far, and NaN where the depth never passed `maps.wetDepth`. Speeds count while it did. `arrival` is
 * the time from the start until the water had risen by that much, and `duration` the time for which it was deeper.
 */
export type Maps = Readonly<
  Record<"depth" | "level" | "speed" | "depthSpeed" | "arrival" | "duration", Float64Array>
>;

/** Numbers that need not be in memory all at once. Reads must not overlap in time. */
export interface LongArray {
  readonly length: number;
  read(from: number, to: number): Promise<Float64Array>;
}

/** All that a run carries. `header` survives JSON. */
export interface SavedRun<Values extends Float64Array | LongArray = Float64Array | LongArray> {
  readonly header: {
    readonly version: 1;
    readonly time: number;
    /** By the path of each part of the problem: a choice, or sums that stand for its values. */
    readonly setUp: Readonly<Record<string, string | readonly number[]>>;
    readonly numbers: Readonly<Record<string, number>>;
  };
  readonly arrays: Readonly<Record<string, Values>>;
}
