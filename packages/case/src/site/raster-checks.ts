import { type Raster, sameCrs } from "@shoal/io";
import { metresIn } from "@shoal/io/internal";
import type { Extent } from "@shoal/mesh";
import type { CaseError, KeyPath } from "../case-error.js";
import type { Context } from "../context.js";
import { extentText, figure } from "../wording.js";
import { fitsDegrees, GIVE_DEGREES, looksLikeDegrees } from "./coordinates.js";
import type { Domain } from "./domain.js";
import type { NamedRaster } from "./raster-files.js";

// The usual mistakes with a raster: its unit, its system and its place.

export const isElevation = (path: KeyPath): boolean => path[0] === "bed" || path[1] === "level";

export function requireMetres({ source, warnings }: Context, { path, spec, file }: NamedRaster): void {
  if (spec.scale !== undefined || !(isElevation(path) || path[1] === "depth")) return;
  const stated = metresIn(file.unit ?? "");
  const remedy = (metres: number): string =>
    `scale: ${figure(metres)} beside file, or scale: 1 if they are metres`;
  if (stated !== undefined && stated !== 1) {
    throw source.error(path, `the values of ${file.name} are in ${file.unit}`, `Give ${remedy(stated)}`);
  }
  const across = file.crs?.metresPerUnit ?? 1;
  if (stated !== undefined || across === 1) return;
  const text = `the coordinates of ${file.name} are not in metres, so its values may not be either. Give ${remedy(across)}.`;
  warnings.push(source.remark(path, text));
}

/** `reach` is the mesh's extent in the raster's coordinates. */
export function shortOfMesh(
  { source, crs, writtenCrs }: Context,
  domain: Domain,
  { path, spec, file }: NamedRaster,
  reach: Extent,
  verb: string,
  where: string,
): CaseError {
  const [dx, dy] = spec.shift ?? [0, 0];
  const { x, y } = file.extent;
  const own = file.crs ?? writtenCrs;
  const isMoved = crs && own && !sameCrs(crs, own);
  const spans = isMoved
    ? `in ${own.name} it spans ${extentText(file.extent)}, and the mesh spans ${extentText(reach)}`
    : `it spans ${extentText({ x: [x[0] + dx, x[1] + dx], y: [y[0] + dy, y[1] + dy] })}, and the mesh spans ${extentText(domain.extent)}`;
  let remedy = where
    ? "Fit the mesh inside the raster, list another layer after it, or carry its edge outward with extend: METRES beside file"
    : "Check the coordinates and systems of both, or move the raster with shift: [dx, dy]";
  if (!file.crs && looksLikeDegrees(file.extent) && !fitsDegrees(reach)) {
    remedy = `The raster seems to be in degrees: beside file, ${GIVE_DEGREES}; and give the case the mesh's crs`;
  } else if (looksLikeDegrees(reach) && !fitsDegrees(file.extent)) {
    remedy = `The mesh seems to be in degrees: ${GIVE_DEGREES}`;
  }
  return source.error(path, `the raster ${file.name} ${verb}: ${spans}`, remedy);
}

/** Small cells within the range of longitude and latitude, and more relief than a tank of that width could have. */
export function hasReliefOfDegrees(extent: Extent, { dx, values }: Raster): boolean {
  if (!fitsDegrees(extent) || dx >= 0.1) return false;
  const width = Math.max(extent.x[1] - extent.x[0], extent.y[1] - extent.y[0]);
  const reference = values.find(Number.isFinite) ?? 0;
  return values.some((value) => Math.abs(value - reference) > 2 * width);
}
