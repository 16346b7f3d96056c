import {
  type Crs,
  crsTransform,
  FormatError,
  localProjection,
  type PointMap,
  parseCrs,
  sameCrs,
  scaleDistortion,
} from "@shoal/io";
import { transformExtent } from "@shoal/io/internal";
import type { Extent, Point } from "@shoal/mesh";
import type { KeyPath } from "../case-error.js";
import { type Context, unmoved, warnOnce } from "../context.js";
import { blaming } from "../files.js";
import type { PlanarSpec } from "../schema/case.js";
import { extentText } from "../wording.js";
import { clamp, overlap } from "./domain.js";

/** The value of `crs` for a site that is on no map. */
export const LOCAL = "local";
export const LONGITUDE_LATITUDE = "EPSG:4326";
export const GIVE_DEGREES = `give crs: ${LONGITUDE_LATITUDE}, or the code of their datum`;

/** A greater error of lengths is not accepted in silence. */
const MOST_DISTORTION = 0.01;

/** Projected points are rounded to this many binary places, which is 0.06 mm. */
const METRE_BITS = 14;

/** Where something lies, in its own coordinates. */
export interface Located {
  readonly name: string;
  readonly extent: Extent;
  readonly crs?: Crs;
}

export async function crsAt(
  { source }: Context,
  path: KeyPath,
  text: string | undefined,
): Promise<Crs | undefined> {
  if (text === undefined) return undefined;
  return parseCrs(text, "").catch((error) => {
    throw error instanceof FormatError ? source.error(path, error.problem, error.remedy) : error;
  });
}

/**
 * Settles the system that the case is written in, and the mesh's. `ground` is what the mesh is made from, and
 * `lenders` are the files from which a case without `crs` may take it.
 */
export async function settleCoordinates(
  context: Context,
  spec: PlanarSpec,
  ground: Located,
  lenders: readonly Located[],
): Promise<void> {
  const { source } = context;
  const written =
    spec.crs === LOCAL
      ? undefined
      : ((await crsAt(context, ["crs"], spec.crs)) ?? borrowed(context, ground, lenders));
  if (!written) {
    if (spec.projection === undefined) return;
    const problem = "nothing says which coordinate system the case is projected from";
    throw source.error(["projection"], problem, `Give crs too, such as crs: ${LONGITUDE_LATITUDE}`);
  }
  const own = ground.crs ?? written;
  if (own.isGeographic && !fitsDegrees(ground.extent)) {
    throw source.error(
      ground.crs ? ["mesh"] : ["crs"],
      `${ground.name} spans ${extentText(ground.extent)}, which cannot be the longitude and latitude of ${own.name}`,
      "Give the system that these numbers are in. Longitude comes first",
    );
  }
  const path = [spec.projection === undefined ? "crs" : "projection"];
  const distortionIn = (crs: Crs): number => {
    const extent = transformExtent(mapBetween(own, crs, ground.name), ground.extent);
    const distortion = scaleDistortion(crs, extent);
    return Number.isNaN(distortion) ? Infinity : distortion;
  };
  await blaming(context, path, async () => {
    let crs = await crsAt(context, path, spec.projection);
    if (crs && !isMetric(crs)) {
      throw source.error(
        path,
        `${crs.name} is not in metres`,
        "Give a projection in metres, or leave this key out",
      );
    }
    crs ??= [written, own].find((each) => isMetric(each) && distortionIn(each) <= MOST_DISTORTION);
    if (!crs) {
      const local = await localProjection(own, ground.extent);
      const isBetter = !isMetric(written) || distortionIn(local) < distortionIn(written) / 2;
      crs = isBetter ? local : written;
    }
    Object.assign(context, { crs, writtenCrs: written });
    context.toMesh = mapBetween(written, crs, ground.name, context);
    context.fromMesh = mapBetween(crs, written, ground.name);
    reportDistortion(context, path, written, crs, distortionIn(crs));
  });
}

