import { FormatError } from "../../format-error.js";
import type { Sidecars } from "../sidecars.js";
import type { StoredGrid } from "../stored-grid.js";
import type { Directory } from "./directory.js";
import { type GeoKeys, isPointRegistered } from "./geo-keys.js";
import type { TiffImage } from "./image.js";
import { readWorldFile } from "./world-file.js";

/** Where the cells lie. As in GDAL, an .aux.xml comes first, then the TIFF's own tags, and then a world file. */
export function placement(
  directory: Directory,
  keys: GeoKeys,
  image: TiffImage,
  { aux, world }: Sidecars,
  file: string,
): Pick<StoredGrid, "x" | "y" | "transposed" | "warnings"> {
  const own = affineMap(directory);
  const map = aux?.cornerMap ? centred(aux.cornerMap) : own && (isPointRegistered(keys) ? own : centred(own));
  const beside = world && readWorldFile(world.bytes);
  if (map) {
    const isAtOdds = world && !(beside && agree(map, beside, image));
    const warning = `${world?.name} is not used: ${aux?.cornerMap ? aux.name : file} has a position of its own, and they differ.`;
    return { ...axesAlong(directory, map, image, file), warnings: isAtOdds ? [warning] : [] };
  }
  if (beside) return axesAlong(directory, beside, image, file);
  const [problem, remedy] = world
    ? [
        "its world file does not hold six numbers",
        "Give one number a line: the cell's width, 0, 0, minus its height, and x and y of the first centre.",
      ]
    : directory.tags.ModelTiepoint
      ? ["it is placed by control points alone", "Put it on a regular grid with gdalwarp."]
      : [
          "this TIFF does not say where it lies",
          "Export it as a GeoTIFF, or put its world file (.tfw) beside it.",
        ];
  throw new FormatError(file, undefined, problem, remedy);
}

/** GeoTIFF 1.1, annex B: x = a i + b j + c and y = d i + e j + f at column i and line j. */
function affineMap({ tags }: Directory): number[] | undefined {
  const { ModelTransformation: matrix, ModelTiepoint: tie, ModelPixelScale: scale } = tags;
  if (matrix?.length === 16) return [0, 1, 3, 4, 5, 7].map((at) => matrix[at]);
  if (tie && tie.length >= 6 && scale && scale.length >= 2) {
    return [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
  }
  return undefined;
}

/** From a map to the corners of cells, the one to their centres. */
function centred([a, b, c, d, e, f]: readonly number[]): number[] {
  return [a, b, c + (a + b) * 0.5, d, e, f + (d + e) * 0.5];
}

/** Within a cell at both ends, since programs differ by half of one over what a world file means. */
function agree(one: readonly number[], other: readonly number[], { width, height }: TiffImage): boolean {
  const [a, b, c, d, e, f] = one.map((value, at) => value - other[at]);
  const gap = (i: number, j: number): number => Math.hypot(a * i + b * j + c, d * i + e * j + f);
  return Math.max(gap(0, 0), gap(width, height)) < Math.hypot(one[0] + one[1], one[3] + one[4]) / Math.SQRT2;
}

function axesAlong(
  directory: Directory,
  [a, b, x, d, e, y]: readonly number[],
  { width, height }: TiffImage,
  file: string,
): Pick<StoredGrid, "x" | "y" | "transposed"> {
  const isSlight = (drift: number, size: number): boolean => Math.abs(drift) <= 1e-6 * Math.abs(size);
  const isUpright = (directory.tags.Orientation?.[0] ?? 1) === 1;
  if (isUpright && isSlight(b * height, a) && isSlight(d * width, e)) {
    return { x: { count: width, first: x, step: a }, y: { count: height, first: y, step: e } };
  }
  if (isUpright && isSlight(a * width, b) && isSlight(e * height, d)) {
    return {
      x: { count: height, first: x, step: b },
      y: { count: width, first: y, step: d },
      transposed: true,
    };
  }
  throw new FormatError(
    file,
    undefined,
    "its grid is rotated or sheared",
    "Turn it north-up with `gdalwarp -r bilinear IN OUT.tif`.",
  );
}
