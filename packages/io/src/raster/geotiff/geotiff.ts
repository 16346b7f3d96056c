import { FormatError } from "../../format-error.js";
import { type BandText, bandOf, valueIn } from "../band.js";
import { type ByteSource, damaged, memorySource } from "../byte-source.js";
import type { Sidecar, Sidecars } from "../sidecars.js";
import type { RasterOptions, Span, StoredGrid } from "../stored-grid.js";
import { type Directory, readDirectories, tagText } from "./directory.js";
import { crsOfKeys, readGeoKeys, verticalUnit } from "./geo-keys.js";
import { TiffImage } from "./image.js";
import { placement } from "./placement.js";

/** Bits of NewSubfileType. */
const [OVERVIEW, MASK] = [1, 4];
const ALPHA = [1, 2];

/** A band that is 0 where cells are hidden. */
interface Cover {
  readonly image: TiffImage;
  readonly band: number;
}

/** Overviews are passed over: they are often point samples, and the file does not say so. */
export async function openGeoTiff(
  source: ByteSource,
  file: string,
  options: RasterOptions,
  sidecars: Sidecars,
): Promise<StoredGrid> {
  const directories = await readDirectories(source, file);
  const ofKind = (kind: number): Directory | undefined =>
    directories.find(({ tags }) => ((tags.NewSubfileType?.[0] ?? 0) & (OVERVIEW | MASK)) === kind);
  const [directory, maskDirectory] = [ofKind(0), ofKind(MASK)];
  if (!directory) throw damaged(file, "it has no image at full resolution");
  const image = new TiffImage(source, file, directory);
  const hasAlpha = image.bands > 1 && ALPHA.includes(directory.tags.ExtraSamples?.at(-1) ?? 0);
  const index = chosenBand(image.bands - Number(hasAlpha), options.band, file);
  const band = bandOf(sidecars.aux?.band(index), bandText(directory, index, file));
  const mask = maskDirectory
    ? new TiffImage(source, file, maskDirectory)
    : sidecars.mask && (await maskIn(sidecars.mask));
  if (mask && (mask.width !== image.width || mask.height !== image.height)) {
    const name = maskDirectory ? "its mask" : sidecars.mask?.name;
    const remedy = "Export the raster and its mask again, or move away a mask that is left from another.";
    throw new FormatError(file, undefined, `${name} is not the size of its image`, remedy);
  }
  const cover: Cover | undefined = mask
    ? { image: mask, band: Math.min(index, mask.bands - 1) }
    : hasAlpha
      ? { image, band: image.bands - 1 }
      : undefined;
  const keys = readGeoKeys(directory, file);
  return {
    ...placement(directory, keys, image, sidecars, file),
    crs: options.crs ?? (await crsOfKeys(keys, file)),
    unit: band.unit ?? (await verticalUnit(keys)),
    scan: (lines, positions, _slice, take) =>
      image.eachBlock(lines, positions, async (down, across) => {
        const read = await image.readBlock(index, down, across, band.hasMarker ? NaN : 0);
        const hidden = cover && (await hiddenCells(cover, down, across));
        for (let line = down[0]; line < down[1]; line++) {
          const [values, isHidden] = [read(line), hidden?.[line - down[0]]];
          for (let at = 0; at < values.length; at++)
            values[at] = isHidden?.[at] ? NaN : valueIn(band, values[at]);
          take(line, across[0], values);
        }
      }),
  };
}

/** A .msk file is a TIFF with one band for all, or one for each. */
async function maskIn({ name, bytes }: Sidecar): Promise<TiffImage> {
  const source = memorySource(bytes);
  const [directory] = await readDirectories(source, name);
  if (!directory) throw damaged(name, "it has no image");
  return new TiffImage(source, name, directory);
}

async function hiddenCells({ image, band }: Cover, lines: Span, positions: Span): Promise<Uint8Array[]> {
  const hidden = Array.from(
    { length: lines[1] - lines[0] },
    () => new Uint8Array(positions[1] - positions[0]),
  );
  await image.eachBlock(lines, positions, async (down, across) => {
    const read = await image.readBlock(band, down, across, 0);
    for (let line = down[0]; line < down[1]; line++)
      hidden[line - lines[0]].set(
        read(line).map((shown) => Number(!shown)),
        across[0] - positions[0],
      );
  });
  return hidden;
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
function bandText({ tags }: Directory, band: number, file: string): BandText {
  const items = (tagText(tags.GdalMetadata) ?? "")
    .split("<Item")
    .filter((item) => item.includes(`sample="${band}"`));
  const item = (role: string): string | undefined =>
    items.find((text) => text.includes(`role="${role}"`))?.split(/[<>]/)[1];
  return {
    file,
    marker: tagText(tags.GdalNoData),
    scale: item("scale"),
    offset: item("offset"),
    unit: item("unittype"),
  };
}
