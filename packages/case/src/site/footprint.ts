import { type PointMap, rasterExtent } from "@shoal/io";
import { type Polygon, type Position, type Ring, rasterFootprint } from "@shoal/mesh/generate";
import { type Context, unmoved } from "../context.js";
import { blaming } from "../files.js";
import { meshAt } from "../mesh-errors.js";
import type { PlanarSpec } from "../schema/case.js";
import { mapToMesh, settleCoordinates } from "./coordinates.js";
import { extentOf } from "./domain.js";
import { bedRasters, type NamedRaster, unshifted } from "./raster-files.js";

const OUTLINE = ["mesh", "outline"];

/** A raster is searched for its footprint in at most about this many blocks. */
const MOST_BLOCKS = 16e6;

/** Polygons over the cells of the bed's rasters that have data, in the mesh's coordinates. */
export async function bedFootprint(context: Context, spec: PlanarSpec, size: number): Promise<Polygon[]> {
  const rasters = await bedRasters(context, spec.bed);
  if (rasters.length === 0) {
    throw context.source.error(
      OUTLINE,
      "the bed has no raster, so it has no footprint",
      "Give bed: { file: NAME }, or shapes here",
    );
  }
  const lenders = unshifted(rasters);
  const { name, crs } = rasters[0].file;
  const alike = rasters.filter(({ file }) => file.crs?.definition === crs?.definition);
  const extent = extentOf(
    alike.flatMap(
      ({
        file: {
          extent: { x, y },
        },
      }) => [[x[0], y[0]] as const, [x[1], y[1]] as const],
    ),
  );
  await settleCoordinates(context, spec, { name, extent, crs }, lenders);
  const polygons: Polygon[][] = [];
  for (const raster of rasters) {
    polygons.push(await blaming(context, [...raster.path, "file"], () => footprintOf(context, raster, size)));
  }
  return polygons.flat();
}

async function footprintOf(context: Context, { file, spec }: NamedRaster, size: number): Promise<Polygon[]> {
  // The bed's layer gives the raster's warnings.
  const map = mapToMesh({ ...context, warnings: [] }, file);
  const [dx, dy] = spec.shift ?? [0, 0];
  const { x, y } = rasterExtent(file);
  const [middleX, middleY] = [(x[0] + x[1]) / 2, (y[0] + y[1]) / 2];
  const metres = (stepX: number, stepY: number): number => {
    const [from, to] = [map(middleX, middleY), map(middleX + stepX, middleY + stepY)];
    return Math.hypot(to[0] - from[0], to[1] - from[1]) / (stepX + stepY);
  };
  const ownSize = map === unmoved ? size : size / Math.min(metres(file.dx, 0), metres(0, file.dy));
  const cellSize = Math.max(ownSize / 2, Math.sqrt(((x[1] - x[0]) * (y[1] - y[0])) / MOST_BLOCKS));
  const cells = spec.nodata === undefined ? await file.read({ cellSize }) : undefined;
  const polygons: Polygon[] = cells
    ? meshAt(context.source, OUTLINE, () =>
        rasterFootprint(
          cells,
          (column, row) => !Number.isNaN(cells.values[row * cells.columns + column]),
          ownSize,
        ),
      )
    : [
        [
          [
            [x[0], y[0]],
            [x[1], y[0]],
            [x[1], y[1]],
            [x[0], y[1]],
          ],
        ],
      ];
  const moved = (ring: Ring): Ring =>
    (map === unmoved ? ring : bent(ring, map, 2 * ownSize)).map(([east, north]) => [east + dx, north + dy]);
  return polygons.map((polygon) => polygon.map(moved));
}

/** The image of a ring whose sides are cut into pieces of at least `step`, since they bend. */
function bent(ring: Ring, map: PointMap, step: number): Position[] {
  return ring.flatMap(([x, y], index) => {
    const [nextX, nextY] = ring[(index + 1) % ring.length];
    const pieces = Math.min(Math.max(Math.floor(Math.hypot(nextX - x, nextY - y) / step), 1), 256);
    return Array.from({ length: pieces }, (_, n) =>
      map(x + ((nextX - x) * n) / pieces, y + ((nextY - y) * n) / pieces),
    );
  });
}
