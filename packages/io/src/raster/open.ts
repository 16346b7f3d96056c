import { type Crs, type Extent, parseCrs } from "../crs/crs.js";
import { heightUnit, statesNoSystem } from "../crs/prj.js";
import { FormatError } from "../format-error.js";
import { decodeText } from "../text/decode.js";
import { refuseForeignFormat } from "../text/foreign-format.js";
import { bandOf, valueIn } from "./band.js";
import { type ByteSource, damaged, readHead } from "./byte-source.js";
import { openEsriAscii } from "./esri-ascii.js";
import { checkSide } from "./limits.js";
import { type Grid, type Raster, rasterExtent } from "./raster.js";
import { findSidecars, type Sidecars, stemOf } from "./sidecars.js";
import { gridOf, type RasterOptions, type StoredGrid } from "./stored-grid.js";
import { readWindow, type WindowOptions } from "./window.js";

/** The kinds of file that `openRaster` reads. */
export type RasterFormat = "ESRI ASCII" | "GeoTIFF" | "NetCDF" | "XYZ";

/** An open raster: where it lies, with its cells still in the file. */
export interface RasterFile extends Grid {
  readonly name: string;
  readonly format: RasterFormat;
  readonly extent: Extent;
  /** Absent when nothing states one. */
  readonly crs?: Crs;
  /** The unit of the values, as the file words it. Values are never converted. */
  readonly unit?: string;
  /** The time of each slice in seconds, increasing, if there is a time axis. */
  readonly times?: Float64Array;
  /** The date at time 0, if the time axis has dates. */
  readonly origin?: string;
  /** What the user should be told, each a sentence with the file's name. */
  readonly warnings: readonly string[];
  /**
   * The cells over an extent, or undefined if it misses the raster.
   * @throws FormatError
   */
  read(options?: WindowOptions): Promise<Raster | undefined>;
  /** Frees what the reader holds. The source stays its owner's. */
  close(): void;
}

const OPENERS: Record<
  RasterFormat,
  (source: ByteSource, name: string, options: RasterOptions, sidecars: Sidecars) => Promise<StoredGrid>
> = {
  "ESRI ASCII": openEsriAscii,
  GeoTIFF: async (...given) => (await import("./geotiff/geotiff.js")).openGeoTiff(...given),
  NetCDF: async (source, name, options) =>
    (await import("./netcdf/netcdf.js")).openNetCdf(source, name, options),
  XYZ: async (source, name) => (await import("./xyz.js")).openXyz(source, name),
};

/**
 * Opens an ESRI ASCII, GeoTIFF, NetCDF or XYZ raster, whichever its content shows. `name` is for messages, and
 * to name its sidecars.
 * @throws FormatError
 */
export async function openRaster(
  source: ByteSource,
  name: string,
  options: RasterOptions = {},
): Promise<RasterFile> {
  const format = recognise(await readHead(source, name, 4096), name);
  for (const [option, owner] of [
    ["variable", "NetCDF"],
    ["band", "GeoTIFF"],
  ] as const) {
    if (options[option] === undefined || format === owner) continue;
    throw new FormatError(
      name,
      undefined,
      `${option} is for ${owner} files, and this is ${format}`,
      `Leave out ${option}.`,
    );
  }
  const sidecars = await findSidecars(name, options);
  const { prj, aux } = sidecars;
  const overriding = options.crs ?? (aux && (await sidecarCrs(aux.crs ?? "", aux.name)));
  const opened = await OPENERS[format](source, name, { ...options, crs: overriding }, sidecars);
  const close = (): void => opened.close?.();
  try {
    const stored = format === "GeoTIFF" ? opened : withSidecars(opened, format, name, sidecars);
    const grid = checkedGrid(stored, name);
    const crs = overriding ?? stored.crs ?? (await sidecarCrs(prj, `${stemOf(name)}.prj`));
    const { unit = heightUnit(aux?.crs ?? "") ?? heightUnit(prj), times, origin, warnings = [] } = stored;
    const read: RasterFile["read"] = (window = {}) => readWindow(stored, name, window, options.marker);
    return {
      ...grid,
      name,
      format,
      extent: rasterExtent(grid),
      crs,
      unit,
      times,
      origin,
      warnings,
      read,
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

function recognise(head: Uint8Array, file: string): RasterFormat {
  const start = String.fromCharCode(...head.subarray(0, 4));
  if (["II*\0", "MM\0*", "II+\0", "MM\0+"].includes(start)) return "GeoTIFF";
  if (["CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF"].includes(start)) return "NetCDF";
  const remedy =
    "Unpack it if it is an archive, or convert it with GIS software, such as `gdal_translate IN OUT.tif`.";
  refuseForeignFormat(head, file, "an ESRI ASCII, GeoTIFF, NetCDF or XYZ raster", remedy);
  return /^[ \t]*(ncols|nrows|[xy]llc[a-z]+|cellsize)\b/im.test(decodeText(head)) ? "ESRI ASCII" : "XYZ";
}

/** GDAL writes a mask and an .aux.xml beside any format that cannot hold them. A GeoTIFF applies its own. */
function withSidecars(
  stored: StoredGrid,
  format: RasterFormat,
  file: string,
  { mask, aux }: Sidecars,
): StoredGrid {
  const band = bandOf(aux?.band(0));
  const changesValues = !Number.isNaN(band.marker) || band.scale !== 1 || band.offset !== 0;
  // NetCDF has unpacked its numbers already.
  const unread = mask ?? (changesValues && format === "NetCDF" ? aux : undefined);
  if (unread) {
    const problem = `${unread.name} ${mask ? "masks" : "changes"} its values, which is not read for ${format}`;
    const remedy = "Join the two with `gdalwarp -ot Float32 -dstnodata nan IN OUT.tif`.";
    throw new FormatError(file, undefined, problem, remedy);
  }
  const scan: StoredGrid["scan"] = (lines, positions, slice, take) =>
    stored.scan(lines, positions, slice, (line, from, cells) =>
      take(
        line,
        from,
        cells.map((cell) => valueIn(band, cell)),
      ),
    );
  return { ...stored, unit: stored.unit ?? band.unit, ...(changesValues && { scan }) };
}

function checkedGrid(stored: StoredGrid, file: string): Grid {
  for (const { count, first, step } of [stored.x, stored.y]) {
    checkSide(file, count);
    if (count > 0 && Number.isFinite(first + count * step) && first + step !== first) continue;
    throw damaged(file, `it has ${count} cells of size ${step} from ${first}, which is no grid`);
  }
  return gridOf(stored);
}

async function sidecarCrs(text: string, file: string): Promise<Crs | undefined> {
  return statesNoSystem(text) ? undefined : parseCrs(text, file);
}
