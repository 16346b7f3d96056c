import type { Grid } from "../raster/raster.js";
import { encode, joined, padded, utf8 } from "./bytes.js";
import { checkGrid } from "./check-grid.js";
import { geoTags } from "./geo-tags.js";
import type { OutputCrs } from "./output-crs.js";
import type { Sink } from "./sink.js";
import { xmlText } from "./text.js";
import { type Tag, tiffDirectory } from "./tiff-directory.js";

/** One quantity on a grid. */
export interface GeoTiffMap {
  readonly grid: Grid;
  /**
   * The values of a row, counted from the south, from west to east; NaN is no-data. Called once for each row, the
   * northernmost first. It may return the same array each time.
   */
  readonly row: (row: number) => ArrayLike<number> | Promise<ArrayLike<number>>;
  /** Of the quantity, such as "Greatest depth". */
  readonly description: string;
  readonly unit: string;
  /** Of the case. */
  readonly title?: string;
  readonly crs?: OutputCrs;
}

const TAG = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  imageDescription: 270,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  sampleFormat: 339,
  gdalMetadata: 42112,
  gdalNoData: 42113,
};
const [DEFLATE, BLACK_IS_ZERO, FLOATING_POINT] = [8, 1, 3];
const FORMAT_VERSION = 1;
const HEADER_BYTES = 8;
const STRIP_BYTES = 2 ** 18;

/**
 * Writes one band of float32, holding one strip in memory at a time. If there is a `sidecar`, the coordinate system
 * was too long for the file: save that text under the file's name with `.aux.xml` added.
 */
export async function writeGeoTiff(sink: Sink, map: GeoTiffMap): Promise<{ sidecar?: string }> {
  checkGrid(map.grid);
  const { columns, rows } = map.grid;
  const { zlibSync } = await import("fflate");
  const rowsPerStrip = Math.min(rows, Math.ceil(STRIP_BYTES / (4 * columns)));
  const offsets: number[] = [];
  const lengths: number[] = [];
  let end = HEADER_BYTES;
  const append = async (bytes: Uint8Array): Promise<void> => {
    const aligned = padded(bytes);
    if (end + aligned.length >= 2 ** 32) {
      throw new RangeError(`A map of ${columns} by ${rows} cells is over a TIFF's 4 GiB. Use larger cells.`);
    }
    await sink.write(end, aligned);
    end += aligned.length;
  };

  await sink.truncate(0);
  for (let top = rows; top > 0; top -= rowsPerStrip) {
    const strip = zlibSync(await predictedStrip(map, top, Math.min(top, rowsPerStrip)), { level: 3 });
    offsets.push(end);
    lengths.push(strip.length);
    await append(strip);
  }
  const { tags, sidecar } = geoTags(map.grid, map.crs);
  const strips: Tag[] = [
    [TAG.rowsPerStrip, "u32", [rowsPerStrip]],
    [TAG.stripOffsets, "u32", offsets],
    [TAG.stripByteCounts, "u32", lengths],
  ];
  const directoryOffset = end;
  await append(tiffDirectory([...imageTags(map), ...strips, ...tags], directoryOffset));
  // The header comes last, so that an unfinished map is not a TIFF at all.
  await sink.flush();
  await sink.write(0, joined([utf8("II*\0"), encode("u32", "little", [directoryOffset])]));
  await sink.flush();
  return { sidecar };
}

/** The rows below `top` after the floating-point predictor: bytes grouped by significance, then differenced. */
async function predictedStrip(map: GeoTiffMap, top: number, count: number): Promise<Uint8Array> {
  const { columns } = map.grid;
  const strip = new Uint8Array(4 * columns * count);
  for (let row = top - 1, at = 0; row >= top - count; row--) {
    const values = await map.row(row);
    if (values.length !== columns) {
      throw new RangeError(`Row ${row} has ${values.length} values, but the map has ${columns} columns.`);
    }
    const bytes = encode("f32", "big", values);
    for (let plane = 0, last = 0; plane < 4; plane++) {
      for (let from = plane; from < bytes.length; from += 4) {
        strip[at++] = bytes[from] - last;
        last = bytes[from];
      }
    }
  }
  return strip;
}

function imageTags({ grid, title, description, unit }: GeoTiffMap): Tag[] {
  // GDAL unescapes these values a second time after parsing the XML.
  const bandItem = (role: string, text: string): string =>
    `<Item name="${role.toUpperCase()}" sample="0" role="${role}">${xmlText(xmlText(text))}</Item>`;
  const version = `<Item name="SHOAL_FORMAT">${FORMAT_VERSION}</Item>`;
  const items = version + bandItem("description", description) + bandItem("unittype", unit);
  return [
    [TAG.width, "u32", [grid.columns]],
    [TAG.height, "u32", [grid.rows]],
    [TAG.bitsPerSample, "u16", [32]],
    [TAG.compression, "u16", [DEFLATE]],
    [TAG.photometric, "u16", [BLACK_IS_ZERO]],
    [TAG.imageDescription, "text", title ?? description],
    [TAG.samplesPerPixel, "u16", [1]],
    [TAG.planarConfiguration, "u16", [1]],
    [TAG.predictor, "u16", [FLOATING_POINT]],
    [TAG.sampleFormat, "u16", [FLOATING_POINT]],
    [TAG.gdalMetadata, "text", `<GDALMetadata>${items}</GDALMetadata>`],
    [TAG.gdalNoData, "text", "nan"],
  ];
}
