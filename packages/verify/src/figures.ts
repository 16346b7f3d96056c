export type Point = readonly [x: number, y: number];
export type Interval = readonly [least: number, most: number];

export interface Curve {
  /** Curves with one label share a colour and an entry in the legend. */
  readonly label: string;
  /** A NaN leaves a gap. */
  readonly points: readonly Point[];
  /**
   * The default is `line`. `exact` is a black dashed line, `data` black dots, and `ground` a grey fill.
   * `outside` is `marked` with dashes and hollow marks, for the results of others.
   */
  readonly style?: "line" | "marked" | "outside" | "exact" | "data" | "ground";
}

export interface Axis {
  /** With its unit, such as "depth (m)". */
  readonly label: string;
  readonly range?: Interval;
  readonly log?: boolean;
  /** For a linear axis. */
  readonly ticks?: readonly number[];
}

interface Titled {
  readonly title: string;
  readonly caption?: string;
  /** The share of the page's width. The default is `half`. */
  readonly size?: "quarter" | "third" | "half" | "whole";
}

export interface LinePlot extends Titled {
  readonly kind: "lines";
  readonly x: Axis;
  readonly y: Axis;
  readonly curves: readonly Curve[];
}

export interface ErrorCurve {
  readonly label: string;
  /** Pairs of cells along a side and error. */
  readonly points: readonly Point[];
  /** Drawn as rings. */
  readonly expected?: readonly Point[];
  /** The order of a reference slope to draw beside it. */
  readonly order?: number;
}

export interface ConvergencePlot extends Titled {
  readonly kind: "convergence";
  readonly x: string;
  readonly y: string;
  readonly curves: readonly ErrorCurve[];
}

/** A quantity seen from above. Make one with `sampleMap`. */
export interface MapPlot extends Titled {
  readonly kind: "map";
  readonly x: Interval;
  readonly y: Interval;
  /** Of the colour bar, with its unit. */
  readonly label: string;
  /** Of the colours. Values beyond it take the nearest end's. */
  readonly range: Interval;
  readonly columns: number;
  /** Row by row from the top. NaN is dry or outside. */
  readonly values: Float32Array;
  /** Dams, walls or exact fronts. */
  readonly lines?: readonly (readonly Point[])[];
  /** The edges of elements, drawn faintly. */
  readonly edges?: readonly (readonly Point[])[];
}

/** Holds the place of a figure that a run did not reach. */
export interface AbsentPlot extends Titled {
  readonly kind: "absent";
}

export type Figure = LinePlot | ConvergencePlot | MapPlot | AbsentPlot;

const MAP_PIXELS = { quarter: 20_000, third: 40_000, half: 60_000, whole: 120_000 } as const;

export function sampleMap(
  map: Omit<MapPlot, "kind" | "columns" | "values">,
  valueAt: (x: number, y: number) => number | undefined,
): MapPlot {
  const [width, height] = [map.x[1] - map.x[0], map.y[1] - map.y[0]];
  const pixel = Math.sqrt((width * height) / MAP_PIXELS[map.size ?? "half"]);
  const [columns, rows] = [Math.ceil(width / pixel), Math.ceil(height / pixel)];
  const values = Float32Array.from({ length: columns * rows }, (_, n) => {
    const x = map.x[0] + (width * ((n % columns) + 0.5)) / columns;
    const y = map.y[1] - (height * (Math.floor(n / columns) + 0.5)) / rows;
    return valueAt(x, y) ?? Number.NaN;
  });
  return { kind: "map", ...map, columns, values };
}

/** A function at these stations. */
export function profile(stations: ArrayLike<number>, valueAt: (x: number) => number | undefined): Point[] {
  return Array.from(stations, (x) => [x, valueAt(x) ?? Number.NaN]);
}

/** Two columns as points. */
export function paired(x: ArrayLike<number>, y: ArrayLike<number>): Point[] {
  return Array.from(x, (value, n) => [value, y[n]]);
}
