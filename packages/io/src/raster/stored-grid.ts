import type { Crs } from "../crs/crs.js";
import type { Grid } from "./raster.js";

/** What `openRaster` cannot learn from the file. */
export interface RasterOptions {
  /** The coordinate system, in place of the one that the file states. */
  readonly crs?: Crs;
  /**
   * Gives the bytes of a file beside the raster, or undefined if there is none. It is asked for the raster's name with
   * other endings: .prj, .tfw, .aux.xml and .msk. Without it, what those hold is missed.
   */
  readonly sidecar?: (name: string) => Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** The NetCDF variable, needed when there are several. */
  readonly variable?: string;
  /** The GeoTIFF band, from 1, needed when there are several. */
  readonly band?: number;
  /** A value that stands for no-data although the file does not say so. */
  readonly marker?: number;
  /** The date at time 0, for a time axis. The default is the first slice's. */
  readonly start?: string;
}

/** The cell centres along one direction, in the file's order. */
export interface StoredAxis {
  readonly count: number;
  readonly first: number;
  /** Negative when the file runs west or south. */
  readonly step: number;
}

/** From the first index up to, and not including, the second. */
export type Span = readonly [number, number];

/** Takes consecutive cells of one stored line, from position `from`. NaN is no-data. */
export type TakeCells = (line: number, from: number, values: Float64Array) => void;

/** A grid as its file lays it out, in lines of cells. Each format gives one, and `openRaster` does the rest. */
export interface StoredGrid {
  readonly x: StoredAxis;
  readonly y: StoredAxis;
  /** Whether lines run along y. */
  readonly transposed?: boolean;
  readonly crs?: Crs;
  readonly unit?: string;
  readonly times?: Float64Array;
  readonly origin?: string;
  readonly warnings?: readonly string[];
  /**
   * Hands over each cell of these lines and positions once. Other cells may come too. Any two come in the same order
   * whatever is asked for, so that sums of them have the same bits.
   */
  scan(lines: Span, positions: Span, slice: number, take: TakeCells): Promise<void>;
  close?(): void;
}

export function gridOf({ x, y }: Pick<StoredGrid, "x" | "y">): Grid {
  const lowest = ({ count, first, step }: StoredAxis): number =>
    step > 0 ? first : first + (count - 1) * step;
  return {
    columns: x.count,
    rows: y.count,
    x0: lowest(x),
    y0: lowest(y),
    dx: Math.abs(x.step),
    dy: Math.abs(y.step),
  };
}

export function axesOf({ columns, rows, x0, y0, dx, dy }: Grid): Pick<StoredGrid, "x" | "y"> {
  return { x: { count: columns, first: x0, step: dx }, y: { count: rows, first: y0, step: dy } };
}

/**
 * A single-precision grid holds the marker rounded, and the largest floats, a usual marker, are often
 * printed with fewer digits in the values than in the header.
 */
export function isMarker(value: number, marker: number): boolean {
  if (value === marker || value === Math.fround(marker)) return true;
  return Math.abs(marker) > 1e30 && Math.abs(value / marker - 1) < 1e-5;
}
