export { csvLine } from "./csv.js";
export { FormatError } from "./format-error.js";
export { nearestName } from "./nearest-name.js";
export { readEsriAscii } from "./raster/esri-ascii.js";
export { type Raster, rasterExtent, sampleRaster } from "./raster/raster.js";
export { readSeries, type Series, type SeriesOptions } from "./series/series.js";
export { decodeText } from "./text/decode.js";
