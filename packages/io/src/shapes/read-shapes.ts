import { statesNoSystem } from "../crs/prj.js";
import { decodeText } from "../text/decode.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import { readShapeTable } from "./csv.js";
import { readGeoJson } from "./geojson.js";
import { isShapefile, readShapefile, type Sidecars } from "./shapefile.js";
import { type ShapeKind, ShapeList, type Shapes } from "./shapes.js";
import { isZip, unzipShapefile } from "./zip.js";

const MEGABYTE = 2 ** 20;
const LARGEST_FILE = 256 * MEGABYTE;
const LARGEST_TEXT = 64 * MEGABYTE;

/**
 * Reads GeoJSON, a shapefile (zipped or not) or a table, told apart by their content. Bare rows of x and y do not say what they
 * draw, so `rowsAre` does.
 * @throws FormatError
 */
export function readShapes(
  bytes: Uint8Array,
  name: string,
  sidecars: Sidecars = {},
  rowsAre: ShapeKind = "polygons",
): Shapes {
  const list = new ShapeList(name);
  if (!isZip(bytes)) return readLayer(bytes, sidecars, rowsAre, list);
  const layer = unzipShapefile(bytes, LARGEST_FILE, list);
  return readLayer(layer.shp, layer, rowsAre, new ShapeList(`${name}/${layer.name}`));
}

function readLayer(bytes: Uint8Array, sidecars: Sidecars, rowsAre: ShapeKind, list: ShapeList): Shapes {
  const name = list.file;
  const refuseOver = (limit: number, file: Uint8Array | undefined, what: string): void => {
    if (!file || file.length <= limit) return;
    throw list.error(
      undefined,
      `${what} is over the limit of ${limit / MEGABYTE} MB`,
      "Clip the layer to the site.",
    );
  };
  refuseOver(isShapefile(bytes) ? LARGEST_FILE : LARGEST_TEXT, bytes, "the file");
  refuseOver(LARGEST_FILE, sidecars.dbf, "its .dbf");
  refuseOver(MEGABYTE, sidecars.prj, "its .prj");
  refuseOver(MEGABYTE, sidecars.cpg, "its .cpg");
  if (isShapefile(bytes)) readShapefile(bytes, sidecars, list);
  else {
    refuseForeignFormat(
      bytes,
      name,
      "GeoJSON, a .shp file or a table of points",
      "Unpack it, or export the layer as one of those.",
    );
    const text = decodeText(bytes);
    if (/^\s*[{[]\s*["{[]/.test(text) || /json$/i.test(name)) readGeoJson(text, list);
    else readShapeTable(text, rowsAre, list);
  }
  const { shapes } = list;
  const declared = sidecars.prj && decodeText(sidecars.prj).trim();
  if (declared && !statesNoSystem(declared) && (!shapes.crs || shapes.crsIsImplied))
    Object.assign(shapes, { crs: declared, crsIsImplied: false });
  return list.finish();
}
