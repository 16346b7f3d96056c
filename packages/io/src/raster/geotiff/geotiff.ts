import { FormatError, quoted } from "../../format-error.js";
import { type ByteSource, damaged } from "../byte-source.js";
import { NOT_A_NUMBER } from "../esri-header.js";
import { isMarker, type RasterOptions, type Span, type StoredGrid } from "../stored-grid.js";
import { type Directory, readDirectories, tagText } from "./directory.js";
import { crsOfKeys, type GeoKeys, isPointRegistered, readGeoKeys, verticalUnit } from "./geo-keys.js";
import { TiffImage } from "./image.js";
import { readWorldFile } from "./world-file.js";

/** Bits of NewSubfileType. */
const [OVERVIEW, MASK] = [1, 4];
const ALPHA = [1, 2];

/** Overviews are passed over: they are often point samples, and the file does not say so. */
export async function openGeoTiff(
  source: ByteSource,
  file: string,
  options: RasterOptions,
): Promise<StoredGrid> {
  const directories = await readDirectories(source, file);
  const ofKind = (kind: number): Directory | undefined =>
    directories.find(({ tags }) => ((tags.NewSubfileType?.[0] ?? 0) & (OVERVIEW | MASK)) === kind);
  const [directory, maskDirectory] = [ofKind(0), ofKind(MASK)];
  if (!directory) throw damaged(file, "it has no image at full resolution");
  const image = new TiffImage(source, file, directory);
  const mask = maskDirectory && new TiffImage(source, file, maskDirectory);
  if (mask && (mask.width !== image.width || mask.height !== image.height)) {
    throw damaged(file, "its mask is not the size of its image");
  }
  const hasAlpha = image.bands > 1 && ALPHA.includes(directory.tags.ExtraSamples?.at(-1) ?? 0);
  const band = chosenBand(image.bands - Number(hasAlpha), options.band, file);
  const keys = readGeoKeys(directory, file);
  const { marker, scale, offset, unit } = bandMetadata(directory, band, file);

  /** The cells of one block that a mask or an alpha band hides. */
  const hiddenCells = async (cover: TiffImage, lines: Span, positions: Span): Promise<Uint8Array[]> => {
    const hidden = Array.from(
      { length: lines[1] - lines[0] },
      () => new Uint8Array(positions[1] - positions[0]),
    );
    await cover.eachBlock(lines, positions, async (down, across) => {
      const read = await cover.readBlock(cover.bands - 1, down, across, 0);
      for (let line = down[0]; line < down[1]; line++) {
        hidden[line - lines[0]].set(
          read(line).map((shown) => Number(!shown)),
          across[0] - positions[0],
        );
      }
    });
    return hidden;
  };
  const cover = mask ?? (hasAlpha ? image : undefined);
  return {
    ...placement(directory, centreMap(directory, keys, options.world, file), image, file),
    crs: options.crs ?? (await crsOfKeys(keys, file)),
    unit: unit ?? (await verticalUnit(keys)),
    scan: (lines, positions, _slice, take) =>
      image.eachBlock(lines, positions, async (down, across) => {
        const read = await image.readBlock(band, down, across, directory.tags.GdalNoData ? NaN : 0);
        const hidden = cover && (await hiddenCells(cover, down, across));
        for (let line = down[0]; line < down[1]; line++) {
          const [values, isHidden] = [read(line), hidden?.[line - down[0]]];
          for (let at = 0; at < values.length; at++) {
            values[at] = isHidden?.[at] || isMarker(values[at], marker) ? NaN : values[at] * scale + offset;
          }
          take(line, across[0], values);
        }
      }),
  };
}

function chosenBand(bands: number, band: number | undefined, file: string): number {
  if (band === undefined && bands === 1) return 0;
  if (band !== undefined && Number.isInteger(band) && band >= 1 && band <= bands) return band - 1;
  const problem =
    band === undefined ? `it has ${bands} bands, so it may be a picture` : `it has no band ${band}`;
  throw new FormatError(
    file,
    undefined,
    problem,
    `Choose the band that holds the values with band: 1 to ${bands}.`,
  );
}

/** GDAL's two tags, which the TIFF and GeoTIFF standards have no equal for. */
function bandMetadata(
  { tags }: Directory,
  band: number,
  file: string,
): { marker: number; scale: number; offset: number; unit?: string } {
  const items = (tagText(tags.GdalMetadata) ?? "")
    .split("<Item")
    .filter((item) => item.includes(`sample="${band}"`));
  const item = (role: string): string | undefined =>
    items.find((text) => text.includes(`role="${role}"`))?.split(/[<>]/)[1];
  const number = (what: string, text: string | undefined, otherwise: number): number => {
    if (text === undefined) return otherwise;
    if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
    throw damaged(file, `its ${what} is ${quoted(text)}, not a number`);
  };
  const marker = tagText(tags.GdalNoData)?.trim() || "nan";
  return {
    marker: NOT_A_NUMBER.test(marker) || /inf/i.test(marker) ? NaN : number("no-data marker", marker, NaN),
    scale: number("scale", item("scale"), 1),
    offset: number("offset", item("offset"), 0),
    unit: item("unittype"),
  };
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

/** The affine map to the centres of cells. */
function centreMap(
  directory: Directory,
  keys: GeoKeys,
  world: Uint8Array | undefined,
  file: string,
): number[] {
  const map = affineMap(directory);
  if (map) {
    const [a, b, c, d, e, f] = map;
    const centre = isPointRegistered(keys) ? 0 : 0.5;
    return [a, b, c + (a + b) * centre, d, e, f + (d + e) * centre];
  }
  if (world) return readWorldFile(world, file);
  if (directory.tags.ModelTiepoint)
    throw new FormatError(
      file,
      undefined,
      "it is placed by control points alone",
      "Put it on a regular grid with gdalwarp.",
    );
  const remedy = "Export it as a GeoTIFF, or put its world file (.tfw) beside it.";
  throw new FormatError(file, undefined, "this TIFF does not say where it lies", remedy);
}

function placement(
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