function reportDistortion(context: Context, path: KeyPath, written: Crs, crs: Crs, distortion: number): void {
  if (distortion === Infinity) {
    throw context.source.error(
      path,
      `the mesh lies beyond the reach of ${crs.name}`,
      "Check the system, or give another projection",
    );
  }
  const projected = context.toMesh === unmoved ? "" : `, projected to ${crs.name}`;
  const text = `Coordinates are ${written.name}${projected}; lengths are true to ${Number((100 * distortion).toPrecision(2))} %.`;
  if (distortion <= MOST_DISTORTION && projected) context.notes.push(text);
  if (distortion > MOST_DISTORTION)
    context.warnings.push(
      context.source.remark(path, `${text} A projection made for the site may do better.`),
    );
}

/** The first system in metres, or else the first. */
function borrowed({ source }: Context, ground: Located, lenders: readonly Located[]): Crs | undefined {
  const lender = lenders.find(({ crs }) => crs && isMetric(crs)) ?? lenders.find(({ crs }) => crs);
  if (!lender?.crs?.isGeographic || ground.crs) return lender?.crs;
  const { x, y } = lender.extent;
  if ([-360, 0, 360].some((turn) => overlap(ground.extent, { x: [x[0] + turn, x[1] + turn], y })))
    return lender.crs;
  throw source.error(
    ["mesh"],
    `${lender.name} is in degrees and spans ${extentText(lender.extent)}, but ${ground.name} spans ` +
      `${extentText(ground.extent)}, and nothing says in which coordinate system`,
    "Give the mesh's system with crs, such as crs: EPSG:32633, or write the mesh in degrees",
  );
}

function isMetric({ metresPerUnit }: Crs): boolean {
  return metresPerUnit === 1;
}

/** With a `context`, it warns of a shift between datums that is in doubt. */
function mapBetween(from: Crs, to: Crs, file: string, context?: Context): PointMap {
  if (from === to || sameCrs(from, to)) return unmoved;
  const { forward, warnings } = crsTransform(from, to, file);
  if (context) warnOnce(context, ["crs"], warnings);
  if (!isMetric(to)) return forward;
  return (x, y) => {
    const [east, north] = forward(x, y);
    return [settled(east, METRE_BITS), settled(north, METRE_BITS)];
  };
}

/** JavaScript engines differ in the last bit of Math's functions, and the mesher would make another mesh of that. */
export function settled(value: number, bits: number): number {
  return Math.round(value * 2 ** bits) / 2 ** bits;
}

/** From a file's coordinates to the mesh's. A file that states no system is in the case's. */
export function mapToMesh(context: Context, { crs, name }: Omit<Located, "extent">): PointMap {
  return crs && context.crs ? mapBetween(crs, context.crs, name, context) : context.toMesh;
}

/** The same map, in the form that the mesh's functions take. */
export function givingPoints(map: PointMap): (x: number, y: number) => Point {
  return (...from) => {
    const [x, y] = map(...from);
    return { x, y };
  };
}

export function fitsDegrees({ x, y }: Extent): boolean {
  return x[0] >= -181 && x[1] <= 361 && y[0] >= -91 && y[1] <= 91;
}

/** A laboratory tank is within the range of longitude and latitude too, but it lies at the origin. */
export function looksLikeDegrees(extent: Extent): boolean {
  const { x, y } = extent;
  const gapToOrigin = Math.hypot(clamp(0, x), clamp(0, y));
  return fitsDegrees(extent) && clamp(0, y) !== 0 && gapToOrigin > Math.max(x[1] - x[0], y[1] - y[0]);
}

/** Once, and only for a case with no system that does not say it is local. */
export function warnOfDegrees({ source, warnings, crs }: Context, path: KeyPath, name: string): void {
  const look = "look like degrees, but are taken as metres";
  if (crs || source.at(["crs"]) === LOCAL || warnings.some((warning) => warning.includes(look))) return;
  const text = `the coordinates of ${name} ${look}. If they are degrees, ${GIVE_DEGREES}; if not, crs: ${LOCAL}.`;
  warnings.push(source.remark(path, text));
}
