import type { ShallowWater, TwoPointFlux } from "@shoal/fluxes";
import type { TriangleMesh } from "@shoal/mesh";
import type { NodeFamily } from "@shoal/operators";

/** A quantity over the plane. Where it jumps on a face, each element takes the value from its own side. */
export type Field = number | ((x: number, y: number) => number);

/** Linear between rows. Times increase strictly and cover the run. */
export interface SeriesTable {
  readonly times: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** A quantity over time. */
export type Series = number | SeriesTable | ((time: number) => number);

/** Periodic sides are not listed here: they are joined in the mesh. */
export type BoundaryCondition = "wall" | "open" | { readonly level: Series };

/** Give `level` or `depth`, not both. The default is dry and at rest. */
export interface InitialState {
  readonly level?: Field;
  readonly depth?: Field;
  readonly u?: Field;
  readonly v?: Field;
}

export const limiters = ["shoreline", "low-order", "none"] as const;
export type Limiter = (typeof limiters)[number];

export const integrators = ["ssp-rk2", "ssp-rk3"] as const;
export type Integrator = (typeof integrators)[number];

export interface SchemeOptions {
  /** 1 to 4; the default is 2. */
  readonly degree?: number;
  /** The default is `lobatto`. */
  readonly nodes?: NodeFamily;
  /** The default is `shoreline`. */
  readonly limiter?: Limiter;
  /** Between all pairs of an element's nodes; the default is the entropy-conservative flux. */
  readonly volumeFlux?: TwoPointFlux;
  /** Across faces; the default is the wet/dry flux, and no other is known to keep depths positive. */
  readonly surfaceFlux?: TwoPointFlux;
}

export interface TimeOptions {
  readonly end: number;
  /** A fixed step. Without it, the step follows the flow and is retried where it proves too long. */
  readonly step?: number;
  /** The share of the largest safe step that an automatic step takes, in (0, 1); the default is 0.9. */
  readonly cfl?: number;
  /** The default is `ssp-rk2`, or `ssp-rk3` with no limiter. */
  readonly integrator?: Integrator;
}

export interface GaugeOptions {
  /** Seconds between rows. */
  readonly every: number;
  readonly points: readonly { readonly name: string; readonly x: number; readonly y: number }[];
}

/** Everything that defines a simulation, in SI units. */
export interface Problem {
  readonly mesh: TriangleMesh;
  /** The default is shallow water with g = 9.81 m/s². */
  readonly equations?: ShallowWater;
  /** Elevation, positive up; the default is 0. */
  readonly bed?: Field;
  readonly manning?: Field;
  /** In m/s, never negative. */
  readonly rain?: Series;
  readonly initial?: InitialState;
  /** A condition for each of the mesh's named boundaries. */
  readonly boundaries?: Readonly<Record<string, BoundaryCondition>>;
  readonly scheme?: SchemeOptions;
  readonly time: TimeOptions;
  readonly gauges?: GaugeOptions;
}
