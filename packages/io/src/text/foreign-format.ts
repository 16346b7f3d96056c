import { FormatError } from "../format-error.js";
import { decodeText } from "./decode.js";

const SIGNATURES: readonly (readonly [string, string])[] = [
  ["II*\0", "a TIFF or GeoTIFF file"],
  ["MM\0*", "a TIFF or GeoTIFF file"],
  ["II+\0", "a BigTIFF or GeoTIFF file"],
  ["MM\0+", "a BigTIFF or GeoTIFF file"],
  ["CDF\x01", "a NetCDF file"],
  ["CDF\x02", "a NetCDF file"],
  ["\x89HDF", "a NetCDF-4 or HDF5 file"],
  ["\x89PNG", "a PNG picture"],
  ["\xff\xd8\xff", "a JPEG picture"],
  ["%PDF-", "a PDF document"],
  ["PK\x03\x04", "a ZIP archive or a spreadsheet workbook"],
  ["\x1f\x8b", "a gzip archive"],
  ["\xd0\xcf\x11\xe0", "an Excel workbook"],
  ["{\\rtf", "a rich text document"],
  ["DSAA", "a Surfer grid"],
  ["DSBB", "a Surfer grid"],
  ["DSRB", "a Surfer grid"],
  ["EHFA_HEADER", "an ERDAS Imagine raster"],
  ["SQLite format", "a GeoPackage or another SQLite database"],
  ["LASF", "a LAS or LAZ point cloud"],
  ["<VRTDataset", "a GDAL virtual raster"],
  ["AC10", "an AutoCAD drawing"],
  ["north:", "a GRASS grid"],
  ["version https://git-lfs", "a Git LFS pointer to a file that was not fetched"],
];

/** Refuses a file that is empty, binary or in another known format, and says which. */
export function refuseForeignFormat(bytes: Uint8Array, file: string, expected: string, remedy: string): void {
  if (bytes.length === 0) {
    throw new FormatError(file, undefined, "the file is empty", "Export or copy it again.");
  }
  const found = foreignFormat(bytes.subarray(0, 512));
  if (found) throw new FormatError(file, 1, `this is ${found}, not ${expected}`, remedy);
}

function foreignFormat(head: Uint8Array): string | undefined {
  const raw = String.fromCharCode(...head);
  const known = SIGNATURES.find(([signature]) => raw.startsWith(signature));
  if (known) return known[1];
  const text = decodeText(head);
  if (/^\s*<(\?xml|!doctype|html)/i.test(text)) return "a web page or XML file";
  const controls = [...text].filter((character) => character < "\t").length;
  return controls > text.length / 50 ? "a binary file" : undefined;
}
