import { FormatError, quoted } from "../format-error.js";
import { decodeText } from "../text/decode.js";
import type { BandText } from "./band.js";

/** What GDAL and ArcGIS save in NAME.aux.xml. As in GDAL, it overrides what the raster itself says. */
export interface AuxXml {
  readonly name: string;
  readonly crs?: string;
  /** From column and line to the corners of cells, in the order of a GeoTIFF's matrix. */
  readonly cornerMap?: readonly number[];
  /** Counted from 0. */
  band(index: number): BandText;
}

const LARGEST_MEGABYTES = 64;
const ENTITIES: Readonly<Record<string, string>> = { quot: '"', apos: "'", lt: "<", gt: ">", amp: "&" };

/** GDAL's "PAMDataset". Its statistics, histograms and other metadata are passed over. */
export function readAuxXml(bytes: Uint8Array, name: string): AuxXml {
  const refuse = (problem: string, remedy = "Save it again with GIS software, or move it away."): never => {
    throw new FormatError(name, undefined, problem, remedy);
  };
  if (bytes.length > LARGEST_MEGABYTES * 1e6) refuse(`it is over the limit of ${LARGEST_MEGABYTES} MB`);
  const xml = decodeText(bytes);
  if (xml.trim() !== "" && !/<\/PAMDataset>|<PAMDataset\s*\/>/.test(xml))
    refuse("it is cut short, or is not GDAL's description of a raster");
  const transform = textIn(xml, "GeoTransform");
  // ArcGIS leaves the position in the raster as it was when it georeferences it anew.
  if (xml.includes("<SourceGCPs") || (xml.includes("<GCPList") && !transform))
    refuse("it places the raster by control points", "Put the raster on a regular grid with gdalwarp.");
  const numbers = transform?.split(",").map(Number.parseFloat);
  if (numbers && !(numbers.length === 6 && numbers.every(Number.isFinite)))
    refuse(`its GeoTransform is ${quoted(transform ?? "")}, not six numbers`);
  const bands = xml.split("<PAMRasterBand").slice(1);
  return {
    name,
    crs: textIn(xml, "SRS") ?? textIn(xml, "WKT"),
    cornerMap: numbers && [1, 2, 0, 4, 5, 3].map((at) => numbers[at]),
    band(index) {
      const own = bands.find((text) => Number(/^\s+band=["'](\d+)/.exec(text)?.[1]) === index + 1) ?? "";
      const [marker, scale, offset, unit] = ["NoDataValue", "Scale", "Offset", "UnitType"].map((tag) =>
        textIn(own, tag),
      );
      return { file: name, marker, scale, offset, unit };
    },
  };
}

/** Of the first element with that name. Undefined if it is empty. */
function textIn(xml: string, tag: string): string | undefined {
  const text = new RegExp(`<${tag}(?:\\s[^<>]*)?(?<!/)>([^<]*)`).exec(xml)?.[1].trim();
  return text ? text.replace(/&(quot|apos|lt|gt|amp);/g, (_, entity) => ENTITIES[entity]) : undefined;
}
