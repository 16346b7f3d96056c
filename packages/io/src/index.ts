export { csvLine } from "./csv.js";
export { FormatError } from "./format-error.js";
export { nearestName } from "./nearest-name.js";
export { readEsriAscii } from "./raster/esri-ascii.js";
export { type Raster, rasterExtent, sampleRaster } from "./raster/raster.js";
export type { TableOptions } from "./series/column-pair.js";
export { readSeries, type Series } from "./series/series.js";
export { readSurvey, type Survey, sampleSurvey } from "./series/survey.js";
export { decodeText } from "./text/decode.js";
