export { type Crs, parseCrs } from "./crs/crs.js";
export { metresIn } from "./crs/length-unit.js";
export type { PointMap } from "./crs/projection.js";
export {
  crsTransform,
  latitudeAt,
  localProjection,
  sameCrs,
  scaleDistortion,
  type Transform,
  transformExtent,
} from "./crs/transform.js";
export { csvLine } from "./csv.js";
export { FormatError } from "./format-error.js";
export { nearestName } from "./nearest-name.js";
export { type AverageOptions, boxAverage, layered, type Sampler } from "./raster/box-average.js";
export { type ByteSource, memorySource } from "./raster/byte-source.js";
export { readEsriAscii } from "./raster/esri-ascii.js";
export { openRaster, type RasterFile, type RasterFormat } from "./raster/open.js";
export {
  type CellBox,
  type Grid,
  heldCells,
  type Raster,
  rasterExtent,
  sampleRaster,
  widened,
} from "./raster/raster.js";
export { rasterOnSite, type SiteOptions, type SiteRaster } from "./raster/site.js";
export type { RasterOptions } from "./raster/stored-grid.js";
export type { WindowOptions } from "./raster/window.js";
export type { TableOptions } from "./series/column-pair.js";
export type { DateOrder } from "./series/instant.js";
export { readSeries, type Series, type SeriesOptions } from "./series/series.js";
export { readSurvey, type Survey, sampleSurvey } from "./series/survey.js";
export type { TimeUnit } from "./series/time-unit.js";
export { decodeText } from "./text/decode.js";
