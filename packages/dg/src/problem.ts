import type {
  Channel,
  ChannelConserved,
  ChannelFlux,
  ChannelState,
  Conserved,
  Nozzle,
  NozzleConserved,
  NozzleFlux,
  NozzleState,
  ShallowWater,
  State,
  TwoPointFlux,
} from "@shoal/fluxes";
import type { Reals } from "@shoal/kernel";
import type { IntervalMesh, TriangleMesh } from "@shoal/mesh";
import type { NodeFamily } from "@shoal/operators";
import type { SavedRun } from "./observing.js";

/**
 * A quantity over the domain; in one dimension y is 0. Where it jumps on a face, each element takes the value from
 * its own side. `element` is the one that asks, which spares data on the mesh a search.
 */
export type Field = number | ((x: number, y: number, element: number) => number);

/** Linear between rows. Times increase strictly and cover the run. */
export interface SeriesTable {
  readonly times: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

/** A quantity over time. */
export type Series = number | SeriesTable | ((time: number) => number);

/** A series times a pattern in space. */
export interface Term {
  readonly series: Series;
  readonly pattern: Field;
}

/** A quantity over time that may vary in space too, as a sum of series times patterns. */
export type Varying = Series | readonly Term[];

/**
 * For water. Periodic sides are not listed here: they are joined in the mesh.
 * - `level` is imposed, and reflects waves. `wave` is the level of an incoming wave, and lets reflections out.
 * - `discharge` is in m³/s into the domain. A withdrawal takes no more than critical flow can bring. `depth` is that
 *   of a supercritical inflow, and holds while the water inside does not drown it.
 * - `slope` makes an outlet at the normal depth for that slope.
 */
export type BoundaryCondition =
  | "wall"
  | "open"
  | { readonly level: Varying }
  | { readonly wave: Varying }
  | { readonly discharge: Series; readonly depth?: Series }
  | { readonly slope: Series };

/** `pressure` alone is an outflow, and with `density` an inflow. A supersonic inflow also needs its `speed`. */
export type NozzleEnd =
  "wall" | "open" | { readonly pressure: Series; readonly density?: Series; readonly speed?: Series };

/** Give `level` or `depth`, not both. The default is dry and at rest. */
export interface InitialWater {
  readonly level?: Field;
  readonly depth?: Field;
  readonly u?: Field;
}

export const methods = ["sbp", "modal"] as const;
/** `sbp` is the nodal method of papers 2 and 3, and `modal` that of paper 1. */
export type Method = (typeof methods)[number];

export const limiters = ["shoreline", "element", "node", "low-order", "none"] as const;
/** `shoreline` is for real terrain; `element` and `node` are paper 2's. */
export type Limiter = (typeof limiters)[number];

export const lowOrderOperators = ["linear-exact", "graph-laplacian"] as const;
export const samplings = ["nodes", "gauss"] as const;
export const frictionLaws = ["manning", "chezy", "drag"] as const;
export const frictionSurfaces = ["bed", "perimeter"] as const;

export const integrators = ["ssp-rk2", "ssp-rk3", "rk4", "low-storage-rk4"] as const;
/** A limiter needs one of the `ssp` schemes. */
export type Integrator = (typeof integrators)[number];

/** The scheme that a limiter falls back on. `element` and `node` default to paper 2's operator and flux. */
export interface LowOrderOptions<Flux> {
  /** For triangles. */
  readonly operator?: (typeof lowOrderOperators)[number];
  /** α of paper 2 (A.1), for the graph-Laplacian operator. */
  readonly radius?: number;
  readonly flux?: Flux | string;
}

/** A flux is a function, or one of the names that `fluxNames` lists. */
export interface SchemeOptions<Flux = TwoPointFlux> {
  /** The default is `sbp`. `modal` is for triangles that stay wet. */
  readonly method?: Method;
  /** From 1 to `maxDegree`; the default is 2. */
  readonly degree?: number;
  /** The points on a face. The default is `lobatto`, or `legendre` for the modal method. */
  readonly nodes?: NodeFamily;
  /** The default is `shoreline`, which in one dimension also captures shocks, or `none` for the modal method. */
  readonly limiter?: Limiter;
  /** Between all pairs of an element's nodes; the default conserves entropy. */
  readonly volumeFlux?: Flux | string;
  /** Across faces. The default suits the limiter, and another may not keep depths positive. */
  readonly surfaceFlux?: Flux | string;
  readonly lowOrder?: LowOrderOptions<Flux>;
  /** For paper 1's study of speed: `baseline` makes the modal method visit the zero block of its operator too. */
  readonly volumeKernel?: "optimised" | "baseline";
  /** In one dimension, `gauss` interpolates the fields from Gauss points, as paper 3's tables do. */
  readonly sampling?: (typeof samplings)[number];
}

/** When a run ends, and how it steps. Times are in seconds. */
export interface TimeOptions {
  /** The clock at the start; the default is 0. */
  readonly start?: number;
  readonly end: number;
  /** A fixed step. Without it, the step follows the flow and is retried where it proves too long. */
  readonly step?: number;
  /** The share of the largest safe step that an automatic step takes, in (0, 1); the default is 0.9. */
  readonly cfl?: number;
  /** With a limiter, `ssp-rk2` on triangles and `ssp-rk3` in one dimension. With none, `low-storage-rk4`. */
  readonly integrator?: Integrator;
  /**
   * Whether each triangle takes steps as long as its own flow allows, and dry land is skipped. It needs the CPU, a
   * limiter, `ssp-rk2` and an automatic step, and is then the default with the limiter `shoreline`.
   */
  readonly localSteps?: boolean;
  /**
   * Stops before `end` once the forcing has settled, and the state changes by less than this share while the
   * fastest wave crosses the domain.
   */
  readonly steady?: number;
}

/** Points whose readings go to `onGauges`. */
export interface GaugeOptions {
  /** Seconds between rows. */
  readonly every: number;
  /** In one dimension, y is left out. */
  readonly points: readonly { readonly name: string; readonly x: number; readonly y?: number }[];
}

/** Rates to add to the conserved quantities, per unit width or area in one dimension. Write them with `math`. */
export type Source<At, Rates> = (place: Reals<"x" | "y" | "t">, state: At) => Partial<Rates>;

/**
 * Where discharge is measured: along the faces nearest to a line, or at the element's end nearest to a station. It
 * counts as positive towards the left of the line, which is downstream for a line from the left bank to the right.
 */
export type Section = { readonly name: string } & (
  | { readonly line: readonly (readonly [number, number])[] }
  | { readonly x: number }
);

/** What every problem may have. */
export interface CommonProblem {
  readonly sections?: readonly Section[];
  /** For water: also track speeds, arrival and duration at every node. Ground counts as wet above `wetDepth` metres. */
  readonly maps?: { readonly wetDepth: number };
  /** The flow of another run on the same nodes, in place of `initial`. Its clock and its budget are not taken. */
  readonly startFrom?: SavedRun;
  readonly time: TimeOptions;
  readonly gauges?: GaugeOptions;
  /** Asks for `Diagnostics` at the start, the end, and the first step to pass each multiple of `every`. */
  readonly diagnostics?: { readonly every: number };
}

/** Give one law. */
export interface Friction {
  /** Manning's n, in s/m^(1/3). */
  readonly manning?: Field;
  /** Chézy's C, in m^(1/2)/s. */
  readonly chezy?: Field;
  /** The coefficient of quadratic drag. */
  readonly drag?: Field;
}

/** What floods and channels have in common. */
export interface WaterProblem extends CommonProblem {
  /** Elevation, positive up; the default is 0. */
  readonly bed?: Field;
  readonly friction?: Friction;
  /** In m/s, never negative. Each element takes the mean of a pattern. */
  readonly rain?: Varying;
  /** The rate at which the ground takes up water that is there, in m/s. */
  readonly infiltration?: Field;
}

/**
 * Water that enters at rest, in the element that holds a point, or over an area in proportion to a field. The
 * discharge is in m³/s. Where it is negative, it takes what is there, with its momentum.
 */
export type Inflow = { readonly discharge: Series } & (
  | { readonly at: { readonly x: number; readonly y: number } }
  | { readonly over: Field }
);

/** Shallow water on triangles, in SI units. */
export interface PlanarProblem extends WaterProblem {
  readonly mesh: TriangleMesh;
  /** The default has g = 9.81 m/s². */
  readonly equations?: ShallowWater;
  readonly initial?: InitialWater & { readonly v?: Field };
  /** By the names of the mesh's boundaries. `default` stands for all that are not named. */
  readonly boundaries?: Readonly<Record<string, BoundaryCondition>>;
  readonly inflows?: readonly Inflow[];
  /** Over the water's density, in m²/s². It fades in water less than 5 cm deep. */
  readonly windStress?: { readonly x?: Varying; readonly y?: Varying };
  /** f = 2Ω sin(latitude), in 1/s. */
  readonly coriolis?: Field;
  readonly source?: Source<Omit<State, "b">, Conserved>;
  readonly scheme?: SchemeOptions<TwoPointFlux>;
}

/** Water that enters a channel at rest, evenly between two stations, which may be equal. */
export interface SideInflow {
  readonly x: readonly [number, number];
  /** In m³/s over the whole reach. Where it is negative, it takes what is there. */
  readonly discharge: Series;
}

/** Quasi-one-dimensional shallow water in a rectangular section, in SI units. */
export interface ChannelProblem extends WaterProblem {
  readonly mesh: IntervalMesh;
  readonly equations: Channel;
  /** The default is 1. */
  readonly width?: Field;
  readonly friction?: Friction & {
    /** The default is `bed`, as for a wide river. `perimeter` adds the banks. */
    readonly on?: (typeof frictionSurfaces)[number];
  };
  readonly sideInflows?: readonly SideInflow[];
  /** `discharge`, in m³/s along x, may stand in place of `u`. */
  readonly initial?: InitialWater & { readonly discharge?: Field };
  readonly boundaries?: Readonly<Record<string, BoundaryCondition>>;
  readonly source?: Source<Omit<ChannelState, "b">, ChannelConserved>;
  readonly scheme?: SchemeOptions<ChannelFlux>;
}

/** The quasi-one-dimensional Euler equations. */
export interface NozzleProblem extends CommonProblem {
  readonly mesh: IntervalMesh;
  readonly equations: Nozzle;
  /** The default is 1. */
  readonly area?: Field;
  /** Needed unless there is `startFrom`. */
  readonly initial?: { readonly density: Field; readonly u?: Field; readonly pressure: Field };
  readonly boundaries?: Readonly<Record<string, NozzleEnd>>;
  readonly source?: Source<NozzleState, NozzleConserved>;
  readonly scheme?: SchemeOptions<NozzleFlux>;
}

/** Everything that defines a simulation. */
export type Problem = PlanarProblem | ChannelProblem | NozzleProblem;

/** `shallow-water`, `channel` or `nozzle`. */
export type EquationsKind = NonNullable<Problem["equations"]>["kind"];
