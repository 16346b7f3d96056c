import { FormatError, quoted } from "../format-error.js";
import { type Crs, type Extent, type Point, parseCrs, projString } from "./crs.js";
import { hasSameEllipsoid, hasSameProjection, type PointMap } from "./projection.js";

/** From one coordinate system to another, and back. */
export interface Transform {
  readonly forward: PointMap;
  readonly inverse: PointMap;
  /** What the user should be told, each a sentence: that the shift between the datums is in doubt. */
  readonly warnings: readonly string[];
}

const STEPS = 16;
const RADIAN = Math.PI / 180;

/** Whether a place has the same coordinates in both, however each is worded. */
export function sameCrs(one: Crs, other: Crs): boolean {
  return hasSameDatum(one, other) && hasSameProjection(one.projection, other.projection);
}

/** Where a shift is not known, two systems of the EPSG table can still be told apart by their datums' names. */
function hasSameDatum(one: Crs, other: Crs): boolean {
  if (!hasSameEllipsoid(one.projection, other.projection)) return false;
  const [first, second] = [one.projection.toWgs84, other.projection.toWgs84];
  if (first && second) return first.every((value, at) => Math.abs(value - second[at]) <= 0.01);
  const [name, otherName] = [one, other].map(({ epsg, wkt }) => epsg && /DATUM\["([^"]*)"/.exec(wkt)?.[1]);
  return !name || !otherName || name === otherName;
}

/**
 * The maps between two systems. `file` is only used in messages.
 * @throws FormatError if the datums differ and the shift between them, often hundreds of metres, is not known.
 */
export function crsTransform(from: Crs, to: Crs, file: string): Transform {
  const loose = [from, to].find(({ projection }) => !projection.toWgs84);
  if (loose && !hasSameDatum(from, to)) {
    const problem = `the datum shift from ${quoted(from.name)} to ${quoted(to.name)} is not known`;
    const remedy = `Give ${quoted(loose.name)} as a PROJ string with +towgs84, or reproject the data with GIS software.`;
    throw new FormatError(file, undefined, problem, remedy);
  }
  const isOneDatum = hasSameDatum(from, to) && from.shiftDoubt === to.shiftDoubt;
  const doubt = isOneDatum ? 0 : Math.max(from.shiftDoubt ?? 0, to.shiftDoubt ?? 0);
  const warning =
    `${file} may lie about ${doubt} m off: published datum shifts between ${quoted(from.name)} and ${quoted(to.name)} ` +
    "disagree. Reproject the data to one system with GIS software, or give the shift with +towgs84.";
  return {
    forward: from.projection.mapTo(to.projection),
    inverse: to.projection.mapTo(from.projection),
    warnings: doubt > 0 ? [warning] : [],
  };
}

/** To longitude and latitude on WGS 84, or on the system's own datum if its shift is not known. */
export async function toLongitudeLatitude({ projection }: Crs): Promise<PointMap> {
  if (!projection.toWgs84) return projection.toDegrees;
  return projection.mapTo((await parseCrs("+proj=longlat +datum=WGS84", "WGS 84")).projection);
}

/** The box around the image of an extent, whose sides may bend. NaN if a part has no image. */
export function transformExtent(map: PointMap, extent: Extent): Extent {
  const images = lattice(extent).map(([x, y]) => map(x, y));
  const range = (axis: number): Point => {
    const values = images.map((image) => image[axis]);
    return [Math.min(...values), Math.max(...values)];
  };
  return { x: range(0), y: range(1) };
}

/** In degrees north. */
export function latitudeAt({ projection }: Crs, x: number, y: number): number {
  return projection.toDegrees(x, y)[1];
}

/** A transverse Mercator projection in metres, with its origin and true scale at the middle of an extent in `crs`. */
export async function localProjection(crs: Crs, { x, y }: Extent): Promise<Crs> {
  const { toDegrees, toWgs84, parameters } = crs.projection;
  const [lon_0, lat_0] = toDegrees((x[0] + x[1]) / 2, (y[0] + y[1]) / 2).map((angle) =>
    Number(angle.toFixed(6)),
  );
  const isWgs84 = toWgs84?.every((value) => value === 0);
  const datum = isWgs84 ? { datum: "WGS84" } : { a: parameters.a, b: parameters.b, towgs84: toWgs84?.join() };
  const local = await parseCrs(
    projString({ proj: "tmerc", lat_0, lon_0, k_0: 1, x_0: 0, y_0: 0, ...datum, units: "m" }),
    crs.name,
  );
  return { ...local, shiftDoubt: crs.shiftDoubt };
}

/**
 * The greatest relative error of a length, in any direction, over an extent in a projected system: from the axes
 * of Tissot's indicatrix (Snyder 1987, section 4). Infinite for a geographic one.
 */
export function scaleDistortion({ projection, metresPerUnit }: Crs, extent: Extent): number {
  if (metresPerUnit === undefined) return Infinity;
  const { a, b } = projection.parameters;
  const onGround = (x: number, y: number): number[] => {
    const [longitude, latitude] = projection.toDegrees(x, y).map((angle) => angle * RADIAN);
    const [cos, sin] = [a * Math.cos(latitude), b * Math.sin(latitude)];
    const radius = Math.hypot(cos, sin);
    return [
      (a * cos * Math.cos(longitude)) / radius,
      (a * cos * Math.sin(longitude)) / radius,
      (b * sin) / radius,
    ];
  };
  const metres = 100;
  const half = metres / 2 / metresPerUnit;
  const errors = lattice(extent).flatMap(([x, y]) => {
    const tangent = (dx: number, dy: number): number[] => {
      const behind = onGround(x - dx, y - dy);
      return onGround(x + dx, y + dy).map((ahead, axis) => (ahead - behind[axis]) / metres);
    };
    const [east, north] = [tangent(half, 0), tangent(0, half)];
    const [mean, spread] = [
      (dot(east, east) + dot(north, north)) / 2,
      Math.hypot((dot(east, east) - dot(north, north)) / 2, dot(east, north)),
    ];
    return [mean + spread, mean - spread].map((square) => Math.abs(1 / Math.sqrt(square) - 1));
  });
  return Math.max(...errors);
}

function dot(one: readonly number[], other: readonly number[]): number {
  return one.reduce((sum, value, axis) => sum + value * other[axis], 0);
}

function lattice({ x, y }: Extent): Point[] {
  const along = ([low, high]: Point): number[] =>
    Array.from({ length: STEPS + 1 }, (_, step) => low + ((high - low) * step) / STEPS);
  return along(x).flatMap((east) => along(y).map((north): Point => [east, north]));
}
