import type { MeshField } from "@shoal/io/meshes";
import type { Extent } from "@shoal/mesh";
import type { Context } from "../context.js";
import { count, gibibytes } from "../wording.js";
import { clamp, type Domain } from "./domain.js";
import type { NamedRaster } from "./raster-files.js";

/** Cells between nodes at which averaging begins, and at which its box is as wide as the nodes are apart. */
const [FIRST_AVERAGED, FULLY_AVERAGED] = [4, 6];
/** A larger window is gathered into blocks as it is read, as far as the mesh allows. */
const CELLS_READ_AS_THEY_ARE = 4e6;
/** A cell's value, its summed area, its distance to a hole and whether it is one. */
const BYTES_PER_CELL = 25;

/** How a raster is read for a mesh. Lengths are in metres. */
export interface Reading {
  readonly cell: number;
  /** The size of the blocks that cells are gathered into, or 0. */
  readonly cellSize: number;
  /** The side of the box over which a node takes the mean. It is continuous, so the field is too. */
  readonly widthAt: MeshField;
  readonly widest: number;
}

/**
 * Refuses a window that would not fit in memory. `reach` is the mesh's extent in the raster's coordinates, and
 * `ownReach` that of this rank's part, on which nothing that is planned depends.
 */
export async function planReading(
  context: Context,
  domain: Domain,
  { path, spec, file }: NamedRaster,
  reach: Extent,
  ownReach: Extent,
): Promise<Reading> {
  const length = ([low, high]: Extent["x"]): number => high - low;
  const metresPerUnit = Math.sqrt(
    (length(domain.extent.x) * length(domain.extent.y)) / (length(reach.x) * length(reach.y)),
  );
  const cell = Math.sqrt(file.dx * file.dy) * metresPerUnit;
  const cellsIn = (box: Extent): number => {
    const shared = (axis: "x" | "y"): number =>
      clamp(box[axis][1], file.extent[axis]) - clamp(box[axis][0], file.extent[axis]);
    return (shared("x") / file.dx) * (shared("y") / file.dy);
  };
  const [cells, ownCells] = [reach, ownReach].map(cellsIn);

  const spacings = spec.average === false ? new Float64Array(1) : domain.spacings;
  const finest = spacings.reduce((least, spacing) => Math.min(spacing, least), Infinity);
  const factor = Math.max(
    1,
    Math.min(Math.ceil(Math.sqrt(cells / CELLS_READ_AS_THEY_ARE)), Math.floor(finest / 2 / cell)),
  );
  const bytes = (BYTES_PER_CELL * ownCells) / factor ** 2;
  const { memoryBytes = Infinity } = context.machine;
  if (bytes > memoryBytes) {
    throw context.source.error(
      path,
      `${file.name} has ${count(Math.round(ownCells), "cell")} under ${domain.ownExtent ? "a rank's part of " : ""}the mesh, which need ${gibibytes(bytes)} of memory at the detail of the finest elements, and ${domain.ownExtent ? "the rank" : "this machine"} has ${gibibytes(memoryBytes)}`,
      "List a crop for the finely meshed part first, and a coarser copy for the rest after it",
    );
  }

  const growth = FULLY_AVERAGED / (FULLY_AVERAGED - FIRST_AVERAGED);
  const widths = spacings.map(
    (spacing) => clamp(growth * (spacing - FIRST_AVERAGED * cell), [0, spacing]) || 0,
  );
  const widest = widths.reduce((most, width) => Math.max(most, width), 0);
  // A little over, so that rounding cannot make the blocks a cell smaller.
  const cellSize = factor > 1 ? (factor + 0.25) * cell : 0;
  if (widest === 0) return { cell, cellSize, widest, widthAt: () => 0 };
  const note = `${file.name} is much finer than the mesh, so nodes take its mean over squares of up to ${Number(widest.toPrecision(2))} m.`;
  if (!context.notes.includes(note)) context.notes.push(note);
  const { vertexField } = await import("@shoal/io/meshes");
  return { cell, cellSize, widest, widthAt: vertexField(domain.mesh, widths) };
}
