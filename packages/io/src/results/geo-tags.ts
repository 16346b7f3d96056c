import { type Grid, rasterExtent } from "../raster/raster.js";
import { utf8 } from "./bytes.js";
import type { OutputCrs } from "./output-crs.js";
import { plainText, xmlText } from "./text.js";
import type { Tag } from "./tiff-directory.js";

const TAG = { pixelScale: 33550, tiePoint: 33922, keys: 34735, keyText: 34737 };
const KEY = { model: 1024, raster: 1025, geodeticCrs: 2048, projectedCrs: 3072, citation: 3073 };
const [PROJECTED, GEOGRAPHIC, PIXEL_IS_AREA, USER_DEFINED] = [1, 2, 1, 32767];
/** GDAL reads no more of a citation than this many bytes. */
const LONGEST_CITATION = 2399;

/** The tags that place a map (GeoTIFF 1.0), and a sidecar if the coordinate system does not fit in them. */
export function geoTags(grid: Grid, crs?: OutputCrs): { tags: Tag[]; sidecar?: string } {
  const { x, y } = rasterExtent(grid);
  const position: Tag[] = [
    [TAG.pixelScale, "f64", [grid.dx, grid.dy, 0]],
    [TAG.tiePoint, "f64", [0, 0, 0, x[0], y[1], 0]],
  ];
  if (!crs) return { tags: position };
  if (crs.epsg !== undefined && crs.epsg < USER_DEFINED) {
    const [model, key] = crs.isGeographic ? [GEOGRAPHIC, KEY.geodeticCrs] : [PROJECTED, KEY.projectedCrs];
    return { tags: [...position, keyDirectory(model, [key, 0, 1, crs.epsg])] };
  }
  // This is how GDAL itself stores a system that has no keys. A bar ends the text of a key.
  const citation = `ESRI PE String = ${plainText(crs.wkt)
    .replaceAll("|", "/")
    .replace(/\s*\n\s*/g, "")}|`;
  const { length } = utf8(citation);
  if (length > LONGEST_CITATION) {
    return { tags: position, sidecar: `<PAMDataset><SRS>${xmlText(crs.wkt)}</SRS></PAMDataset>\n` };
  }
  const keys = keyDirectory(USER_DEFINED, [KEY.citation, TAG.keyText, length, 0]);
  return { tags: [...position, keys, [TAG.keyText, "text", citation]] };
}

/** After the version and the count of keys, each is its number, the tag that holds it, a length and a value. */
function keyDirectory(model: number, systemKey: readonly number[]): Tag {
  return [
    TAG.keys,
    "u16",
    [[1, 1, 0, 3], [KEY.model, 0, 1, model], [KEY.raster, 0, 1, PIXEL_IS_AREA], systemKey].flat(),
  ];
}
